//go:build linux

package main

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/jobs"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/project"
	"github.com/graderoute/graderoute/internal/servertest"
)

// A limit on the size of a file fails writes as a full disk does, and needs no privileges.
func TestAFullDiskGivesAMessageAndChangesNothing(t *testing.T) {
	dir := t.TempDir()
	server := startProcess(t, dir, maxFileBytes+"=600000")
	p := server.NewSmallForest("Ours")
	p.Select("North Spur")
	before := snapshot(p)
	problem := p.Refused(http.StatusInsufficientStorage, "POST", "/files", []servertest.File{{Name: "large.tif", Content: make([]byte, 700_000)}})
	if !strings.Contains(problem.Message, "disk") || !reflect.DeepEqual(snapshot(p), before) {
		t.Fatalf("the upload got %q, or changed the project", problem.Message)
	}

	// The database fills during one of these imports, or as it is asked for.
	for i := 0; ; i++ {
		before = snapshot(p)
		got := p.Send(p.NewRequest("POST", "/files", []servertest.File{servertest.GridRoads(300 + i)}))
		var job jobs.Status
		if got.Status == http.StatusAccepted && json.Unmarshal(got.Body, &job) == nil {
			job = p.Wait(job)
		}
		if got.Status == http.StatusInsufficientStorage || job.Error != nil && job.Error.Code == fault.DiskFull {
			break
		}
		if job.State != jobs.Done || i == 100 {
			t.Fatalf("%d %s, %v", got.Status, got.Body, job.Error)
		}
	}
	if !reflect.DeepEqual(snapshot(p), before) {
		t.Error("the failed import changed the project")
	}
	server.kill()
	p = startProcess(t, dir).Project(p.ID)
	if !reflect.DeepEqual(snapshot(p), before) {
		t.Error("the project differs after a restart")
	}
	p.Plan()
}

// claiming returns a zip whose one member says that it unpacks to so many bytes.
func claiming(name string, size uint64) []byte {
	var file bytes.Buffer
	z := zip.NewWriter(&file)
	member, _ := z.CreateRaw(&zip.FileHeader{Name: name, Method: zip.Deflate, UncompressedSize64: size, CompressedSize64: 2})
	_, _ = member.Write([]byte{3, 0}) // an empty deflate stream
	z.Close()
	return file.Bytes()
}

func TestWhatIsPastALimitIsRefusedUnderAMemoryCap(t *testing.T) {
	server := startProcess(t, t.TempDir(), maxMemory+"="+strconv.Itoa(768<<20))
	p := server.NewGrid(plan.MaxWork+1, "all")
	before := p.State().Project
	p.Refused(http.StatusRequestEntityTooLarge, "POST", "/plans", nil)

	for name, content := range map[string][]byte{
		"unpacked.zip":    claiming("roads.geojson", 1<<40),
		"nested.geojson":  bytes.Repeat([]byte(`{"type":"GeometryCollection","geometries":[`), 100_000),
		"nested.kml":      append([]byte("<kml>"), bytes.Repeat([]byte("<Folder>"), 100_000)...),
		"raster-size.asc": []byte("ncols 2000000\nnrows 2000000\nxllcorner -104\nyllcorner 44\ncellsize 0.000001\n1 2 3\n"),
	} {
		if job := p.Wait(p.Start("POST", "/files", []servertest.File{{Name: name, Content: content}})); job.Error == nil || job.Error.Code != fault.TooLarge {
			t.Errorf("%s: %s, %+v", name, job.State, job.Error)
		}
	}
	for _, size := range []uint64{1 << 29, 1 << 40} {
		server.Refused(http.StatusRequestEntityTooLarge, "POST", "/api/archives", []servertest.File{{Name: "a.graderoute", Content: claiming("project.json", size)}})
	}
	many := make([]servertest.File, project.MaxUploadFiles+1)
	for i := range many {
		many[i].Name = fmt.Sprint(i, ".hgt")
	}
	p.Refused(http.StatusRequestEntityTooLarge, "POST", "/files", many)

	// These bodies never come, so only a refusal made from the header can answer them.
	for path, size := range map[string]int64{"/files": project.MaxUploadBytes + 1, "/readings": 1 << 30, "/select": 1 << 25} {
		r := p.NewRequest("POST", path, []servertest.File{})
		body, unsent := io.Pipe()
		r.Body, r.ContentLength = body, size
		if got := p.Send(r); got.Status != http.StatusRequestEntityTooLarge {
			t.Errorf("%s: %d %s", path, got.Status, got.Body)
		}
		unsent.Close()
	}
	if !reflect.DeepEqual(p.State().Project, before) {
		t.Error("the project has changed")
	}
}

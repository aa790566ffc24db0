package web_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"net/http"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/internal/project"
	"github.com/graderoute/graderoute/internal/servertest"
)

func importProject(s *servertest.Server, exported []byte) servertest.Project {
	return s.Project(servertest.Call[servertest.State](s.Client, "POST", "/api/archives", files{{Name: "ours.graderoute", Content: exported}}).ID)
}

func TestAProjectMovesToAnotherMachine(t *testing.T) {
	p, planPath, _ := twoDays(start(t))
	p.Run("POST", "/files", files{{Name: "utm.geojson", Content: []byte(inMetres)}})
	p.Plan()
	markDone(p, planPath, 1, object{"done": true})
	createLink(p, planPath, 1)

	moved := importProject(start(t), p.Do("GET", "/archive", nil).Body)
	for _, path := range []string{"/network", "/marks", "/plans", planPath, "/findings", "/times", "/hillshade/12/867/1482"} {
		equal(t, path, string(moved.Do("GET", path, nil).Body), string(p.Do("GET", path, nil).Body))
	}
	equal(t, "files", waiting(moved), waiting(p))
	equal(t, "settings", moved.State().Settings, p.State().Settings)
	equal(t, "cab links", get[[]link](moved, "/links"), []link{})
	moved.Run("PATCH", "/options", object{"snap_m": 20})
	markDone(moved, planPath, 1, object{"done": false})
	equal(t, "marks", len(moved.Marks()), 2)

	empty := start(t).NewProject("Empty")
	equal(t, "an empty project", importProject(start(t), empty.Do("GET", "/archive", nil).Body).State().Name, "Empty")
}

// edited returns a zip with some text replaced in the member whose name ends as given.
func edited(t *testing.T, original []byte, member, old, replacement string) []byte {
	in, err := zip.NewReader(bytes.NewReader(original), int64(len(original)))
	if err != nil {
		t.Fatal(err)
	}
	var file bytes.Buffer
	out := zip.NewWriter(&file)
	for _, m := range in.File {
		content, _ := fs.ReadFile(in, m.Name)
		if strings.Contains(m.Name, member) {
			mentions(t, string(content), old)
			content = bytes.ReplaceAll(content, []byte(old), []byte(replacement))
		}
		w, _ := out.Create(m.Name)
		_, _ = w.Write(content)
	}
	out.Close()
	return file.Bytes()
}

func TestABadExportIsRefusedAndLeavesNothing(t *testing.T) {
	p, _, _ := twoDays(start(t))
	good := p.Do("GET", "/archive", nil).Body
	flipped := bytes.Clone(good)
	flipped[len(good)/3] ^= 1
	s := start(t)
	for i, c := range []struct {
		content []byte
		want    string
	}{
		{good[:len(good)-30], "cut off"},
		{flipped, "damaged"},
		{[]byte("hello"), "not an exported project"},
		{edited(t, good, "project.json", `"graderoute_format":1`, `"graderoute_format":99`), "newer graderoute"},
		{edited(t, good, "project.json", `"roads.geojson"`, `"../roads.geojson"`), "malformed"},
		{edited(t, good, "project.json", `"slope.prj"`, `"other.prj"`), "missing"},
		{edited(t, good, "project.json", `"marks":{"`, `"marks":{"99`), "not there"},
		{edited(t, good, "project.json", `"travel_kmh":20`, `"travel_kmh":0`), "speed"},
		{edited(t, good, "forest.json", `"from":`, `"from":9`), "malformed"},
		{edited(t, good, "plans/", `"grader":0`, `"grader":7`), "malformed"},
	} {
		t.Run(fmt.Sprint(i), func(t *testing.T) {
			mentions(t, s.Refused(http.StatusBadRequest, "POST", "/api/archives", files{{Name: "ours.graderoute", Content: c.content}}).Message, "ours.graderoute", c.want)
		})
	}
	equal(t, "projects", servertest.Call[[]project.Summary](s.Client, "GET", "/api/projects", nil), []project.Summary{})
	equal(t, "folders on the disk", uploads(t, s), 0)
}

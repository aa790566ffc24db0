package web_test

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/jobs"
	"github.com/graderoute/graderoute/internal/project"
	"github.com/graderoute/graderoute/internal/servertest"
	"github.com/graderoute/graderoute/internal/testenv"
	"github.com/graderoute/graderoute/internal/worklist"
)

// These tests open what earlier releases stored. The files under testdata never change.

func TestStoredFoldersOpen(t *testing.T) {
	for _, format := range storedFormats(t) {
		dir := t.TempDir()
		if err := os.CopyFS(dir, os.DirFS(filepath.Join(format, "data"))); err != nil {
			t.Fatal(err)
		}
		s := startWith(t, servertest.Options{NoDemo: true, DataDir: dir})
		list := servertest.Call[[]project.Summary](s.Client, "GET", "/api/projects", nil)
		equal(t, "projects, one of them deleted", []any{len(list), list[0].DeletedAt.IsZero()}, []any{2, false})
		p := s.Project(list[1].ID)
		equal(t, "the job that was left", p.State().Jobs[0].State, jobs.Interrupted)
		s.Do("GET", "/cab/"+tokenOf(get[[]link](p, "/links")[0])+"/day.json", nil)
		// An export copies the network and the routes unread, so it takes an import to put them to the test.
		expectAllOf(t, format, importProject(s, p.Do("GET", "/archive", nil).Body))
		expectUsable(t, p)
	}
}

func TestStoredExportsOpen(t *testing.T) {
	for _, format := range storedFormats(t) {
		p := importProject(start(t), storedExport(t, format))
		expectAllOf(t, format, p)
		expectUsable(t, p)
	}
}

func storedFormats(t *testing.T) []string {
	formats, _ := filepath.Glob(filepath.Join(testenv.Root(t), "testdata", "format-*"))
	if len(formats) == 0 {
		t.Fatal("testdata holds no stored project")
	}
	return formats
}

func storedExport(t *testing.T, format string) []byte {
	return servertest.ReadFiles(t, filepath.Join(format, "small.graderoute"))[0].Content
}

func expectUsable(t *testing.T, p servertest.Project) {
	plans := p.Plans()
	equal(t, "why the last plan is out of date", plans[0].Outdated, []string{})
	near(t, "North Spur's slope", p.Network().SlopePercent[p.Named("North Spur")[0]], 8, 0.1)
	p.Do("GET", "/plans/"+plans[1].ID+"/download?format=xlsx", nil)
	p.Run("POST", "/edits", object{"kind": "split", "points": []orb.Point{{-103.74, 44.435}}})
	markDone(p, "/plans/"+plans[1].ID, 1, object{"done": false})
	spur := p.Marks()[p.Named("North Spur")[1]]
	equal(t, "North Spur's priority and passes", []any{spur.Priority, spur.Passes}, []any{worklist.Must, 2})
	if _, routes := p.Plan(); len(routes.Days) == 0 {
		t.Error("it cannot be planned again")
	}
}

// expectAllOf checks that every value and file in a stored export is still in a project.
func expectAllOf(t *testing.T, format string, p servertest.Project) {
	got := membersOf(t, p.Do("GET", "/archive", nil).Body)
	for name, want := range membersOf(t, storedExport(t, format)) {
		expectWithin(t, name, got[name], want)
	}
}

func membersOf(t *testing.T, archive []byte) object {
	z, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
	if err != nil {
		t.Fatal(err)
	}
	members := object{}
	for _, m := range z.File {
		content, err := fs.ReadFile(z, m.Name)
		var value any = string(content)
		if !strings.HasPrefix(m.Name, "files/") {
			err = cmp.Or(err, json.Unmarshal(content, &value))
		}
		if members[path.Base(m.Name)] = value; err != nil {
			t.Fatal(err)
		}
	}
	return members
}

// renewed matches the values that an import or a later release rightly gives anew.
var renewed = regexp.MustCompile(`/project/(id|updated_at|files/\d+/(id|replaces)|network/(digest|terrain/version))$|/(network_digest|graderoute_format)$`)

func expectWithin(t *testing.T, at string, got, want any) {
	switch want := want.(type) {
	case object:
		got, _ := got.(object)
		for key, value := range want {
			expectWithin(t, at+"/"+key, got[key], value)
		}
	case []any:
		got, _ := got.([]any)
		equal(t, at+"'s length", len(got), len(want))
		for i := range min(len(got), len(want)) {
			expectWithin(t, fmt.Sprint(at, "/", i), got[i], want[i])
		}
	case float64:
		got, _ := got.(float64)
		near(t, at, got, want, 1e-6) // sums and bounds are worked out again
	default:
		if got != want && (got == nil || !renewed.MatchString(at)) {
			t.Errorf("%s: got %.100v, want %.100v", at, got, want)
		}
	}
}

package web_test

import (
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/project"
	"github.com/graderoute/graderoute/internal/servertest"
)

func home(s *servertest.Server) string {
	return s.Send(s.NewRequest("GET", "/", nil)).Header.Get("Location")
}

func uploads(t *testing.T, s *servertest.Server) int {
	folders, err := os.ReadDir(filepath.Join(s.DataDir, "graderoute-uploads"))
	if err != nil {
		t.Fatal(err)
	}
	return len(folders)
}

func TestAFirstStartLeadsToTheDemo(t *testing.T) {
	s := startWith(t, servertest.Options{})
	s.Do("GET", "/healthz", nil)
	first := s.Demo()
	equal(t, "home", home(s), "/projects/"+first.ID)
	if _, routes := first.Plan(); len(routes.Days) == 0 {
		t.Error("the demo is not one click from a plan")
	}
	first.Do("DELETE", "", nil)
	s.Stop()

	s = startWith(t, servertest.Options{DataDir: s.DataDir})
	equal(t, "home with the demo deleted", home(s), "/projects")
	again := servertest.Call[servertest.State](s.Client, "POST", "/api/projects", object{"demo": true})
	equal(t, "is the demo", again.Demo && again.Network != nil, true)
	mine := s.NewProject("Mine")
	for _, id := range []string{mine.ID, again.ID} {
		s.Do("GET", "/projects/"+id, nil)
		equal(t, "home", home(s), "/projects/"+id)
	}
}

func TestACopyOutlivesItsOriginal(t *testing.T) {
	s := start(t)
	p, planPath, routes := twoDays(s)
	p.Do("PATCH", "", object{"name": "  Forêt\n du Nord "})
	p.Refused(http.StatusBadRequest, "PATCH", "", object{"name": " "})
	twin := s.Project(servertest.Call[servertest.State](s.Client, "POST", "/api/projects", object{"copy_of": p.ID}).ID)
	equal(t, "name", twin.State().Name, "Forêt du Nord (copy)")
	equal(t, "marks", twin.Marks(), p.Marks())
	equal(t, "plans", twin.Plans(), p.Plans())
	twin.Select("Main Road")
	equal(t, "the original's marks", len(p.Marks()), 2)

	p.Refused(http.StatusNotFound, "DELETE", "?forever=true", nil)
	p.Do("DELETE", "", nil)
	p.Refused(http.StatusNotFound, "GET", planPath, nil)
	p.Do("DELETE", "?forever=true", nil)
	p.Refused(http.StatusNotFound, "POST", "/restore", nil)
	s.Stop()

	s = startWith(t, servertest.Options{NoDemo: true, DataDir: s.DataDir})
	twin = s.Project(twin.ID)
	equal(t, "routes", get[plan.Plan](twin, planPath), routes)
	twin.Run("PATCH", "/options", object{"snap_m": 3})
	twin.Do("DELETE", "", nil)
	twin.Do("DELETE", "?forever=true", nil)
	equal(t, "files left on the disk", uploads(t, s), 0)
}

func TestPollingAnUnchangedProjectCostsNoBody(t *testing.T) {
	p := start(t).NewSmallForest("Ours")
	for _, path := range []string{"", "/network"} {
		r := p.NewRequest("GET", path, nil)
		r.Header.Set("If-None-Match", p.Do("GET", path, nil).Header.Get("ETag"))
		equal(t, "unchanged", p.Send(r).Status, http.StatusNotModified)
		p.Run("POST", "/edits", object{"kind": "split", "points": []orb.Point{{-103.74, 44.432 + 0.0005*float64(len(path))}}})
		equal(t, "changed", p.Send(r).Status, http.StatusOK)
	}
}

func TestMalformedJSONIsExplained(t *testing.T) {
	s := start(t)
	for body, want := range map[string]string{
		`{"title": "x"}`: `unknown field "title"`, `{"name": 7}`: "name cannot be a number", `{"name": "x"`: "unexpected EOF",
		`{} {}`: "more follows", strings.Repeat("[", 100_000): "depth",
	} {
		mentions(t, s.Refused(http.StatusBadRequest, "POST", "/api/projects", body).Message, want)
	}
	s.Do("POST", "/api/projects", "\uFEFF{\"name\": \"From PowerShell\"}\r\n")
	equal(t, "projects", len(servertest.Call[[]project.Summary](s.Client, "GET", "/api/projects", nil)), 1)
}

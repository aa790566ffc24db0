package web_test

import (
	"bytes"
	"cmp"
	"io"
	"net/http"
	"path"
	"slices"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/jobs"
	"github.com/graderoute/graderoute/internal/servertest"
	"github.com/graderoute/graderoute/internal/store"
	"github.com/graderoute/graderoute/internal/testenv"
	"github.com/graderoute/graderoute/internal/worklist"
)

// waiting returns what each file waits for, by name; "" for one that is imported.
func waiting(p servertest.Project) map[string]store.Need {
	needs := map[string]store.Need{}
	for _, f := range p.State().Files {
		needs[f.Name] = cmp.Or(f.Waiting, &store.Waiting{}).For
	}
	return needs
}

func filePath(p servertest.Project, name string) string {
	list := p.State().Files
	return "/files/" + list[slices.IndexFunc(list, func(f store.File) bool { return f.Name == name })].ID
}

func TestAShapefileMayComeAPartAtATime(t *testing.T) {
	part := func(ending string) files {
		return servertest.ReadFiles(t, testenv.Shared(t, "forests", "spearfish-south", "roads"+ending))
	}
	s := start(t)
	whole := s.NewProject("At once")
	whole.Run("POST", "/files", slices.Concat(part(".shp"), part(".shx"), part(".dbf"), part(".prj")))
	type step struct {
		ending string
		want   map[string]store.Need
	}
	for _, steps := range [][]step{
		{{".shp", map[string]store.Need{"roads.shp": "parts"}}, {".dbf", map[string]store.Need{"roads.shp": "crs"}}, {".prj", map[string]store.Need{"roads.shp": ""}}, {".shx", map[string]store.Need{"roads.shp": ""}}},
		{{".prj", map[string]store.Need{"roads.prj": "parts"}}, {".dbf", map[string]store.Need{"roads.prj": "parts", "roads.dbf": "parts"}}, {".shp", map[string]store.Need{"roads.shp": ""}}},
	} {
		p := s.NewProject("In parts")
		for _, step := range steps {
			p.Run("POST", "/files", part(step.ending))
			equal(t, "after "+step.ending, waiting(p), step.want)
		}
		equal(t, "the network", p.State().Network, whole.State().Network)
	}
	equal(t, "folders on the disk", uploads(t, s), 3)

	// Next year's .shp must not be read with this year's .dbf.
	before := whole.State()
	whole.Run("POST", "/files", part(".shp"))
	after := whole.State()
	equal(t, "the new file's parts", after.Files[1].Parts, []string{"roads.shp"})
	equal(t, "meanwhile", after.Revisions, before.Revisions)
	whole.Run("POST", "/files", slices.Concat(part(".dbf"), part(".prj")))
	if now := whole.State().Files; len(now) != 1 || now[0].ID == before.Files[0].ID || now[0].Waiting != nil {
		t.Errorf("the files are %+v", now)
	}
}

// inMetres is the first half of Main Road in UTM zone 13, as PROJ gives it.
const inMetres = `{"type": "LineString", "coordinates": [[599491.18, 4920393.60], [600287.11, 4920405.80]]}`

func TestAFileWaitsForItsCoordinateSystem(t *testing.T) {
	s := start(t)
	p := s.NewProject("Ours")
	p.Run("POST", "/files", append(servertest.Slope(), servertest.File{Name: "utm.geojson", Content: []byte(inMetres)}))
	equal(t, "at first", waiting(p), map[string]store.Need{"utm.geojson": "crs", "slope.asc": "roads"})
	s.Stop()

	s = startWith(t, servertest.Options{NoDemo: true, DataDir: s.DataDir})
	p = s.Project(p.ID)
	found := servertest.Call[[]struct{ Code string }](s.Client, "GET", "/api/crs?q=WGS+84+UTM+zone+13N", nil)
	equal(t, "found", found[0].Code, "EPSG:32613")
	p.Refused(http.StatusBadRequest, "PATCH", filePath(p, "utm.geojson"), object{"crs": "EPSG:1"})

	// The wrong zone puts the roads off the elevations, which are kept for another try.
	job := p.Run("PATCH", filePath(p, "utm.geojson"), object{"crs": "EPSG:32614"})
	if len(job.Rejected) != 1 || job.Rejected[0].File != "slope.asc" {
		t.Errorf("rejected %v", job.Rejected)
	}
	p.Mark(object{"selected": true}, 0)
	p.Run("PATCH", filePath(p, "utm.geojson"), object{"crs": found[0].Code})
	equal(t, "the marks, which move with the roads", p.Marks(), worklist.List{0: {Selected: true}})
	equal(t, "answered", waiting(p), map[string]store.Need{"utm.geojson": "", "slope.asc": ""})
	near(t, "west", p.State().Network.Bounds[0], -103.75, 1e-5)
}

func TestAFailedImportChangesNothing(t *testing.T) {
	s := start(t)
	p := s.NewSmallForest("Ours")
	p.Select("North Spur")
	before, marks := p.State(), p.Marks()
	whole := servertest.RoadFile("roads.geojson", servertest.SmallForest...)
	elsewhere := servertest.Slope()
	elsewhere[0].Content = bytes.Replace(elsewhere[0].Content, []byte("-103.76"), []byte("10.76"), 1)
	for _, upload := range []files{
		{{Name: "roads.geojson", Content: whole.Content[:len(whole.Content)/2]}},
		{{Name: "gates.geojson", Content: []byte(`{"type": "Point", "coordinates": [-103.75, 44.43]}`)}},
		{{Name: "empty.kml"}},
		{{Name: "notes.docx", Content: []byte("notes")}},
		{{Name: "roads.sbn", Content: []byte("index")}},
		elsewhere,
	} {
		job := p.Wait(p.Start("POST", "/files", upload))
		if job.State != jobs.Failed || job.Error.Code != fault.Invalid {
			t.Fatalf("%s: %+v", upload[0].Name, job)
		}
		mentions(t, job.Error.Message, upload[0].Name)
		p.Do("DELETE", "/jobs/"+job.ID, nil)
	}
	cutOff := p.NewRequest("POST", "/files", files{whole})
	cutOff.ContentLength -= 60
	cutOff.Body = io.NopCloser(io.LimitReader(cutOff.Body, cutOff.ContentLength))
	mentions(t, string(p.Send(cutOff).Body), "cut off")
	p.Refused(http.StatusBadRequest, "POST", "/files", files{})
	p.Refused(http.StatusBadRequest, "POST", "/files", files{whole, whole})

	equal(t, "the project", p.State(), before)
	equal(t, "the marks", p.Marks(), marks)
	equal(t, "folders on the disk", uploads(t, s), 2)
}

func TestOneBadFileDoesNotSpoilADrop(t *testing.T) {
	p := start(t).NewProject("Ours")
	job := p.Run("POST", "/files", files{
		{Name: "bad.geojson", Content: []byte("{")}, {Name: ".DS_Store"},
		servertest.RoadFile(`..\..\main: "east".geojson`, servertest.SmallForest[0]), servertest.RoadFile("../con.geojson", servertest.SmallForest[1]),
	})
	equal(t, "files", waiting(p), map[string]store.Need{"main_ _east_.geojson": "", "_con.geojson": ""})
	equal(t, "segments", p.State().Network.Segments, 3)
	if len(job.Rejected) != 1 || job.Rejected[0].File != "bad.geojson" {
		t.Errorf("rejected %v", job.Rejected)
	}
}

func TestNextYearsRoadsKeepTheMarks(t *testing.T) {
	next := slices.Clone(servertest.SmallForest[:3])
	slices.Reverse(next)
	for name, replace := range map[string]func(servertest.Project) jobs.Status{
		"by name": func(p servertest.Project) jobs.Status {
			return p.Run("POST", "/files", files{servertest.RoadFile("ROADS.geojson", next...)})
		},
		"by id": func(p servertest.Project) jobs.Status {
			return p.Run("POST", "/files?replace="+path.Base(filePath(p, "roads.geojson")), files{servertest.RoadFile("2031.geojson", next...)})
		},
		"by removing and adding": func(p servertest.Project) jobs.Status {
			p.Run("DELETE", filePath(p, "roads.geojson"), nil)
			equal(t, "marks with no roads", len(p.Marks()), 0)
			mentions(t, p.Refused(http.StatusBadRequest, "GET", "/network", nil).Message, "no roads")
			return p.Run("POST", "/files", files{servertest.RoadFile("2031.geojson", next...)})
		},
	} {
		t.Run(name, func(t *testing.T) {
			p := start(t).NewSmallForest("Ours")
			p.Select("North Spur", "Island Road")
			p.Mark(object{"last_graded": "2030-05-06"}, p.Named("South Spur")...)
			mentions(t, replace(p).Changes, "780 m removed")
			equal(t, "marks", p.Marks(), worklist.List{p.Named("North Spur")[0]: {Selected: true}, p.Named("South Spur")[0]: {LastGraded: "2030-05-06"}})
			state := p.State()
			equal(t, "files", len(state.Files), 2)
			equal(t, "has terrain", state.Network.Terrain != nil, true)
		})
	}
}

func TestANamesakeFromElsewhereDoesNotWipeTheMarks(t *testing.T) {
	p := start(t).NewSmallForest("Ours")
	p.Select("North Spur")
	county := files{servertest.RoadFile("roads.geojson", servertest.Road{Name: "Highway", Line: orb.LineString{servertest.Depot, {-103.75, 44.42}}})}
	job := p.Wait(p.Start("POST", "/files", county))
	if job.State != jobs.Failed || len(p.Marks()) != 1 {
		t.Fatalf("%s, with the marks %v", job.State, p.Marks())
	}
	mentions(t, job.Error.Message, "roads.geojson", "rename it")
	p.Run("POST", "/files?replace="+path.Base(filePath(p, "roads.geojson")), county)
	equal(t, "replaced on purpose", p.Network().Name, []string{"Highway"})
}

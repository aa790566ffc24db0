package browser

import (
	"bytes"
	"encoding/xml"
	"os"
	"path/filepath"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/browsertest"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/testenv"
)

func TestFromARealForestsFilesToPrintedRoutes(t *testing.T) {
	paths, err := filepath.Glob(filepath.Join(testenv.Shared(t, "forests", "spearfish-south"), "*"))
	if err != nil {
		t.Fatal(err)
	}
	a := start(t)
	a.Go(a.server.URL + "/projects")
	a.Press("New project")
	a.WaitText(".welcome", "Drop your road and elevation files here")
	a.CheckAccessibility()
	a.Upload("[name=first-files]", paths...)
	a.waitForMap()
	a.wantText(".panel", "roads.shp", "sfdem.tif", "of road 17")
	a.searchFor(0.3)

	a.Press("Place the depot")
	a.click(orb.Point{-103.75, 44.43})
	a.Press("Choose the work")
	a.click(middlesOfLongUnpavedSegments(t, paths, 3)...)
	a.WaitText(".totals", "segments 3")
	a.plan("Plan routes")
	a.wantText(".panel", "Day 1", "earest-road-next")

	a.Press("Print and send")
	a.Press("GPX of day 1")
	_, content := a.Download("*.gpx")
	var gpx struct {
		Points []struct{} `xml:"trk>trkseg>trkpt"`
	}
	if err := xml.Unmarshal(content, &gpx); err != nil || len(gpx.Points) < 20 {
		t.Errorf("the GPX has %d points, error %v", len(gpx.Points), err)
	}
	a.Press("Maps and cue sheets")
	if _, content = a.Download("*.pdf"); !bytes.HasPrefix(content, []byte("%PDF")) {
		t.Errorf("the PDF starts with %.20q", content)
	}
}

func middlesOfLongUnpavedSegments(t *testing.T, paths []string, count int) (middles []orb.Point) {
	roads, _, err := forest.Sort(paths)
	if err != nil {
		t.Fatal(err)
	}
	f, err := forest.Import(t.Context(), forest.Sources{Roads: roads}, nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range f.Segments {
		if !s.Paved && s.LengthM > 2000 && len(middles) < count {
			middles = append(middles, s.Cut(s.LengthM/2, s.LengthM)[0])
		}
	}
	return middles
}

func TestAFirstStartIsOneClickFromAPlan(t *testing.T) {
	a := start(t)
	a.project = a.server.Demo()
	a.searchFor(0.3)
	a.Go(a.server.URL)
	a.waitForMap()
	a.WaitText("h1", "made up")
	a.Wait(colorAt("terrain", browsertest.Point{X: 900, Y: 450}) + ` > "#777777"`)
	a.Wait(`performance.getEntriesByType("resource").some(r => r.name.includes("/contours/"))`)
	a.CheckAccessibility()

	a.plan("Plan routes")
	a.wantText(".panel", "Grading", "Travel", "cost $", "over nearest-road-next")
	a.CheckAccessibility()
	a.Press("Day 1")
	a.WaitText(".panel", "Cue sheet")
	a.CheckAccessibility()
	a.Press("Send")
	a.WaitText(".panel", "For the printer")
	a.CheckAccessibility()

	a.Wait(`performance.getEntriesByType("resource").every(r => r.name.startsWith(location.origin))`)

	// Every unpaved road is too much to prove at once, so the search runs until it is stopped.
	a.searchFor(120)
	a.Press("Work")
	a.Press("Every unpaved road")
	a.Press("Add to the work")
	a.Press("Plan routes")
	a.wantText(".panel", "Looking for quicker routes", "Best so far", "Day 3")
	a.Press("Stop and keep")
	a.wantText(".panel", "Kept plans (2)", "Day 3")
}

func TestFilesDroppedOnTheDemoStartAProjectOfTheirOwn(t *testing.T) {
	a := start(t)
	demo := a.server.Demo()
	a.project = demo
	a.open("")
	folder := t.TempDir()
	for _, path := range smallForest(t) {
		if err := os.Rename(path, filepath.Join(folder, filepath.Base(path))); err != nil {
			t.Fatal(err)
		}
	}
	a.Drop(browsertest.Point{X: 200, Y: 400}, folder)
	a.wantText(".panel", "roads.geojson", "hill.asc", "12.0 km")
	a.waitForMap()
	if a.project.ID == demo.ID {
		t.Error("the files went into the demo")
	}
}

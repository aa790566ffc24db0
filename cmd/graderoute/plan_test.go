package main

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geojson"

	"github.com/graderoute/graderoute/internal/ground"
)

// written is what a run of plan leaves, read as an outside script would.
type written struct {
	TotalS      float64 `json:"total_s"`
	GradeS      float64 `json:"grade_s"`
	TravelS     float64 `json:"travel_s"`
	TurnS       float64 `json:"turn_s"`
	GradedM     float64 `json:"graded_m"`
	GreedyS     float64 `json:"greedy_s"`
	LowerBoundS float64 `json:"lower_bound_s"`
	Optimal     bool    `json:"optimal"`
	Days        []struct {
		TimeS   float64 `json:"time_s"`
		GradedM float64 `json:"graded_m"`
		GPX     string  `json:"gpx"`
		Grader  int     `json:"grader"`
		Date    string  `json:"date"`
	} `json:"days"`
	Unserved []struct {
		Reason  string  `json:"reason"`
		LengthM float64 `json:"length_m"`
	} `json:"unserved"`
	Settings json.RawMessage `json:"settings"`

	legs      []*geojson.Feature
	out, errs string
}

func runPlan(t *testing.T, dir string, flags ...string) (out, errs string, status int) {
	t.Helper()
	var stdout, stderr strings.Builder
	status = run(t.Context(), slices.Concat([]string{"plan", "--iterations", "500", "--threads", "1", "--out", dir}, flags), console{&stdout, &stderr})
	return stdout.String(), stderr.String(), status
}

func planned(t *testing.T, dir string, flags ...string) (w written) {
	t.Helper()
	var status int
	if w.out, w.errs, status = runPlan(t, dir, flags...); status != 0 {
		t.Fatal(w.errs)
	}
	var routes geojson.FeatureCollection
	for name, into := range map[string]any{"plan.json": &w, "routes.geojson": &routes} {
		text, err := os.ReadFile(filepath.Join(dir, name))
		if err != nil {
			t.Fatal(err)
		}
		if err := json.Unmarshal(text, into); err != nil {
			t.Fatal(err)
		}
	}
	w.legs = routes.Features
	if math.Abs(w.GradeS+w.TravelS+w.TurnS-w.TotalS) > 0.01 || w.LowerBoundS > w.TotalS {
		t.Errorf("the totals do not add up: %+v", w)
	}
	for i, day := range w.Days {
		if _, err := os.Stat(filepath.Join(dir, day.GPX)); err != nil || day.GPX != fmt.Sprintf("day-%02d.gpx", i+1) {
			t.Errorf("day %d has the GPX %q: %v", i+1, day.GPX, err)
		}
	}
	return w
}

// wantClosedWalks checks that every day is one unbroken walk from the depot and back, in time.
func (w written) wantClosedWalks(t *testing.T, limitS float64) {
	t.Helper()
	depot := w.legs[0].Geometry.(orb.LineString)[0]
	for i, day := range w.Days {
		at, seconds := depot, 0.0
		for _, leg := range w.legs {
			if line := leg.Geometry.(orb.LineString); leg.Properties.MustInt("day") == i+1 {
				if ground.Distance(at, line[0]) > 0.05 {
					t.Fatalf("day %d jumps from %v to %v", i+1, at, line[0])
				}
				at, seconds = line[len(line)-1], seconds+leg.Properties.MustFloat64("seconds")
			}
		}
		if ground.Distance(at, depot) > 0.05 || seconds > limitS+0.01 || math.Abs(seconds-day.TimeS) > 0.5 {
			t.Errorf("day %d ends at %v after %.1f s, and says %.1f s", i+1, at, seconds, day.TimeS)
		}
	}
}

func saveAs(t *testing.T, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// starRoads are three level spurs of a kilometre from -100,0 and one that touches nothing.
// A spur takes 600 s to grade, 120 s to turn in and 180 s to come back from.
const starRoads = `{"type": "FeatureCollection", "features": [
{"type": "Feature", "properties": {"name": "East", "class": "1"}, "geometry": {"type": "LineString", "coordinates": [[-100, 0], [-99.99101685, 0]]}},
{"type": "Feature", "properties": {"name": "West", "class": "2"}, "geometry": {"type": "LineString", "coordinates": [[-100, 0], [-100.00898315, 0]]}},
{"type": "Feature", "properties": {"name": "North", "class": "2"}, "geometry": {"type": "LineString", "coordinates": [[-100, 0], [-100, 0.00904369]]}},
{"type": "Feature", "properties": {"name": "Island", "class": "3"}, "geometry": {"type": "LineString", "coordinates": [[-100, -0.03], [-99.99101685, -0.03]]}}]}`

func star(t *testing.T, flags ...string) []string {
	return append([]string{"--roads", saveAs(t, "star.geojson", starRoads), "--depot", "-100,0"}, flags...)
}

func TestPlanListsWhatItCannotGradeAndPlansTheRest(t *testing.T) {
	w := planned(t, t.TempDir(), star(t, "--grade", "all")...)
	w.wantClosedWalks(t, 8*3600)
	if w.TotalS != 2700 || !w.Optimal || len(w.Unserved) != 1 || math.Abs(w.Unserved[0].LengthM-1000) > 0.1 {
		t.Errorf("got %+v", w)
	}
	if !strings.Contains(w.errs, "cannot be reached") || !strings.Contains(w.errs, "level") || !strings.Contains(w.out, "the best possible") {
		t.Errorf("it printed %q and warned %q", w.out, w.errs)
	}
}

func TestPlanFlagsChangeThePlan(t *testing.T) {
	readings := saveAs(t, "readings.csv", "road;IRI\nEast;9,5\nWest;3,1\n")
	for flags, want := range map[string]struct {
		totalS float64
		days   int
	}{
		"--grade class=1,2 --turn-around 0s":                         {3 * 780, 1},
		"--grade class=2 --passes 2":                                 {2 * 1320, 1},
		"--grade class=1,2 --class-passes 1=2":                       {1320 + 2*900, 1},
		"--grade class=1,2 --day 20m":                                {2700, 3},
		"--grade class=1,2 --day 20m --graders 3":                    {2700, 3},
		"--grade class=1,2 --day 25m --overnight field":              {2700, 2},
		"--grade class=1,2 --budget 35m":                             {1800, 1},
		"--could class=2 --must name=East --budget-cost 40":          {900, 1},
		"--grade class=1,2 --closed name=West":                       {1800, 1},
		"--grade class=1 --day 14m --overtime 2m":                    {900, 1},
		"--grade class=1 --stands -99.99101685,0":                    {600, 1},
		"--grade class=1,3 --depot -100,-0.03":                       {1800, 2},
		"--grade class=3":                                            {0, 0},
		"--grade roughness:iri --readings " + readings:               {900, 1},
		"--grade-list " + saveAs(t, "list.txt", "north\r\nWEST\r\n"): {1800, 1},
	} {
		if w := planned(t, t.TempDir(), star(t, strings.Fields(flags)...)...); math.Abs(w.TotalS-want.totalS) > 0.3 || len(w.Days) != want.days {
			t.Errorf("%s takes %.1f s in %d days, want %+v", flags, w.TotalS, len(w.Days), want)
		}
	}
}

func TestPlanDatesTheDaysOfEachGrader(t *testing.T) {
	w := planned(t, t.TempDir(), star(t, "--grade", "class=1,2", "--day", "20m", "--graders", "2", "--start-date", "2027-01-01", "--weekdays", "Mon,thu")...)
	var got []string
	for _, day := range w.Days {
		got = append(got, day.Date)
	}
	if !slices.Equal(got, []string{"2027-01-04", "2027-01-04", "2027-01-07"}) || w.Days[0].Grader != 1 || w.Days[1].Grader != 2 {
		t.Errorf("the days are %+v", w.Days)
	}
}

func TestPlanReadsSettingsFromAFile(t *testing.T) {
	file := saveAs(t, "settings.json", "\ufeff"+`{"turn_around_s": 60, "graders": [{"speeds": [{"slope_percent": 0, "kmh": 12}]}]}`)
	first := planned(t, t.TempDir(), star(t, "--grade", "class=1", "--settings", file)...)
	again := planned(t, t.TempDir(), "--roads", saveAs(t, "star.geojson", starRoads), "--grade", "class=1", "--settings", saveAs(t, "s.json", string(first.Settings)))
	if first.TotalS != 300+60+180 || again.TotalS != first.TotalS {
		t.Errorf("the plan takes %.1f s, and %.1f s with its own settings", first.TotalS, again.TotalS)
	}
}

func TestPlanReplacesAnEarlierPlanOnlyWhenItSucceeds(t *testing.T) {
	dir := t.TempDir()
	planned(t, dir, star(t, "--grade", "class=1,2", "--day", "20m")...)
	exists := func(name string) bool { _, err := os.Stat(filepath.Join(dir, name)); return err == nil }
	if _, _, status := runPlan(t, dir, star(t, "--grade", "class=9")...); status == 0 || !exists("day-03.gpx") {
		t.Error("a failed run did not leave the earlier plan alone")
	}
	if planned(t, dir, star(t, "--grade", "class=1")...); exists("day-02.gpx") || !exists("routes.pdf") {
		t.Error("a day of the earlier plan is still there")
	}
}

func TestPlanSaysWhatIsWrongWithItsInput(t *testing.T) {
	roads := "--roads " + saveAs(t, "star.geojson", starRoads)
	metres := "--roads " + saveAs(t, "metres.geojson", `{"type": "LineString", "coordinates": [[500000, 4900000], [501000, 4900000]]}`)
	points := "--roads " + saveAs(t, "points.geojson", `{"type": "Point", "coordinates": [-100, 0]}`)
	elsewhere := saveAs(t, "alps.asc", "ncols 2\nnrows 2\nxllcorner 10\nyllcorner 46\ncellsize 0.001\n900 901\n902 903\n")
	const rest = " --depot=-100,0 --grade all"
	for flags, want := range map[string]string{
		"--depot=-100,0 --grade all":                                        "--roads",
		roads + " --grade all":                                              "--depot",
		roads + " --depot=-100,0":                                           "Nothing is selected",
		roads + " --depot 0,-100 --grade all":                               "swapped",
		roads + " --depot -100,0.1 --grade all":                             "10.1 km",
		roads + " --depot 44N,103W --grade all":                             "not a position",
		roads + " --depot=-100,0 --grade colour=red":                        "class",
		roads + rest + " --day 8":                                           "--day",
		roads + rest + " --passes 0":                                        "passes",
		roads + rest + " --graders 0":                                       "--graders",
		roads + rest + " --overnight hotel":                                 "Nights must be",
		roads + rest + " --budget 0s":                                       "budget",
		roads + rest + " --dem " + elsewhere:                                "alps.asc",
		roads + rest + " --settings " + elsewhere:                           "alps.asc",
		"--roads nowhere.shp" + rest:                                        "nowhere.shp",
		metres + rest:                                                       "--crs",
		points + rest:                                                       "points.geojson",
		"--demo " + roads:                                                   "--demo",
		roads + rest + " --field colour=class":                              "ROLE=FIELD",
		roads + rest + " --start-time 7am":                                  "06:30",
		roads + rest + " --weekdays mon,someday":                            "someday",
		roads + rest + " --settings " + saveAs(t, "s.json", `{"pases": 2}`): "pases",
	} {
		if out, errs, status := runPlan(t, t.TempDir(), strings.Fields(flags)...); status == 0 || out != "" || !strings.Contains(errs, want) {
			t.Errorf("%s: status %d and %q, want a failure that says %q", flags, status, errs, want)
		}
	}
}

func TestPlanGivesTheCoordinateSystemOnlyToTheFileThatHasNone(t *testing.T) {
	// In Web Mercator, the kilometre beyond the end of East.
	more := saveAs(t, "county.geojson", `{"type": "LineString", "coordinates": [[-11130949.08, 0], [-11129949.08, 0]]}`)
	if w := planned(t, t.TempDir(), star(t, "--roads", more, "--crs", "EPSG:3857", "--grade", "all")...); math.Abs(w.GradedM-4000) > 1 {
		t.Errorf("graded %.1f m", w.GradedM)
	}
}

func TestPlanDemoNeedsNothingElse(t *testing.T) {
	w := planned(t, t.TempDir(), "--demo")
	w.wantClosedWalks(t, 8*3600)
	if len(w.Days) < 3 || w.TotalS >= w.GreedyS || w.errs != "" {
		t.Errorf("%d days, %.0f s against %.0f s, and the warnings %q", len(w.Days), w.TotalS, w.GreedyS, w.errs)
	}
}

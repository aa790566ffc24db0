package export

import (
	"bytes"
	"html"
	"slices"
	"strings"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geojson"
	"github.com/xuri/excelize/v2"

	"github.com/graderoute/graderoute/internal/export/plantest"
	"github.com/graderoute/graderoute/internal/plan"
)

func TestGeoJSONHasEachLegInDrivingOrder(t *testing.T) {
	job := spurJob("<b>")
	collection, err := geojson.UnmarshalFeatureCollection(written(t, GeoJSON, job))
	if err != nil {
		t.Fatal(err)
	}
	at, seconds := plantest.Depot, 0.0
	for _, feature := range collection.Features {
		line := feature.Geometry.(orb.LineString)
		if line[0] != at {
			t.Errorf("leg %v starts at %v, not %v", feature.Properties["leg"], line[0], at)
		}
		at, seconds = line[len(line)-1], seconds+feature.Properties.MustFloat64("seconds")
	}
	if seconds != job.Plan.Days[0].TotalS {
		t.Errorf("the legs take %v s and the day %v s", seconds, job.Plan.Days[0].TotalS)
	}
	read := columns(t, run(t, "ogr2ogr", "-f", "CSV", "/vsistdout/", saved(t, "routes.geojson", GeoJSON, job)))
	wantColumn(t, read, "day", "1", "1", "1", "1", "1")
	wantColumn(t, read, "action", "travel", "grade", "travel", "grade", "travel")
	wantColumn(t, read, "road", "Main Road", "<b>", "<b>", "Main Road", "Main Road")
}

func TestKMLKeepsNamesAsText(t *testing.T) {
	name := strings.Join(awkwardNames, " ")
	job := spurJob(name)
	job.Plan.Unserved = []plan.Unserved{{Road: "Island", Reason: "No road leads to it.", LengthM: 900, Line: plantest.Line(0, 500, 0, 1400)}}
	path := saved(t, "routes.kml", KML, job)
	legs := columns(t, run(t, "ogr2ogr", "-f", "CSV", "/vsistdout/", path, "Day 1", "-select", "Name,description"))
	wantColumn(t, legs, "Name", "1 Travel Main Road", "2 Grade "+name, "3 Travel "+name, "4 Grade Main Road", "5 Travel Main Road")
	if about := slices.Concat(legs["description"], legs["Description"])[1]; strings.Contains(about, "<") || !strings.Contains(html.UnescapeString(about), name) {
		t.Errorf("the description's HTML is %q", about)
	}
	wantAll(t, run(t, "ogrinfo", path, "Left out"), "Island", "900 m: No road leads to it.")
}

// The spur day travels 5 km at 20 km/h, grades 3 km at 5 km/h and turns twice: 55 minutes.
func TestCSVGivesHoursAndCost(t *testing.T) {
	job := spurJob("Spur")
	job.Plan.Days[0].Date = "2026-05-04"
	legs := columns(t, string(written(t, CSV, job)))
	wantColumn(t, legs, "Starts", "07:00", "07:06", "07:18", "07:23", "07:49")
	wantColumn(t, legs, "Time (h)", "0.100", "0.200", "0.083", "0.433", "0.100")
	wantColumn(t, legs, "Cost ($)", "15.00", "30.00", "12.50", "65.00", "15.00")
	wantColumn(t, legs, "Passes", "", "1", "", "2", "")

	job.Plan.Settings.Units = plan.US
	days := columns(t, string(written(t, DaysCSV, job)))
	wantColumn(t, days, "Date", "2026-05-04")
	wantColumn(t, days, "Graded (mi)", "1.24")
	wantColumn(t, days, "Ends", "07:55")
	wantColumn(t, days, "Cost ($)", "137.50")
}

func TestCSVDefusesFormulas(t *testing.T) {
	for name, want := range map[string]string{
		"=1+1": "'=1+1", "+1": "'+1", "-1": "'-1", "@SUM(A1)": "'@SUM(A1)", "\t=1": "'\t=1", "a,\"b\"": "a,\"b\"", "<b>": "<b>", "A-1": "A-1",
	} {
		if got := columns(t, string(written(t, CSV, spurJob(name))))["Road"][1]; got != want {
			t.Errorf("%q is written %q, want %q", name, got, want)
		}
	}
}

func TestWorkbookKeepsNamesAsTextAndSums(t *testing.T) {
	for _, name := range append(awkwardNames, "507.10", "_x0041_") {
		job := spurJob(name)
		job.Plan.Days[0].Date = "2026-05-04"
		job.Plan.Unserved = []plan.Unserved{{Road: name, Reason: "Closed.", LengthM: 400}, {Road: name, Reason: "Closed.", LengthM: 500}}
		book, err := excelize.OpenReader(bytes.NewReader(written(t, Workbook, job)))
		if err != nil {
			t.Fatal(err)
		}
		for _, c := range [][3]string{
			{"Legs", "G3", name}, {"Legs", "N7", "137.50"}, {"Days", "B2", "2026-05-04"}, {"Days", "P3", "137.50"},
			{"Left out", "A2", name}, {"Left out", "B2", "0.900"},
		} {
			value, err := book.GetCellValue(c[0], c[1])
			if formula, _ := book.GetCellFormula(c[0], c[1]); err != nil || value != c[2] || formula != "" {
				t.Errorf("%s!%s = %q with the formula %q (%v), want %q", c[0], c[1], value, formula, err, c[2])
			}
		}
	}
	wantAll(t, run(t, "ogrinfo", saved(t, "plan.xlsx", Workbook, spurJob("=1+1")), "Legs"), "(String) = =1+1")
}

package export

import (
	"fmt"
	"image/png"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/export/plantest"
	"github.com/graderoute/graderoute/internal/ground"
	"github.com/graderoute/graderoute/internal/plan"
)

func pdfText(t *testing.T, job Job) string {
	t.Helper()
	return strings.Join(strings.Fields(run(t, "pdftotext", "-layout", saved(t, "routes.pdf", PDF, job), "-")), " ")
}

// drawnMiddle has GDAL cut a square of ground out of a page, and returns the middle of the blue in it.
func drawnMiddle(t *testing.T, path string, page int, around orb.Point, radiusM float64) orb.Point {
	t.Helper()
	window := ground.Pad(around.Bound(), radiusM)
	cut := filepath.Join(t.TempDir(), "cut.png")
	text := func(v float64) string { return strconv.FormatFloat(v, 'f', 9, 64) }
	run(t, "gdalwarp", "-q", "--config", "GDAL_PDF_DPI", "2400", "-t_srs", "EPSG:4326", "-ts", "400", "400",
		"-te", text(window.Left()), text(window.Bottom()), text(window.Right()), text(window.Top()), fmt.Sprintf("PDF:%d:%s", page, path), cut)
	file, err := os.Open(cut)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	picture, err := png.Decode(file)
	if err != nil {
		t.Fatal(err)
	}
	var x, y, count float64
	for i := range 400 * 400 {
		if r, _, b, _ := picture.At(i%400, i/400).RGBA(); r < 0x8000 && b > r+0x4000 {
			x, y, count = x+float64(i%400)+0.5, y+float64(i/400)+0.5, count+1
		}
	}
	if count == 0 {
		t.Fatalf("page %d shows no graded road within %.0f m of %v", page, radiusM, around)
	}
	return orb.Point{
		window.Left() + x/count/400*(window.Right()-window.Left()),
		window.Top() - y/count/400*(window.Top()-window.Bottom()),
	}
}

// A road that runs east meets one that runs north. Where each is drawn gives one coordinate of their junction.
func TestGDALPlacesAJunctionWithinFiveMetres(t *testing.T) {
	for _, c := range []struct {
		paper         Paper
		eastM, northM float64
		page          int
	}{{Letter, 3000, 2000, 1}, {A4, 9000, 30000, 2}, {Tabloid, 40000, 15000, 3}} {
		t.Run(string(c.paper), func(t *testing.T) {
			job := Job{Paper: c.paper, Plan: plantest.Plan([]plan.Leg{
				plantest.Leg(plan.Start, "", 1, plantest.Line(0, 0, c.eastM, 0, c.eastM, c.northM/3)),
				plantest.Leg(plan.Left, "", 0, plantest.Line(c.eastM, c.northM/3, 0, c.northM)),
			})}
			path := saved(t, "routes.pdf", PDF, job)
			reachM := max(c.eastM, c.northM) / 200
			drawn := orb.Point{
				drawnMiddle(t, path, c.page, plantest.At(c.eastM, 2*reachM), reachM).Lon(),
				drawnMiddle(t, path, c.page, plantest.At(c.eastM-2*reachM, 0), reachM).Lat(),
			}
			offM := ground.Distance(drawn, plantest.At(c.eastM, 0))
			t.Logf("GDAL places the junction %.2f m out", offM)
			if offM > 5 || math.IsNaN(offM) {
				t.Fail()
			}
		})
	}
}

func TestPDFSetsAwkwardNames(t *testing.T) {
	var days [][]plan.Leg
	for _, name := range append(awkwardNames, "林道\x00 7 🚜\xff", "Cafe\u0301\tRoad", strings.Repeat("Long", 200)) {
		days = append(days, plantest.Spur(name))
	}
	text := pdfText(t, Job{Title: "Лес (1) 林", Plan: plantest.Plan(days...)})
	for _, name := range awkwardNames {
		wantAll(t, text, "Grade "+name)
	}
	wantAll(t, text, "Лес (1) □", "Grade □□ 7 □□", "Grade Café Road", "Long…")
}

func TestPDFShowsHowThePlanIsRun(t *testing.T) {
	p := plantest.Plan(plantest.Spur("Spur"), plantest.Spur("Spur"))
	p.Settings.Units, p.Settings.Overnight = plan.US, plan.InField
	p.Settings.Graders = append(p.Settings.Graders, plan.Grader{Name: "Cat 140"})
	p.Unserved = []plan.Unserved{{Road: "Island Road", Reason: "Over the budget.", LengthM: 1609, Line: plantest.Line(0, 500, 0, 2109)}}
	p.Days[0].Date = "2026-05-01"
	day := &p.Days[1]
	day.Grader, day.Date, day.EndsAt, day.OvertimeS, day.Legs[1].Warning = 1, "2026-05-04", "Elk Flat", 900, "Steep: 14% up"
	job := Job{Plan: p, CabURL: func(day int) string { return map[int]string{2: "https://office.example/cab/abc"}[day] }}

	text := pdfText(t, job)
	wantAll(t, text, "Fri 1 May 2026 to Mon 4 May 2026", "$275", "Left out: 1.0 mi", "Island Road 1.0 mi Over the budget.",
		"Mon 4 May 2026 · Cat 140", "Starts at the depot, ends at Elk Flat. Includes 15 min of overtime.",
		"07:06 Grade Spur", "Steep: 14% up", "DOWN 2 × 0.6 mi 26 min", "07:55 End at Elk Flat")
	if strings.Contains(text, " km") || strings.Count(text, "Scan for") != 1 {
		t.Errorf("want US units only, and a code on day 2 only:\n%s", text)
	}

	job.Days = []int{2}
	path := saved(t, "day.pdf", PDF, job)
	wantAll(t, strings.Join(strings.Fields(run(t, "pdfinfo", "-l", "2", path)), " "), "Pages: 2", "1 size: 792 x 612", "2 size: 612 x 792")
}

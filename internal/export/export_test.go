package export

import (
	"bytes"
	"io"
	"mime"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/internal/export/plantest"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/testenv"
)

type format func(io.Writer, Job) error

func firstDayGPX(w io.Writer, job Job) error { return GPX(w, job, 1) }

// awkwardNames must come out of every format as they went in.
var awkwardNames = []string{"=1+1", "<b>", `R&D "Spur" ]]> (a\b)`, "Čeřínek–Straße", "Лесная дорога", "Δασικός δρόμος"}

func spurJob(spurName string) Job {
	return Job{Title: "Elk Creek", Plan: plantest.Plan(plantest.Spur(spurName))}
}

func written(t testing.TB, write format, job Job) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := write(&out, job); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func saved(t *testing.T, name string, write format, job Job) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, written(t, write, job), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// run returns what an outside program prints.
func run(t *testing.T, program string, args ...string) string {
	t.Helper()
	var complaints bytes.Buffer
	command := exec.Command(testenv.Program(t, program), args...)
	command.Stderr = &complaints
	out, err := command.Output()
	if err != nil || strings.Contains(strings.ToLower(complaints.String()), "error") {
		t.Fatalf("%s: %v\n%s", program, err, &complaints)
	}
	return string(out)
}

func wantAll(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is not in:\n%.3000s", part, text)
		}
	}
}

var formats = map[string]format{"zip": GPXZip, "pdf": PDF, "kml": KML, "geojson": GeoJSON, "csv": CSV, "days": DaysCSV, "xlsx": Workbook}

func TestBadChoicesAreRefusedBeforeAnythingIsWritten(t *testing.T) {
	check := func(name string, write format, job Job, code fault.Code) {
		var out bytes.Buffer
		if err := write(&out, job); fault.CodeOf(err) != code || out.Len() > 0 {
			t.Errorf("%s: error %v after %d bytes, want %s before any", name, err, out.Len(), code)
		}
	}
	p := spurJob("Spur").Plan
	for name, write := range formats {
		check(name, write, Job{Plan: p, Days: []int{2}}, fault.NotFound)
	}
	check("paper", PDF, Job{Plan: p, Paper: "legal"}, fault.Invalid)
	check("profile", GPXZip, Job{Plan: p, GPXProfile: "garmin"}, fault.Invalid)
	check("profile", firstDayGPX, Job{Plan: p, GPXProfile: "garmin"}, fault.Invalid)
}

func TestPlanWithNoDays(t *testing.T) {
	p := plantest.Plan()
	for _, unserved := range [][]plan.Unserved{nil, {{Road: "Island", Reason: "No road leads to it.", Line: plantest.Line(0, 0, 0, 900)}}} {
		p.Unserved = unserved
		for name, write := range formats {
			if len(written(t, write, Job{Plan: p})) == 0 {
				t.Errorf("%s is empty", name)
			}
		}
	}
	wantAll(t, run(t, "pdftotext", saved(t, "a.pdf", PDF, Job{Plan: p}), "-"), "no days of work", "Island", "No road leads to it.")
}

func TestFileNames(t *testing.T) {
	for title, want := range map[string]string{
		"Elk Creek, 2026":        "Elk-Creek-2026-routes.pdf",
		"../..\\a\"b\r\nc: d":    "a-b-c-d-routes.pdf",
		"Ле\u0301с Cafe\u0301":   "Ле\u0301с-Café-routes.pdf",
		"...":                    "routes.pdf",
		strings.Repeat("x", 300): strings.Repeat("x", 50) + "-routes.pdf",
	} {
		_, parameters, err := mime.ParseMediaType(Attachment(title, "routes.pdf"))
		if err != nil || parameters["filename"] != want {
			t.Errorf("%q downloads as %q (%v), want %q", title, parameters["filename"], err, want)
		}
	}
	if got := GPXName(7) + GPXName(123); got != "day-07.gpxday-123.gpx" {
		t.Error(got)
	}
}

func TestTwentyDaysHaveTwentyColours(t *testing.T) {
	if colours := slices.Compact(slices.Sorted(slices.Values(Palette()))); len(colours) != 20 {
		t.Errorf("%d colours", len(colours))
	}
	if DayColor(21) != DayColor(1) {
		t.Error("day 21 does not start the colours again")
	}
}

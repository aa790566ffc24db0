package export

import (
	"strconv"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/internal/demo"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/testenv"
	"github.com/graderoute/graderoute/internal/worklist"
)

// plannedJob imports a forest and plans the work that setUp chooses.
func plannedJob(t testing.TB, sources forest.Sources, setUp func(*forest.Forest) (worklist.List, plan.Settings)) Job {
	t.Helper()
	f, err := forest.Import(t.Context(), sources, nil)
	if err != nil {
		t.Fatal(err)
	}
	terrain, err := forest.OpenTerrain(sources, f)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { terrain.Close() })
	work, settings := setUp(f)
	p, err := plan.Make(t.Context(), plan.Request{Forest: f, Work: work, Settings: settings, Iterations: 2000, Seed: 1, Threads: 1})
	if err != nil {
		t.Fatal(err)
	}
	return Job{Plan: p, Forest: f, Terrain: terrain}
}

func TestEveryMapOfTheDemoHasTerrainAndAPlaceOnEarth(t *testing.T) {
	sources, err := demo.Write(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	job := plannedJob(t, sources, demo.Setup)
	path := saved(t, "routes.pdf", PDF, job)
	maps := 0
	for i, page := range strings.Split(run(t, "pdftotext", path, "-"), "\f") {
		if !strings.Contains(page, "at full size") {
			continue
		}
		maps++
		number := strconv.Itoa(i + 1)
		wantAll(t, page, "Contours every")
		wantAll(t, run(t, "pdfimages", "-list", "-f", number, "-l", number, path), "jpeg")
		wantAll(t, run(t, "gdalinfo", "PDF:"+number+":"+path), "WGS 84", "Origin = (")
	}
	if maps <= len(job.Plan.Days) {
		t.Errorf("%d maps for an overview and %d days", maps, len(job.Plan.Days))
	}
}

type countingWriter struct{ bytes int }

func (w *countingWriter) Write(p []byte) (int, error) {
	w.bytes += len(p)
	return len(p), nil
}

// BenchmarkPDF prints an overview and ten days: of open forest roads, and of tracks so dense
// that a day has some 200 legs and several details.
func BenchmarkPDF(b *testing.B) {
	for _, c := range []struct {
		name, roads, rule string
		dems              []string
	}{
		{"spearfish", "roads.shp", "all", []string{"sfdem.tif"}},
		{"bayreuth", "north-bayreuth.osm.gz", "highway=track", []string{"N49E011.hgt.zip", "N50E011.hgt.zip"}},
	} {
		b.Run(c.name, func(b *testing.B) {
			sources := forest.Sources{Roads: []forest.RoadFile{{Path: testenv.Shared(b, "forests", c.name, c.roads)}}}
			for _, name := range c.dems {
				sources.DEMs = append(sources.DEMs, forest.DEMFile{Path: testenv.Shared(b, "forests", c.name, name)})
			}
			job := plannedJob(b, sources, func(f *forest.Forest) (worklist.List, plan.Settings) {
				rule, err := worklist.ParseRule(c.rule)
				if err != nil {
					b.Fatal(err)
				}
				selection, err := worklist.Select(f, nil, rule)
				if err != nil {
					b.Fatal(err)
				}
				work, settings := worklist.List{}, plan.DefaultSettings()
				for _, id := range selection.Segments {
					work[id] = worklist.Mark{Selected: true}
				}
				settings.Graders[0].Depot = new(f.Bound().Center())
				return work, settings
			})
			if len(job.Plan.Days) < 10 {
				b.Fatalf("the plan has only %d days", len(job.Plan.Days))
			}
			job.Plan.Days = job.Plan.Days[:10]
			var out countingWriter
			for b.Loop() {
				out.bytes = 0
				if err := PDF(&out, job); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(out.bytes)/1e6, "MB")
		})
	}
}

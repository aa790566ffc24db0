//go:build linux

package main

import (
	"fmt"
	"math/rand/v2"
	"net/http"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"

	"github.com/graderoute/graderoute/internal/jobs"
	"github.com/graderoute/graderoute/internal/servertest"
	"github.com/graderoute/graderoute/internal/testenv/grid"
)

func secondsFor(work func()) float64 {
	began := time.Now()
	work()
	return time.Since(began).Seconds()
}

// BenchmarkServeScale imports a made-up network with its elevations and plans it with the default search time,
// through the API of a real process. It then restarts the process, and fetches all that the map needs to open.
func BenchmarkServeScale(b *testing.B) {
	for _, size := range []struct{ segments, toGrade int }{{10_000, 200}, {100_000, 2000}, {100_000, 5000}} {
		b.Run(fmt.Sprintf("%d-segments-%d-to-grade", size.segments, size.toGrade), func(b *testing.B) {
			roads, elevations := servertest.GridFiles(b, size.segments)
			work := rand.New(rand.NewPCG(1, 1)).Perm(size.segments)[:size.toGrade]
			for b.Loop() {
				dir := b.TempDir()
				server := startProcess(b, dir)
				p := server.NewProject("Large")
				b.ReportMetric(secondsFor(func() { p.Run("POST", "/files", []servertest.File{roads, elevations}) }), "import-s")
				p.Do("PUT", "/depot", map[string]any{"at": grid.Centre})
				p.Mark(map[string]any{"selected": true}, work...)
				b.ReportMetric(secondsFor(func() { p.Run("POST", "/plans", nil) }), "plan-s")
				b.ReportMetric(p.Plans()[0].Figures.UnservedM/1000, "unserved-km")
				b.ReportMetric(server.peakMB(), "peak-MB")
				server.terminate()

				p = startProcess(b, dir).Project(p.ID)
				fetch := func(paths ...string) {
					for _, path := range paths {
						p.Do("GET", path, nil)
					}
				}
				b.ReportMetric(secondsFor(func() { fetch("", "/network", "/marks", "/plans") }), "cold-map-s")
				b.ReportMetric(secondsFor(func() { fetch("/times", "/reach") }), "cold-totals-s")
			}
		})
	}
}

// BenchmarkServeBrowsing has twenty people pan, click and poll on a network of 10,000 segments for as long as
// a solve of 2,000 of them runs. Each makes four requests a second.
func BenchmarkServeBrowsing(b *testing.B) {
	const people, segments, pause = 20, 10_000, 250 * time.Millisecond
	roads, elevations := servertest.GridFiles(b, segments)
	for b.Loop() {
		p := startProcess(b, b.TempDir()).NewProject("Shared")
		p.Run("POST", "/files", []servertest.File{roads, elevations})
		p.Do("PUT", "/depot", map[string]any{"at": grid.Centre})
		p.SelectBy("lot<10")
		bounds := p.State().Network.Bounds
		job := p.Start("POST", "/plans", map[string]any{"search_s": 20})

		var mu sync.Mutex
		var waits []time.Duration
		var failures int
		var solved atomic.Bool
		var crowd sync.WaitGroup
		for person := range uint64(people) {
			random := rand.New(rand.NewPCG(person, 1))
			crowd.Go(func() {
				for time.Sleep(time.Duration(random.Int64N(int64(pause)))); !solved.Load(); time.Sleep(pause) {
					request, began := browse(p, bounds, segments, random), time.Now()
					got, err := p.Try(request)
					mu.Lock()
					if waits = append(waits, time.Since(began)); err != nil || got.Status != http.StatusOK {
						failures++
					}
					mu.Unlock()
				}
			})
		}
		job = p.Wait(job)
		solved.Store(true)
		crowd.Wait()
		if job.State != jobs.Done {
			b.Fatal(job.Error)
		}
		slices.Sort(waits)
		b.ReportMetric(float64(len(waits)), "requests")
		b.ReportMetric(float64(failures), "errors")
		b.ReportMetric(waits[len(waits)/2].Seconds()*1000, "median-ms")
		b.ReportMetric(waits[len(waits)*95/100].Seconds()*1000, "p95-ms")
	}
}

// browse returns one request of someone who is looking around the map.
func browse(p servertest.Project, bounds [4]float64, segments int, random *rand.Rand) *http.Request {
	at := orb.Point{bounds[0] + random.Float64()*(bounds[2]-bounds[0]), bounds[1] + random.Float64()*(bounds[3]-bounds[1])}
	tile := maptile.At(at, maptile.Zoom(11+random.IntN(4)))
	hillshade, contours := fmt.Sprintf("/hillshade/%d/%d/%d", tile.Z, tile.X, tile.Y), fmt.Sprintf("/contours/%d/%d/%d", tile.Z, tile.X, tile.Y)
	segment := random.IntN(segments)
	reads := []string{"", "", "", hillshade, hillshade, hillshade, contours, contours, fmt.Sprint("/segments/", segment), "/marks", "/plans", "/reach", "/network"}
	if i := random.IntN(len(reads) + 1); i < len(reads) {
		return p.NewRequest("GET", reads[i], nil)
	}
	click := map[string]any{"segments": []int{segment}, "set": map[string]any{"selected": true}}
	return p.NewRequest("PATCH", "/marks", map[string]any{"network_version": 1, "changes": []any{click}})
}

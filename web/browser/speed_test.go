package browser

import (
	"cmp"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"testing"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/browsertest"
	"github.com/graderoute/graderoute/internal/servertest"
	"github.com/graderoute/graderoute/internal/testenv"
	"github.com/graderoute/graderoute/internal/testenv/grid"
)

// stopwatch times the page from inside. Each time ends once the frame that shows the result is drawn.
const stopwatch = `
	const afterFrame = run => requestAnimationFrame(() => setTimeout(run));
	window.timed = {clicks: [], frames: []};
	new PerformanceObserver(() => afterFrame(() => timed.usable ??= performance.now())).observe({type: "mark"});
	addEventListener("click", event => afterFrame(() => timed.clicks.push(performance.now() - event.timeStamp)));
	addEventListener("pointerdown", () => {
		timed.frames = [];
		let last, down = true;
		addEventListener("pointerup", () => down = false, {once: true});
		requestAnimationFrame(function tick(now) {
			if (last) timed.frames.push(now - last);
			last = now;
			if (down) requestAnimationFrame(tick);
		});
	});`

// BenchmarkMap measures the map in Chromium, with no graphics card:
//
//	go test ./web/browser -run '^$' -bench Map -benchtime 3x
func BenchmarkMap(b *testing.B) {
	for _, name := range []string{"andorra", "colorado-mvum"} {
		b.Run(name, func(b *testing.B) {
			paths, err := filepath.Glob(filepath.Join(testenv.Shared(b, "forests", name), "*"))
			if err != nil {
				b.Fatal(err)
			}
			measureMap(b, paths...)
		})
	}
	b.Run("grid-100000", func(b *testing.B) {
		roads, elevation, err := grid.Write(b.TempDir(), 100_000)
		if err != nil {
			b.Fatal(err)
		}
		measureMap(b, roads, elevation)
	})
}

func measureMap(b *testing.B, paths ...string) {
	a := start(b)
	a.load(paths...)
	places := a.placesToClick(10)
	if _, err := chromedp.Call(a.Ctx, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: stopwatch}); err != nil {
		b.Fatal(err)
	}
	var usable, clicks, frames []float64
	for b.Loop() {
		a.ClearCache()
		a.open("?step=work")
		a.Wait("timed.usable")
		usable = append(usable, browsertest.Eval[float64](a.Page, "timed.usable"))
		a.waitForTerrain()

		for i, place := range places {
			before := a.Text(".totals")
			a.click(place)
			a.Wait(fmt.Sprintf("timed.clicks.length > %d", i))
			if a.Text(".totals") == before {
				b.Fatalf("the click at %v changed nothing", place)
			}
		}
		clicks = append(clicks, browsertest.Eval[[]float64](a.Page, "timed.clicks")...)

		var circle []browsertest.Point
		for step := range 120 {
			angle := 2 * math.Pi * float64(step) / 120
			circle = append(circle, browsertest.Point{X: 900 + 200*math.Cos(angle), Y: 450 + 200*math.Sin(angle)})
		}
		a.Drag(circle...)
		frames = append(frames, browsertest.Eval[[]float64](a.Page, "timed.frames")...)
		a.saved()
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(slices.Max(usable), "usable-worst-ms")
	b.ReportMetric(percentile(clicks, 50), "click-median-ms")
	b.ReportMetric(slices.Max(clicks), "click-worst-ms")
	b.ReportMetric(percentile(frames, 50), "frame-median-ms")
	b.ReportMetric(percentile(frames, 95), "frame-p95-ms")
}

// placesToClick returns a point on each of the longest unpaved segments near the middle of the network.
func (a *app) placesToClick(count int) (places []orb.Point) {
	network := servertest.Call[struct {
		PointCounts []int     `json:"point_counts"`
		Points      []float64 `json:"points"`
		LengthM     []float64 `json:"length_m"`
		Paved       []int     `json:"paved"`
	}](a.project.Client, "GET", "/network", nil)
	var all orb.MultiPoint
	var sum orb.Point
	for pair := range slices.Chunk(network.Points, 2) {
		sum = orb.Point{sum[0] + pair[0]/1e6, sum[1] + pair[1]/1e6}
		all = append(all, sum)
	}
	bound := all.Bound()
	middle := bound.Pad(-min(bound.Right()-bound.Left(), bound.Top()-bound.Bottom()) / 5)
	lengths := map[orb.Point]float64{}
	for id, points := range network.PointCounts {
		if place := all[points/2]; network.Paved[id] == 0 && middle.Contains(place) {
			places, lengths[place] = append(places, place), network.LengthM[id]
		}
		all = all[points:]
	}
	slices.SortStableFunc(places, func(p, q orb.Point) int { return cmp.Compare(lengths[q], lengths[p]) })
	return places[:count]
}

func percentile(values []float64, percent int) float64 {
	return slices.Sorted(slices.Values(values))[(len(values)-1)*percent/100]
}

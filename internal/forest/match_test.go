package forest_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/internal/forest"
)

// descent writes each new segment's origins as "old:from-to", in tens of metres along the old one.
func descent(c forest.Changes) string {
	var segments []string
	for _, origins := range c.Origins {
		var parts []string
		for _, o := range origins {
			parts = append(parts, fmt.Sprintf("%d:%.0f-%.0f", o.Old, math.Round(o.OldFromM/10), math.Round(o.OldToM/10)))
		}
		segments = append(segments, "["+strings.Join(parts, " ")+"]")
	}
	return strings.Join(segments, "")
}

func TestMatch(t *testing.T) {
	elk, fox := object{"name": "Elk"}, object{"name": "Fox"}
	a, b := road(elk, 0, 0, 400, 0), road(elk, 400, 0, 400, 300)
	old := load(t, sources(t, a, b))
	const same = "No roads were added, removed or changed."
	for name, c := range map[string]struct {
		next             []object
		descent, summary string
	}{
		"the same":  {[]object{a, b}, "[0:0-40][1:0-30]", same},
		"reordered": {[]object{b, a}, "[1:0-30][0:0-40]", same},
		"reversed":  {[]object{road(elk, 400, 0, 0, 0), b}, "[0:40-0][1:0-30]", same},
		"shifted":   {[]object{road(elk, 4, 6, 404, 6), road(elk, 404, 6, 404, 306)}, "[0:0-40][1:0-30]", same},
		"split":     {[]object{road(elk, 0, 0, 150, 0), road(elk, 150, 0, 400, 0), b}, "[0:0-15][0:15-40][1:0-30]", same},
		"merged":    {[]object{road(elk, 0, 0, 400, 0, 400, 300)}, "[0:0-40 1:0-30]", same},
		"renamed":   {[]object{a, road(fox, 400, 0, 400, 300)}, "[0:0-40][1:0-30]", "Roads: 300 m with changed attributes; 400 m as before."},
		"removed":   {[]object{a}, "[0:0-40]", "Roads: 300 m removed; 400 m as before."},
		"a spur at a fine angle": {[]object{a, b, road(fox, 100, 0, 340, -70)}, "[0:0-10][0:10-40][1:0-30][]",
			"Roads: 250 m added; 700 m as before."},
		"a new road alongside": {[]object{road(elk, 0, 1, 400, 0), b, road(fox, 0, -10, 390, -10)}, "[0:0-40][1:0-30][]",
			"Roads: 390 m added; 700 m as before."},
		"somewhere else": {[]object{road(elk, 0, 900, 400, 900)}, "[]", "Roads: 400 m added, 700 m removed."},
	} {
		changes := forest.Match(old, load(t, sources(t, c.next...)))
		if descent(changes) != c.descent || changes.Summary != c.summary {
			t.Errorf("%s: got %s %q, want %s %q", name, descent(changes), changes.Summary, c.descent, c.summary)
		}
	}
}

func TestMatchFollowsAShiftOfTheWholeFile(t *testing.T) {
	spokes := func(dx, dy float64) (features []object) {
		for i := range 12 {
			sin, cos := math.Sincos(float64(i) / 2)
			features = append(features, road(nil, dx, dy, dx+cos*float64(300+40*i), dy+sin*float64(300+40*i)))
		}
		return features
	}
	changes := forest.Match(load(t, sources(t, spokes(0, 0)...)), load(t, sources(t, spokes(38, -12)...)))
	for i, origins := range changes.Origins {
		if len(origins) != 1 || origins[0].Old != i || changes.AddedM+changes.RemovedM > 0 {
			t.Fatalf("got %s %q", descent(changes), changes.Summary)
		}
	}
}

func TestMatchTellsARingFromItsStart(t *testing.T) {
	old := load(t, sources(t, road(nil, 0, 0, 300, 0, 300, 200, 0, 200, 0, 0)))
	changes := forest.Match(old, load(t, sources(t, road(nil, 300, 0, 300, 200, 0, 200, 0, 0, 300, 0))))
	if got := descent(changes); got != "[0:30-100 0:0-30]" || len(slices.Concat(changes.Added, changes.Removed)) > 0 {
		t.Errorf("got %s", got)
	}
}

package worklist

import (
	"maps"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/forest"
)

// Under returns the stretches of segments that lie under the lines, such as the legs of a plan.
// The lines may come from an earlier import: a road that has since moved by a few metres is still
// found, and one that is gone is left out. Give all the lines in one call, which indexes f.
func Under(f *forest.Forest, lines ...orb.LineString) (stretches []Stretch) {
	const (
		sampleM = 20
		exactM  = 0.5
		touchM  = 30 // a line that is not exact touches this much of a road that it merely meets
	)
	drawn := accuracy{typicalM: 1, worstM: 10}
	w := newFollower(f)
	exact, near := map[int][]Span{}, map[int][]Span{}
	for _, line := range lines {
		for _, step := range w.follow(along(line, sampleM), drawn) {
			for _, s := range step.stretches {
				if near[s.Segment] = append(near[s.Segment], s.Span); step.offM <= exactM {
					exact[s.Segment] = append(exact[s.Segment], s.Span)
				}
			}
		}
	}
	for _, id := range slices.Sorted(maps.Keys(near)) {
		lengthM := f.Segments[id].LengthM
		spans := merge(exact[id], lengthM, slackM)
		if totalM(merge(near[id], lengthM, slackM)) > totalM(spans)+slackM {
			moved := slices.DeleteFunc(merge(near[id], lengthM, drawn.worstM), shorterThan(min(touchM, lengthM*0.9)))
			spans = merge(append(spans, moved...), lengthM, slackM)
		}
		for _, span := range slices.DeleteFunc(spans, shorterThan(min(exactM, lengthM/2))) {
			stretches = append(stretches, Stretch{Segment: id, Span: span})
		}
	}
	return stretches
}

func shorterThan(metres float64) func(Span) bool {
	return func(s Span) bool { return s.LengthM() < metres }
}

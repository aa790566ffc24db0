package atlas

import (
	"cmp"
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/export/itinerary"
	"github.com/graderoute/graderoute/internal/ground"
	"github.com/graderoute/graderoute/internal/plan"
)

const (
	// A leg is crowded when the middles of crowdSize others lie within crowdRadius of its own.
	crowdSize   = 7
	crowdRadius = 32.0
	// A detail that enlarges less is not worth its page, and one that enlarges more loses its surroundings.
	leastZoom, mostZoom = 2.0, 8.0
)

// crowd knows how close together a day's legs lie.
type crowd struct {
	middles []orb.Point
	scales  []float64 // for each leg, the widest scale at which it is not crowded
}

func newCrowd(day *plan.Day) crowd {
	var c crowd
	for i := range day.Legs {
		line := itinerary.Passes(&day.Legs[i])[0]
		c.middles = append(c.middles, ground.Along(line, ground.Length(line)/2))
	}
	distancesM := make([]float64, len(c.middles))
	for _, middle := range c.middles {
		degree := ground.ScaleAt(middle.Lat())
		for j, other := range c.middles {
			distancesM[j] = degree.Distance(middle, other)
		}
		scale := math.Inf(1)
		if slices.Sort(distancesM); len(distancesM) > crowdSize {
			scale = distancesM[crowdSize] / crowdRadius / pointM
		}
		c.scales = append(c.scales, scale)
	}
	return c
}

func (c crowd) tooCloseAt(scale float64, among []int) (legs []int) {
	for _, i := range among {
		if c.scales[i] < scale {
			legs = append(legs, i)
		}
	}
	return legs
}

// coverCrowds tiles the crowded legs of a map with up to so many details, each for at least leastLegs.
// The details share a scale that suits most of the legs, so that they lie side by side like the sheets of a series.
func (a *atlas) coverCrowds(c crowd, parent frame, legs []int, leastLegs, most int) (details []view) {
	if len(legs) < leastLegs || parent.scale < leastZoom*closestScale {
		return nil
	}
	var scales []float64
	for _, i := range legs {
		scales = append(scales, c.scales[i])
	}
	slices.Sort(scales)
	scale := roundScale(max(parent.scale/mostZoom, min(scales[len(scales)/5], parent.scale/leastZoom)))
	for len(legs) > 0 && len(details) < most {
		detail := a.nextDetail(c, legs, scale)
		legs = slices.DeleteFunc(slices.Clone(legs), func(i int) bool { return slices.Contains(detail.legs, i) })
		if len(detail.legs) >= leastLegs {
			details = append(details, detail)
		}
	}
	return details
}

// nextDetail returns the page that holds the outermost of the legs and the most others.
// Working inwards leaves no slivers to need pages of their own.
func (a *atlas) nextDetail(c crowd, legs []int, scale float64) (best view) {
	centre := c.bound(legs).Center()
	outermost := c.middles[slices.MaxFunc(legs, func(i, j int) int {
		return cmp.Compare(ground.Distance(centre, c.middles[i]), ground.Distance(centre, c.middles[j]))
	})]
	const shifts = 9
	for _, size := range []size{a.portrait(), a.landscape()} {
		inner := newFrame(outermost, mapBox(size, headerHeight, 0).Pad(-framePadding-2), scale).ground
		for n := range shifts * shifts {
			across, up := (float64(n%shifts)+0.1)/(shifts-0.8), (float64(n/shifts)+0.1)/(shifts-0.8)
			window := box(outermost.X()-across*width(inner), outermost.Y()-up*height(inner), width(inner), height(inner))
			held := slices.DeleteFunc(slices.Clone(legs), func(i int) bool { return !window.Contains(c.middles[i]) })
			if len(held) > len(best.legs) {
				best = view{size: size, legs: held}
			}
		}
	}
	// A small group gets a somewhat closer view.
	subject, area := c.bound(best.legs), mapBox(best.size, headerHeight, 0)
	closer := roundScale(max(1.3*scaleToFit(subject, area), scale/1.6))
	best.frame = newFrame(subject.Center(), area, min(scale, closer))
	return best
}

func (c crowd) bound(legs []int) orb.Bound {
	bound := c.middles[legs[0]].Bound()
	for _, i := range legs {
		bound = bound.Extend(c.middles[i])
	}
	return bound
}

// shareOut gives each of the legs that lies well inside a detail to the closest such detail
// or, among equals, to the one that has the leg before it. It drops the details left with none.
func (c crowd) shareOut(details []view, legs []int) []view {
	for d := range details {
		details[d].legs = nil
	}
	var last *view
	for _, i := range legs {
		var best *view
		for d := range details {
			try := &details[d]
			if try.frame.box.Pad(-framePadding).Contains(try.frame.point(c.middles[i])) &&
				(best == nil || try.frame.scale < best.frame.scale || try.frame.scale == best.frame.scale && try == last) {
				best = try
			}
		}
		if last = best; best != nil {
			best.legs = append(best.legs, i)
		}
	}
	return slices.DeleteFunc(details, func(v view) bool { return v.legs == nil })
}

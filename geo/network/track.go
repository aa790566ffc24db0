package network

import (
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/ground"
)

// trackM is how far a GPS track under trees lies from the road, or from another pass along it.
const trackM = 10.0

// steady takes the jitter out of a track. One that does not jitter is returned as it is.
func steady(points orb.LineString) orb.LineString {
	const (
		rounds = 12
		stillM = 4 // a receiver that stands still wanders this far
	)
	for round := 0; round < rounds && jitters(points); round++ {
		smooth := orb.LineString{points[0]}
		for i := 1; i < len(points)-1; i++ {
			p := ground.Between(points[i], ground.Between(points[i-1], points[i+1], 0.5), 0.5)
			if ground.Distance(smooth[len(smooth)-1], p) > stillM {
				smooth = append(smooth, p)
			}
		}
		points = append(smooth, points[len(points)-1])
	}
	return points
}

// jitters reports whether many points of a line zigzag, which the bends of a road do not.
func jitters(points orb.LineString) bool {
	const (
		leastTurn = 0.1 // radians
		mostEdgeM = 40  // between longer edges a turn is the road's own
	)
	zigzags, previous := 0, 0.0
	for i := 1; i < len(points)-1; i++ {
		scale := ground.ScaleAt(points[i][1])
		x1, y1 := scale.Offset(points[i-1], points[i])
		x2, y2 := scale.Offset(points[i], points[i+1])
		turn := math.Atan2(x1*y2-y1*x2, x1*x2+y1*y2)
		if turn*previous < 0 && min(math.Abs(turn), math.Abs(previous)) > leastTurn && math.Hypot(x1, y1) < mostEdgeM {
			zigzags++
		}
		previous = turn
	}
	return zigzags > 3 && zigzags > len(points)/8
}

// cutTracks cuts each track where it turns back, so that no segment runs along itself.
func (g *graph) cutTracks() {
	var places []place
	for id := range g.segments {
		s := &g.segments[id]
		if !g.line(s).Track {
			continue
		}
		view, start, reachM := g.view(), 0, max(g.options.SnapM, trackM)
		for i, p := range s.Points {
			if g.stopped() {
				return
			}
			if i < 2 {
				continue
			}
			hereM, passed := view.along(id, i-1, 1), -1
			view.Near(p, reachM, func(h ground.Hit) {
				if h.Line == id && h.Edge >= start && hereM-view.along(id, h.Edge, h.T) > 3*reachM {
					passed = max(passed, h.Edge)
				}
			})
			if passed < 0 || passed+1 >= i {
				continue
			}
			between := s.Points[passed+1 : i]
			tip := slices.MaxFunc(between, func(a, b orb.Point) int {
				return int(math.Copysign(1, ground.Distance(p, a)-ground.Distance(p, b)))
			})
			start = passed + 1 + slices.Index(between, tip)
			places = append(places, place{id, view.along(id, start, 0), 0})
		}
	}
	g.cut(places)
}

// pruneTracks removes the stubs and small loops that are left where a track stood still or turned round.
func (g *graph) pruneTracks() {
	roads, gone := g.roadmap(), make([]bool, len(g.segments))
	for i := range g.segments {
		s := &g.segments[i]
		least, most := min(len(roads[s.From]), len(roads[s.To])), max(len(roads[s.From]), len(roads[s.To]))
		stub, loop := least == 1 && s.LengthM < 2*trackM, s.From == s.To && s.LengthM < 5*trackM
		gone[i] = g.line(s).Track && most > 2 && (stub || loop)
	}
	g.remove(gone)
}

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

// pruneTracks removes what is left where a track stood still, turned round or cut a corner:
// short stubs, and short ways between places that are joined nearly as directly.
func (g *graph) pruneTracks() {
	const stubM, shortcutM = 2 * trackM, 6 * trackM
	roads, gone := g.roadmap(), make([]bool, len(g.segments))
	for i, s := range slices.Backward(g.segments) {
		least, most := min(len(roads[s.From]), len(roads[s.To])), max(len(roads[s.From]), len(roads[s.To]))
		if !g.line(&s).Track || s.LengthM > shortcutM || most < 2 || s.From == s.To && most == 2 {
			continue
		}
		own := func(a arc) bool { return a.segment == i }
		roads[s.From] = slices.DeleteFunc(roads[s.From], own)
		roads[s.To] = slices.DeleteFunc(roads[s.To], own)
		_, joined := roads.reach(s.From, 2*s.LengthM+stubM)[s.To]
		if gone[i] = joined || (least == 1 && s.LengthM < stubM); !gone[i] {
			roads.add(s.From, s.To, i, s.LengthM)
		} else {
			g.findings = append(g.findings, Finding{Kind: Dropped, At: s.middle(), Line: s.Lines[0], LengthM: s.LengthM})
		}
	}
	g.remove(gone)
}

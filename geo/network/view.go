package network

import (
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/ground"
)

// view finds the segments by position, as they stood when it was made.
type view struct {
	*ground.Index
	shapes   []orb.LineString
	measures [][]float64 // filled when first wanted
}

func (g *graph) view() *view {
	if g.cached == nil {
		shapes := make([]orb.LineString, len(g.segments))
		for i := range g.segments {
			shapes[i] = g.segments[i].Points
		}
		g.cached = &view{ground.NewIndex(shapes), shapes, make([][]float64, len(shapes))}
	}
	return g.cached
}

// along returns the metres along a segment to the point at share t of one of its edges.
func (v *view) along(segment, edge int, t float64) float64 {
	if v.measures[segment] == nil {
		v.measures[segment] = ground.Measures(v.shapes[segment])
	}
	m := v.measures[segment]
	return (1-t)*m[edge] + t*m[edge+1]
}

// spot is the point of a segment that is nearest to some position.
type spot struct {
	ground.Hit
	alongM float64
}

// around returns the nearest spot that suits on each segment within radiusM of p, nearest first.
func (v *view) around(p orb.Point, radiusM float64, suits func(spot) bool) []spot {
	var spots []spot
	v.Near(p, radiusM, func(h ground.Hit) {
		if s := (spot{h, v.along(h.Line, h.Edge, h.T)}); suits == nil || suits(s) {
			spots = append(spots, s)
		}
	})
	slices.SortFunc(spots, func(a, b spot) int {
		if a.Line != b.Line {
			return a.Line - b.Line
		}
		return a.Compare(b.Hit)
	})
	spots = slices.CompactFunc(spots, func(a, b spot) bool { return a.Line == b.Line })
	slices.SortFunc(spots, func(a, b spot) int { return a.Compare(b.Hit) })
	return spots
}

// nearerEnd returns the vertex at the end of s that is nearer to alongM, and the metres to it.
func (s *segment) nearerEnd(alongM float64) (vertex int, metres float64) {
	if alongM <= s.LengthM/2 {
		return s.From, alongM
	}
	return s.To, s.LengthM - alongM
}

package network

import (
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/ground"
)

// sets is a union-find forest over vertices.
type sets []int

func newSets(n int) sets {
	s := make(sets, n)
	for i := range s {
		s[i] = i
	}
	return s
}

func (s sets) root(v int) int {
	for s[v] != v {
		s[v] = s[s[v]]
		v = s[v]
	}
	return v
}

// move puts the set of v into that of onto, whose root stays the root.
func (s sets) move(v, onto int) { s[s.root(v)] = s.root(onto) }

// components returns the sets of vertices that the segments connect.
func (g *graph) components() sets {
	s := newSets(len(g.vertices))
	for i := range g.segments {
		s.move(g.segments[i].To, g.segments[i].From)
	}
	return s
}

// weld moves every vertex onto the root of its set, and the ends of its segments with it.
// A segment whose two ends come together is left out if it is shorter than sliverM.
func (g *graph) weld(s sets, sliverM float64) {
	gone := make([]bool, len(g.segments))
	for i := range g.segments {
		seg := &g.segments[i]
		from, to := s.root(seg.From), s.root(seg.To)
		if from == seg.From && to == seg.To {
			continue
		}
		g.cached = nil
		gone[i] = from == to && seg.From != seg.To && seg.LengthM < sliverM
		points := moveStart(seg.Points, g.vertices[from].at)
		points.Reverse()
		points = moveStart(points, g.vertices[to].at)
		points.Reverse()
		seg.From, seg.To = from, to
		seg.reshape(slices.Compact(points))
	}
	for v := range s {
		if root := s.root(v); root != v {
			g.vertices[root].end = g.vertices[root].end || g.vertices[v].end
			g.vertices[root].made = false
		}
	}
	// Two vertices that land on one position are one vertex.
	again, coincide := newSets(len(g.vertices)), false
	for i := range g.segments {
		if seg := &g.segments[i]; len(seg.Points) < 2 {
			gone[i], coincide = true, coincide || seg.From != seg.To
			again.move(seg.To, seg.From)
		}
	}
	g.remove(gone)
	if coincide {
		g.weld(again, sliverM)
	}
}

// moveStart returns a copy of points that starts at to, and is otherwise bent as little as can be.
func moveStart(points orb.LineString, to orb.Point) orb.LineString {
	old, rest := points[0], points[1:]
	scale := ground.ScaleAt(old[1])
	movedM := scale.Distance(old, to)
	for len(rest) > 1 && scale.Distance(old, rest[0]) < movedM {
		rest = rest[1:] // or the line would double back
	}
	moved := append(make(orb.LineString, 0, len(rest)+2), to)
	// A long edge keeps its course, and bends only near its end.
	ex, ey := scale.Offset(old, rest[0])
	mx, my := scale.Offset(old, to)
	if edgeM := math.Hypot(ex, ey); edgeM > 12*movedM && math.Abs(ex*my-ey*mx) > touchM*edgeM {
		moved = append(moved, ground.Round(ground.Between(old, rest[0], 4*movedM/edgeM)))
	}
	return append(moved, rest...)
}

package network

import "slices"

// dissolve removes the vertices that the steps left in the middle of an unbranched road.
func (g *graph) dissolve() {
	type passage struct{ degree, in, out int }
	passages := make([]passage, len(g.vertices))
	for v := range passages {
		passages[v] = passage{in: -1, out: -1}
	}
	for i := range g.segments {
		from, to := &passages[g.segments[i].From], &passages[g.segments[i].To]
		from.degree++
		to.degree++
		from.out, to.in = i, i
	}
	needless := func(v int) bool {
		p := passages[v]
		if g.vertices[v].end || p.degree != 2 || p.in < 0 || p.out < 0 || p.in == p.out {
			return false
		}
		a, b := &g.segments[p.in], &g.segments[p.out]
		return a.Direction == b.Direction && a.Bridge == b.Bridge && slices.Equal(a.Lines, b.Lines)
	}
	gone := make([]bool, len(g.segments))
	for i := range g.segments {
		s := &g.segments[i]
		if gone[i] || needless(s.From) || !needless(s.To) {
			continue
		}
		points := slices.Clone(s.Points)
		for needless(s.To) {
			next := passages[s.To].out
			if g.vertices[s.To].made {
				points = points[:len(points)-1]
			}
			points = append(points, g.segments[next].Points[1:]...)
			s.To, gone[next] = g.segments[next].To, true
			s.mergedM += g.segments[next].mergedM
		}
		s.reshape(slices.Compact(points))
	}
	g.remove(gone)
}

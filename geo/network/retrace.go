package network

import (
	"cmp"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/ground"
)

// cutRetraces cuts each segment where it turns back on its own course, so that none runs along itself.
func (g *graph) cutRetraces() {
	var places []place
	for id := range g.segments {
		s := &g.segments[id]
		if advances(s.Points) {
			continue
		}
		start := 0
		for _, r := range g.returns(id) {
			if r.first <= start {
				continue // already cut between the two
			}
			// The tip is the point of the excursion that is farthest from where it leaves and returns.
			start = r.first
			for i := r.first; i <= r.last; i++ {
				if ground.Distance(r.at, s.Points[i]) > ground.Distance(r.at, s.Points[start]) {
					start = i
				}
			}
			places = append(places, place{id, g.view().AlongM(id, start, 0), 0})
		}
	}
	g.cut(places)
}

// advances reports whether every edge of a line gains on its far end, so that it cannot meet itself.
func advances(line orb.LineString) bool {
	scale := ground.ScaleAt(line[0][1])
	for i := 1; i < len(line); i++ {
		if !(scale.Cosine(line[0], line[len(line)-1], line[i-1], line[i]) > 0.2) {
			return false
		}
	}
	return true
}

// excursion is the points of a segment between two passes of one place.
type excursion struct {
	at          orb.Point
	first, last int
}

// returns lists the excursions of a segment, in the order in which they end.
func (g *graph) returns(id int) []excursion {
	s, reachM := &g.segments[id], touchM
	if g.line(s).Track {
		reachM = max(g.options.SnapM, trackM)
	}
	var excursions []excursion
	view := g.view()
	for i := 0; i < len(s.Points) && !g.stopped(); i++ {
		hereM, before, after := view.AlongM(id, max(i-1, 0), float64(min(i, 1))), -1, len(s.Points)
		view.Near(s.Points[i], reachM, func(h ground.Hit) {
			switch {
			case h.Line != id:
			case h.AlongM < hereM-3*reachM:
				before = max(before, h.Edge)
			case h.AlongM > hereM+3*reachM:
				after = min(after, h.Edge)
			}
		})
		if before >= 0 && before+1 < i {
			excursions = append(excursions, excursion{s.Points[i], before + 1, i - 1})
		}
		if after < len(s.Points) && after > i {
			excursions = append(excursions, excursion{s.Points[i], i + 1, after})
		}
	}
	slices.SortStableFunc(excursions, func(a, b excursion) int { return cmp.Compare(a.last, b.last) })
	return excursions
}

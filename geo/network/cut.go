package network

import (
	"cmp"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/ground"
)

// place is where a vertex is wanted. An end of the segment, or another cut, within slackM will do.
type place struct {
	segment        int
	alongM, slackM float64
}

// joint is the vertex at a place, after the cut.
type joint struct {
	vertex int
	// next is the piece that starts here, or one past the last piece of the old segment.
	// So the pieces between two joints of one old segment are a range of ids.
	next int
}

// cut splits segments at places, keeping their order, and returns the joint at each place.
func (g *graph) cut(places []place) []joint {
	if len(places) == 0 {
		return nil
	}
	order := make([]int, len(places))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int {
		return cmp.Or(places[a].segment-places[b].segment, cmp.Compare(places[a].alongM, places[b].alongM), a-b)
	})
	joints := make([]joint, len(places))
	pieces := make([]segment, 0, len(g.segments)+len(places))
	for id, whole := range g.segments {
		first := len(pieces)
		var atEnd []int
		rest := walker{rest: whole.Points[1:], at: whole.Points[0]}
		last := joint{whole.From, first}
		finish := func(points orb.LineString, to int) {
			piece := whole
			piece.From, piece.To = last.vertex, to
			piece.reshape(points)
			piece.mergedM *= piece.LengthM / whole.LengthM
			pieces = append(pieces, piece)
			last = joint{to, len(pieces)}
		}
		for ; len(order) > 0 && places[order[0]].segment == id; order = order[1:] {
			p := places[order[0]]
			slackM := max(p.slackM, 2*sameM)
			switch _, endM := whole.nearerEnd(p.alongM); {
			case endM <= slackM && p.alongM > whole.LengthM/2:
				atEnd = append(atEnd, order[0])
				continue
			case endM <= slackM:
				joints[order[0]] = joint{whole.From, first}
				continue
			case p.alongM-rest.alongM > slackM:
				points, made := rest.take(p.alongM)
				finish(points, g.addVertex(vertex{at: rest.at, made: made}))
			}
			joints[order[0]] = last
		}
		if len(pieces) == first {
			pieces = append(pieces, whole)
		} else {
			finish(append(orb.LineString{rest.at}, rest.rest...), whole.To)
		}
		for _, i := range atEnd {
			joints[i] = joint{whole.To, len(pieces)}
		}
	}
	if len(pieces) > len(g.segments) {
		g.setSegments(pieces)
	}
	return joints
}

// walker takes pieces off the front of a line.
type walker struct {
	at     orb.Point
	alongM float64
	rest   orb.LineString
}

// take returns the piece up to toM, and whether it ends on a point that the line did not have.
func (w *walker) take(toM float64) (piece orb.LineString, made bool) {
	piece = orb.LineString{w.at}
	for {
		stepM := ground.Distance(w.at, w.rest[0])
		if len(w.rest) == 1 || w.alongM+stepM > toM+sameM {
			w.at = ground.Round(ground.Between(w.at, w.rest[0], (toM-w.alongM)/stepM))
			w.alongM = toM
			return append(piece, w.at), true
		}
		w.at, w.alongM, w.rest = w.rest[0], w.alongM+stepM, w.rest[1:]
		piece = append(piece, w.at)
		if w.alongM >= toM-sameM {
			return piece, false
		}
	}
}

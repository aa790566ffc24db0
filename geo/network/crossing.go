package network

import (
	"cmp"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/ground"
)

// MaxCrossings is the most places at which lines may cross without a shared point.
const MaxCrossings = 1_000_000

// crossing is where two segments, or two stretches of one, cross with no vertex.
type crossing struct {
	at     orb.Point
	places [2]place
}

func (g *graph) crossings() []crossing {
	var found []crossing
	view := g.view()
	for id := range g.segments {
		points, first := g.segments[id].Points, len(found)
		for e := 0; e < len(points)-1 && !g.stopped(); e++ {
			view.Search(points[e].Bound().Extend(points[e+1]), func(other, edge int) {
				if other < id || (other == id && edge <= e+1) {
					return
				}
				t, u, ok := intersect(points[e], points[e+1], g.segments[other].Points[edge], g.segments[other].Points[edge+1])
				if !ok {
					return
				}
				c := crossing{ground.Round(ground.Between(points[e], points[e+1], t)),
					[2]place{{id, view.AlongM(id, e, t), touchM}, {other, view.AlongM(other, edge, u), touchM}}}
				if !g.atJunction(c) {
					found = append(found, c)
				}
			})
			if len(found) > MaxCrossings {
				g.err = fault.New(fault.TooLarge, "The lines cross one another more than a million times, so they are not a road network.")
			}
		}
		// A crossing exactly at a point of a line is found from the edges on both sides of it.
		own := found[first:]
		slices.SortFunc(own, func(a, b crossing) int {
			return cmp.Or(a.places[1].segment-b.places[1].segment, cmp.Compare(a.places[0].alongM, b.places[0].alongM))
		})
		own = slices.CompactFunc(own, func(a, b crossing) bool {
			return a.places[1].segment == b.places[1].segment && ground.Distance(a.at, b.at) < touchM
		})
		found = found[:first+len(own)]
	}
	return found
}

// atJunction reports whether the two sides of a crossing meet at a vertex within the tolerance of it.
func (g *graph) atJunction(c crossing) bool {
	a, aM := g.segments[c.places[0].segment].nearerEnd(c.places[0].alongM)
	b, bM := g.segments[c.places[1].segment].nearerEnd(c.places[1].alongM)
	return a == b && max(aM, bM) <= max(g.options.SnapM, touchM)
}

// intersect returns the shares of the way along the edges from a to b and from c to d at which they meet.
func intersect(a, b, c, d orb.Point) (t, u float64, ok bool) {
	const slack = 1e-9
	x1, y1, x2, y2 := b[0]-a[0], b[1]-a[1], d[0]-c[0], d[1]-c[1]
	cross := x1*y2 - y1*x2
	if cross == 0 {
		return 0, 0, false
	}
	t = ((c[0]-a[0])*y2 - (c[1]-a[1])*x2) / cross
	u = ((c[0]-a[0])*y1 - (c[1]-a[1])*x1) / cross
	return t, u, min(t, u) >= -slack && max(t, u) <= 1+slack
}

// joinCrossings makes junctions of the crossings that the user picked, and of all others if asked to.
func (g *graph) joinCrossings() {
	edits := g.edits(func(e Edit) bool { return e.Kind == Join && !e.spansGap() })
	if len(edits) == 0 && !g.options.JoinCrossings {
		return
	}
	crossings := g.crossings()
	picked := make([]bool, len(crossings))
	for _, i := range edits {
		at := g.options.Edits[i].Points[0]
		nearest, nearestM := -1, editReachM
		for j, c := range crossings {
			if d := ground.Distance(at, c.at); d < nearestM {
				nearest, nearestM = j, d
			}
		}
		switch {
		case nearest >= 0:
			picked[nearest] = true
			g.report(Edited, i, crossings[nearest].at, 0)
		case len(g.view().Around(at, editReachM, nil)) > 2:
			g.report(NeedlessEdit, i, at, 0)
		default:
			g.report(StaleEdit, i, at, 0)
		}
	}
	var places []place
	for j, c := range crossings {
		level := !g.segments[c.places[0].segment].Bridge && !g.segments[c.places[1].segment].Bridge
		if !picked[j] && g.options.JoinCrossings && level {
			picked[j] = true
			g.findings = append(g.findings, Finding{Kind: JoinedCrossing, At: c.at})
		}
		if picked[j] {
			places = append(places, c.places[:]...)
		}
	}
	g.weldPairs(g.cut(places))
	g.mergeTwins()
}

// weldPairs moves the first joint of each pair onto the second.
func (g *graph) weldPairs(joints []joint) {
	welds := newSets(len(g.vertices))
	for pair := range slices.Chunk(joints, 2) {
		welds.move(pair[0].vertex, pair[1].vertex)
	}
	g.weld(welds, 4*touchM)
}

package network

import (
	"cmp"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/ground"
)

// A gap is closed only where the way round by road is longer than so many tolerances. That is what
// keeps real short roads: their two ends are near, but already joined. An end that already meets
// another road needs a better reason than a dead end does.
const (
	deadEndDetour  = 4
	junctionDetour = 40
)

// maxTargets is how many of the nearest segments one end tries to join.
const maxTargets = 16

// gap lies between the end of a line and a place that it might join.
type gap struct {
	end        int
	place      place
	widthM     float64
	toleranceM float64
}

// snapEnds joins the ends of lines to the vertices and lines within the tolerance, narrowest gap first.
func (g *graph) snapEnds() {
	gaps := g.findGaps()
	if len(gaps) == 0 {
		return
	}
	slices.SortStableFunc(gaps, func(a, b gap) int { return cmp.Compare(a.widthM, b.widthM) })
	places := make([]place, len(gaps))
	for i := range gaps {
		places[i] = gaps[i].place
	}
	firstCut := len(g.vertices)
	joints := g.cut(places)

	roads, welds := g.roadmap(), newSets(len(g.vertices))
	spreadM := make([]float64, len(g.vertices)) // how far the vertices of each set have to move
	for i, gap := range gaps {
		if g.stopped() {
			return
		}
		target := joints[i].vertex
		detourM := gap.toleranceM * junctionDetour
		if len(roads[gap.end]) == 1 || gap.widthM <= sameM {
			detourM = gap.toleranceM * deadEndDetour
		}
		mover, anchor := welds.root(gap.end), welds.root(target)
		if mover == anchor {
			continue
		}
		if _, near := roads.reach(gap.end, detourM)[target]; near {
			continue
		}
		// The busier vertex stays put, and of two equals the one from the earlier line.
		if anchor < firstCut && cmp.Or(len(roads[mover])-len(roads[anchor]), anchor-mover) > 0 {
			mover, anchor = anchor, mover
		}
		movedM := ground.Distance(g.vertices[mover].at, g.vertices[anchor].at)
		if spreadM[mover]+movedM > 2*gap.toleranceM {
			continue // a row of ends, each near the next, must not shrink to a point
		}
		spreadM[anchor] = max(spreadM[anchor], spreadM[mover]+movedM)
		welds.move(mover, anchor)
		roads.add(gap.end, target, -1, 0)
		kind := Snapped
		if target >= firstCut {
			kind = TJunction
		}
		g.findings = append(g.findings, Finding{Kind: kind, At: g.vertices[anchor].at, LengthM: gap.widthM})
	}
	g.weld(welds, 0)
}

func (g *graph) findGaps() []gap {
	var gaps []gap
	view, roads := g.view(), g.roadmap()
	for v, arcs := range roads {
		if len(arcs) == 0 || (!g.vertices[v].end && len(arcs) > 1) || g.stopped() {
			continue
		}
		at, toleranceM, onBridge := g.vertices[v].at, g.options.SnapM, false
		for _, a := range arcs {
			onBridge = onBridge || g.segments[a.segment].Bridge
			if g.line(&g.segments[a.segment]).Track {
				toleranceM = max(toleranceM, trackM)
			}
		}
		if onBridge && len(arcs) > 1 {
			continue // the end of a bridge stands close to the road that it spans
		}
		here := map[int]float64{v: 0}
		elsewhere := func(s ground.Hit) bool { return !within(here, &g.segments[s.Line], s.AlongM, toleranceM*deadEndDetour) }
		near := view.Around(at, toleranceM, elsewhere)
		for _, s := range near[:min(len(near), maxTargets)] {
			target := &g.segments[s.Line]
			end, endM := target.nearerEnd(s.AlongM)
			found := gap{v, place{s.Line, s.AlongM, toleranceM / 4}, s.DistanceM, toleranceM}
			toEndM := ground.Distance(at, g.vertices[end].at)
			atEnd := endM <= toleranceM && toEndM <= toleranceM && (s.DistanceM > touchM || len(roads[end]) == 1)
			if atEnd {
				found.place.slackM, found.widthM = toleranceM, toEndM
			}
			if target.Bridge && !onBridge && (!atEnd && endM > touchM || g.amidBridge(roads[end])) {
				continue
			}
			if s.DistanceM > touchM && g.runsBeside(v, arcs, target.Points[s.Edge], target.Points[s.Edge+1]) {
				continue
			}
			gaps = append(gaps, found)
		}
	}
	return gaps
}

// amidBridge reports whether a vertex only joins the pieces of one bridge or tunnel.
func (g *graph) amidBridge(arcs []arc) bool {
	return len(arcs) > 1 && !slices.ContainsFunc(arcs, func(a arc) bool { return !g.segments[a.segment].Bridge })
}

// runsBeside reports whether a road passes through v alongside the edge from a to b,
// as one half of a dual carriageway does, or one leg of a switchback.
func (g *graph) runsBeside(v int, arcs []arc, a, b orb.Point) bool {
	const parallel = 0.8 // a cosine
	at := g.vertices[v].at
	ahead, behind := false, false
	for _, arc := range arcs {
		s := &g.segments[arc.segment]
		next := s.Points[1]
		if s.From != v {
			next = s.Points[len(s.Points)-2]
		}
		c := ground.ScaleAt(at[1]).Cosine(at, next, a, b)
		ahead, behind = ahead || c > parallel, behind || c < -parallel
	}
	return ahead && behind
}

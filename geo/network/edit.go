package network

import (
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/ground"
)

// Edit is a repair by the user. It is given by position, so it can be applied to newer lines.
type Edit struct {
	Kind   EditKind
	Points []orb.Point
}

// EditKind says what an Edit does.
type EditKind string

// The kinds of Edit.
const (
	Join  EditKind = "join"  // the two sides of a gap, or the lines that cross at one point
	Link  EditKind = "link"  // a new line along the points, whose ends join the lines near them
	Split EditKind = "split" // a vertex on the line nearest to one point
)

const (
	editReachM = 25.0 // how far from a road the point of an edit may be
	editSlackM = 5.0  // an edit this near to a vertex means that vertex
)

// fits reports whether the edit has the points that its kind needs.
func (e Edit) fits() bool {
	if len(e.Points) == 0 || slices.ContainsFunc(e.Points, offEarth) {
		return false
	}
	switch e.Kind {
	case Join:
		return len(e.Points) <= 2
	case Link:
		return len(tidy(e.Points)) >= 2
	case Split:
		return len(e.Points) == 1
	}
	return false
}

func (e Edit) spansGap() bool {
	return len(e.Points) == 2 && ground.Distance(e.Points[0], e.Points[1]) > sameM
}

// edits returns the indexes of the well-formed edits that are wanted.
func (g *graph) edits(wanted func(Edit) bool) []int {
	var indexes []int
	for i, e := range g.options.Edits {
		if e.fits() && wanted(e) {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

func (g *graph) report(kind Kind, edit int, at orb.Point, lengthM float64) {
	g.findings = append(g.findings, Finding{Kind: kind, Edit: edit, At: ground.Round(at), LengthM: lengthM})
}

// link returns the segment that an edit adds between two vertices.
func (g *graph) link(edit, from, to int, points orb.LineString) segment {
	s := segment{Segment: Segment{From: from, To: to, Lines: []int{len(g.lines) - len(g.options.Edits) + edit}}}
	s.reshape(points)
	return s
}

// addLinks adds the links that the user drew. One may end on a link drawn before it, or on nothing.
func (g *graph) addLinks() {
	edits := g.edits(func(e Edit) bool { return e.Kind == Link })
	if len(edits) == 0 {
		return
	}
	first := len(g.segments)
	for _, i := range edits {
		points := tidy(g.options.Edits[i].Points)
		from, to := vertex{at: points[0], end: true}, vertex{at: points[len(points)-1], end: true}
		g.setSegments(append(g.segments, g.link(i, g.addVertex(from), g.addVertex(to), points)))
	}
	var places []place
	stale := map[int]bool{} // by line
	for k, i := range edits {
		link, before := &g.segments[first+k], len(places)
		earlier := func(s ground.Hit) bool { return s.Line < first+k && !stale[g.segments[s.Line].Lines[0]] }
		var ends []orb.Point
		for _, alongM := range []float64{0, link.LengthM} {
			end, _ := link.nearerEnd(alongM)
			spots := g.view().Around(g.vertices[end].at, editReachM, earlier)
			// A short spur must not have its free end pulled back to where it starts.
			if len(spots) == 0 || (len(ends) > 0 && link.LengthM < 2*editReachM && ground.Distance(ends[0], spots[0].At) < link.LengthM/4) {
				continue
			}
			ends = append(ends, spots[0].At)
			places = append(places, place{first + k, alongM, 0}, place{spots[0].Line, spots[0].AlongM, min(editSlackM, link.LengthM/4)})
		}
		if len(places) == before {
			stale[link.Lines[0]] = true
			g.report(StaleEdit, i, link.Points[0], link.LengthM)
		} else {
			g.report(Edited, i, ground.Along(link.Points, link.LengthM/2), link.LengthM)
		}
	}
	g.weldPairs(g.cut(places))
	g.setSegments(slices.DeleteFunc(g.segments, func(s segment) bool { return stale[s.Lines[0]] }))
}

// joinGaps closes the gaps that the user picked. A dead end is drawn on to the other side,
// so that the new stretch is part of its road; between two through roads a link is added.
func (g *graph) joinGaps() {
	edits := g.edits(func(e Edit) bool { return e.Kind == Join && e.spansGap() })
	if len(edits) == 0 {
		return
	}
	var places []place
	var placed []int
	for _, i := range edits {
		points := g.options.Edits[i].Points
		a, b := g.view().Around(points[0], editReachM, nil), g.view().Around(points[1], editReachM, nil)
		if len(a) == 0 || len(b) == 0 {
			g.report(StaleEdit, i, points[0], 0)
			continue
		}
		slackM := min(editSlackM, ground.Distance(points[0], points[1])/2)
		places = append(places, place{a[0].Line, a[0].AlongM, slackM}, place{b[0].Line, b[0].AlongM, slackM})
		placed = append(placed, i)
	}
	joints := g.cut(places)
	roads, welds := g.roadmap(), newSets(len(g.vertices))
	for k, i := range placed {
		a, b := joints[2*k].vertex, joints[2*k+1].vertex
		if len(roads[a]) > 1 {
			a, b = b, a
		}
		from, to := g.vertices[a].at, g.vertices[b].at
		widthM := ground.Distance(from, to)
		if _, near := roads.reach(a, 2*widthM)[b]; near {
			g.report(NeedlessEdit, i, from, 0)
			continue
		}
		bridge := g.link(i, a, b, orb.LineString{from, to})
		if len(roads[a]) == 1 {
			own := g.segments[roads[a][0].segment]
			if own.From == a {
				bridge = g.link(i, b, a, orb.LineString{to, from})
			}
			bridge.Lines, bridge.Direction, bridge.Bridge = own.Lines, own.Direction, own.Bridge
			g.vertices[a].end, g.vertices[b].end = false, true
		}
		g.vertices[a].made, g.vertices[b].made = false, false
		if from == to {
			welds.move(a, b)
		} else {
			g.setSegments(append(g.segments, bridge))
		}
		roads.add(a, b, -1, widthM)
		g.report(Edited, i, to, widthM)
	}
	g.weld(welds, 0)
}

// split puts a vertex wherever the user asked for one. It comes last, and so answers for malformed edits too.
func (g *graph) split() {
	const leastPieceM = 1.0
	var places []place
	for i, e := range g.options.Edits {
		if !e.fits() {
			var at orb.Point
			if len(e.Points) > 0 && !offEarth(e.Points[0]) {
				at = e.Points[0]
			}
			g.report(StaleEdit, i, at, 0)
		} else if e.Kind == Split {
			spots := g.view().Around(e.Points[0], editReachM, nil)
			if len(spots) == 0 {
				g.report(StaleEdit, i, e.Points[0], 0)
				continue
			}
			kind := Edited
			if _, endM := g.segments[spots[0].Line].nearerEnd(spots[0].AlongM); endM <= leastPieceM {
				kind = NeedlessEdit
			}
			g.report(kind, i, spots[0].At, 0)
			places = append(places, place{spots[0].Line, spots[0].AlongM, leastPieceM})
		}
	}
	for _, j := range g.cut(places) {
		g.vertices[j.vertex].end = true
	}
}

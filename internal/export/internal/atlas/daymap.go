package atlas

import (
	"cmp"
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/clip"
	"github.com/paulmach/orb/planar"

	"github.com/graderoute/graderoute/internal/export/itinerary"
	"github.com/graderoute/graderoute/internal/ground"
	"github.com/graderoute/graderoute/internal/plan"
)

// dayMap is a sheet that shows all or part of one day.
type dayMap struct {
	*sheet
	day      *plan.Day
	lines    [][]orb.LineString // the visible pieces of each leg
	numbered []bool
}

// bestFrame turns the page whichever way shows a subject larger.
func (a *atlas) bestFrame(subject orb.Bound) (size, frame) {
	best := a.portrait()
	if scaleToFit(subject, mapBox(a.landscape(), headerHeight, 0)) < scaleToFit(subject, mapBox(best, headerHeight, 0)) {
		best = a.landscape()
	}
	return best, fitFrame(subject, mapBox(best, headerHeight, 0))
}

// newDayMap lays out the route and its symbols. Numbers and names come later.
func (a *atlas) newDayMap(day *plan.Day, passes []pass, subject orb.Bound) *dayMap {
	m := &dayMap{sheet: a.newSheet(a.bestFrame(subject)), day: day, numbered: make([]bool, len(day.Legs))}
	colour := itinerary.Colour(day.Number)
	for i, line := range legLines(passes, len(day.Legs), m.frame) {
		pen := travelPen
		if day.Legs[i].Action == plan.Grade {
			pen = gradePen(colour)
		}
		m.lines = append(m.lines, clip.LineString(m.frame.box.Pad(2), line))
		m.addRoute(pen, m.lines[i])
	}
	a.addEnds(m)
	for i, p := range passes {
		if p.reverses {
			// The sign stands just beyond the place, so that the turn itself stays in view.
			away := newPath(m.frame.line(p.line))
			reach := turnSymbol.radius() + 3 + max(p.offsets[0], passes[max(i-1, 0)].offsets[len(passes[max(i-1, 0)].offsets)-1])
			m.addTurn(away.line[0], away.heading(0, 6)+math.Pi, reach)
		}
	}
	m.addPlaces(a.Plan.Settings.Places)
	m.key = dayLegend(colour)
	return m
}

// addEnds marks where the day starts and ends.
func (a *atlas) addEnds(m *dayMap) {
	add := func(kind symbol, at orb.Point, text string) {
		if a.isDepot(at) {
			kind = depotSymbol
		}
		if at = m.frame.point(at); m.addPoint(kind, at) {
			m.nameBeside(text, at, kind.radius())
		}
	}
	start, end := itinerary.Start(m.day), itinerary.End(m.day)
	if planar.Distance(m.frame.point(start), m.frame.point(end)) < 2*startSymbol.radius() {
		add(startSymbol, start, "Start and end")
		return
	}
	add(startSymbol, start, "Start")
	add(endSymbol, end, "End")
}

func (a *atlas) isDepot(at orb.Point) bool {
	return slices.ContainsFunc(a.Plan.Settings.Graders, func(g plan.Grader) bool {
		return g.Depot != nil && ground.Distance(*g.Depot, at) < 5
	})
}

// addTurn puts the sign for a turn-around ahead of it or, where the route goes on, to one side.
func (m *dayMap) addTurn(at orb.Point, heading, reach float64) {
	signed := func(p point) bool { return p.symbol == turnSymbol && planar.Distance(p.at, at) < reach+1 }
	if slices.ContainsFunc(m.points, signed) {
		return
	}
	best, bestCost := at, math.Inf(1)
	for _, swing := range []float64{0, 0.6, -0.6, 1.2, -1.2} {
		try := step(at, heading+swing, reach)
		if cost := m.room.cost(try.Bound().Pad(turnSymbol.radius()-1.5)) + 20*math.Abs(swing); cost < bestCost {
			best, bestCost = try, cost
		}
	}
	if !math.IsInf(bestCost, 1) {
		m.addPoint(turnSymbol, best)
	}
}

func (m *dayMap) drawnLength(leg int) float64 {
	return planar.Length(orb.MultiLineString(m.lines[leg]))
}

// number gives a badge to each wanted leg that has none and has room for one.
// Grading comes first, and then the short legs, which have the least choice.
func (m *dayMap) number(leaders []float64, wanted func(leg int) bool) {
	var legs []int
	for i := range m.day.Legs {
		if !m.numbered[i] && wanted(i) {
			legs = append(legs, i)
		}
	}
	slices.SortStableFunc(legs, func(a, b int) int {
		return cmp.Or(cmp.Compare(m.day.Legs[a].Action, m.day.Legs[b].Action), cmp.Compare(m.drawnLength(a), m.drawnLength(b)))
	})
	for _, i := range legs {
		if b := legBadge(m.day, &m.day.Legs[i]); b.place(m.room, m.lines[i], leaders) {
			m.badges, m.numbered[i] = append(m.badges, b), true
		}
	}
}

// annotate adds the arrows and all lettering.
func (m *dayMap) annotate() {
	for _, action := range []plan.Action{plan.Grade, plan.Travel} {
		for i, leg := range m.day.Legs {
			if leg.Action == action {
				for _, line := range m.lines[i] {
					m.addArrows(newPath(line), action)
				}
			}
		}
	}
	offsets := []float64{6.5, -6.5, 9, -9, 13.5, -13.5}
	for _, action := range []plan.Action{plan.Grade, plan.Travel} {
		for i, leg := range m.day.Legs {
			if leg.Action == action && len(m.lines[i]) > 0 {
				for _, line := range m.frame.visible(itinerary.Passes(&leg)[0]) {
					m.nameAlong(leg.Road, line, lettering{routeNameFont, offsets, 260})
				}
			}
		}
	}
	m.finish()
}

// addArrows spreads arrows along a line, sliding each to a straight piece clear of other marks.
func (m *dayMap) addArrows(p path, action plan.Action) {
	a, every := arrow{colour: ink, scale: travelArrow}, 85.0
	if action == plan.Grade {
		a, every = arrow{colour: itinerary.Colour(m.day.Number), scale: gradeArrow}, 62.0
	}
	count := math.Ceil(p.length() / every)
	for n := 0.0; n < count; n++ {
		for _, slide := range []float64{0.62, 0.75, 0.5, 0.38, 0.85, 0.25} {
			d := (n + slide) * p.length() / count
			a.at, a.heading = p.at(d), p.heading(d, 4)
			straight := planar.Distance(p.at(d-5), p.at(d+5)) > 9.2
			onLeader := func(b badge) bool { return planar.Distance(b.anchor, a.at) < 6 }
			if straight && !math.IsInf(m.room.cost(a.at.Bound().Pad(3.5)), 1) && !slices.ContainsFunc(m.badges, onLeader) {
				m.arrows = append(m.arrows, a)
				m.room.mark(a.at.Bound().Pad(2.5), taken)
				break
			}
		}
	}
}

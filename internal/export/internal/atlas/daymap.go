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
	return best, a.fitFrame(subject, mapBox(best, headerHeight, 0))
}

// newDayMap lays out the route and its ends. Signs, numbers and names come later.
func (a *atlas) newDayMap(day *plan.Day, passes []pass, v view) *dayMap {
	m := &dayMap{sheet: a.newSheet(v.size, v.frame), day: day, numbered: make([]bool, len(day.Legs))}
	m.letter = v.letter
	colour := itinerary.Colour(day.Number)
	for i, line := range legLines(passes, day.Legs, m.frame) {
		pen := travelPen
		if day.Legs[i].Action == plan.Grade {
			pen = gradePen(colour)
		}
		m.lines = append(m.lines, clip.LineString(m.frame.box.Pad(2), line))
		m.addRoute(pen, m.lines[i])
	}
	a.addEnds(m)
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
			m.namePlace(text, at, kind)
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

// addTurns signs the turn-arounds of the wanted legs.
func (m *dayMap) addTurns(passes []pass, wanted func(leg int) bool) {
	for i, p := range passes {
		if p.reverses && wanted(p.leg) {
			// The sign stands clear of the lanes, so that the turn itself stays in view.
			away, before := newPath(m.frame.line(p.line)), passes[max(i-1, 0)].offsets
			reach := turnSymbol.radius() + 3 + max(p.offsets[0], before[len(before)-1])
			m.addTurn(away.line[0], away.heading(0, 6)+math.Pi, reach)
		}
	}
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
func (m *dayMap) number(e effort, wanted func(leg int) bool) {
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
		if b := legBadge(m.day, &m.day.Legs[i]); b.place(m.room, m.lines[i], e) {
			m.badges, m.numbered[i] = append(m.badges, b), true
		}
	}
}

// numberSparsely numbers a few of the legs that details show, enough to give their order.
func (m *dayMap) numberSparsely() {
	const apart = 34.0
	for _, least := range []float64{40, 20, 10} {
		for i, lines := range m.lines {
			if m.numbered[i] || m.drawnLength(i) < least {
				continue
			}
			p := newPath(lines[0])
			near := func(b badge) bool { return planar.Distance(b.anchor, p.at(0.4*p.length())) < apart }
			if !slices.ContainsFunc(m.badges, near) {
				m.number(closeBy, func(leg int) bool { return leg == i })
			}
		}
	}
}

// annotate adds the arrows and all lettering.
func (m *dayMap) annotate(arrowed func(leg int) bool) {
	for _, action := range []plan.Action{plan.Grade, plan.Travel} {
		for i, leg := range m.day.Legs {
			if leg.Action == action && arrowed(i) {
				for _, line := range m.lines[i] {
					m.addArrows(newPath(line), action)
				}
			}
		}
	}
	for _, action := range []plan.Action{plan.Grade, plan.Travel} {
		for i, leg := range m.day.Legs {
			if leg.Action == action && leg.Road != "" && m.drawnLength(i) > 12 {
				for _, line := range m.frame.visible(itinerary.Passes(&leg)[0]) {
					m.nameLeg(leg.Road, line, action)
				}
			}
		}
	}
	m.finish()
}

// nameLeg letters a leg's road along it, in full or in part. A graded road that is too short
// or too winding for that is named level beside it.
func (m *dayMap) nameLeg(road string, line orb.LineString, action plan.Action) {
	how := lettering{routeNameFont, []float64{6.5, -6.5, 9, -9, 13.5, -13.5}, 260}
	p := newPath(line)
	middle := p.at(p.length() / 2)
	if m.labelledNear(road, middle, how.apart) || m.nameAlong(road, road, line, how) {
		return
	}
	short := withoutNumber(road)
	if short != road && m.nameAlong(road, short, line, how) || action != plan.Grade {
		return
	}
	for _, share := range []float64{0.5, 0.7, 0.3} {
		if m.nameBeside(road, short, routeNameFont, p.at(share*p.length()), 5, 25) {
			return
		}
	}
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

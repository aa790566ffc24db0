package model

import "slices"

// Day is a day's walk, arc by arc.
type Day struct {
	Grader   int
	From, To int // vertices
	Time     int64
	Span     int64 // Time and the crew's drives
	Steps    []Step
}

// Step is one use of an arc.
type Step struct {
	Arc  Arc
	Task int32 // -1 for travel
	Turn bool
}

// Expand turns routes into walks, in the same order. With nights anywhere it cuts each route
// into days. It reports false where a route cannot be driven or cut, and otherwise checks no limit.
func (m *Model) Expand(routes []Route) (days []Day, ok bool) {
	m.walking.Lock()
	defer m.walking.Unlock()
	var tours []tour
	for _, r := range routes {
		if len(r.Tasks) == 0 && r.From == r.To {
			continue
		}
		steps, ok := m.walk(r)
		if !ok {
			return nil, false
		}
		if m.Nights == Anywhere {
			tours = append(tours, tour{m, r.Grader, steps})
		} else {
			days = append(days, m.newDay(r.Grader, steps, AnyWay))
		}
	}
	if m.Nights == Anywhere {
		return m.cutTours(tours)
	}
	return days, true
}

func (m *Model) pathFinder(grader int) *pathFinder {
	if f := m.finders[grader]; f != nil {
		return f
	}
	g := &m.Graders[grader]
	f, depot := newPathFinder(m.Network, g.Travel), m.Vertex(g.Depot)
	if m.Nights == Anywhere {
		travel, returns, _ := m.passages(g, -1)
		f.nights, f.rest = m.nightRules(g), m.newSpans(g, g.Travel, nil).back.ready
		for a, time := range m.newSpans(g, travel, returns).back.ready {
			if f.rest[a] > f.nights.longest || f.rest[a] >= Never {
				f.rest[a] = time
			}
		}
	} else {
		f.fromDepot = (&sweep{Network: m.Network, travel: g.Travel}).run(depot, 0, depot)
		f.toDepot = (&sweep{Network: m.Network, travel: g.Travel, backward: true}).run(depot, 0, depot)
	}
	m.finders[grader] = f
	return f
}

func (m *Model) walk(r Route) (steps []Step, ok bool) {
	if m.Time(r) >= Never {
		return nil, false
	}
	g := &m.Graders[r.Grader]
	f, depot := m.pathFinder(r.Grader), m.Vertex(g.Depot)
	at := stance{vertex: m.Vertex(r.From), driven: AnyWay}
	if f.nights != nil {
		at.clock = g.CrewDrive(at.vertex)
	}
	travel := func(to goal) bool {
		var arcs []Arc
		switch {
		case f.nights == nil && at.driven == AnyWay && at.vertex == depot && to.entry != AnyWay:
			arcs = f.fromDepot.trace(to.entry)
			slices.Reverse(arcs)
		case f.nights == nil && at.driven != AnyWay && to.vertex == depot && to.entry == AnyWay:
			arcs = f.toDepot.trace(at.driven.Back())
			for i, a := range arcs {
				arcs[i] = a.Back()
			}
		default:
			if arcs, at, ok = f.trip(at, to); !ok {
				return false
			}
		}
		for _, a := range arcs {
			steps = append(steps, Step{Arc: a, Task: -1})
		}
		return true
	}
	for i, mode := range m.Modes(r) {
		task, time := &m.Tasks[r.Tasks[i]], g.Grade[r.Tasks[i]][mode]
		entry, exit := task.Entry(mode), task.Exit(mode)
		to := goal{vertex: m.Tail(entry), entry: entry}
		if f.nights != nil {
			to.needs = time + f.rest[exit.Back()]
		}
		if !travel(to) {
			return nil, false
		}
		steps = append(steps, Step{Arc: entry, Task: r.Tasks[i]})
		_, clock := f.depart(at, entry, time)
		at = stance{m.Head(exit), exit, clock}
	}
	home := m.Vertex(r.To)
	if !travel(goal{home, AnyWay, g.CrewDrive(home)}) {
		return nil, false
	}
	return steps, true
}

// exit is the arc that the grader has just driven after a step.
func (m *Model) exit(s Step) Arc {
	if s.Task >= 0 && m.Tasks[s.Task].Returns {
		return s.Arc.Back()
	}
	return s.Arc
}

func (m *Model) stepTime(g *Grader, s Step) int64 {
	if s.Task >= 0 {
		return g.Grade[s.Task][s.Arc&1]
	}
	return g.Travel[s.Arc]
}

// newDay times some steps and marks their turns, given the arc driven before the first.
func (m *Model) newDay(grader int, steps []Step, driven Arc) Day {
	g := &m.Graders[grader]
	d := Day{Grader: grader, From: m.Tail(steps[0].Arc), Steps: steps}
	for i, s := range steps {
		steps[i].Turn = driven == s.Arc.Back()
		d.Time += m.Turn(driven, s.Arc) + m.stepTime(g, s)
		driven = m.exit(s)
	}
	d.To = m.Head(driven)
	d.Span = g.CrewDrive(d.From) + d.Time + g.CrewDrive(d.To)
	return d
}

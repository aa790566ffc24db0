package model

import "slices"

// Verdict says whether a task can be graded, or else why not.
type Verdict int

// The verdicts, from the worst to the best.
const (
	NoDirection Verdict = iota
	Unreachable
	NoWayBack
	TooLong
	TooHeavy
	// InCompany is a task that needs the grading of others to get there or back in time.
	InCompany
	Possible
)

// Reach is what the best placed grader can do about a task.
type Reach struct {
	Verdict Verdict
	Least   int64 // the shortest day that grades it, or Never
}

// maxDoubts caps the tasks that each get a search of the whole network to themselves.
const maxDoubts = 64

// Survey finds the reach of each task, and closes the modes that a grader cannot fit in a day.
// It needs no tables. Stranded lists the graders that cannot get from their start to their depot.
func (m *Model) Survey() (reach []Reach, stranded []int) {
	reach = slices.Repeat([]Reach{{NoDirection, Never}}, len(m.Tasks))
	for i := range m.Graders {
		g := &m.Graders[i]
		own, home := m.survey(g)
		if !home {
			stranded = append(stranded, i)
		}
		for t, r := range own {
			reach[t] = Reach{max(reach[t].Verdict, r.Verdict), min(reach[t].Least, r.Least)}
		}
	}
	return reach, stranded
}

func (m *Model) survey(g *Grader) (reach []Reach, home bool) {
	alone := m.newSpans(g, g.Travel, nil)
	reach = make([]Reach, len(m.Tasks))
	for t := range reach {
		reach[t] = alone.judge(t)
	}
	// Grading can be a way through: where travel is closed or slower, or to turn around.
	best := alone
	if travel, returns, helps := m.passages(g, -1); helps {
		best = m.newSpans(g, travel, returns)
		doubts := 0
		for t := range reach {
			if reach[t].Verdict == Possible {
				continue
			}
			if reach[t] = best.judge(t); reach[t].Verdict == Possible && doubts < maxDoubts {
				doubts++
				travel, returns, _ = m.passages(g, t)
				reach[t] = m.newSpans(g, travel, returns).judge(t)
			}
			reach[t].Verdict = min(reach[t].Verdict, InCompany)
		}
	}
	for t := range reach {
		for mode := range 2 {
			if reach[t].Verdict < InCompany || !best.fits(best.of(t, mode)) {
				g.Grade[t][mode] = Never
			}
		}
	}
	if m.Nights == Anywhere {
		best.closeLongArcs()
	}
	return reach, best.out.reached
}

// passages returns the times to get along each arc, and out and back on it, where grading any
// task but the given one may stand in for travel. It reports whether that ever helps.
func (m *Model) passages(g *Grader, except int) (travel, returns []int64, helps bool) {
	travel, returns = slices.Clone(g.Travel), slices.Repeat([]int64{Never}, m.Arcs())
	for t, task := range m.Tasks {
		for mode, time := range g.Grade[t] {
			switch a := task.Entry(mode); {
			case t == except || time >= Never:
			case task.Returns:
				returns[a] = time
				helps = helps || time < g.Travel[a]+m.Turn(a, a.Back())+g.Travel[a.Back()] && m.Turns()
			case time < travel[a]:
				travel[a], helps = time, true
			}
		}
	}
	return travel, returns, helps
}

// spans gives the shortest day in which one grader can grade each mode.
type spans struct {
	*Model
	grader    *Grader
	out, back *sweep
}

func (m *Model) newSpans(g *Grader, travel, returns []int64) *spans {
	out := sweep{Network: m.Network, travel: travel, returns: returns, nights: m.nightRules(g)}
	back := out
	back.backward = true
	start, depot := m.Vertex(g.Start), m.Vertex(g.Depot)
	return &spans{m, g, out.run(start, g.CrewDrive(start), depot), back.run(depot, g.CrewDrive(depot), depot)}
}

func (s *spans) of(t, mode int) int64 {
	task := &s.Tasks[t]
	return min(s.out.ready[task.Entry(mode)]+s.grader.Grade[t][mode]+s.back.ready[task.Exit(mode).Back()], Never)
}

func (s *spans) fits(span int64) bool { return span < Never && span <= s.Longest(s.grader) }

func (s *spans) judge(t int) Reach {
	r := Reach{NoDirection, min(s.of(t, 0), s.of(t, 1))}
	for mode, time := range s.grader.Grade[t] {
		switch {
		case time >= Never:
		case s.out.ready[s.Tasks[t].Entry(mode)] >= Never:
			r.Verdict = max(r.Verdict, Unreachable)
		case s.of(t, mode) >= Never:
			r.Verdict = max(r.Verdict, NoWayBack)
		case !s.fits(s.of(t, mode)):
			r.Verdict = max(r.Verdict, TooLong)
		case s.Tasks[t].Load > s.Capacity:
			r.Verdict = max(r.Verdict, TooHeavy)
		default:
			r.Verdict = Possible
		}
	}
	return r
}

// closeLongArcs closes to travel the arcs that fit in no day. A tour with nights anywhere has
// no limit of its own to keep it off them.
func (s *spans) closeLongArcs() {
	g, shared := s.grader, true
	for a := range Arc(s.Arcs()) {
		before, after := s.out.ready[a], s.back.ready[a.Back()]
		if max(before, g.Travel[a], after) < Never && !s.fits(before+g.Travel[a]+after) {
			if shared {
				g.Travel, shared = slices.Clone(g.Travel), false
			}
			g.Travel[a] = Never
		}
	}
}

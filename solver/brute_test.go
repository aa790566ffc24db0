package solver

import (
	"cmp"
	"math"
	"slices"
)

// The brute force tries every walk, step by step, and shares no code with the algorithms or Check.

// outcome is what one way of grading a set of edges takes.
type outcome struct {
	cost, time  float64
	days        int     // of the busiest grader
	clock, load float64 // of the day in progress
}

func (a outcome) covers(b outcome) bool {
	const noise = 1e-9
	return a.cost <= b.cost+noise && a.time <= b.time+noise && a.days <= b.days && a.clock <= b.clock+noise && a.load <= b.load
}

// front is a set of outcomes of which none covers another.
type front []outcome

func (f front) with(o outcome) (front, bool) {
	if slices.ContainsFunc(f, func(old outcome) bool { return old.covers(o) }) {
		return f, false
	}
	return append(slices.DeleteFunc(f, o.covers), o), true
}

// bruteForce returns the outcomes for each set of edges, as bits, that the fleet can grade.
func bruteForce(p *Problem) map[int]front {
	fleet := p.Graders
	if len(fleet) == 0 {
		fleet = []Grader{{Depot: p.Depot, DayLimit: p.DayLimit}}
	}
	all := map[int]front{0: {{}}}
	for _, g := range fleet {
		together := map[int]front{}
		for own, outcomes := range everyWalk(p, g) {
			for others, before := range all {
				for i := 0; own&others == 0 && i < len(outcomes)*len(before); i++ {
					a, b := outcomes[i/len(before)], before[i%len(before)]
					together[own|others], _ = together[own|others].with(outcome{cost: a.cost + b.cost, time: a.time + b.time, days: max(a.days, b.days)})
				}
			}
		}
		all = together
	}
	return all
}

// situation is where a grader stands.
type situation struct {
	vertex, graded int
	backwards      int // 2·edge + direction of the step that would be a turn-around; -1 for none
	morning        bool
}

func everyWalk(p *Problem, g Grader) map[int]front {
	type label struct {
		situation
		outcome
	}
	rate, longest := cmp.Or(g.Rate, 1), cmp.Or(g.DayLimit, math.Inf(1))+p.Overtime+1e-9
	crew := func(v int) float64 {
		if len(g.CrewDrive) == 0 {
			return 0
		}
		return g.CrewDrive[v]
	}
	seen, done := map[situation]front{}, map[int]front{}
	var pending []label
	visit := func(l label) {
		var fresh bool
		if seen[l.situation], fresh = seen[l.situation].with(l.outcome); fresh {
			pending = append(pending, l)
		}
	}
	visit(label{situation{*cmp.Or(g.Start, &g.Depot), 0, -1, true}, outcome{}})
	for ; len(pending) > 0; pending = pending[1:] {
		l := pending[0]
		if !slices.Contains(seen[l.situation], l.outcome) {
			continue
		}
		anywhere := p.FieldNights && len(p.Parking) == 0
		switch span := l.clock + crew(l.vertex); {
		case l.morning:
			if l.vertex == g.Depot {
				done[l.graded], _ = done[l.graded].with(l.outcome)
			}
			if l.clock = span; span == Closed {
				continue
			}
		case span <= longest && span != Closed && (l.vertex == g.Depot || anywhere || p.FieldNights && slices.Contains(p.Parking, l.vertex)):
			night := l
			if night.cost += p.DayCost; g.DayLimit > 0 {
				night.cost += rate * p.OvertimePremium * max(0, span-g.DayLimit)
			}
			if !anywhere {
				night.backwards = -1
			}
			night.morning, night.days, night.clock, night.load = true, l.days+1, 0, 0
			visit(night)
		}
		for move := range 4 * len(p.Edges) {
			arc, grades := move/2, move%2 == 1
			i, way, e := arc/2, arc%2, p.Edges[arc/2]
			ends, times, own := [2]int{e.From, e.To}, &e.Travel, g.Travel
			next := label{situation{ends[1-way], l.graded, arc ^ 1, false}, l.outcome}
			if grades {
				if times, own, next.graded = e.Grade, g.Grade, l.graded|1<<i; e.Returns {
					next.vertex, next.backwards = ends[way], arc
				}
			}
			if ends[way] != l.vertex || times == nil || times[way] == Closed || grades && next.graded == l.graded ||
				arc == l.backwards && slices.Contains(p.NoTurn, l.vertex) {
				continue
			}
			time := times[way]
			if len(own) > 0 {
				time = own[i][way]
			}
			if arc == l.backwards {
				time += p.TurnAround
			}
			if grades && p.Capacity > 0 {
				next.load += e.Load
			}
			next.cost, next.time, next.clock = l.cost+rate*time, l.time+time, l.clock+time
			if next.clock <= longest && next.load <= p.Capacity {
				visit(next)
			}
		}
	}
	return done
}

// score ranks plans: the lower the better, element by element.
type score struct{ overBudget, lostValue, days, cost float64 }

func (a score) compare(b score) int {
	for _, d := range []float64{a.overBudget - b.overBudget, a.lostValue - b.lostValue, a.days - b.days, a.cost - b.cost} {
		if math.Abs(d) > 1e-5 {
			return cmp.Compare(d, 0)
		}
	}
	return 0
}

// scoreOf reports false where grading that set of edges in that way is no plan for p.
func scoreOf(p *Problem, graded int, o outcome) (s score, valid bool) {
	if s.cost = o.cost; p.EarliestFinish {
		s.days = float64(o.days)
	}
	if p.TimeBudget > 0 {
		s.overBudget = max(0, o.time-p.TimeBudget)
	} else if p.CostBudget > 0 {
		s.overBudget = max(0, o.cost-p.CostBudget)
	}
	for i, e := range p.Edges {
		optional, done := e.Optional && p.TimeBudget+p.CostBudget > 0, graded>>i&1 == 1
		if e.Grade != nil && !done && !optional || done && optional && s.overBudget > 1e-7 {
			return s, false
		}
		if e.Grade != nil && !done {
			s.lostValue += e.Value
		}
	}
	return s, true
}

func bestScore(p *Problem, all map[int]front) (best score, possible bool) {
	for graded, outcomes := range all {
		for _, o := range outcomes {
			if s, valid := scoreOf(p, graded, o); valid && (!possible || s.compare(best) < 0) {
				best, possible = s, true
			}
		}
	}
	return best, possible
}

func outcomeOf(s *Solution) (graded int, o outcome) {
	days := map[int]int{}
	for _, day := range s.Days {
		days[day.Grader]++
		o.days = max(o.days, days[day.Grader])
		for _, step := range day.Steps {
			if step.Grade {
				graded |= 1 << step.Edge
			}
		}
	}
	o.cost, o.time = s.Total, s.Time
	return graded, o
}

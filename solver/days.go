package solver

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/graderoute/graderoute/solver/internal/model"
)

var errUndrivable = errors.New("solver: a route cannot be driven")

// newSolution expands routes into a Solution with no bound, and checks it.
// A grader's routes must be in driving order where that matters. Empty routes are dropped.
func newSolution(p *Problem, m *model.Model, routes []model.Route) (*Solution, error) {
	days, ok := m.Expand(routes)
	if !ok {
		return nil, errUndrivable
	}
	s := &Solution{Days: make([]Day, 0, len(days))}
	var time int64 // thousandths, like total
	var total float64
	for _, d := range m.Calendar(days) {
		day := Day{Grader: d.Grader, Steps: make([]Step, len(d.Steps))}
		for i, step := range d.Steps {
			day.Steps[i] = Step{Edge: step.Arc.Edge(), Reverse: step.Arc.Reverse(), Grade: step.Task >= 0, Turn: step.Turn}
		}
		own, over := exactTimes(p, day, d.From, d.To)
		day.Time, day.Overtime = float64(own)/1000, float64(over)/1000
		time += own
		total += m.Graders[d.Grader].Rate*(float64(own)+m.Premium*float64(over)) + float64(inThousandths(p.DayCost))
		s.Days = append(s.Days, day)
	}
	s.Time, s.Total = float64(time)/1000, math.Round(total*1000)/1e6
	s.Skipped = skippedEdges(p, m, routes)
	if p.TimeBudget > 0 {
		s.OverBudget = float64(max(time-inThousandths(p.TimeBudget), 0)) / 1000
	} else if p.CostBudget > 0 {
		s.OverBudget = max(math.Round((s.Total-p.CostBudget)*1e6), 0) / 1e6
	}
	return s, Check(p, s)
}

// exactTimes returns a day's time and overtime in thousandths. They come from the problem,
// since the model's may be rounded.
func exactTimes(p *Problem, day Day, from, to int) (time, overtime int64) {
	g := Grader{DayLimit: p.DayLimit}
	if len(p.Graders) > 0 {
		g = p.Graders[day.Grader]
	}
	for _, s := range day.Steps {
		times, own := &p.Edges[s.Edge].Travel, g.Travel
		if s.Grade {
			times, own = p.Edges[s.Edge].Grade, g.Grade
		}
		if len(own) > 0 {
			times = &own[s.Edge]
		}
		time += inThousandths(times[s.mode()])
		if s.Turn {
			time += inThousandths(p.TurnAround)
		}
	}
	span := time
	if len(g.CrewDrive) > 0 {
		span += inThousandths(g.CrewDrive[from]) + inThousandths(g.CrewDrive[to])
	}
	return time, max(span-cmp.Or(inThousandths(g.DayLimit), span), 0)
}

func (s Step) mode() int { return slices.Index([]bool{false, true}, s.Reverse) }

func (s *Solution) clone() *Solution {
	c := *s
	c.Days, c.Skipped = slices.Clone(s.Days), slices.Clone(s.Skipped)
	for i := range c.Days {
		c.Days[i].Steps = slices.Clone(c.Days[i].Steps)
	}
	return &c
}

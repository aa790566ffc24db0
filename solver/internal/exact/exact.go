// Package exact solves short work lists by dynamic programming over sets of tasks:
// the quickest day for each set, then the cheapest way to divide the work into such days.
package exact

import (
	"context"
	"math"
	"math/bits"

	"github.com/graderoute/graderoute/solver/internal/model"
)

const (
	// MostTasks is the longest work list. Each task more takes three times as long.
	MostTasks = 16
	// mostSteps keeps a large fleet from taking much over a second.
	mostSteps = 400_000_000
)

// Solve returns an optimal plan. It reports false where the model is too large, has nights in the field,
// or has no plan; where ctx ends; and for the mixes of options that it cannot settle.
func Solve(ctx context.Context, m *model.Model) ([]model.Route, bool) {
	if len(m.Tasks) > MostTasks || m.Rounded || m.Nights != model.AtDepot || m.EarliestFinish && m.Budgeted() {
		return nil, false
	}
	s := &solver{m: m, ctx: ctx, stepsLeft: mostSteps}
	for i, g := range m.Graders {
		if !s.afford(2) {
			return nil, false
		}
		s.fromDepot = append(s.fromDepot, newDay(m, i, g.Depot))
		if s.first = append(s.first, s.fromDepot[i]); g.Start != g.Depot {
			s.first[i] = newDay(m, i, g.Start)
		}
	}
	if m.EarliestFinish {
		return s.earliest()
	}
	cheapest := s.schedule(s.cost)
	if cheapest == nil {
		return nil, false
	}
	if m.Budgeted() {
		return s.withinBudget(cheapest)
	}
	all := set(len(cheapest.least) - 1)
	if math.IsInf(cheapest.least[all], 1) {
		return nil, false
	}
	return cheapest.routes(all), true
}

type solver struct {
	m                *model.Model
	ctx              context.Context
	stepsLeft        float64
	first, fromDepot []*day // of each grader
}

// afford reports whether there is time for so many passes over every set and its subsets.
func (s *solver) afford(passes float64) bool {
	s.stepsLeft -= passes * math.Pow(3, float64(len(s.m.Tasks)))
	return s.stepsLeft > 0 && (len(s.m.Tasks) < 10 || s.ctx.Err() == nil)
}

func (s *solver) cost(d *day, time int64) float64 {
	return d.g.Rate*float64(time) + s.m.Extra(d.g, time+d.crew)
}

// schedule allows any number of days. It returns nil where that would take too long.
func (s *solver) schedule(price price) *schedule {
	plan := newSchedule(len(s.m.Tasks), price)
	plan.addDays(s.fromDepot)
	for _, d := range s.first {
		if d.from != d.g.Depot {
			if !s.afford(1) {
				return nil
			}
			plan.addDay(d)
		}
	}
	return plan
}

// earliest gives every grader one more day until the work can be done.
func (s *solver) earliest() ([]model.Route, bool) {
	plan := newSchedule(len(s.m.Tasks), s.cost)
	all, days := set(len(plan.least)-1), s.first
	for range len(s.m.Tasks) + 1 {
		for _, d := range days {
			if !s.afford(1) {
				return nil, false
			}
			plan.addDay(d)
		}
		if days = s.fromDepot; !math.IsInf(plan.least[all], 1) {
			return plan.routes(all), true
		}
	}
	return nil, false
}

// withinBudget picks the most valuable set that fits, and the cheapest of those. Under a time budget,
// that set's cheapest plan may not be the one that fits; then there is no answer.
func (s *solver) withinBudget(cheapest *schedule) ([]model.Route, bool) {
	spent, budget := cheapest, s.m.CostBudget
	if s.m.TimeBudget < model.Never {
		budget = float64(s.m.TimeBudget)
		if spent = s.schedule(func(_ *day, time int64) float64 { return float64(time) }); spent == nil {
			return nil, false
		}
	}
	var musts set
	for t, task := range s.m.Tasks {
		if !task.Optional {
			musts |= 1 << t
		}
	}
	best, bestValue := musts, math.Inf(-1)
	values := make([]float64, len(spent.least))
	for tasks := range set(len(values)) {
		if tasks != 0 {
			values[tasks] = values[tasks&(tasks-1)] + s.m.Tasks[bits.TrailingZeros32(tasks)].Value
		}
		if tasks&musts != musts || spent.least[tasks] > budget {
			continue
		}
		value, tie := values[tasks], 1e-12*values[tasks] // sums in another order differ in their last bits
		if value > bestValue+tie || value >= bestValue-tie && cheapest.least[tasks] <= cheapest.least[best] {
			best, bestValue = tasks, value
		}
	}
	if math.IsInf(cheapest.least[best], 1) {
		return nil, false
	}
	routes, time := cheapest.routes(best), 0.0
	for _, r := range routes {
		time += float64(s.m.Time(r))
	}
	return routes, spent == cheapest || time <= max(budget, spent.least[best])
}

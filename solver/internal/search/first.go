package search

import (
	"math"
	"slices"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// firstPlan grades the required tasks in their own order.
// It is quick, and fails only where a task needs a first day or the grading of others.
func firstPlan(m *model.Model) *Plan {
	var order []int32
	for t, task := range m.Tasks {
		if !task.Optional {
			order = append(order, int32(t))
		}
	}
	return Arrange(m, order)
}

// Arrange gives each task to its cheapest grader, and cuts their orders into days. It may return nil.
func Arrange(m *model.Model, order []int32) *Plan {
	orders := make([][]int32, len(m.Graders))
	for _, t := range order {
		g := cheapestGrader(m, int(t))
		orders[g] = append(orders[g], t)
	}
	var routes []model.Route
	for g, order := range orders {
		own, ok := m.NewSplitter(g).Split(order, 0)
		if !ok {
			return nil
		}
		routes = append(routes, own...)
	}
	return Judge(m, routes)
}

func cheapestGrader(m *model.Model, t int) (best int) {
	const tripShare = 0.1 // of the way out and back that one task bears
	least := math.Inf(1)
	for i := range m.Graders {
		g := &m.Graders[i]
		time := min(g.Finish(g.Advance([2]int64{}, g.Depot, t), t, g.Depot), model.Never/2)
		if m.Nights == model.AtDepot && time > m.Longest(g) {
			time = model.Never / 2
		}
		cost := g.Rate * (float64(slices.Min(g.Grade[t][:])) + tripShare*float64(time))
		if g.Can(t) && cost < least {
			best, least = i, cost
		}
	}
	return best
}

// sketch returns routes for as many of the tasks as are easily placed, for a search to start from.
func (w *worker) sketch(tasks []int32) []model.Route {
	orders := make([][]int32, len(w.Graders))
	for _, t := range tasks {
		g := cheapestGrader(w.Model, int(t))
		if other := w.rng.below(len(w.Graders)); w.stubborn && w.Graders[other].Can(int(t)) {
			g = other
		}
		orders[g] = append(orders[g], t)
	}
	return w.sketchOrders(orders)
}

func (w *worker) sketchOrders(orders [][]int32) (routes []model.Route) {
	for g, order := range orders {
		own, ok := w.splitter(g).Split(order, int(w.maxDays))
		if !ok {
			own, ok = w.splitter(g).Split(slices.DeleteFunc(slices.Clone(order), func(t int32) bool { return !w.repeatable(g, t) }), int(w.maxDays))
		}
		if !ok {
			own = []model.Route{{Grader: g, From: w.Graders[g].Start, To: w.Graders[g].Depot}}
		}
		routes = append(routes, own...)
	}
	return routes
}

// repeatable reports whether a grader can grade a task on any trip from its depot, with no other's help.
func (w *worker) repeatable(g int, t int32) bool {
	routes, ok := w.splitter(g).Split([]int32{t, t}, 0)
	return ok && len(routes) > 0
}

// insist searches for a first plan where firstPlan found none, however little time there is.
// Failing that, it returns the tasks that stand in the way.
func (w *worker) insist() (plan *Plan, conflicts []int) {
	w.stubborn = true
	defer func() { w.stubborn = false }()
	for range 3 + 2000/(w.n+10) {
		w.adopt(nil)
		w.strictness = 10 * firstStrictness
		tasks := slices.Clone(w.pool)
		if len(tasks) < 30 {
			shuffle(&w.rng, tasks)
		}
		w.restore(w.sketch(tasks))
		if plan = w.judge(w.polish(cooling{200 + 10*w.n, hot, cold})); plan != nil {
			return plan, nil
		}
	}
	for _, t := range w.pool {
		easy := false
		for g := range w.Graders {
			easy = easy || w.repeatable(g, t)
		}
		if !easy {
			conflicts = append(conflicts, int(t))
		}
	}
	return nil, conflicts
}

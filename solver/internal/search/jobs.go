package search

import (
	"math"
	"slices"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// fresh makes a plan from nothing.
func (w *worker) fresh(steps int) *Plan {
	w.adopt(nil)
	share := 1.0
	if w.Budgeted() {
		share = 0.2
	} else if w.EarliestFinish {
		share = 0.3
	}
	first := int(share * float64(steps))
	p := w.judge(w.build(first))
	if p != nil && w.Budgeted() && p.excess == 0 {
		first = steps / 2
		p = better(p, w.choose(p, first, true))
	}
	if p != nil && w.EarliestFinish && p.excess == 0 {
		p = w.hurry(p, steps-first)
	}
	return p
}

// build makes routes for the tasks in the pool.
func (w *worker) build(steps int) []model.Route {
	tasks := slices.Clone(w.pool)
	if len(tasks) > 0 {
		turn := w.rng.below(len(tasks))
		tasks = append(tasks[turn:], tasks[:turn]...)
	}
	if w.rng.chance(0.5) {
		slices.Reverse(tasks)
	}
	w.strictness = firstStrictness * math.Pow(10, w.rng.unit())
	w.restore(w.sketch(tasks))
	return w.polish(cooling{steps, hot, cold})
}

// resume mends an earlier plan, given as each grader's tasks in order.
func (w *worker) resume(orders [][]int32, steps int) *Plan {
	routes := w.sketchOrders(orders)
	as := w.judge(routes)
	w.adopt(&Plan{Routes: routes, rank: rank{days: math.MaxInt32}, lossShare: 1})
	if as != nil {
		w.adopt(as)
	}
	w.restore(routes)
	routes = w.polish(cooling{steps, warm, cold})
	if p := better(as, w.judge(routes)); p != nil || !w.Budgeted() {
		return p
	}
	return w.choose(&Plan{Routes: routes}, steps, false)
}

// vary returns a changed copy of a plan, better or not, or nil.
func (w *worker) vary(p, donor *Plan, steps int) *Plan {
	luck := w.rng.unit()
	switch {
	case w.Budgeted() && p.excess == 0 && w.rng.chance(0.7):
		return w.choose(p, steps, false)
	case w.EarliestFinish && p.days > w.fewestDays(p) && w.rng.chance(0.25):
		return w.shorten(p, p.days-1, steps)
	case len(w.Graders) == 1 && len(p.Routes) > 1 && luck < 0.05:
		return w.shorten(p, int32(len(p.Routes)-1), steps)
	case donor != nil && w.Nights == model.AtDepot && len(p.Routes) > 1 && len(donor.Routes) > 1 && luck < 0.7:
		return w.cross(p, donor, steps)
	}
	return w.reheat(p, steps)
}

// reheat melts the plan around one task and cools it again.
func (w *worker) reheat(p *Plan, steps int) *Plan {
	w.adopt(p)
	w.restore(p.Routes)
	if len(w.pool) == 0 {
		return nil
	}
	size := int(regionTasks * (0.5 + w.rng.unit()))
	w.focusOn(w.nearest(w.pool, w.pool[w.rng.below(len(w.pool))])[:min(size, len(w.pool))])
	return w.judge(w.polish(cooling{min(steps, reheatSteps*len(w.focus)), reheated * (0.5 + w.rng.unit()), cold}))
}

// nearest returns some tasks sorted by their distance from one.
func (w *worker) nearest(tasks []int32, t int32) []int32 {
	table := w.Graders[0].Table
	w.keys = w.keys[:0]
	for _, other := range tasks {
		w.keys = append(w.keys, uint64(gap(table.Link(int(t), int(other))))<<32|uint64(other))
	}
	slices.Sort(w.keys)
	sorted := make([]int32, len(tasks))
	for i, key := range w.keys {
		sorted[i] = int32(uint32(key))
	}
	return sorted
}

func (w *worker) focusOn(tasks []int32) {
	if len(tasks) > 0 {
		w.focus = slices.Compact(slices.Sorted(slices.Values(tasks)))
	}
}

// without returns a copy of routes that lacks some tasks.
func without(routes []model.Route, drop func(task int32) bool) []model.Route {
	routes = slices.Clone(routes)
	for i := range routes {
		routes[i].Tasks = slices.DeleteFunc(slices.Clone(routes[i].Tasks), drop)
	}
	return routes
}

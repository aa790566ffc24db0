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
	w.strictness = P.pen0
	w.restore(w.sketch(tasks))
	return w.polish(cooling{steps, P.hot, P.cold})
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
	routes = w.polish(cooling{steps, P.warm, P.cold})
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
	case len(w.Graders) == 1 && len(p.Routes) > 1 && luck < P.pDrop:
		return w.shorten(p, int32(len(p.Routes)-1), steps)
	case donor != nil && w.Nights == model.AtDepot && len(p.Routes) > 1 && len(donor.Routes) > 1 && luck < P.pCross:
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
	size := int(P.region * (0.5 + w.rng.unit()))
	w.focusOn(w.nearest(w.pool, w.pool[w.rng.below(len(w.pool))])[:min(size, len(w.pool))])
	return w.judge(w.polish(cooling{min(steps, int(P.reheatSteps)*len(w.focus)), P.reheat * (0.5 + w.rng.unit()), P.cold}))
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

// shorten tries to do a plan's work in at most so many days for each grader.
func (w *worker) shorten(p *Plan, days int32, steps int) *Plan {
	w.adopt(p)
	w.maxDays, w.lossShare = days, 2*w.rng.unit()
	w.strictness = max(w.strictness, P.pen0)
	w.restore(p.Routes)
	routes, found := w.anneal(cooling{min(steps, int(P.shortenSteps)*len(w.pool)), P.reheat, P.cold})
	if !found {
		return nil
	}
	return w.judge(routes)
}

// hurry spreads a plan over the fleet, in as few days as it can find.
func (w *worker) hurry(p *Plan, steps int) *Plan {
	var perDay float64
	for g := range w.Graders {
		perDay += float64(w.usefulDay(g, float64(count(w.Nights == model.Anywhere))))
	}
	days := max(int32(math.Ceil(float64(p.Time)/perDay)), w.fewestDays(p))
	for stride, tries := int32(1), 0; days < p.days && tries < 6; tries++ {
		steps /= 2
		if next := w.shorten(p, days, steps); next.Beats(p) {
			p = next
		}
		days, stride = days+stride, stride+int32(tries)
	}
	return p
}

// fewestDays is a number of days that the plan's grading alone would fill.
func (w *worker) fewestDays(p *Plan) int32 {
	var work, perDay float64
	for _, r := range p.Routes {
		for _, t := range r.Tasks {
			quickest := model.Never
			for g := range w.Graders {
				quickest = min(quickest, w.Graders[g].Grade[t][0], w.Graders[g].Grade[t][1])
			}
			work += float64(quickest)
		}
	}
	for g := range w.Graders {
		perDay += float64(w.Longest(&w.Graders[g]))
	}
	return max(int32(math.Ceil(work/perDay-1e-9)), 1)
}

// choose changes which optional tasks a plan grades.
func (w *worker) choose(p *Plan, steps int, anew bool) *Plan {
	w.adopt(nil)
	w.cast(func(t int) role {
		switch {
		case !w.Tasks[t].Optional:
			return required
		case w.Tasks[t].Value > 0:
			return optional
		}
		return excluded
	})
	if len(w.pool) == 0 {
		return nil
	}
	w.byTime = w.TimeBudget < model.Never
	routes := without(p.Routes, func(t int32) bool { return w.roles[t] == excluded })
	hot := P.reheat
	if anew {
		hot, w.lastValuePrice = P.hot, w.valueScale
		if w.rng.chance(0.6) {
			steps /= 2
			routes = w.dropWorstDays(w.build(steps))
		}
	} else {
		steps = min(steps, int(P.reheatSteps)*min(len(w.pool), 2*int(P.region)))
	}
	w.choosing, w.valuePrice = true, w.lastValuePrice
	if luck := w.rng.unit(); !anew && luck < 0.5 && len(routes) > 0 {
		routes = dropDay(routes, w.rng.below(len(routes)))
	}
	w.restore(routes)
	if absent := w.absent(); !anew && len(absent) > 0 && w.rng.chance(0.6) {
		size := 1 + w.rng.below(min(len(absent), 2+(len(w.pool)-len(absent))/len(w.days)))
		w.insertAll(w.nearest(absent, absent[w.rng.below(len(absent))])[:size])
	}
	routes, found := w.anneal(cooling{steps, hot, P.cold})
	if w.lastValuePrice = min(max(w.valuePrice, w.valueScale/30), w.valueScale*30); !found {
		return nil
	}
	w.strictness *= 100
	w.load(routes)
	w.fill()
	w.strictness /= 100
	return better(w.judge(routes), w.judge(w.routes()))
}

// dropWorstDays drops the days that earn least for their time, until the rest are near the budget.
func (w *worker) dropWorstDays(routes []model.Route) []model.Route {
	if w.Nights != model.AtDepot {
		return routes
	}
	type day struct {
		model.Route
		spend, value float64
	}
	var days []day
	over := -min(float64(w.TimeBudget), w.CostBudget)
	for _, r := range routes {
		d := day{Route: r, spend: float64(w.Time(r))}
		if !w.byTime {
			d.spend = d.spend*w.Graders[r.Grader].Rate + w.DayCost
		}
		for _, t := range r.Tasks {
			if d.value += w.worth(t); w.roles[t] == required || r.From != r.To {
				d.value = math.Inf(1)
			}
		}
		days, over = append(days, d), over+d.spend
	}
	kept := slices.Clone(days)
	sortBy(days, func(d day) float64 { return d.value / (d.spend + 1) })
	for _, d := range days {
		if over > d.spend*0.8 && len(d.Tasks) > 0 && !math.IsInf(d.value, 1) {
			over -= d.spend
			kept = slices.DeleteFunc(kept, func(k day) bool { return len(k.Tasks) > 0 && k.Tasks[0] == d.Tasks[0] })
		}
	}
	routes = nil
	for _, d := range kept {
		routes = append(routes, d.Route)
	}
	return routes
}

// without returns a copy of routes that lacks some tasks.
func without(routes []model.Route, drop func(task int32) bool) []model.Route {
	routes = slices.Clone(routes)
	for i := range routes {
		routes[i].Tasks = slices.DeleteFunc(slices.Clone(routes[i].Tasks), drop)
	}
	return routes
}

package search

import (
	"math"
	"slices"

	"github.com/graderoute/graderoute/solver/internal/model"
)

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
	heat := reheated
	if anew {
		heat, w.lastValuePrice = hot, w.valueScale
		if w.rng.chance(0.6) {
			steps /= 2
			routes = w.dropWorstDays(w.build(steps))
		}
	} else {
		steps = min(steps, reheatSteps*min(len(w.pool), 2*regionTasks))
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
	routes, found := w.anneal(cooling{steps, heat, cold})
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

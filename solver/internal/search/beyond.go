package search

import (
	"context"
	"math"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// Stage is a plan that grades more than the budget allows.
type Stage struct {
	*Plan
	Adds []int32 // the tasks that it grades beyond those of the stage before
}

// Beyond adds the tasks that routes leave out, the best buys first, in up to so many stages.
// Once ctx ends it only inserts them, and no longer improves the routes.
func Beyond(ctx context.Context, m *model.Model, routes []model.Route, stages int) (result []Stage) {
	const rankings = 4 // in each stage, since a task is cheaper once its neighbours are in
	free := *m
	free.TimeBudget, free.CostBudget, free.EarliestFinish = model.Never, math.Inf(1), false
	t := &team{instance: newInstance(&free), ctx: ctx}
	w := t.newWorker(0)
	w.partial = true
	w.strictness *= 10
	var adds []int32
	for ; stages > 0; stages-- {
		w.cast(func(int) role { return optional })
		w.load(routes)
		for left := (len(w.absent()) + stages - 1) / stages; left > 0; {
			best := w.byValue(w.absent())
			best = best[:min(left, 1+len(best)/(stages*rankings))]
			w.insertAll(best)
			adds, left = append(adds, best...), left-len(best)
		}
		if len(adds) == 0 {
			break
		}
		w.cast(func(t int) role { return role(count(w.stops[t].day != none)) * required })
		w.focusOn(adds)
		routes = w.polish(cooling{200 + 10*len(adds), warm, cold})
		if p := Judge(&free, routes); p != nil {
			result, adds = append(result, Stage{p, adds}), nil
		}
	}
	return result
}

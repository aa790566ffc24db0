package search

import (
	"math"
	"slices"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// shorten tries to do a plan's work in at most so many days for each grader.
func (w *worker) shorten(p *Plan, days int32, steps int) *Plan {
	w.adopt(p)
	w.maxDays, w.lossShare = days, 2*w.rng.unit()
	w.strictness = max(w.strictness, firstStrictness)
	w.restore(p.Routes)
	routes, found := w.anneal(cooling{min(steps, reheatSteps*len(w.pool)), reheated, cold})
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

// trim leaves no grader more than maxDays. It hands the smallest days to graders that have days
// to spare, or else drops them and their tasks.
func (w *worker) trim(routes []model.Route) []model.Route {
	if w.Nights == model.Anywhere {
		return routes
	}
	routes = slices.Clone(routes)
	used := make([]int32, len(w.Graders))
	for _, r := range routes {
		used[r.Grader]++
	}
	for g := range used {
		for ; used[g] > max(w.maxDays, 1); used[g]-- {
			i := w.smallest(routes, g)
			r := routes[i]
			routes = dropDay(routes, i)
			if other := w.relief(r, used); other != none {
				used[other]++
				routes = append(routes, model.Route{Grader: other, From: w.Graders[other].Depot, To: w.Graders[other].Depot, Tasks: r.Tasks})
			}
		}
	}
	return routes
}

// smallest picks one of a grader's days with little grading in it.
func (w *worker) smallest(routes []model.Route, grader int) (index int) {
	least := math.Inf(1)
	for i, r := range routes {
		size := w.scale
		for _, t := range r.Tasks {
			size += w.floor[t]
		}
		if size *= 1 + w.rng.unit(); r.Grader == grader && size < least {
			index, least = i, size
		}
	}
	return index
}

// relief is the grader with a day to spare that would do a route's tasks at least cost, or none.
func (w *worker) relief(r model.Route, used []int32) int {
	best, least := none, math.Inf(1)
	for i := range w.Graders {
		g := &w.Graders[i]
		time := w.Time(model.Route{Grader: i, From: g.Depot, To: g.Depot, Tasks: r.Tasks})
		if cost := g.Rate * float64(time+2*max(time-g.Limit, 0)); used[i] < w.maxDays && time < model.Never && cost < least {
			best, least = i, cost
		}
	}
	return best
}

// dropDay removes a route, and lets the grader's next day, or else its last, cover the move.
func dropDay(routes []model.Route, i int) []model.Route {
	r := routes[i]
	routes = slices.Delete(routes, i, i+1)
	if r.From == r.To {
		return routes
	}
	for k := i; k < len(routes); k++ {
		if routes[k].Grader == r.Grader {
			routes[k].From = r.From
			return routes
		}
	}
	for k := i - 1; k >= 0; k-- {
		if routes[k].Grader == r.Grader {
			routes[k].To = r.To
			return routes
		}
	}
	r.Tasks = nil
	return append(routes, r)
}

package search

import (
	"math"
	"slices"
	"time"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// worker is one thread's state, and the jobs that it can do with it.
type worker struct {
	*state
	team      *team
	splitters []*model.Splitter

	steps          int       // in the current job
	until          time.Time // when the current job must end; zero for never
	partial        bool      // the state holds only some of a plan's days
	offered        time.Time
	stubborn       bool // there is no plan yet
	lastValuePrice float64
}

func (t *team) newWorker(index int) *worker {
	seed := random(t.Seed)
	return &worker{
		state: newState(t.instance, seed.next()+uint64(index)*0x632be59bd9b4e019), team: t, lastValuePrice: t.valueScale,
		splitters: make([]*model.Splitter, len(t.Graders)),
	}
}

// runClock tells how far a run has come: by its steps, or by the time if that runs out first.
type runClock struct {
	w     *worker
	steps int
	start time.Time
}

func (w *worker) startRun(steps int) runClock { return runClock{w, steps, time.Now()} }

func (c runClock) progress(step int) float64 {
	if !c.w.stubborn && c.w.team.ctx.Err() != nil {
		return 1
	}
	progress := float64(step+1) / float64(c.steps+1)
	if !c.w.until.IsZero() {
		progress = max(progress, float64(time.Since(c.start))/float64(max(c.w.until.Sub(c.start), 1)))
	}
	return progress
}

// offer shares the best routes of a long run before it ends, unless the answer must not
// depend on timing. It reports whether it did.
func (w *worker) offer(routes []model.Route) bool {
	if w.partial || w.team.Steps > 0 || time.Since(w.offered) < 200*time.Millisecond {
		return false
	}
	w.team.share(w.judge(routes))
	w.offered = time.Now()
	return true
}

func (w *worker) judge(routes []model.Route) *Plan {
	p := Judge(w.Model, routes)
	if p != nil {
		p.lossShare = w.lossShare
	}
	return p
}

// adopt sets the rules for a job on a plan, or on nothing, with the plan's tasks as its work.
func (w *worker) adopt(p *Plan) {
	w.partial, w.maxDays, w.lossShare, w.budgetRules = false, math.MaxInt32, 1, budgetRules{}
	w.byTime = w.TimeBudget < model.Never && w.rng.chance(0.5)
	if w.Nights == model.Anywhere {
		w.reserve = w.DayCost * float64(len(w.Graders)) * (2*w.rng.unit() - 0.5)
	}
	var routes []model.Route
	if p != nil {
		routes = p.Routes
		if w.EarliestFinish && p.excess == 0 {
			w.maxDays, w.lossShare = p.days, p.lossShare*(0.8+0.4*w.rng.unit())
		}
	}
	held := holders(routes, w.n)
	w.cast(func(t int) role {
		if held[t] == none && w.Tasks[t].Optional {
			return excluded
		}
		return required
	})
}

// restore loads routes, holds each grader to its days, and inserts the required tasks that are missing.
func (w *worker) restore(routes []model.Route) {
	w.load(w.trim(routes))
	missing := slices.DeleteFunc(w.absent(), func(t int32) bool { return w.roles[t] != required })
	if w.rng.chance(0.5) {
		slices.Reverse(missing)
	}
	w.insertAll(missing)
}

func (w *worker) insertAll(tasks []int32) {
	for i, t := range tasks {
		w.begin()
		w.findPassing(t)
		best := w.cheapest(t)
		if best.after == none { // every grader is held to no days
			w.maxDays++
			best = w.cheapest(t)
		}
		if w.insert(best.after, t); i%16 == 15 || w.days[w.stops[t].day].tasks == 1 {
			w.survey()
		}
	}
	w.survey()
}

// polish anneals the loaded plan. Where that never meets every limit, it cuts new days and tries again.
func (w *worker) polish(c cooling) []model.Route {
	best, found := w.anneal(c)
	if found {
		return best
	}
	days, ok := w.split(w.routes())
	if !ok {
		return w.routes()
	}
	w.load(days)
	if best, found = w.anneal(cooling{c.steps / 4, c.cold * 3, c.cold}); found {
		return best
	}
	return days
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

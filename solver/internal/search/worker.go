package search

import (
	"context"
	"errors"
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

	steps          int           // in the current job
	pace           time.Duration // when not 0, runs go by the clock, at this much for each step they ask for
	partial        bool          // the state holds only some of a plan's days
	offered        time.Time
	unhurried      bool // the deadline does not end its runs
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

// progress tells how far a run has come: by its steps, or by the time if that runs out first.
func (w *worker) progress(step, steps int, start time.Time) float64 {
	progress := float64(step+1) / float64(steps+1)
	switch {
	case w.stubborn || steps == 0 || w.unhurried && !errors.Is(w.team.ctx.Err(), context.Canceled):
		return progress
	case w.team.ctx.Err() != nil:
		return 1
	case w.team.Deadline.IsZero():
		return progress
	}
	span := w.team.Deadline.Sub(start)
	if span <= 0 {
		return 1
	}
	if w.pace > 0 {
		span, progress = min(span, w.pace*time.Duration(steps)), 0
	}
	return max(progress, float64(time.Since(start))/float64(span))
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

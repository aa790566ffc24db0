// Package search finds good plans for a model. Its engine is string removal and greedy
// reinsertion under annealing, with exchanges of links between the ruins. Around it, a small
// population of plans trades whole days, and shrinks to one as the time runs out.
package search

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// ErrProved is the cause to end a search's context with, once its best plan is known to be optimal.
var ErrProved = errors.New("the plan is proved optimal")

// Options says how long to search, and with what.
type Options struct {
	Deadline time.Time // zero for none
	Steps    int       // for each thread; 0 for no limit. With Steps the answer does not depend on timing
	Seed     uint64
	Threads  int
	Start    [][]int32 // an earlier plan: each grader's tasks in order, each task at most once
	// Improved receives each new best plan. It must be quick. Calls never overlap.
	Improved func(*Plan)
	// Chore, when not nil, runs on the first thread once there is a first plan, before that thread searches.
	// It may hint at plans that it comes across.
	Chore func(hint func(*Plan))
}

// Run searches until the limits are reached, ctx ends or the plan has settled. It always goes as
// far as a first plan. Where it finds none, it returns the tasks that stand in the way.
func Run(ctx context.Context, m *model.Model, o Options) (best *Plan, conflicts []int) {
	t := &team{Options: o, ctx: ctx}
	t.turn.L = &t.lock
	if o.Start == nil {
		t.share(firstPlan(m))
	}
	if t.best != nil && (errors.Is(ctx.Err(), context.Canceled) || len(m.Tasks) == 0 && m.Nights != model.AtParking) {
		return t.best, nil
	}
	t.instance = newInstance(m)
	first := t.newWorker(0)
	if o.Start != nil {
		t.share(better(first.resume(o.Start, 0), firstPlan(m)))
	}
	if t.best == nil {
		if best, conflicts = first.insist(); best == nil {
			return nil, conflicts
		}
		t.share(best)
	}
	t.glance(first)
	var threads sync.WaitGroup
	for i := 1; i < o.Threads; i++ {
		threads.Go(func() { t.work(t.newWorker(i), i) })
	}
	if o.Chore != nil {
		o.Chore(t.hint)
	}
	t.work(first, 0)
	threads.Wait()
	if best = pack(m, t.best); best != t.best && o.Improved != nil {
		o.Improved(best)
	}
	return best, nil
}

// glance makes one short run, since a long one has nothing good to show until it has cooled.
// Its first few steps are taken even past the deadline: they cost less than the table did,
// and mend the worst of the first plan.
func (t *team) glance(w *worker) {
	steps := min(max(t.stepsLeft()/t.Threads/25, 2*t.n), glanceSteps*t.n)
	if t.Steps > 0 {
		steps = min(steps, t.Steps/2)
	}
	start := time.Now()
	w.steps, w.unhurried = 0, true
	if t.Start != nil {
		t.share(w.resume(t.Start, steps))
	} else {
		t.share(w.fresh(steps))
	}
	t.done, t.busy, w.unhurried = w.steps, time.Since(start), false
}

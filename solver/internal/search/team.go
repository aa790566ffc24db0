package search

import (
	"context"
	"errors"
	"sync"
	"time"
)

// team hands out jobs to the workers and keeps their plans.
type team struct {
	*instance
	Options
	ctx context.Context

	lock  sync.Mutex
	turn  sync.Cond
	turns int // with Steps, workers report in rotation, and this counts their reports

	hinted  *Plan // the best hint that no job has taken up
	best    *Plan
	epoch   *epoch
	claims  []*district
	stale   int           // epochs in a row that ended no better than they began
	done    int           // steps, by all workers
	busy    time.Duration // that those took
	resumed bool          // a long run has taken up Start
	over    bool
}

type job struct {
	epoch    *epoch
	member   *member   // whose plan it varies; nil for a new one
	district *district // the part of that plan which it reworks, if only a part
	steps    int
	run      func(steps int) *Plan
}

func (t *team) share(p *Plan) {
	t.lock.Lock()
	defer t.lock.Unlock()
	t.record(p)
}

func (t *team) hint(p *Plan) {
	t.lock.Lock()
	defer t.lock.Unlock()
	t.record(p)
	t.hinted = better(t.hinted, p)
}

func (t *team) record(p *Plan) {
	// What other threads bring in after a proof depends on when they heard of it.
	if p.Beats(t.best) && (t.best == nil || !errors.Is(context.Cause(t.ctx), ErrProved)) {
		if t.best = p; t.Improved != nil {
			t.Improved(p)
		}
	}
}

func (t *team) work(w *worker, index int) {
	var current *job
	var result *Plan
	for ended := false; !ended; {
		start := time.Now()
		if w.steps = 0; current != nil {
			result = current.run(current.steps)
		}
		t.lock.Lock()
		for t.Steps > 0 && t.turns%t.Threads != index {
			t.turn.Wait()
		}
		if current != nil {
			t.busy += time.Since(start)
			t.collect(current, result, max(w.steps, 20))
		}
		t.turns++
		current = t.assign(w)
		ended = current == nil
		t.turn.Broadcast()
		t.lock.Unlock()
	}
}

func (t *team) collect(j *job, p *Plan, steps int) {
	t.done += steps
	j.epoch.done += steps
	if j.district != nil {
		p = t.release(j.district, j.member.Plan)
	}
	t.record(p)
	switch {
	case p == nil:
	case j.member == nil:
		j.epoch.members = append(j.epoch.members, &member{p})
	case !j.member.Beats(p):
		j.member.Plan = p
	}
}

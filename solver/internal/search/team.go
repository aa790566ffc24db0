package search

import (
	"context"
	"math"
	"slices"
	"sync"
	"time"
)

// team hands out jobs to the workers and keeps their plans.
//
// The search runs in epochs, each twice as long as the last. An epoch makes a population of
// fresh plans, varies them, and drops the worst until one is left.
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
	resumed bool          // a job has taken up Start
	over    bool
}

type epoch struct {
	steps, done int
	last        bool
	freshShare  float64 // of its steps, for the fresh plans
	size        int     // of the population at first
	fresh       int     // the fresh plans begun
	members     []*member
	before      *Plan // the best when it began
	joined      bool  // that plan has joined the members
}

type member struct{ *Plan }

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
	if p.Beats(t.best) {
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
		for t.Steps > 0 && !t.over && t.turns%t.Threads != index {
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

// stepsLeft is how many more steps all the workers can take, as far as can be told.
func (t *team) stepsLeft() int {
	left := math.MaxInt / 4
	if t.Steps > 0 {
		left = min(t.Steps, left/t.Threads)*t.Threads - t.done
	}
	if !t.Deadline.IsZero() {
		perSecond := (float64(t.done) + 1000) / (t.busy.Seconds() + 0.012)
		left = min(left, int(min(time.Until(t.Deadline).Seconds()*perSecond*float64(t.Threads), 1e15)))
	}
	return left
}

func (t *team) progress(e *epoch, left int) float64 {
	if e.last {
		return float64(e.done) / float64(e.done+left)
	}
	return float64(e.done) / float64(e.steps)
}

// patience is the steps for each task that an annealing run needs in order to be of use.
// Many short days must be packed, which takes slow cooling. A few long ones settle quickly,
// and there more runs do better than longer ones.
func (t *team) patience() float64 {
	daysPerTask := float64(len(t.best.Routes)) / float64(t.n+1)
	return max(min(P.patience*daysPerTask*daysPerTask, 3*float64(t.n)), P.least)
}

func (t *team) nextEpoch(left int) {
	steps := int(P.epoch) * (t.n + 1)
	if e := t.epoch; e != nil {
		if steps = 2 * e.steps; t.best.Beats(e.before) {
			t.stale = 0
		} else {
			t.stale++
		}
	}
	e := &epoch{steps: steps, before: t.best, joined: t.epoch == nil, last: left < 3*steps}
	if e.last {
		e.steps = left
	}
	perTask := float64(e.steps) / float64(t.n+1)
	e.size = int(min(math.Round(min(math.Sqrt(perTask)/P.mu, P.initShare*perTask/t.patience())), 30))
	switch {
	case e.size > max(t.Threads, 2):
		e.freshShare = P.initShare
	case t.hasDistricts(t.best):
		e.size, e.freshShare = t.Threads, max(P.dShare/float64(t.Threads), 0.15)
	default:
		e.size, e.freshShare = max(e.size, t.Threads), P.soloShare
	}
	t.epoch = e
}

// assign returns a worker's next job, or nil when the search is over.
func (t *team) assign(w *worker) *job {
	const settled = 3
	left := t.stepsLeft()
	if t.over = t.over || t.ctx.Err() != nil || left <= 0; t.over {
		return nil
	}
	if t.epoch == nil || t.progress(t.epoch, left) >= 1 || !t.epoch.last && left < t.epoch.steps-t.epoch.done {
		if e := t.epoch; e != nil && t.progress(e, left) < 1 {
			e.last = true
		} else if t.nextEpoch(left); t.stale >= settled {
			t.over = true
			return nil
		}
	}
	e, most := t.epoch, max(left/t.Threads, 1)
	progress := t.progress(e, left)
	w.until = t.Deadline
	if hint := t.hinted; hint != nil {
		t.hinted = nil
		return &job{epoch: e, steps: min(10*t.n, most/10), run: func(steps int) *Plan {
			return w.resume(orders(hint.Routes, len(t.Graders)), steps)
		}}
	}
	if e.fresh < e.size && progress < e.freshShare || len(e.members) == 0 {
		e.fresh++
		share := e.freshShare / float64(e.size)
		j := &job{epoch: e, steps: min(int(share*float64(e.steps)), most), run: w.fresh}
		if e.last && !t.Deadline.IsZero() { // the speed is still a guess
			w.until = time.Now().Add(time.Duration(float64(time.Until(t.Deadline)) * min(1.2*share*float64(t.Threads)/(1-progress), 0.9)))
		}
		if t.Start != nil && !t.resumed {
			t.resumed = true
			j.run = func(steps int) *Plan { return w.resume(t.Start, steps) }
		}
		return j
	}
	if !e.joined && progress > 0.6 {
		e.members, e.joined = append(e.members, &member{e.before}), true
	}
	slices.SortStableFunc(e.members, func(a, b *member) int { return count(b.Beats(a.Plan)) - count(a.Beats(b.Plan)) })
	alive := min(max(int(math.Ceil(float64(e.size)*(1-progress)/(1-e.freshShare))), 1), len(e.members))
	if t.hasDistricts(e.members[0].Plan) && (e.size == t.Threads || alive == 1) {
		if d := t.claim(w, e.members[0].Plan); d != nil {
			perTask := min(max(float64(e.steps)/float64(t.n)/P.dPasses, 10), 2*t.patience())
			return &job{epoch: e, member: e.members[0], district: d, steps: most, run: func(steps int) *Plan {
				w.rework(d, perTask, steps)
				return nil
			}}
		}
	}
	j := &job{epoch: e, member: e.members[w.rng.below(alive)], steps: most}
	base, donor := j.member.Plan, e.members[w.rng.below(len(e.members))].Plan
	if donor == base {
		donor = nil
	}
	j.run = func(steps int) *Plan { return w.vary(base, donor, steps) }
	return j
}

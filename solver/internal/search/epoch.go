package search

import (
	"math"
	"slices"
	"time"
)

// epoch makes a population of fresh plans, varies them, and drops the worst until one is left.
// The search runs epochs, each twice as long as the last, until several bring nothing better.
type epoch struct {
	steps, done int
	last        bool          // it ends with the search, however many steps that is
	size        int           // of the population at first
	freshShare  float64       // of its steps, for the fresh plans
	fresh       int           // the fresh plans begun
	pace        time.Duration // of a step, as measured when it began
	members     []*member
	before      *Plan // the best when it began, until that joins the members
	toBeat      *Plan
}

type member struct{ *Plan }

func (e *epoch) progress(left int) float64 {
	if e.last {
		return float64(e.done) / float64(e.done+left)
	}
	return float64(e.done) / float64(e.steps)
}

// pace is the time of one step. It starts from a guess.
func (t *team) pace() time.Duration {
	return max((t.busy+10*time.Millisecond)/time.Duration(t.done+1000), 1)
}

// stepsLeft is how many more steps all the workers can take, as far as can be told.
func (t *team) stepsLeft() int {
	left := math.MaxInt / 4 / t.Threads
	if !t.Deadline.IsZero() {
		left = int(min(int64(left), int64(time.Until(t.Deadline)/t.pace())))
	}
	if t.Steps > 0 {
		return min(left*t.Threads, min(t.Steps, math.MaxInt/4/t.Threads)*t.Threads-t.done)
	}
	return left * t.Threads
}

// patience is the steps for each task that an annealing run needs in order to be of use.
// Many short days must be packed, which takes the slowest cooling.
func (t *team) patience() float64 {
	tasks := float64(t.n + 1)
	daysPerTask := float64(len(t.best.Routes)) / tasks
	return max(min(packingPatience*daysPerTask*daysPerTask, 8*tasks), min(leastPatience, 4*tasks))
}

func (t *team) nextEpoch(left int) {
	e := &epoch{steps: firstEpochSteps * (t.n + 1), before: t.best, toBeat: t.best, pace: t.pace()}
	if old := t.epoch; old != nil {
		e.steps = 2 * old.steps
		if t.stale++; t.best.Beats(old.toBeat) {
			t.stale = 0
		}
	}
	if e.last = left < 3*e.steps; e.last {
		e.steps = left
	}
	perTask := float64(e.steps) / float64(t.n+1)
	e.size = int(math.Round(min(math.Sqrt(perTask)/5, populationShare*perTask/t.patience(), mostMembers)))
	switch {
	case e.size > max(t.Threads, 2):
		e.freshShare = populationShare
	case t.hasDistricts(t.best):
		e.size, e.freshShare = t.Threads, min(districtedShare, 0.15+districtedShare/float64(t.Threads))
	default:
		e.size, e.freshShare = max(e.size, t.Threads), soloShare
	}
	t.epoch = e
}

// assign returns a worker's next job, or nil when the search is over.
func (t *team) assign(w *worker) *job {
	left := t.stepsLeft()
	if t.over = t.over || t.ctx.Err() != nil || left <= 0; t.over {
		return nil
	}
	if t.epoch == nil || t.epoch.progress(left) >= 1 {
		if t.nextEpoch(left); t.stale >= staleEpochs {
			t.over = true
			return nil
		}
	}
	e := t.epoch
	e.last = e.last || left < e.steps-e.done
	j, progress := &job{epoch: e, steps: max(left/t.Threads, 1)}, e.progress(left)
	w.pace = 0
	switch hint := t.hinted; {
	case hint != nil:
		t.hinted, j.steps = nil, min(glanceSteps*t.n, j.steps/20)
		j.run = func(steps int) *Plan { return w.resume(orders(hint.Routes, len(t.Graders)), steps) }
	case e.fresh < e.size && progress < e.freshShare || len(e.members) == 0:
		t.assignFresh(w, j)
	default:
		t.assignVariation(w, j, progress)
	}
	return j
}

func (t *team) assignFresh(w *worker, j *job) {
	e := j.epoch
	e.fresh++
	j.steps, j.run = min(int(e.freshShare*float64(e.steps))/e.size, j.steps), w.fresh
	if e.last && t.Steps == 0 {
		j.steps = int(min(int64(e.freshShare*float64(e.steps))/int64(e.size), int64(soloShare*float64(time.Until(t.Deadline)/e.pace))))
		w.pace = e.pace
	}
	if t.Start != nil && !t.resumed {
		t.resumed, j.run = true, func(steps int) *Plan { return w.resume(t.Start, steps) }
	}
}

func (t *team) assignVariation(w *worker, j *job, progress float64) {
	e := j.epoch
	if e.before != nil && progress > (1+e.freshShare)/2 {
		e.members, e.before = append(e.members, &member{e.before}), nil
	}
	slices.SortStableFunc(e.members, func(a, b *member) int { return count(b.Beats(a.Plan)) - count(a.Beats(b.Plan)) })
	alive := min(max(int(math.Ceil(float64(e.size)*(1-progress)/(1-e.freshShare))), 1), e.size, len(e.members))
	if j.member = e.members[0]; t.hasDistricts(j.member.Plan) && (e.size == t.Threads || alive == 1) {
		j.district = t.claim(w, j.member.Plan)
	}
	if j.district != nil {
		perTask := min(max(float64(e.steps)/float64(t.n)/4, 10), 2*t.patience())
		j.run = func(steps int) *Plan {
			w.rework(j.district, perTask, steps)
			return nil
		}
		return
	}
	j.member = e.members[w.rng.below(alive)]
	base, donor := j.member.Plan, e.members[w.rng.below(len(e.members))].Plan
	if donor == base {
		donor = nil
	}
	j.run = func(steps int) *Plan { return w.vary(base, donor, steps) }
}

package solver

import (
	"sync"
	"time"

	"github.com/graderoute/graderoute/solver/internal/model"
	"github.com/graderoute/graderoute/solver/internal/search"
)

// reportPause is the least time between two calls of Options.Improved, the last one aside.
const reportPause = 250 * time.Millisecond

// reporter keeps the best plan and the best bound. It passes new plans to Options.Improved
// from a goroutine of its own, so that a slow receiver holds up no search.
type reporter struct {
	p        *Problem
	m        *model.Model
	improved func(*Solution)
	onProof  func() // called when the bound meets the plan
	proved   bool   // by the exact method
	more     []BudgetPoint

	lock  sync.Mutex
	plan  *search.Plan
	bound float64

	news, closing chan struct{}
	sender        sync.WaitGroup
	close         func() // waits for a report in progress, and allows no more
	sent          *search.Plan
}

func newReporter(p *Problem, m *model.Model, improved func(*Solution), onProof func()) *reporter {
	r := &reporter{p: p, m: m, improved: improved, onProof: onProof, news: make(chan struct{}, 1), closing: make(chan struct{})}
	r.close = sync.OnceFunc(func() {
		close(r.closing)
		r.sender.Wait()
	})
	if improved != nil {
		r.sender.Go(r.send)
	}
	return r
}

func (r *reporter) improve(plan *search.Plan) {
	r.lock.Lock()
	defer r.lock.Unlock()
	r.plan = plan
	r.noteProof()
	select {
	case r.news <- struct{}{}:
	default:
	}
}

func (r *reporter) raise(bound float64) {
	r.lock.Lock()
	defer r.lock.Unlock()
	r.bound = max(r.bound, bound)
	r.noteProof()
}

// within reports whether the plan is proved to be at most this fraction above the best possible.
func (r *reporter) within(gap float64) bool {
	r.lock.Lock()
	defer r.lock.Unlock()
	return r.m.Units(r.plan.Cost) <= r.bound*(1+gap)
}

func (r *reporter) noteProof() {
	if r.plan == nil || r.m.Budgeted() {
		return
	}
	s := Solution{Total: r.m.Units(r.plan.Cost)}
	if s.certify(r.p, r.bound); s.Optimal {
		r.onProof()
	}
}

func (r *reporter) send() {
	for {
		select {
		case <-r.closing:
			return
		case <-r.news:
		}
		start := time.Now()
		r.lock.Lock()
		plan, bound := r.plan, r.bound
		r.lock.Unlock()
		if plan == r.sent {
			continue
		}
		if r.m.Budgeted() {
			bound = 0 // it is for the last plan's choice of work
		}
		if s, err := r.solution(plan.Routes, bound); err == nil {
			r.improved(s)
			r.sent = plan
		}
		select {
		case <-r.closing:
			return
		case <-time.After(max(reportPause, 10*time.Since(start))):
		}
	}
}

func (r *reporter) solution(routes []model.Route, bound float64) (*Solution, error) {
	s, err := newSolution(r.p, r.m, routes)
	if err != nil {
		return nil, err
	}
	if s.certify(r.p, bound); r.proved {
		s.LowerBound, s.Optimal = s.Total, true
	}
	return s, nil
}

// finish returns the answer, and reports it unless it has been already.
func (r *reporter) finish(routes []model.Route) (*Solution, error) {
	r.close()
	s, err := r.solution(routes, r.bound)
	if err != nil {
		return nil, err
	}
	if r.improved != nil && (r.sent == nil || r.sent != r.plan) {
		r.improved(s.clone())
	}
	s.MoreBudget = r.more
	return s, nil
}

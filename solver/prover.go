package solver

import (
	"context"
	"iter"
	"time"
)

// prover runs the lower bound in slices, and passes each bound to a reporter.
type prover struct {
	p        *Problem
	reporter *reporter
	time     time.Duration // the whole solve's; 0 where work is counted instead
	work     int64         // the like in the bound's units
	end      time.Time

	found   func(days [][]int) // receives the plans that the bound comes across, as edges by day
	next    func() (bound float64, work int64, ok bool)
	stop    func()
	longest time.Duration // between two reports
	done    int64
}

func newProver(ctx context.Context, p *Problem, o Options, r *reporter) *prover {
	v := &prover{p: p, reporter: r, work: min(int64(o.Iterations), 1e12) * workPerIteration, stop: func() {}}
	if deadline, timed := ctx.Deadline(); timed && o.Iterations <= 0 {
		v.time, v.end = time.Until(deadline), deadline
	}
	return v
}

// run goes on for a share of the solve's time. Only the first call's skipped edges count.
func (v *prover) run(ctx context.Context, skipped []int, share float64, found func(days [][]int)) {
	v.found = found
	until, goal := time.Now().Add(time.Duration(share*float64(v.time))), v.done+int64(share*float64(v.work))
	due := func() bool {
		if v.end.IsZero() {
			return v.done >= goal
		}
		return time.Now().After(until) || time.Until(v.end) < v.time/50+2*v.longest
	}
	// The first report is quick, and a plan should not go without it.
	for v.next == nil || ctx.Err() == nil && !due() {
		if v.next == nil {
			v.next, v.stop = iter.Pull2(func(yield func(float64, int64) bool) {
				wanted := true
				bound := lowerBound(v.p, skipped, func(bound float64, work int64) bool {
					wanted = wanted && yield(bound, work)
					return wanted
				}, func(days [][]int) { v.found(days) })
				if wanted {
					yield(bound, 0)
				}
			})
		}
		start := time.Now()
		bound, work, ok := v.next()
		v.longest = max(v.longest, time.Since(start))
		if !ok {
			return
		}
		v.done = max(v.done, work)
		v.reporter.raise(bound)
	}
}

func (v *prover) close() { v.stop() }

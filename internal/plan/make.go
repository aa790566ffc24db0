package plan

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"time"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/worklist"
	"github.com/graderoute/graderoute/solver"
)

// DefaultTime is how long Make searches when the Request does not say.
const DefaultTime = 10 * time.Second

// Request is what a plan is made from.
type Request struct {
	Forest   *forest.Forest
	Work     worklist.List
	Settings Settings

	Time       time.Duration
	Iterations int // in place of Time: the plan then depends on Seed and Threads alone
	Seed       uint64
	Threads    int         // 0 uses every core
	Earlier    *Plan       // where the search starts; may be nil
	Improved   func(*Plan) // is called with each better plan; may be nil
}

// Make finds the best plan that it can. Once ctx is cancelled it returns the best one so far.
func Make(ctx context.Context, r Request) (*Plan, error) {
	began, allowed := time.Now(), cmp.Or(r.Time, DefaultTime)
	if err := cmp.Or(r.Settings.Validate(), checkWork(r.Forest, r.Work)); err != nil {
		return nil, err
	}
	m, err := newModel(r.Forest, r.Work, r.Settings)
	if err != nil {
		return nil, err
	}
	problem, impossible, err := m.possibleProblem()
	if err != nil {
		return nil, err
	}

	options := solver.Options{Iterations: r.Iterations, Seed: r.Seed, Threads: r.Threads, Cache: &solver.Cache{}}
	baselineS := baseline(ctx, problem, nil, options)
	nights := options
	options.Start = m.startFrom(r.Earlier, problem)
	if r.Iterations == 0 {
		nights.Time = allowed / 10
		options.Time = max(allowed-nights.Time-time.Since(began), allowed/2) // however long the set-up took
	}
	if r.Improved != nil {
		options.Improved = func(s *solver.Solution) {
			better := m.result(problem, s, impossible)
			if len(s.Skipped) == 0 {
				better.GreedyS = baselineS
			}
			r.Improved(better)
		}
	}
	solution, err := solver.Solve(ctx, problem, options)
	if err != nil {
		return nil, explain(err)
	}

	plan := m.result(problem, solution, impossible)
	if math.Abs(plan.TotalS-solution.Time) > 0.05 {
		return nil, fmt.Errorf("the legs take %.1f s but the checked routes take %.1f s", plan.TotalS, solution.Time)
	}
	if plan.GreedyS = baselineS; len(solution.Skipped) > 0 {
		plan.GreedyS = baseline(ctx, problem, solution.Skipped, options)
	}
	if len(plan.Days) > 1 && ctx.Err() == nil {
		plan.OtherNightsS = otherNights(ctx, problem, solution, nights)
	}
	return plan, nil
}

func checkWork(f *forest.Forest, work worklist.List) error {
	if f == nil || len(f.Segments) == 0 {
		return fault.New(fault.Invalid, "There are no roads yet. Add a road file first.")
	}
	selected := 0
	for id, mark := range work {
		if mark.Selected && id >= 0 && id < len(f.Segments) {
			selected++
		}
	}
	switch {
	case selected == 0:
		return fault.New(fault.Invalid, "Nothing is selected. Choose the segments that need grading.")
	case selected > MaxWork:
		return fault.New(fault.TooLarge, "%d segments are selected, and one plan takes at most %d. Plan one district at a time.", selected, MaxWork)
	}
	return nil
}

// explain words the solver's refusals for a manager.
func explain(err error) error {
	impossible, isImpossible := errors.AsType[*solver.ImpossibleError](err)
	invalid, isInvalid := errors.AsType[*solver.InvalidError](err)
	switch {
	case isImpossible && len(impossible.Stranded) > 0:
		return fault.New(fault.Invalid, "A grader cannot get back to its depot from where it stands. Move it, or lengthen its day.")
	case isImpossible:
		return fault.New(fault.Invalid, "Some selected roads can be reached only on a grader's first day, and do not all fit in it. "+
			"Lengthen the day, or select fewer roads near where the grader stands.")
	case isInvalid: // the settings are sound, so the work is past one of the solver's limits
		return fault.New(fault.TooLarge, "This work is too large for one plan: it %s.", invalid.Reason)
	}
	return fmt.Errorf("planning: %w", err)
}

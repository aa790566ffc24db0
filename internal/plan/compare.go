package plan

import (
	"context"

	"github.com/graderoute/graderoute/solver"
)

// sameWork returns the problem of grading all that a plan under a budget does, with no budget.
func sameWork(p *solver.Problem, skipped []int) *solver.Problem {
	same := without(p, skipped)
	same.TimeBudget, same.CostBudget = 0, 0
	return same
}

// baseline returns the time of always grading the nearest road next, or 0 where that gets stuck.
func baseline(ctx context.Context, p *solver.Problem, skipped []int, o solver.Options) float64 {
	solution, err := solver.Solve(ctx, sameWork(p, skipped), solver.Options{Algorithm: solver.Greedy, Threads: o.Threads, Cache: o.Cache})
	if err != nil {
		return 0
	}
	return solution.Time
}

// otherNights returns the time of a real plan for the same work with the nights spent the other
// way, or 0 where there is none.
func otherNights(ctx context.Context, p *solver.Problem, solved *solver.Solution, o solver.Options) float64 {
	other := sameWork(p, solved.Skipped)
	other.FieldNights, other.Parking = !p.FieldNights, nil
	for g := range other.Graders {
		other.Graders[g].CrewDrive = nil
	}
	o.Start = solved
	solution, err := solver.Solve(ctx, other, o)
	if err != nil {
		return 0
	}
	return solution.Time
}

package solver

import (
	"context"
	"fmt"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// Solve returns the best plan that it finds. When ctx ends it returns the best so far, with no error.
// The error is an *InvalidError for a malformed problem, and an *ImpossibleError for one with no plan.
func Solve(ctx context.Context, p *Problem, o Options) (*Solution, error) {
	o = o.withDefaults()
	if o.Time != 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, o.Time)
		defer cancel()
	}
	if err := p.Validate(); err != nil {
		return nil, err
	}
	var solve func(context.Context, *Problem, *model.Model, Options) (*Solution, error)
	switch o.Algorithm {
	case Auto:
		solve = solveAuto
	case Tabu:
		solve = solveTabu
	case Greedy:
		solve = solveGreedy
	default:
		return nil, fmt.Errorf("unknown algorithm %q: use auto, tabu or greedy", o.Algorithm)
	}
	m, err := prepareModel(p, o)
	if err != nil {
		return nil, err
	}
	return solve(ctx, p, m, o)
}

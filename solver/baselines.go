package solver

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/graderoute/graderoute/solver/internal/greedy"
	"github.com/graderoute/graderoute/solver/internal/model"
	"github.com/graderoute/graderoute/solver/internal/tabu"
)

// ErrUnsuited is wrapped by Solve's error where Greedy or Tabu cannot plan a problem that Auto may.
var ErrUnsuited = errors.New("use the auto algorithm")

func solveGreedy(_ context.Context, p *Problem, m *model.Model, o Options) (*Solution, error) {
	if m.Budgeted() {
		return nil, fmt.Errorf("the greedy algorithm does not cover a budget; %w", ErrUnsuited)
	}
	routes, modes, left := greedy.Plan(m)
	if len(left) > 0 {
		return nil, fmt.Errorf("the greedy algorithm could not fit in edge %d; %w", m.Tasks[left[0]].Edge, ErrUnsuited)
	}
	if m.Nights != model.AtParking { // where the nights were placed with the modes left open
		m = withModes(m, modes)
	}
	s, err := newSolution(p, m, routes)
	if errors.Is(err, errUndrivable) {
		return nil, fmt.Errorf("the greedy algorithm's route cannot be cut into days; %w", ErrUnsuited)
	}
	if err == nil && o.Improved != nil {
		first, _ := newSolution(p, m, routes)
		o.Improved(first)
	}
	return s, err
}

func solveTabu(ctx context.Context, p *Problem, m *model.Model, o Options) (*Solution, error) {
	if beyond := beyondThePaper(p); len(beyond) > 0 {
		return nil, fmt.Errorf("the tabu algorithm does not cover %s; %w", strings.Join(beyond, ", "), ErrUnsuited)
	}
	var reported time.Time
	plan := tabu.Search(ctx, m, cmp.Or(max(0, o.Iterations), tabu.Iterations), o.Seed, func(best func() *tabu.Plan) {
		if o.Improved == nil || time.Since(reported) < 300*time.Millisecond {
			return
		}
		plan := best()
		if s, err := newSolution(p, withModes(m, plan.Modes), plan.Routes); err == nil {
			o.Improved(s)
		}
		reported = time.Now()
	})
	if plan == nil {
		return nil, fmt.Errorf("the tabu algorithm found no plan; %w", ErrUnsuited)
	}
	return newSolution(p, withModes(m, plan.Modes), plan.Routes)
}

// beyondThePaper lists the keys of p that the tabu search has no way to honour.
func beyondThePaper(p *Problem) (keys []string) {
	for key, set := range map[string]bool{
		"field_nights": p.FieldNights, "graders": len(p.Graders) > 0, "earliest_finish": p.EarliestFinish,
		"overtime": p.Overtime > 0, "time_budget": p.TimeBudget > 0, "cost_budget": p.CostBudget > 0,
	} {
		if set {
			keys = append(keys, key)
		}
	}
	slices.Sort(keys)
	return keys
}

// withModes returns a model in which each task has only the given mode. A Route leaves
// the modes open, and choosing the best ones would make a baseline better than it is.
func withModes(m *model.Model, modes []int) *model.Model {
	pinned := *m
	pinned.Graders = slices.Clone(m.Graders)
	for i := range pinned.Graders {
		grade := slices.Clone(m.Graders[i].Grade)
		for t, mode := range modes {
			grade[t][1-mode] = model.Never
		}
		pinned.Graders[i].Grade = grade
	}
	return &pinned
}

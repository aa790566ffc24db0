package solver

import (
	"context"
	"slices"

	"github.com/graderoute/graderoute/solver/internal/model"
)

func solveAuto(_ context.Context, p *Problem, m *model.Model, _ Options) (*Solution, error) {
	orders := make([][]int32, len(m.Graders))
	for t, task := range m.Tasks {
		if g := slices.IndexFunc(m.Graders, func(g model.Grader) bool { return g.Can(t) }); !task.Optional {
			orders[g] = append(orders[g], int32(t))
		}
	}
	var routes []model.Route
	for g, order := range orders {
		own, ok := m.NewSplitter(g).Split(order, 0)
		if !ok {
			return nil, &ImpossibleError{}
		}
		routes = append(routes, own...)
	}
	return newSolution(p, m, routes)
}

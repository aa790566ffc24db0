package solver

import (
	"context"
	"slices"
	"time"

	"github.com/graderoute/graderoute/solver/internal/exact"
	"github.com/graderoute/graderoute/solver/internal/model"
	"github.com/graderoute/graderoute/solver/internal/search"
)

// The shares of the time that go to other things than the search.
const (
	boundShareAlone  = 0.1 // with one thread
	boundShareMore   = 0.3 // on top of that, where the bound is so near the plan that it may prove it
	nearProof        = 0.01
	boundShareBeside = 0.5  // of one thread, with several
	moreBudgetShare  = 0.08 // under a budget
	workPerIteration = 8000 // the bound's units of work that take about as long as one step of the search
)

func solveAuto(ctx context.Context, p *Problem, m *model.Model, o Options) (*Solution, error) {
	routes, ok := exact.Solve(ctx, m)
	if !ok {
		return solveBySearch(ctx, p, m, o)
	}
	r := newReporter(p, m, o.Improved, func() {})
	r.proved, r.more = true, moreBudget(ctx, m, routes)
	return r.finish(routes)
}

// solveBySearch runs the search, and the lower bound in what time it can spare.
func solveBySearch(ctx context.Context, p *Problem, m *model.Model, o Options) (*Solution, error) {
	searching, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	r := newReporter(p, m, o.Improved, func() { stop(search.ErrProved) })
	defer r.close()
	prover := newProver(ctx, p, o, r)
	defer prover.close()

	share := boundShareAlone
	if o.Threads > 1 {
		share = boundShareBeside
	}
	options := search.Options{
		Steps: max(o.Iterations, 0), Seed: o.Seed, Threads: o.Threads, Start: startOrders(m, o.Start), Improved: r.improve,
	}
	if deadline, timed := ctx.Deadline(); timed {
		left := time.Until(deadline)
		options.Deadline = deadline.Add(-min(left/4, left/100+finishTime(p, m)))
		if m.Budgeted() {
			options.Deadline = options.Deadline.Add(-time.Duration(float64(left) * (boundShareAlone + moreBudgetShare)))
		}
	}
	if !m.Budgeted() { // else the work to bound is not yet known
		options.Chore = func(hint func(*search.Plan)) {
			found := func(days [][]int) { hint(arrange(m, days)) }
			prover.run(searching, nil, share, found)
			if o.Threads == 1 && r.within(nearProof) {
				prover.run(searching, nil, boundShareMore, found)
			}
		}
	}
	best, conflicts := search.Run(searching, m, options)
	if best == nil {
		e := &ImpossibleError{}
		for _, t := range conflicts {
			e.Conflicts = append(e.Conflicts, m.Tasks[t].Edge)
		}
		slices.Sort(e.Conflicts)
		return nil, e
	}
	r.more = moreBudget(ctx, m, best.Routes)
	// A search that has settled leaves time over, in which the bound may yet prove its plan.
	prover.run(searching, skippedEdges(p, m, best.Routes), boundShareAlone, func(days [][]int) {
		if plan := arrange(m, days); !m.Budgeted() && plan.Beats(best) {
			best = plan
			r.improve(plan)
		}
	})
	return r.finish(best.Routes)
}

// finishTime is about how long it takes to expand and check a plan.
func finishTime(p *Problem, m *model.Model) time.Duration {
	return 5*time.Millisecond + time.Duration(len(p.Edges)*len(m.Graders))*2*time.Microsecond + time.Duration(len(m.Tasks))*10*time.Microsecond
}

// startOrders lists each grader's tasks in the order of an earlier plan.
func startOrders(m *model.Model, start *Solution) [][]int32 {
	if start == nil {
		return nil
	}
	unplaced := tasksByEdge(m)
	orders := make([][]int32, len(m.Graders))
	for _, day := range start.Days {
		g := day.Grader
		if g < 0 || g >= len(m.Graders) {
			g = 0
		}
		for _, step := range day.Steps {
			if t, ok := unplaced[step.Edge]; ok && step.Grade && m.Graders[g].Can(t) {
				orders[g] = append(orders[g], int32(t))
				delete(unplaced, step.Edge)
			}
		}
	}
	return orders
}

func tasksByEdge(m *model.Model) map[int]int {
	tasks := make(map[int]int, len(m.Tasks))
	for t, task := range m.Tasks {
		tasks[task.Edge] = t
	}
	return tasks
}

// arrange makes a plan of edges in order, which may be nil.
func arrange(m *model.Model, days [][]int) *search.Plan {
	unplaced := tasksByEdge(m)
	var order []int32
	for _, edge := range slices.Concat(days...) {
		if t, ok := unplaced[edge]; ok {
			order = append(order, int32(t))
			delete(unplaced, edge)
		}
	}
	return search.Arrange(m, order)
}

func skippedEdges(p *Problem, m *model.Model, routes []model.Route) (skipped []int) {
	graded := make([]bool, len(p.Edges))
	for _, r := range routes {
		for _, t := range r.Tasks {
			graded[m.Tasks[t].Edge] = true
		}
	}
	for i, e := range p.Edges {
		if e.Grade != nil && !graded[i] {
			skipped = append(skipped, i)
		}
	}
	return skipped
}

// moreBudget finds plans that add the tasks which routes leave out.
func moreBudget(ctx context.Context, m *model.Model, routes []model.Route) (points []BudgetPoint) {
	const stages = 8
	if !m.Budgeted() {
		return nil
	}
	for _, stage := range search.Beyond(ctx, m, routes, stages) {
		point := BudgetPoint{Time: m.Units(float64(stage.Time)), Total: m.Units(stage.Cost)}
		for _, r := range stage.Routes {
			for _, t := range r.Tasks {
				if m.Tasks[t].Optional {
					point.Value += m.Tasks[t].Value
				}
			}
		}
		for _, t := range stage.Adds {
			point.Adds = append(point.Adds, m.Tasks[t].Edge)
		}
		// A stage can beat earlier ones outright, where its routes came out better.
		for n := len(points); n > 0 && (points[n-1].Time >= point.Time || points[n-1].Total >= point.Total); n-- {
			point.Adds, points = append(point.Adds, points[n-1].Adds...), points[:n-1]
		}
		slices.Sort(point.Adds)
		points = append(points, point)
	}
	return points
}

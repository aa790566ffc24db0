// Package tabu is the tabu search of Thompson, Boston, Arthur and Sessions,
// "Intelligent Deployment of Forest Road Graders" (2007).
package tabu

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// Iterations is how long the paper's search runs.
const Iterations = 10_000

// Plan is a tour cut into days, with the mode of each task.
type Plan struct {
	Routes []model.Route
	Modes  []int
}

// move names a swap by its tasks, the lower first. A 1-edge swap names its task twice.
type move [2]int

// choice is the best swap seen by one measure.
type choice struct {
	move        move
	tour        []visit
	cost, score int64
}

func (c *choice) offer(m move, tour []visit, cost, score int64) {
	if len(c.tour) == 0 || score < c.score {
		*c = choice{m, append(c.tour[:0], tour...), cost, score}
	}
}

type search struct {
	*evaluator
	tour, best     []visit
	cost, bestCost int64

	recent    []move // the tabu list, oldest first
	frequency map[move]int64

	improving, allowed, forbidden choice
	reordered                     []visit
}

// Search improves a random tour of a Plain model, and returns the best plan that it saw, or nil if none
// was feasible. After each iteration that finds a better one, it calls improved with a way to get it.
func Search(ctx context.Context, m *model.Model, iterations int, seed uint64, improved func(plan func() *Plan)) *Plan {
	s := &search{evaluator: newEvaluator(m), frequency: map[move]int64{}}
	random := rand.New(rand.NewPCG(seed, 0))
	for _, t := range random.Perm(len(m.Tasks)) {
		v := visit(2*t + random.IntN(2))
		if s.grade(v) >= model.Never {
			v ^= 1
		}
		s.tour = append(s.tour, v)
	}
	s.cost = s.partition(s.tour, nil)
	s.best, s.bestCost = slices.Clone(s.tour), s.cost
	for reported := impossible; ; iterations-- {
		if s.bestCost < reported {
			reported = s.bestCost
			improved(s.plan)
		}
		if iterations == 0 || ctx.Err() != nil || !s.step(ctx) {
			return s.plan()
		}
	}
}

func (s *search) plan() *Plan {
	if s.bestCost >= impossible {
		return nil
	}
	plan := &Plan{Modes: make([]int, len(s.best))}
	s.partition(s.best, func(visits []visit) {
		route := model.Route{From: s.g.Depot, To: s.g.Depot}
		for _, v := range visits {
			route.Tasks, plan.Modes[v.task()] = append(route.Tasks, int32(v.task())), v.mode()
		}
		plan.Routes = append(plan.Routes, route)
	})
	return plan
}

// step makes the best swap, or the best of those tried before ctx ended. It reports false if there is none.
func (s *search) step(ctx context.Context) bool {
	choices := []*choice{&s.improving, &s.allowed, &s.forbidden}
	for _, c := range choices {
		c.tour = c.tour[:0]
	}
	for i := range s.tour {
		for j := i; j < len(s.tour) && (j&15 != 15 || ctx.Err() == nil); j++ {
			s.trySwaps(i, j)
		}
	}
	i := slices.IndexFunc(choices, func(c *choice) bool { return len(c.tour) > 0 })
	if i < 0 {
		return false
	}
	chosen := choices[i]
	s.tour, s.cost = append(s.tour[:0], chosen.tour...), chosen.cost
	if s.cost < s.bestCost {
		s.best, s.bestCost = slices.Clone(s.tour), s.cost
	}
	s.frequency[chosen.move]++
	if !slices.Contains(s.recent, chosen.move) {
		s.recent = append(s.recent, chosen.move)
		s.recent = s.recent[max(0, len(s.recent)-listLength(len(s.tour))):]
	}
	return true
}

// listLength follows the lengths that the paper used for each size of work list.
func listLength(tasks int) int {
	switch {
	case tasks <= 8:
		return 15
	case tasks <= 12:
		return 20
	}
	return 25
}

// trySwaps tries exchanging two places of the tour, in every direction, or reversing the visit at one.
func (s *search) trySwaps(i, j int) {
	a, b := s.tour[i], s.tour[j]
	m := move{min(a.task(), b.task()), max(a.task(), b.task())}
	tabu, made := slices.Contains(s.recent, m), s.frequency[m]
	for turned := range visit(4) {
		if i == j && turned != 3 {
			continue
		}
		s.tour[i], s.tour[j] = b^turned&1, a^turned>>1
		grading := s.grade(s.tour[i])
		if i != j {
			grading += s.grade(s.tour[j])
		}
		if grading >= model.Never {
			continue
		}
		tour, cost := s.evaluate()
		penalised := cost + made*grading/2
		switch {
		case cost < s.cost && (!tabu || cost < s.bestCost):
			s.improving.offer(m, tour, cost, cost)
		case !tabu:
			s.allowed.offer(m, tour, cost, penalised)
		default: // taken only on a work list so short that every swap is tabu
			s.forbidden.offer(m, tour, cost, penalised)
		}
	}
	s.tour[i], s.tour[j] = a, b
}

// evaluate returns the tour, reordered by insertPassed unless that costs more, and its cost in days.
func (s *search) evaluate() ([]visit, int64) {
	cost := s.partition(s.tour, nil)
	var changed bool
	if s.reordered, changed = s.insertPassed(s.reordered[:0], s.tour); changed {
		if other := s.partition(s.reordered, nil); other <= cost {
			return s.reordered, other
		}
	}
	return s.tour, cost
}

package search

import (
	"math"
	"slices"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// budgetRules fold a budget into the price of a plan.
type budgetRules struct {
	// While choosing, optional tasks come and go. Each earns valuePrice times its value, and
	// that price adapts so as to keep the plan at the edge of the budget.
	choosing   bool
	valuePrice float64
	byTime     bool    // count time alone, as a budget of time does
	reserve    float64 // kept back from a budget of cost, for the day costs of tours not yet cut
}

// overBudgetPenalty is what each unit over the budget costs on top of itself.
const overBudgetPenalty = 3

// excess is by how much the plan is over its budget.
func (s *state) excess() float64 { return s.excessOf(&s.totals) }

func (s *state) excessOf(t *totals) float64 {
	if s.TimeBudget < model.Never {
		return float64(max(t.spent-s.TimeBudget, 0)) * s.rate
	}
	if over := t.cost + s.reserve - s.CostBudget; over > 0 {
		return over
	}
	return 0
}

func (s *state) budgetPrice(t *totals) float64 {
	return overBudgetPenalty*s.excessOf(t) - s.valuePrice*t.value
}

func (s *state) worth(t int32) float64 {
	if s.Tasks[t].Optional {
		return s.Tasks[t].Value
	}
	return 0
}

// rechoose is recreate under a budget. It also offers the tasks near the seed that are out of the
// plan, and inserts an optional task only where it pays.
func (s *state) rechoose(seed int32) bool {
	s.insertion++
	for _, t := range s.out {
		s.tried[t] = s.insertion
	}
	for i, wanted := -1, 1+s.rng.below(12); i < len(s.near[seed]) && wanted > 0; i++ {
		t := seed
		if i >= 0 {
			t = s.near[seed][i]
		}
		if s.roles[t] == optional && s.stops[t].day == none && s.tried[t] != s.insertion {
			s.out = append(s.out, t)
			wanted--
		}
	}
	s.order()
	// The first task of a cluster seldom pays for the trip alone, so some go in on trust.
	trusted := 0
	if len(s.out) > 0 && s.rng.chance(0.5) {
		trusted = 1 + s.rng.below(len(s.out))
	}
	if s.rng.chance(0.4) { // free some budget elsewhere
		if other := s.pool[s.rng.below(len(s.pool))]; s.stops[other].day != none {
			s.removeString(other, 1+s.rng.below(min(8, int(s.days[s.stops[other].day].tasks))))
		}
	}
	for i, t := range s.out {
		if !s.offerTask(t, i < trusted) && s.roles[t] == required {
			return false
		}
	}
	return true
}

// offerTask inserts a task if it is required, trusted or pays, and reports whether it did.
func (s *state) offerTask(t int32, trusted bool) bool {
	trusted = trusted || s.roles[t] == required
	if !trusted && s.floor[t] > s.valuePrice*s.worth(t) {
		return false
	}
	best := s.cheapest(t)
	if best.after == none {
		return false
	}
	with := s.totals
	with.spent, with.cost, with.value = with.spent+best.time, with.cost+best.price, with.value+s.worth(t)
	if !trusted && best.price+s.budgetPrice(&with) >= s.budgetPrice(&s.totals) {
		return false
	}
	s.insert(best.after, t)
	return true
}

// fill adds optional tasks, the best buy first, for as long as every limit and the budget hold.
func (s *state) fill() {
	for _, t := range s.byValue(s.absent()) {
		s.begin()
		s.findPassing(t)
		if best := s.cheapest(t); best.after != none {
			if s.insert(best.after, t); !s.feasible() {
				s.undo()
			}
		}
	}
}

func (s *state) absent() []int32 {
	return slices.DeleteFunc(slices.Clone(s.pool), func(t int32) bool { return s.stops[t].day != none })
}

// byValue sorts tasks by their value for what it costs to insert each now, the best first.
func (s *state) byValue(tasks []int32) []int32 {
	s.begin()
	ratio := make([]float64, s.n)
	for _, t := range tasks {
		s.findPassing(t)
		ratio[t] = -s.worth(t) / max(s.cheapest(t).price, 1e-3)
	}
	sortBy(tasks, func(t int32) float64 { return ratio[t] })
	return tasks
}

// marginalPrice guesses the cost of a unit of value at the edge of the budget.
func (in *instance) marginalPrice() float64 {
	const share = 0.6 // of a plan, about, that is grading
	left := share * min(float64(in.TimeBudget)*in.rate, in.CostBudget)
	var prices [][2]float64
	for t, task := range in.Tasks {
		cost := in.floor[t] + in.scale/4
		if !task.Optional {
			left -= cost
		} else if task.Value > 0 {
			prices = append(prices, [2]float64{cost / task.Value, cost})
		}
	}
	sortBy(prices, func(p [2]float64) float64 { return p[0] })
	for i, p := range prices {
		if left -= p[1]; left < 0 || i == len(prices)-1 {
			return math.Min(2*p[0]/share, 1e100)
		}
	}
	return 1
}

package search

import (
	"math"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// iterate is one step: a few exchanges of links, then a ruin and its repair.
func (s *state) iterate(temperature float64) {
	s.cursor++
	for range exchangesPerStep {
		s.begin()
		allowance := -temperature * math.Log(s.rng.unit())
		if s.exchange(s.seed(), allowance) && !s.accept(allowance) {
			s.undo()
		}
	}
	s.begin()
	allowance, seed := -temperature*math.Log(s.rng.unit()), s.seed()
	if s.Nights == model.AtParking && s.rng.chance(0.1) {
		seed = s.moveNight(seed)
	}
	s.ruin(seed)
	var whole bool
	if s.choosing {
		whole = s.rechoose(seed)
	} else if s.cursor%32 == 0 { // no giving up early: one task can make way for another
		whole = s.recreate(math.Inf(1))
	} else {
		whole = s.recreate(s.before.priced + s.budgetPrice(&s.before) + allowance)
	}
	if !whole || !s.accept(allowance) {
		s.undo()
	}
}

func (s *state) accept(allowance float64) bool {
	for i := range s.savedDays {
		if saved := &s.savedDays[i]; !saved.driven && s.days[saved.at].driven && s.used[s.days[saved.at].grader] > s.maxDays {
			return false
		}
	}
	return s.priced+s.budgetPrice(&s.totals) <= s.before.priced+s.budgetPrice(&s.before)+allowance
}

// seed picks a task to work around. It sweeps through the tasks in their order,
// so that one step finds in the cache what the last few read.
func (s *state) seed() int32 {
	return s.focus[(s.cursor+s.rng.below(seedWindow))%len(s.focus)]
}

func (s *state) feasible() bool {
	return s.overTime == 0 && s.overLoad == 0 && (!s.choosing || s.excess() == 0)
}

func (s *state) rank() rank { return rank{excess: s.excess(), value: s.value, cost: s.priced} }

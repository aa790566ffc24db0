package search

import (
	"math"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// cooling is the course of one annealing run. Temperatures are in units of the instance's scale.
type cooling struct {
	steps     int
	hot, cold float64
}

// anneal improves the loaded plan, and returns the best routes that kept every limit.
// Limits are soft on the way: their penalties rise and fall to keep the plan near them.
func (w *worker) anneal(c cooling) (best []model.Route, found bool) {
	if len(w.pool) == 0 {
		return w.routes(), w.feasible()
	}
	var record rank
	keep := func() {
		if r := w.rank(); !found || r.before(record) {
			best, record, found = w.routes(), r, true
		}
	}
	if w.feasible() {
		keep()
	}
	batch := max(min(int(P.batch), c.steps/16), 1)
	pause := len(w.pool) / 32 // between copies of the plan, which take as long as it is
	var valueDial dial
	clock := w.startRun(c.steps)
	for step, surveyed, kept, offered := 0, 0, 0, record; ; {
		progress := clock.progress(step)
		if progress >= 1 {
			break
		}
		temperature := w.scale * c.hot * math.Pow(c.cold/c.hot, progress)
		var kept2, inBudget int
		for range batch {
			w.iterate(temperature)
			step++
			kept2, inBudget = kept2+count(w.overTime+w.overLoad == 0), inBudget+count(w.excess() == 0)
			if step-kept > pause && w.feasible() && (!found || w.rank().before(record)) {
				keep()
				kept = step
			}
		}
		w.steps += batch
		w.adaptPenalties(kept2 > 0, min(max(P.adapt, P.turns*float64(batch)/float64(c.steps)), 0.2))
		if w.choosing {
			w.valuePrice = valueDial.turn(w.valuePrice, 2*inBudget > batch, w.valueScale)
		}
		if step-surveyed > len(w.pool)/8 {
			surveyed = step
			w.survey()
		} else {
			w.reprice()
		}
		if w.Nights == model.AtParking && step%(batch*(1+4*len(w.pool)/batch)) == 0 {
			w.resplit()
		}
		if found && record.before(offered) && w.offer(best) {
			offered = record
		}
	}
	// A plan that ends a little over its limits is often the best one, once it is forced inside them.
	for round := 0; round < 8 && w.overTime+w.overLoad > 0 && c.steps > 0 && (!found || w.priced < record.cost || w.choosing); round++ {
		w.steps += w.force(w.scale * c.cold)
	}
	if w.feasible() {
		keep()
	}
	return best, found
}

// adaptPenalties raises the penalty of each day that is over a limit, and lowers them all
// after a spell in which the plan kept its limits.
func (s *state) adaptPenalties(kept bool, pace float64) {
	if s.overFor++; kept {
		s.overFor = 0
	}
	var sum, days float64
	for i := range s.days {
		d := &s.days[i]
		if d.share.overTime+d.share.overLoad > 0 {
			d.strictness = min(d.strictness*(1+pace*(1+min(P.accel*float64(s.overFor), 4))), 1e9)
		}
		if kept {
			d.strictness = max(d.strictness/(1+pace*P.relax), P.minPen)
		}
		if d.driven {
			sum, days = sum+1/d.strictness, days+1
		}
	}
	if days > 0 {
		s.strictness = days / sum
	}
}

// force doubles the penalties of the days that are over a limit, and works around those days
// for a while. It returns the number of steps taken.
func (s *state) force(temperature float64) (steps int) {
	focus := s.focus
	s.focus = nil
	for i := range int32(len(s.days)) {
		d := &s.days[i]
		if d.strictness *= 1.5; d.share.overTime+d.share.overLoad > 0 {
			d.strictness *= 2
			for v := s.stops[s.start(i)].next; s.isTask(v); v = s.stops[v].next {
				s.focus = append(s.focus, v)
			}
		}
	}
	s.survey()
	for shuffle(&s.rng, s.focus); steps < min(5*len(s.focus), 200) && s.overTime+s.overLoad > 0; steps++ {
		s.iterate(temperature)
	}
	s.focus = focus
	return steps
}

func count(yes bool) int {
	if yes {
		return 1
	}
	return 0
}

// dial adapts a price. It turns faster the longer it has turned one way.
type dial struct {
	up     bool
	streak int
}

func (d *dial) turn(price float64, up bool, unit float64) float64 {
	if up != d.up {
		d.up, d.streak = up, 0
	}
	d.streak++
	factor := 1 + min(0.03+0.01*float64(d.streak), 0.5)
	if up {
		return min(price*factor, unit*1e6)
	}
	return max(price/factor, unit*1e-4)
}

// iterate is one step: a few exchanges of links, then a ruin and its repair.
func (s *state) iterate(temperature float64) {
	s.cursor++
	for range int(P.xCount) {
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
	return s.focus[(s.cursor+s.rng.below(int(P.window)))%len(s.focus)]
}

func (s *state) feasible() bool {
	return s.overTime == 0 && s.overLoad == 0 && (!s.choosing || s.excess() == 0)
}

func (s *state) rank() rank { return rank{excess: s.excess(), value: s.value, cost: s.priced} }

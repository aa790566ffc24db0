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
	var timeDial, loadDial, valueDial dial
	clock := w.startRun(c.steps)
	for step, surveyed, kept, offered := 0, 0, 0, record; ; {
		progress := clock.progress(step)
		if progress >= 1 {
			break
		}
		temperature := w.scale * c.hot * math.Pow(c.cold/c.hot, progress)
		var onTime, inLoad, inBudget int
		for range batch {
			w.iterate(temperature)
			step++
			onTime, inLoad, inBudget = onTime+count(w.overTime == 0), inLoad+count(w.overLoad == 0), inBudget+count(w.excess() == 0)
			if step-kept > pause && w.feasible() && (!found || w.rank().before(record)) {
				keep()
				kept = step
			}
		}
		w.steps += batch
		wanted := P.feasible * float64(batch)
		w.timePenalty = timeDial.turn(w.timePenalty, float64(onTime) < wanted, w.rate)
		w.loadPenalty = loadDial.turn(w.loadPenalty, float64(inLoad) < wanted, w.loadScale)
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
	if w.feasible() {
		keep()
	}
	return best, found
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
	factor := 1 + min(P.adapt+P.accel*float64(d.streak), 0.5)
	if up {
		return min(price*factor, unit*1e6)
	}
	return max(price/factor, unit*P.minPen)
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

package search

import (
	"math"
	"time"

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
	batch := max(min(batchSteps, c.steps/16), 1)
	pause := len(w.pool) / 32                                         // between copies of the plan, which take as long as it is
	pace := min(max(0.01, 10*float64(batch)/float64(c.steps+1)), 0.2) // short runs must adapt sooner
	var valueDial dial
	start := time.Now()
	for step, surveyed, kept, offered := 0, 0, 0, record; ; {
		progress := w.progress(step, c.steps, start)
		if progress >= 1 {
			break
		}
		temperature := w.scale * c.hot * math.Pow(c.cold/c.hot, progress)
		var inLimits, inBudget int
		for range batch {
			w.iterate(temperature)
			step++
			inLimits, inBudget = inLimits+count(w.overTime+w.overLoad == 0), inBudget+count(w.excess() == 0)
			if step-kept > pause && w.feasible() && (!found || w.rank().before(record)) {
				keep()
				kept = step
			}
		}
		w.steps += batch
		w.adaptPenalties(inLimits > 0, pace)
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
	for round := 0; round < 8 && w.overTime+w.overLoad > 0 && w.progress(0, c.steps, time.Now()) < 1 && (!found || w.priced < record.cost || w.choosing); round++ {
		w.steps += w.force(w.scale * c.cold)
	}
	if w.feasible() {
		keep()
	}
	return best, found
}

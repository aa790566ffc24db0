package search

import (
	"slices"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// cross puts a few neighbouring days of the donor in the place of those of p that they overlap
// most, mends the seams, and anneals around them.
func (w *worker) cross(p, donor *Plan, steps int) *Plan {
	w.adopt(p)
	if len(w.pool) == 0 {
		return nil
	}
	most := max(min(min(len(p.Routes), len(donor.Routes))/2, 8), 1)
	gifts := w.daysAround(donor.Routes, w.pool[w.rng.below(len(w.pool))], 1+w.rng.below(most), nil)
	given := without(pick(donor.Routes, gifts), func(t int32) bool { return w.roles[t] == excluded })
	inGiven := holders(given, w.n)

	overlap, ranked := make([]float64, len(p.Routes)), []int{}
	for i, r := range p.Routes {
		for _, t := range r.Tasks {
			overlap[i] += float64(count(inGiven[t] != none)) / float64(len(r.Tasks))
		}
		if r.From == r.To {
			ranked = append(ranked, i)
		}
	}
	sortBy(ranked, func(i int) float64 { return -overlap[i] })
	ranked = ranked[:min(len(given), len(ranked))]
	var kept []model.Route
	for i, r := range p.Routes {
		if !slices.Contains(ranked, i) {
			kept = append(kept, r)
		}
	}

	inKept := holders(kept, w.n)
	seams := slices.DeleteFunc(slices.Clone(w.pool), func(t int32) bool { return (inKept[t] == none) != (inGiven[t] == none) })
	if w.rng.chance(0.3) {
		given = without(given, func(t int32) bool { return inKept[t] != none })
	} else {
		kept = without(kept, func(t int32) bool { return inGiven[t] != none })
	}
	w.restore(append(kept, given...))
	if len(seams) == 0 {
		return w.judge(w.routes())
	}
	for _, t := range seams {
		seams = append(seams, w.near[t][:min(5, len(w.near[t]))]...)
	}
	w.focusOn(slices.DeleteFunc(seams, func(t int32) bool { return w.roles[t] == excluded }))
	return w.judge(w.polish(cooling{min(steps, crossSteps*len(w.focus)), warm, cold}))
}

// daysAround returns the indices of up to so many days from a depot, those nearest to a task first.
func (w *worker) daysAround(routes []model.Route, t int32, days int, busy func(model.Route) bool) (chosen []int) {
	table := w.Graders[0].Table
	distance := make([]float64, len(routes))
	for i, r := range routes {
		if r.From != r.To || len(r.Tasks) == 0 || busy != nil && busy(r) {
			continue
		}
		chosen = append(chosen, i)
		least, sum := int32(model.Far), 0.0
		for _, other := range r.Tasks {
			d := gap(table.Link(int(t), int(other)))
			least, sum = min(least, d), sum+float64(d)
		}
		distance[i] = float64(least) + 0.3*sum/float64(len(r.Tasks))
	}
	sortBy(chosen, func(i int) float64 { return distance[i] })
	return chosen[:min(days, len(chosen))]
}

func pick(routes []model.Route, indices []int) (picked []model.Route) {
	for _, i := range indices {
		picked = append(picked, routes[i])
	}
	return picked
}

package ground

import (
	"math"
	"slices"
)

// Run is an unbroken series of two steps or more. It may pass from one host to another.
type Run []Step

// Stretch is a part of a line that runs along a part of one host.
type Stretch struct {
	FromM, ToM            float64
	Host                  int
	HostFromM, HostToM    float64 // decreasing where the two are drawn in opposite directions
	DistanceM, ToleranceM float64 // the mean distance between the two, and the tolerance for it
}

// Stretches divides the run where it changes host.
func (r Run) Stretches() []Stretch {
	var stretches []Stretch
	for first := 0; first < len(r); {
		last, sumM := first, r[first].DistanceM
		for last+1 < len(r) && r[last].leadsTo(r[last+1]) {
			last++
			sumM += r[last].DistanceM
		}
		stretches = append(stretches, Stretch{
			r[first].AlongM, r[last].AlongM, r[first].Host, r[first].HostM, r[last].HostM,
			sumM / float64(last-first+1), r[first].ToleranceM,
		})
		first = last + 1
	}
	return stretches
}

// leadsTo reports whether next is on the same stretch of the same host as s.
func (s Step) leadsTo(next Step) bool {
	return s.Host == next.Host && math.Abs(next.HostM-s.HostM) <= next.AlongM-s.AlongM+2*stray*next.ToleranceM
}

// choice is a Step that a sample may take, with the cheapest series of choices that ends in it.
type choice struct {
	Step
	cost     float64
	previous *choice
}

func (c *choice) consider(previous *choice, cost float64) {
	if cost += previous.cost; c.previous == nil || cost < c.cost {
		c.cost, c.previous = cost, previous
	}
}

// choose picks a host, or none, for each sample, by the Viterbi algorithm. A metre on its own costs 1,
// a metre on a host costs the square of its distance in tolerances, and each change costs up to a
// tolerance: so a brief stray does not end a run, and a side road does not interrupt one.
func choose(samples []sample) []Run {
	if len(samples) == 0 {
		return nil
	}
	alone := make([]choice, len(samples))
	for i, s := range samples {
		alone[i].Host = -1
		if i == 0 {
			continue
		}
		before, stepM := samples[i-1].choices, s.alongM-samples[i-1].alongM
		alone[i].consider(&alone[i-1], stepM)
		for k := range before {
			alone[i].consider(&before[k], stepM+before[k].ToleranceM)
		}
		for j := range s.choices {
			c := &s.choices[j]
			c.consider(&alone[i-1], stepM+c.ToleranceM)
			cost := stepM * (c.DistanceM / c.ToleranceM) * (c.DistanceM / c.ToleranceM)
			for k := range before {
				if before[k].leadsTo(c.Step) {
					c.consider(&before[k], cost)
				} else {
					c.consider(&before[k], cost+c.ToleranceM/2)
				}
			}
		}
	}
	best := &alone[len(alone)-1]
	for j, last := 0, samples[len(samples)-1].choices; j < len(last); j++ {
		if last[j].cost <= best.cost {
			best = &last[j]
		}
	}
	var runs []Run
	var run Run // backwards
	for i := len(samples) - 1; i >= 0; i, best = i-1, best.previous {
		if best.Host >= 0 {
			if len(run) > 0 {
				run = append(run, handover(best.Step, run[len(run)-1], samples[i], samples[i+1])...)
			}
			run = append(run, best.Step)
		}
		if best.Host < 0 || i == 0 {
			if slices.Reverse(run); len(run) >= 2 {
				runs = append(runs, run)
			}
			run = nil
		}
	}
	slices.Reverse(runs)
	return runs
}

// handover returns the step, if there is one, that lets a run change host without a gap:
// the new host at the earlier sample, or the old host at the later one.
func handover(last, next Step, earlier, later sample) []Step {
	if last.leadsTo(next) || last.AlongM == next.AlongM {
		return nil
	}
	var best []Step
	offer := func(s Step, fits bool) {
		if fits && (best == nil || s.DistanceM < best[0].DistanceM) {
			best = []Step{s}
		}
	}
	for _, c := range earlier.choices {
		offer(c.Step, c.leadsTo(next))
	}
	for _, c := range later.choices {
		offer(c.Step, last.leadsTo(c.Step))
	}
	return best
}

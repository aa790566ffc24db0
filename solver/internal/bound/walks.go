package bound

import (
	"math"
	"math/rand/v2"
	"slices"
)

// walks strings whole counts into days. Any way to pair a vertex's arrivals with its departures has
// the same travel, so it searches for one with few turn-arounds and days that fit.
type walks struct {
	*graph
	random    *rand.Rand
	steps     []*arc
	next      []int32   // the step after each
	arrivals  [][]int32 // at each vertex
	crossings []int32   // the steps that arrive where another does
	starts    []int32
	onWalk    *marks
	work      int
}

const stringingWork = 10_000 // per step

// suggest hands over the plan that the counts, which must be whole, describe.
func (p *prover) suggest(bound int64) {
	if p.found == nil || p.suggested > 0 && bound >= p.suggested {
		return
	}
	p.suggested = bound
	w := newWalks(p.graph, p.x, p.random)
	if w == nil {
		return
	}
	best, score := slices.Clone(w.next), w.score()
	bestScore, earlier := score, slices.Clone(w.next)
	for total := stringingWork * len(w.steps); w.work < total && bestScore > 0 && len(w.crossings) > 0; {
		before := w.work
		copy(earlier, w.next)
		w.shake()
		temperature := p.unit * (1 - float64(w.work)/float64(total))
		if now := w.score(); now <= score+temperature*p.random.ExpFloat64() {
			if score = now; score < bestScore {
				best, bestScore = append(best[:0], w.next...), score
			}
		} else {
			copy(w.next, earlier)
		}
		if p.lp.Work += int64(3 * (w.work - before)); !p.goOn() {
			return
		}
	}
	w.next = best
	p.found(w.days())
}

// newWalks returns nil where the counts do not form walks from the root.
func newWalks(g *graph, counts []float64, random *rand.Rand) *walks {
	w := &walks{graph: g, random: random, arrivals: make([][]int32, g.vertices())}
	departures := make([][]int32, g.vertices())
	for i := range g.arcs {
		a := &g.arcs[i]
		for range int(math.Round(counts[i])) {
			step := int32(len(w.steps))
			w.steps, w.arrivals[a.head], departures[a.tail] = append(w.steps, a), append(w.arrivals[a.head], step), append(departures[a.tail], step)
		}
	}
	w.next, w.starts, w.onWalk = make([]int32, len(w.steps)), departures[root], newMarks(len(w.steps))
	for v, arrivals := range w.arrivals {
		if len(arrivals) != len(departures[v]) {
			return nil
		}
		for i, step := range arrivals {
			w.next[step] = departures[v][i]
		}
		if v != root && len(arrivals) > 1 {
			w.crossings = append(w.crossings, arrivals...)
			for _, a := range arrivals {
				for _, b := range arrivals {
					if w.turnsSaved(a, b) > 0 {
						w.swap(a, b)
					}
				}
			}
		}
	}
	for !w.attach(-1) {
		if w.work > stringingWork*len(w.steps) {
			return nil
		}
	}
	return w
}

func (w *walks) swap(a, b int32) { w.next[a], w.next[b] = w.next[b], w.next[a] }

// turnCost is that of going on from one step to another. A forbidden turn stands for a detour.
func (w *walks) turnCost(from, to int32) int64 {
	if a := w.steps[from]; a.headPort == w.steps[to].tailPort {
		return min(w.turn[a.head], MaxCost)
	}
	return 0
}

func (w *walks) turnsSaved(a, b int32) int64 {
	return w.turnCost(a, w.next[a]) + w.turnCost(b, w.next[b]) - w.turnCost(a, w.next[b]) - w.turnCost(b, w.next[a])
}

// shake exchanges the rest of two days where they meet, or moves a loop to another place.
func (w *walks) shake() {
	a := w.crossings[w.random.IntN(len(w.crossings))]
	others := w.arrivals[w.steps[a].head]
	b := others[w.random.IntN(len(others))]
	if w.work += 10; a != b {
		w.swap(a, b)
		w.attach(b)
	}
}

// attach splices each loop that no day passes into a day that it meets, at the place that adds the
// fewest turns, or at any place but after avoid where it can. It reports whether no loop is left.
func (w *walks) attach(avoid int32) bool {
	w.onWalk.only(nil)
	count := 0
	mark := func(step int32) {
		for ; !w.onWalk.has(step); step = w.next[step] {
			w.onWalk.add(step)
			count++
		}
	}
	for _, start := range w.starts {
		mark(start)
	}
	w.work += len(w.steps)
	for i := 0; i < len(w.crossings) && count < len(w.steps); i++ {
		first := w.crossings[i]
		if w.onWalk.has(first) {
			continue
		}
		bestA, bestB, best := int32(-1), int32(-1), math.Inf(-1)
		for a := first; ; {
			for _, b := range w.arrivals[w.steps[a].head] {
				if w.work += 3; !w.onWalk.has(b) {
					continue
				}
				merit := float64(w.turnsSaved(a, b)) + w.random.Float64()
				if a == avoid || b == avoid {
					merit -= float64(4 * MaxCost)
				}
				if merit > best {
					bestA, bestB, best = a, b, merit
				}
			}
			if a = w.next[a]; a == first {
				break
			}
		}
		if bestA >= 0 {
			mark(bestA)
			w.swap(bestA, bestB)
		}
	}
	return count == len(w.steps)
}

// score is the cost of the turns that could be avoided, and a price on what does not fit in the days.
func (w *walks) score() (score float64) {
	for _, step := range w.starts {
		var cost, load int64
		for {
			a := w.steps[step]
			if cost += a.cost; a.task >= 0 {
				load += w.tasks[a.task].load
			}
			if a.head == root {
				break
			}
			turn := w.turnCost(step, w.next[step])
			if cost += turn; len(w.arrivals[a.head]) > 1 {
				score += float64(turn)
			}
			step = w.next[step]
		}
		if w.dayLimit > 0 {
			score += float64(max(0, cost-w.dayLimit))
		}
		if w.capacity > 0 {
			score += float64(max(0, load-w.capacity)) * float64(cost) / float64(max(1, load))
		}
	}
	w.work += len(w.steps)
	return score
}

// days lists the edges that each day grades, in order.
func (w *walks) days() (days [][]int) {
	for _, step := range w.starts {
		var day []int
		for ; w.steps[step].head != root; step = w.next[step] {
			if t := w.steps[step].task; t >= 0 && w.tasks[t].edge >= 0 {
				day = append(day, w.tasks[t].edge)
			}
		}
		if len(day) > 0 {
			days = append(days, day)
		}
	}
	return days
}

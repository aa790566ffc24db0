package bound

import "math"

// prices are the rows' multipliers, in whole 1/scale parts of a grain.
// Whatever they are, what follows from them is true, and is computed without rounding.
type prices struct {
	*relaxation
	scale int64
	rows  []*row
	price []int64
}

// readPrices returns nil where the duals of the last solve are too large to use.
func (r *relaxation) readPrices() *prices {
	duals := r.lp.Duals()
	size := 1.0 // above every sum that is formed
	for i, y := range duals {
		size += math.Abs(y) * r.unit * (math.Abs(float64(r.rows[i].least)) + 4*float64(len(r.rows[i].terms)))
	}
	for _, cost := range r.cost {
		size += float64(cost)
	}
	if !(size < 1<<59) {
		return nil
	}
	p := &prices{relaxation: r, scale: int64(1 << 59 / size)}
	for i, y := range duals {
		if price := int64(math.Round(y * r.unit * float64(p.scale))); price > 0 || price < 0 && r.rows[i].equal {
			p.rows, p.price = append(p.rows, r.rows[i]), append(p.price, price)
		}
	}
	return p
}

// bound is the least cost of any counts that obey the rows.
func (p *prices) bound() int64 {
	worth, _ := p.split(nil)
	return (worth + p.scale - 1) / p.scale
}

// split divides the cost of the days that grade the tasks within set, or of all days where set is nil,
// into a worth that they cannot avoid and, for each arc, a rest that is not negative.
func (p *prices) split(set *marks) (worth int64, rest []int64) {
	rest = make([]int64, len(p.cost))
	for c, cost := range p.cost {
		rest[c] = cost * p.scale
	}
rows:
	for i, w := range p.rows {
		if set != nil {
			for _, v := range w.core {
				if !set.has(v) {
					continue rows
				}
			}
		}
		worth += p.price[i] * w.least
		for _, t := range w.terms {
			rest[t.count] -= p.price[i] * int64(t.times)
		}
		p.lp.Work += int64(len(w.terms))
	}
	for t, task := range p.tasks {
		least := min(rest[task.arcs[0]], rest[task.arcs[len(task.arcs)-1]])
		if set != nil && !p.within(int32(t), set) {
			least = min(least, 0)
		}
		worth += least
		for _, a := range task.arcs {
			rest[a] -= least
		}
	}
	for c, short := range rest {
		if short < 0 && p.most[c] > 0 && worth > 0 {
			worth += max(short, -worth/p.most[c]-1) * p.most[c]
		}
		rest[c] = max(0, short)
	}
	p.lp.Work += int64(4 * len(rest))
	return max(0, worth), rest
}

// days returns a number of days, often fractional, that the tasks within a set of vertices need.
// Each such day also pays the rest on some way from the root to the set and back.
func (p *prices) days(vertices []int32, set *marks) float64 {
	worth, rest := p.split(set)
	cost := func(a int32) int64 { return rest[a] }
	there, back := p.distances(cost, false), p.distances(cost, true)
	p.lp.Work += int64(10*len(p.arcs) + 100*len(there))
	trip := unreached
	for _, v := range vertices {
		trip = min(trip, there[v]+back[v])
	}
	// Both roundings leave the day longer, and the last factor outweighs those of floating point.
	room := float64(p.dayLimit-trip/p.scale) * float64(p.scale)
	if room <= 0 || worth == 0 {
		return 0
	}
	return float64(worth) / room * (1 - 1e-12)
}

package model

import (
	"math"
	"slices"
)

// tour is a grader's whole walk, for nights anywhere.
type tour struct {
	m      *Model
	grader int
	steps  []Step
}

// cutTours cuts each tour into its cheapest days. Under EarliestFinish it first finds the
// fewest days that every tour fits in, then buys only the overtime that this takes.
func (m *Model) cutTours(tours []tour) (days []Day, ok bool) {
	const dearDay = 1e13 // more than any overtime can cost
	cuts, busiest := make([][]int, len(tours)), 0
	if m.EarliestFinish {
		for _, t := range tours {
			busiest = max(busiest, len(t.cut(dearDay)))
		}
	}
	for i, t := range tours {
		if cuts[i] = t.cut(0); cuts[i] == nil {
			return nil, false
		}
		if m.EarliestFinish && len(cuts[i]) > busiest {
			cuts[i] = t.cut(dearDay)
			// Bisect on the price of a day, where the fewest days are fewer than needed.
			for low, high := 1e-3, dearDay; len(cuts[i]) < busiest && high > 1.01*low; {
				price := math.Sqrt(low * high)
				if cut := t.cut(price); len(cut) > busiest {
					low = price
				} else {
					cuts[i], high = cut, price
				}
			}
		}
		start := 0
		for _, end := range cuts[i] {
			days = append(days, m.newDay(t.grader, t.steps[start:end:end], t.facing(start)))
			start = end
		}
	}
	return days, true
}

// facing is the arc just driven by a grader that starts a day with step i.
func (t tour) facing(i int) Arc {
	if i == 0 {
		return AnyWay
	}
	return t.m.exit(t.steps[i-1])
}

// cut returns where each day ends in the cheapest cut, with each day dearer by price, or nil.
// Ties go to the fewest days, then to the fullest early ones.
func (t tour) cut(price float64) (ends []int) {
	m, g := t.m, &t.m.Graders[t.grader]
	type night struct {
		cost       float64
		days, from int
	}
	nights := slices.Repeat([]night{{cost: math.Inf(1)}}, len(t.steps)+1)
	nights[0].cost = 0
	for i := range t.steps {
		if math.IsInf(nights[i].cost, 1) || i > 0 && min(g.Limit, m.Capacity) >= Never {
			continue
		}
		crew, driven := g.CrewDrive(m.Tail(t.steps[i].Arc)), t.facing(i)
		var time, load int64
		for j := i; j < len(t.steps); j++ {
			s := t.steps[j]
			time += m.Turn(driven, s.Arc) + m.stepTime(g, s)
			if driven = m.exit(s); s.Task >= 0 {
				load += m.Tasks[s.Task].Load
			}
			if time >= Never || crew+time > m.Longest(g) || load > m.Capacity {
				break
			}
			span := crew + time + g.CrewDrive(m.Head(driven))
			next := night{nights[i].cost + g.Rate*float64(time) + m.Extra(g, span) + price, nights[i].days + 1, i}
			slack := 1e-12 * next.cost // sums in another order differ in their last bits
			if old := nights[j+1]; span <= m.Longest(g) &&
				(next.cost < old.cost-slack || next.cost <= old.cost+slack && next.days <= old.days) {
				nights[j+1] = next
			}
		}
	}
	if math.IsInf(nights[len(t.steps)].cost, 1) {
		return nil
	}
	for end := len(t.steps); end > 0; end = nights[end].from {
		ends = append(ends, end)
	}
	slices.Reverse(ends)
	return ends
}

package solver

import (
	"math"
	"slices"

	"github.com/graderoute/graderoute/solver/internal/bound"
)

// lowerBound returns a cost below which no plan lies that grades every edge but those skipped.
// It calls goOn every few milliseconds with the bound so far and the work done, and ends when that
// returns false or it can prove no more. Work is about two nanoseconds a unit, and the same on every run.
//
// Between those calls it may call found, unless that is nil, with the edges of each day of a promising
// plan. The days belong to no grader and can break their limits; with FieldNights they are whole tours.
func lowerBound(p *Problem, skipped []int, goOn func(bound float64, work int64) bool, found func(days [][]int)) float64 {
	network, rate := relax(p, skipped)
	inCost := func(bound int64) float64 { return float64(bound) / 1000 * rate }
	return inCost(bound.Prove(network, func(bound, work int64) bool { return goOn(inCost(bound), work) }, found))
}

// relax returns a problem of one kind of grader that allows every plan for p, at no more cost.
// Its costs are thousandths of the unit of time at the rate returned, which is the fleet's lowest.
func relax(p *Problem, skipped []int) (*bound.Network, float64) {
	fleet := fleetOf(p)
	rate := math.Inf(1)
	for _, g := range fleet {
		rate = min(rate, g.Rate)
	}
	scaled := func(time, factor float64) int64 {
		if time == Closed {
			return bound.Never
		}
		return int64(min(math.Round(time*1000)*factor, float64(bound.MaxCost-1)))
	}
	n := &bound.Network{
		Edges:   make([]bound.Edge, len(p.Edges)),
		Turn:    slices.Repeat([]int64{scaled(p.TurnAround, 1)}, p.Vertices),
		DayCost: scaled(p.DayCost, 1/rate),
	}
	for i, e := range p.Edges {
		out := bound.Edge{From: e.From, To: e.To, Work: e.Grade != nil, Returns: e.Returns, Load: scaled(e.Load, 1)}
		for way := range 2 {
			out.Travel[way], out.Grade[way] = bound.Never, bound.Never
			for _, g := range fleet {
				out.Travel[way] = min(out.Travel[way], scaled(g.travel(p, i)[way], g.Rate/rate))
				if out.Work {
					out.Grade[way] = min(out.Grade[way], scaled(g.grade(p, i)[way], g.Rate/rate))
				}
			}
		}
		n.Edges[i] = out
	}
	for _, e := range skipped {
		n.Edges[e].Work = false
	}
	for _, v := range p.NoTurn {
		n.Turn[v] = bound.Never
	}
	for _, g := range fleet {
		if !slices.Contains(n.Depots, g.Depot) {
			n.Depots = append(n.Depots, g.Depot)
		}
		if g.Start != nil && *g.Start != g.Depot {
			n.Starts = append(n.Starts, [2]int{g.Depot, *g.Start})
		}
	}
	if !p.FieldNights {
		n.Capacity, n.DayLimit = scaled(p.Capacity, 1), longestDay(p, fleet, n)
		return n, rate
	}
	// A grader's days join into one walk, on which a night at a parking place is another way to turn around.
	for _, v := range p.Parking {
		n.Turn[v] = min(n.Turn[v], n.DayCost)
	}
	return n, rate
}

// longestDay returns the most that any grader's day can cost at the costs of n, or 0 for no limit.
func longestDay(p *Problem, fleet []Grader, n *bound.Network) (longest int64) {
	for _, g := range fleet {
		steepest := 1.0 // cost per thousandth of this grader's time
		raise := func(costs [2]int64, times Times) {
			for way, time := range times {
				if time != Closed && costs[way] > 0 {
					steepest = max(steepest, float64(costs[way])/math.Round(time*1000))
				}
			}
		}
		for i, e := range n.Edges {
			if raise(e.Travel, g.travel(p, i)); e.Work {
				raise(e.Grade, g.grade(p, i))
			}
		}
		day := math.Ceil(math.Round((g.DayLimit+p.Overtime)*1000) * steepest)
		if g.DayLimit == 0 || day >= float64(bound.Never) {
			return 0
		}
		longest = max(longest, int64(day))
	}
	return longest
}

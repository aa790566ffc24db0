// Package bound proves a lower bound on the cost of grading a network.
//
// It counts how often each arc is driven, over all days together, and solves that relaxation by
// branch and cut. The linear program only suggests prices: every bound is recomputed from them in
// integers, so a numerical fault can weaken it but not make it false.
package bound

// Never is the cost of what is forbidden. Every other cost must be below MaxCost.
const (
	Never   int64 = 1 << 56
	MaxCost int64 = 1 << 40
)

// Network is the problem to bound: closed walks from the depots that together grade each Work edge once.
type Network struct {
	Edges  []Edge
	Turn   []int64 // for each vertex, the cost of leaving by the edge just driven
	Depots []int
	// Starts are moves {from, to} that must each be made once, and are free.
	Starts [][2]int

	DayCost  int64
	DayLimit int64 // on a walk's cost, DayCost apart; 0 is no limit
	Capacity int64 // 0 is no limit
}

// Edge is a road with its costs from From to To, and back.
type Edge struct {
	From, To      int
	Travel, Grade [2]int64
	Work, Returns bool
	Load          int64
}

// grain returns the largest number that divides the cost of every plan.
func (n *Network) grain() int64 {
	grain := n.DayCost
	divide := func(costs ...int64) {
		for _, cost := range costs {
			for cost != 0 && cost != Never && grain != 1 {
				grain, cost = cost, grain%cost
			}
		}
	}
	divide(n.Turn...)
	for _, e := range n.Edges {
		divide(e.Travel[:]...)
		if e.Work {
			divide(e.Grade[:]...)
		}
	}
	return max(1, grain)
}

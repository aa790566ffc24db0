package plan

import (
	"math"
	"slices"

	"github.com/graderoute/graderoute/internal/minheap"
)

// arc is an edge in one direction.
type arc struct {
	edge    int
	reverse bool
}

func (a arc) flipped() arc { return arc{a.edge, !a.reverse} }

// way indexes a pair of values by direction.
func (a arc) way() int {
	if a.reverse {
		return 1
	}
	return 0
}

// of returns the arc's edge, turned to point along it.
func (a arc) of(edges []edge) edge {
	if a.reverse {
		return edges[a.edge].flipped()
	}
	return edges[a.edge]
}

// armsOf lists the arcs that lead away from each vertex, whether or not they may be driven.
func armsOf(edges []edge, vertices int) [][]arc {
	arms := make([][]arc, vertices)
	for i, e := range edges {
		arms[e.from] = append(arms[e.from], arc{i, false})
		arms[e.to] = append(arms[e.to], arc{i, true})
	}
	return arms
}

// graph is the roads as a grader can drive them.
type graph struct {
	edges  []edge
	arms   [][]arc
	noTurn []bool // by vertex
}

func (g *graph) head(a arc) int {
	if a.reverse {
		return g.edges[a.edge].from
	}
	return g.edges[a.edge].to
}

func (g *graph) tail(a arc) int  { return g.head(a.flipped()) }
func (g *graph) open(a arc) bool { return g.edges[a.edge].drive[a.way()] }

// distancesFrom returns the metres by road from a vertex to each other, +Inf where there is no way.
// With inward set it measures the way to that vertex instead.
func (g *graph) distancesFrom(origin int, inward bool) []float64 {
	metres := make([]float64, len(g.arms))
	for v := range metres {
		metres[v] = math.Inf(1)
	}
	metres[origin] = 0
	for open := minheap.Of(0.0, origin); len(open) > 0; {
		soFar, at := open.Pop()
		if soFar > metres[at] {
			continue
		}
		for _, a := range g.arms[at] {
			next, nextM := g.head(a), soFar+g.edges[a.edge].lengthM()
			if g.open(arc{a.edge, a.reverse != inward}) && nextM < metres[next] {
				metres[next] = nextM
				open.Push(nextM, next)
			}
		}
	}
	return metres
}

// wayBetween returns the shortest drive from the end of one arc to where the goal can be driven.
// A turn-around counts as turnM metres.
func (g *graph) wayBetween(start, goal arc, turnM float64) (path []arc, ok bool) {
	metres, before := map[arc]float64{}, map[arc]arc{}
	var open minheap.Heap[float64, arc]
	leave := func(from arc, soFar float64) {
		for _, a := range g.arms[g.head(from)] {
			turns := a == from.flipped()
			if !g.open(a) || turns && g.noTurn[g.head(from)] {
				continue
			}
			nextM := soFar + g.edges[a.edge].lengthM()
			if turns {
				nextM += turnM
			}
			if known, seen := metres[a]; !seen || nextM < known {
				metres[a], before[a] = nextM, from
				open.Push(nextM, a)
			}
		}
	}
	for leave(start, 0); len(open) > 0; {
		soFar, at := open.Pop()
		if at == goal {
			for a := before[goal]; a != start; a = before[a] {
				path = append(path, a)
			}
			slices.Reverse(path)
			return path, true
		}
		if soFar <= metres[at] {
			leave(at, soFar)
		}
	}
	return nil, false
}

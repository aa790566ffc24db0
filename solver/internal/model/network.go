package model

import "sync"

// Arc is an edge in one direction: 2·edge from its From to its To, and 2·edge+1 the other way.
type Arc int32

// AnyWay stands for the arc just driven by a grader that may face any way.
const AnyWay Arc = -2

// Edge is the arc's edge.
func (a Arc) Edge() int { return int(a >> 1) }

// Reverse reports whether the arc runs from its edge's To to its From.
func (a Arc) Reverse() bool { return a&1 == 1 }

// Back is the same edge the other way.
func (a Arc) Back() Arc { return a ^ 1 }

// Network is the roads' layout and turn rules. Travel times belong to the graders.
type Network struct {
	Vertices   int
	TurnAround int64
	NoTurn     []bool // by vertex; nil where turning is allowed everywhere

	tails []int32 // by arc
	first []int32 // by vertex, into out
	out   []Arc

	walking sync.Mutex
	finders map[int]*pathFinder // by grader; made at first use, and guarded by walking
}

// NewNetwork makes a network with no turn rules. tails holds each edge's From, then its To.
func NewNetwork(vertices int, tails []int32) *Network {
	n := &Network{Vertices: vertices, tails: tails, first: make([]int32, vertices+1), out: make([]Arc, len(tails))}
	n.finders = map[int]*pathFinder{}
	for _, v := range tails {
		n.first[v]++
	}
	for v := range vertices {
		n.first[v+1] += n.first[v]
	}
	for a := len(tails) - 1; a >= 0; a-- {
		n.first[tails[a]]--
		n.out[n.first[tails[a]]] = Arc(a)
	}
	return n
}

// Arcs is twice the number of edges.
func (n *Network) Arcs() int { return len(n.tails) }

// Tail is the vertex that an arc leaves.
func (n *Network) Tail(a Arc) int { return int(n.tails[a]) }

// Head is the vertex that an arc reaches.
func (n *Network) Head(a Arc) int { return int(n.tails[a.Back()]) }

// Out lists the arcs that leave a vertex, closed ones included.
func (n *Network) Out(vertex int) []Arc { return n.out[n.first[vertex]:n.first[vertex+1]] }

// Turns reports whether the way a grader faces matters.
func (n *Network) Turns() bool { return n.TurnAround > 0 || n.NoTurn != nil }

// Turn is the time between driving one arc, or AnyWay, and starting along the next.
func (n *Network) Turn(from, to Arc) int64 {
	switch {
	case from != to.Back():
		return 0
	case n.NoTurn != nil && n.NoTurn[n.Tail(to)]:
		return Never
	}
	return n.TurnAround
}

// DepthFirst lists every edge in the order of a depth-first walk from a vertex.
func (n *Network) DepthFirst(from int) []int {
	order := make([]int, 0, n.Arcs()/2)
	listed, seen := make([]bool, n.Arcs()/2), make([]bool, n.Vertices)
	var stack []Arc
	visit := func(v int) {
		if !seen[v] {
			seen[v] = true
			stack = append(stack, n.Out(v)...)
		}
	}
	for i := range n.Vertices {
		for visit((from + i) % n.Vertices); len(stack) > 0; {
			a := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if !listed[a.Edge()] {
				listed[a.Edge()] = true
				order = append(order, a.Edge())
				visit(n.Head(a))
			}
		}
	}
	return order
}

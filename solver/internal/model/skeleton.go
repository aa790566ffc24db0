package model

import "slices"

// skeleton is a network without the dead ends and the mid-chain vertices that touch no node.
// What those offered a grader, a place to turn, is kept as the time to reverse after each arc.
type skeleton struct {
	index    []int32 // by network vertex; -1 where dropped
	out, in  adjacency
	junction []bool  // where three ways meet that are not dead ends
	reversal []int64 // by arc: the least time from driving it to starting back along it
}

// chain is a way between two vertices of a skeleton.
type chain struct {
	time        int64
	other       int32 // the vertex at its far end
	first, last Arc
}

type adjacency struct {
	first  []int32
	chains []chain
}

func (a *adjacency) of(v int32) []chain { return a.chains[a.first[v]:a.first[v+1]] }

func flatten(lists [][]chain) adjacency {
	a := adjacency{first: make([]int32, 1, len(lists)+1)}
	for _, list := range lists {
		a.chains = append(a.chains, list...)
		a.first = append(a.first, int32(len(a.chains)))
	}
	return a
}

func (m *Model) newSkeleton(travel []int64) *skeleton {
	needed := make([]bool, m.Vertices)
	for _, v := range m.Places {
		needed[v] = true
	}
	for _, t := range m.Tasks {
		needed[m.Tail(t.Entry(0))], needed[m.Tail(t.Entry(1))] = true, true
	}
	live, degree := m.peel(travel, needed)
	_, coreDegree := m.peel(travel, make([]bool, m.Vertices))

	s := &skeleton{index: make([]int32, m.Vertices)}
	for v := range s.index {
		s.index[v] = -1
	}
	var kept []int
	keep := func(v int) {
		if s.index[v] < 0 && (needed[v] || degree[v] > 2) {
			s.index[v] = int32(len(kept))
			kept = append(kept, v)
			s.junction = append(s.junction, coreDegree[v] > 2)
		}
	}
	for _, e := range m.DepthFirst(m.Places[0]) {
		keep(m.Tail(Arc(2 * e)))
		keep(m.Head(Arc(2 * e)))
	}
	for _, v := range m.Places {
		keep(v)
	}

	out, in := make([][]chain, len(kept)), make([][]chain, len(kept))
	for i, v := range kept {
		for _, a := range m.Out(v) {
			if !live[a.Edge()] {
				continue
			}
			if c := s.follow(m.Network, travel, live, a); c.time < Never && c.other != int32(i) {
				out[i] = append(out[i], c)
				in[c.other] = append(in[c.other], chain{c.time, int32(i), c.first, c.last})
			}
		}
	}
	s.out, s.in = flatten(out), flatten(in)
	if m.Turns() {
		s.findReversals(m, travel)
	}
	return s
}

// shortChain is a time that three chains in four exceed.
func (s *skeleton) shortChain() int64 {
	times := []int64{1}
	for i := 0; i < len(s.out.chains); i += 1 + len(s.out.chains)/256 {
		times = append(times, s.out.chains[i].time)
	}
	slices.Sort(times)
	return times[len(times)/4]
}

// peel drops loops, closed edges, and dead ends that lead to no needed vertex.
// It returns which edges are left, and how many of them meet at each vertex.
func (n *Network) peel(travel []int64, needed []bool) (live []bool, degree []int32) {
	live, degree = make([]bool, n.Arcs()/2), make([]int32, n.Vertices)
	for a := range Arc(n.Arcs()) {
		if n.Tail(a) != n.Head(a) && min(travel[a], travel[a.Back()]) < Never {
			live[a.Edge()] = true
			degree[n.Tail(a)]++
		}
	}
	for v := range n.Vertices {
		for end := v; degree[end] == 1 && !needed[end]; {
			a := n.onward(live, end, AnyWay)
			live[a.Edge()] = false
			degree[end]--
			end = n.Head(a)
			degree[end]--
		}
	}
	return live, degree
}

// onward is a live arc out of a vertex, other than back along the arc just driven.
func (n *Network) onward(live []bool, vertex int, driven Arc) Arc {
	for _, a := range n.Out(vertex) {
		if live[a.Edge()] && a != driven.Back() {
			return a
		}
	}
	panic("model: a chain of roads ends at a vertex that was dropped")
}

func (s *skeleton) follow(n *Network, travel []int64, live []bool, first Arc) chain {
	c := chain{time: travel[first], first: first, last: first}
	for s.index[n.Head(c.last)] < 0 {
		c.last = n.onward(live, n.Head(c.last), c.last)
		c.time = min(c.time+travel[c.last], Never)
	}
	c.other = s.index[n.Head(c.last)]
	return c
}

// findReversals looks, after each arc that a walk on the skeleton can end with, for the
// quickest way to face back: on the spot, up a side road, or around a loop.
func (s *skeleton) findReversals(m *Model, travel []int64) {
	s.reversal = make([]int64, m.Arcs())
	wanted := make([]bool, m.Arcs())
	for _, c := range s.out.chains {
		wanted[c.last] = travel[c.last.Back()] < Never
	}
	for _, t := range m.Tasks {
		wanted[t.Entry(0)], wanted[t.Entry(1)] = true, true
	}
	finder := newPathFinder(m.Network, travel)
	for a := range Arc(m.Arcs()) {
		s.reversal[a] = Never
		if wanted[a] {
			_, s.reversal[a] = finder.search(stance{vertex: m.Head(a), driven: a}, goal{vertex: m.Head(a), entry: a.Back()})
		}
	}
}

package model

import (
	"slices"

	"github.com/graderoute/graderoute/internal/minheap"
)

// nightRules says where and when one grader may end a day.
type nightRules struct {
	grader   *Grader
	anywhere bool
	parking  []bool // by vertex: its depot and the parking places
	longest  int64
}

func (m *Model) nightRules(g *Grader) *nightRules {
	r := &nightRules{g, m.Nights == Anywhere, make([]bool, m.Vertices), m.Longest(g)}
	r.parking[m.Vertex(g.Depot)] = true
	for _, p := range m.Parking {
		r.parking[m.Vertex(p)] = true
	}
	return r
}

// sleep returns the clock next morning, if a day may end at this vertex and clock.
func (r *nightRules) sleep(vertex int, clock int64) (morning int64, ok bool) {
	crew := r.grader.CrewDrive(vertex)
	return crew, (r.anywhere || r.parking[vertex]) && clock < Never && clock+crew <= r.longest
}

// sweep finds, for every arc, the least time into a day at which a grader can start along it.
// A backward sweep runs the same search with time reversed, so that ready[a.Back()] is the least
// time from having driven a to the end of a day from which the grader can still get home.
type sweep struct {
	*Network
	travel   []int64
	returns  []int64     // by arc: the time to grade it out and back; nil to use travel alone
	nights   *nightRules // nil for a single day without limit
	backward bool

	ready   []int64
	parent  []Arc // the arc driven before, or AnyWay; meaningful without nights and returns
	reached bool  // a night at the depot
	queue   minheap.Heap[int64, int32]
}

func (s *sweep) run(from int, clock int64, depot int) *sweep {
	s.ready, s.parent = slices.Repeat([]int64{Never}, s.Arcs()), make([]Arc, s.Arcs())
	s.reached = from == depot
	s.arrive(from, AnyWay, clock, depot)
	for len(s.queue) > 0 {
		now, id := s.queue.Pop()
		a := Arc(id)
		if now > s.ready[a] {
			continue
		}
		if s.backward {
			s.arrive(s.Head(a), a, now+s.travel[a.Back()], depot)
		} else {
			s.arrive(s.Head(a), a, now+s.travel[a], depot)
		}
		if s.returns != nil {
			s.arrive(s.Tail(a), a.Back(), now+s.returns[a], depot)
		}
	}
	return s
}

func (s *sweep) arrive(vertex int, driven Arc, clock int64, depot int) {
	if clock >= Never {
		return
	}
	for _, a := range s.Out(vertex) {
		turn := s.Turn(driven, a)
		then := clock + turn
		if s.nights != nil {
			then = min(then, s.afterNight(vertex, clock, turn, depot))
		}
		if then < s.ready[a] {
			s.ready[a], s.parent[a] = then, driven
			s.queue.Push(then, int32(a))
		}
	}
}

// afterNight is the clock after a night at the vertex and a turn, which belongs to the later day.
func (s *sweep) afterNight(vertex int, clock, turn int64, depot int) int64 {
	switch {
	case !s.nights.anywhere:
		turn = 0
	case s.backward:
		clock, turn = clock+turn, 0
	}
	morning, ok := s.nights.sleep(vertex, clock)
	if !ok {
		return Never
	}
	s.reached = s.reached || vertex == depot
	return morning + turn
}

// trace lists the arcs driven before starting along a, the latest first.
func (s *sweep) trace(a Arc) (arcs []Arc) {
	for a = s.parent[a]; a != AnyWay; a = s.parent[a] {
		arcs = append(arcs, a)
	}
	return arcs
}

package bound

import (
	"cmp"
	"slices"

	"github.com/graderoute/graderoute/internal/minheap"
)

// nextOrder returns the vertices but the root, in one of several orders that tend to
// close off a remote region before the ways that lead to it.
func (s *separator) nextOrder() []int32 {
	n := s.vertices()
	switch s.random.IntN(4) {
	case 0:
		order := make([]int32, n-1)
		for i := range order {
			order[i] = int32(i + 1)
		}
		slices.SortStableFunc(order, func(a, b int32) int { return cmp.Compare(s.roundTrip[b], s.roundTrip[a]) })
		return order
	case 1:
		order := s.spread(root)
		slices.Reverse(order)
		return order
	case 2:
		order := s.cling(root)
		slices.Reverse(order)
		return order
	}
	return s.cling(s.arcs[s.tasks[s.random.IntN(len(s.tasks))].arcs[0]].tail)
}

// spread orders the vertices in use by their distance from one, with lengths drawn at random.
func (s *separator) spread(from int32) (order []int32) {
	s.set.only(nil)
	for q := minheap.Of[int64, int32](0, from); len(q) > 0; {
		d, v := q.Pop()
		if s.set.has(v) {
			continue
		}
		if s.set.add(v); v != root {
			order = append(order, v)
		}
		for _, link := range s.support.links[v] {
			if u := s.support.to[link]; !s.set.has(u) {
				length := s.random.ExpFloat64() / s.support.width[link]
				q.Push(d+int64(1000*min(1e6, length*length)), u)
			}
		}
	}
	return order
}

// cling grows a set from one vertex, each time by the neighbour that widens its border least.
func (s *separator) cling(from int32) (order []int32) {
	change := make([]float64, s.vertices())
	outward := s.random.Float64() * 2 / float64(max(1, s.roundTrip[from]))
	for v, links := range s.support.links {
		change[v] = s.random.Float64() * 0.5
		if from != root {
			change[v] -= outward * float64(min(s.roundTrip[v], 2*s.roundTrip[from]))
		}
		for _, link := range links {
			change[v] += s.support.width[link]
		}
	}
	s.set.only([]int32{root})
	s.set.remove(from)
	for q := minheap.Of[int64, int32](0, from); len(q) > 0; {
		_, v := q.Pop()
		if s.set.has(v) {
			continue
		}
		if s.set.add(v); v != root {
			order = append(order, v)
		}
		for _, link := range s.support.links[v] {
			if u := s.support.to[link]; !s.set.has(u) {
				change[u] -= 2 * s.support.width[link]
				q.Push(int64(1000*change[u]), u)
			}
		}
	}
	return order
}

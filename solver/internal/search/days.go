package search

// rotate joins the last task of u's day to its first, and starts the day at u instead.
func (s *state) rotate(u int32, allowance float64) bool {
	i := s.stops[u].day
	d, start, end := &s.days[i], s.start(i), s.end(i)
	first := s.stops[start].next
	if u == first || u == end {
		return false
	}
	added := s.join(d, s.stops[end].prev, first) + s.join(d, start, u) + s.join(d, s.stops[u].prev, end) -
		s.link(first) - s.link(u) - s.link(end)
	if d.rate*float64(added) > allowance {
		return false
	}
	s.left = s.left[:0]
	s.remove(first, s.stops[u].prev, &s.left)
	s.insert(end, s.left...)
	return true
}

// handOver gives a task's day, or the part before or after it, to another day, which may be an
// empty one or another grader's. For a whole day it may take that one's tasks in return.
func (s *state) handOver(t int32) bool {
	from, to := s.stops[t].day, int32(s.rng.below(len(s.days)))
	if from == to {
		return false
	}
	first, after := s.stops[s.start(from)].next, s.end(from)
	switch s.rng.below(4) {
	case 0:
		s.swapEnds(first, s.stops[s.start(to)].next, false)
		return true
	case 1:
		first = t
	case 2:
		after = s.stops[t].next
	}
	s.left = s.left[:0]
	s.remove(first, s.stops[after].prev, &s.left)
	if s.rng.chance(0.5) {
		s.insert(s.end(to), s.left...)
	} else {
		s.insert(s.stops[s.start(to)].next, s.left...)
	}
	return true
}

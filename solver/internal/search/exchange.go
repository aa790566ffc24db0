package search

import "slices"

// join is the time from stop a to stop b in a day, on the scale of their own differences.
// Only a sum that uses each stop once as a and once as b, less another such sum, means anything.
func (s *state) join(d *day, a, b int32) int64 {
	p, q := &s.stops[a], &s.stops[b]
	l := &d.links[int(p.node)*s.Nodes()+int(q.node)]
	return min(int64(l[0]), p.ahead+int64(l[2]), q.behind+min(int64(l[1]), p.ahead+int64(l[3])))
}

func (s *state) link(b int32) int64 {
	p := &s.stops[b]
	return min(p.arrive[0], p.arrive[1]+p.behind)
}

// crossing is the time added by swapping the predecessors of two stops.
func (s *state) crossing(u, v int32) int64 {
	d := &s.days[s.stops[u].day]
	return s.join(d, s.stops[u].prev, v) + s.join(d, s.stops[v].prev, u) - s.link(u) - s.link(v)
}

// turning estimates the time added by joining the predecessors of two stops to each other, and
// the stops to each other, as if roads took as long one way as the other.
func (s *state) turning(u, v int32) int64 {
	d, nodes := &s.days[s.stops[u].day], s.Nodes()
	p, q := &s.stops[u], &s.stops[v]
	a, b := &s.stops[p.prev], &s.stops[q.prev]
	l, k := &d.links[int(a.node)*nodes+int(b.node)], &d.links[int(p.node)*nodes+int(q.node)]
	return min(int64(l[1]), a.ahead+int64(l[3]), b.ahead+min(int64(l[0]), a.ahead+int64(l[2]))) +
		min(int64(k[2]), p.behind+int64(k[0]), q.behind+min(int64(k[3]), p.behind+int64(k[1]))) - s.link(u) - s.link(v)
}

// nearLink picks the link before or after a task near t, by the stop that it leads to.
func (s *state) nearLink(t int32) int32 {
	near := s.near[t]
	if len(near) == 0 {
		return none
	}
	v := near[s.rng.below(1+s.rng.below(min(len(near), 20)))]
	if s.stops[v].day == none {
		return none
	}
	return s.eitherSide(v)
}

func (s *state) eitherSide(v int32) int32 {
	if s.rng.next()&1 == 0 {
		return s.stops[v].next
	}
	return v
}

// exchange breaks two near links and joins their ends another way, if that promises to add less
// than the allowance. It reports whether it changed the plan.
func (s *state) exchange(t int32, allowance float64) bool {
	if s.stops[t].day == none {
		return false
	}
	u := s.eitherSide(t)
	var v int32
	switch luck := s.rng.unit(); {
	case luck < 0.002:
		return s.handOver(t)
	case luck < 0.1:
		return s.rotate(u, allowance)
	case luck < 0.2:
		d := s.stops[t].day
		if s.rng.chance(0.5) {
			d = int32(s.rng.below(len(s.days)))
		}
		if v = s.end(d); s.rng.chance(0.5) {
			v = s.stops[s.start(d)].next
		}
	case luck < 0.3 && len(s.longLinks) > 0:
		if v = s.longLinks[s.rng.below(len(s.longLinks))].to; s.stops[v].day == none {
			return false
		}
		if u = s.nearLink(v); u == none {
			return false
		}
	default:
		v = s.nearLink(t)
	}
	if v == none || v == u {
		return false
	}
	slack := int64(allowance / s.days[s.stops[u].day].rate)
	sameDay := s.stops[u].day == s.stops[v].day
	if s.rng.chance(0.5) {
		if s.turning(u, v) > slack {
			return false
		}
		if sameDay {
			s.reverse(s.inOrder(u, v))
		} else {
			s.swapEnds(u, v, true)
		}
		return true
	}
	added := s.crossing(u, v)
	if added > slack {
		return false
	}
	if sameDay {
		u, v = s.inOrder(u, v)
		return s.moveLoop(u, v, slack-added)
	}
	s.swapEnds(u, v, false)
	return true
}

// inOrder returns two stops of one day, the earlier first.
func (s *state) inOrder(u, v int32) (first, second int32) {
	for a, b := u, v; ; a, b = s.stops[a].next, s.stops[b].next {
		if a == v || b == none {
			return u, v
		}
		if b == u || a == none {
			return v, u
		}
	}
}

// reverse turns round the tasks from u up to, but not with, v.
func (s *state) reverse(u, v int32) {
	s.takeBetween(s.stops[u].prev, v, &s.left)
	slices.Reverse(s.left)
	s.insert(v, s.left...)
}

// swapEnds swaps the rest of u's day for the rest of v's, or for its beginning turned round.
func (s *state) swapEnds(u, v int32, turned bool) {
	endU, startV, endV := s.end(s.stops[u].day), s.start(s.stops[v].day), s.end(s.stops[v].day)
	s.takeBetween(s.stops[u].prev, endU, &s.left)
	if turned {
		s.takeBetween(startV, v, &s.right)
		slices.Reverse(s.left)
		slices.Reverse(s.right)
		endV = v
	} else {
		s.takeBetween(s.stops[v].prev, endV, &s.right)
	}
	s.insert(endU, s.right...)
	s.insert(endV, s.left...)
}

// moveLoop closes the tasks from u up to v into a loop, such as a spur and all that hangs off it,
// and opens it at another link that it passes, in this day or another.
func (s *state) moveLoop(u, v int32, slack int64) bool {
	loop := s.left[:0]
	s.insertion++
	s.tried[v] = s.insertion
	for w := u; w != v; w = s.stops[w].next {
		loop = append(loop, w)
		s.tried[w] = s.insertion
	}
	s.left = loop
	for range 10 {
		i := s.rng.below(len(loop))
		to := s.nearLink(loop[i])
		if i += s.rng.below(2); to == none || s.tried[to] == s.insertion {
			continue
		}
		at := v
		if i < len(loop) {
			at = loop[i]
		}
		turned := s.rng.chance(0.5)
		if turned && s.turning(at, to) > slack || !turned && s.crossing(at, to) > slack {
			continue
		}
		s.right = s.right[:0]
		s.remove(u, loop[len(loop)-1], &s.right)
		s.right = append(append(s.right[:0], loop[i:]...), loop[:i]...)
		if turned {
			slices.Reverse(s.right)
		}
		s.insert(to, s.right...)
		return true
	}
	return false
}

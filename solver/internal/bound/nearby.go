package bound

import "slices"

func (s *separator) unused(v int32) bool {
	return len(s.support.links[v]) == 0 && len(s.tasksAt[v]) == 0 && v != root
}

func (s *separator) findNearby() {
	n := s.vertices()
	s.nearby = make([][]int32, n)
	owner, distance := make([]int32, n), make([]int64, n)
	var q queue
	for v := range int32(n) {
		if owner[v] = v; s.unused(v) {
			distance[v] = unreached
		} else {
			q.Push(0, v)
		}
	}
	for len(q) > 0 {
		d, v := q.Pop()
		if d > distance[v] {
			continue
		}
		if owner[v] != v {
			s.nearby[owner[v]] = append(s.nearby[owner[v]], v)
		}
		for _, a := range s.out[v] {
			if u := s.arcs[a].head; d+s.cost[a] < distance[u] {
				owner[u], distance[u] = owner[v], d+s.cost[a]
				q.Push(distance[u], u)
			}
		}
	}
}

// filled adds to a set the unused vertices nearest to it. The counts cross its border no more often,
// and the border becomes shorter and harder to cross by a small detour.
func (s *separator) filled(set []int32) []int32 {
	set = slices.Clip(set)
	for _, v := range set {
		set = append(set, s.nearby[v]...)
	}
	return set
}

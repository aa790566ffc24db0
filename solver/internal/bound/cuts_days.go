package bound

import (
	"cmp"
	"math"
	"slices"
)

var (
	sweepsPerRound = 3
	proofsPerSweep = 10
	spacing        = 30
	optimism       = 1.01
)

// region is a connected set of vertices, with what the counts spend in it.
type region struct {
	entries   float64
	cost      float64
	roundTrip int64
	load      int64
	offered   int32   // its size when a row was last made of it
	days      int64   // proved to visit it
	doubt     float64 // by how much the cost last overstated what could be proved
}

// sweep finds day cuts: a set is entered on as many days as its work needs.
// It adds vertices one by one, and tries each connected region that forms.
func (s *separator) sweep(order []int32, p *prices) {
	n := s.vertices()
	regions, joined, present := make([]region, n), newGroups(n), newMarks(n)
	s.seenTasks.only(nil)
	proofs := proofsPerSweep
	s.lp.Work += int64(10*len(s.arcs) + 100*n)
	for _, v := range order {
		present.add(v)
		s.absorb(v, regions, joined, present)
		leader := joined.find(v)
		r := &regions[leader]
		if s.capacity > 0 {
			r.days = max(r.days, (r.load+s.capacity-1)/s.capacity)
		}
		room := float64(s.dayLimit - r.roundTrip)
		beat := max(float64(r.days), math.Floor(r.entries+0.1))
		if proofs > 0 && room > 0 && r.cost*optimism-r.doubt > beat*room && beat > 0 {
			proofs--
			set := joined.members(leader)
			days := p.days(set, s.set.only(set))
			r.days, r.doubt = max(r.days, int64(math.Ceil(days))), r.cost*optimism-min(days, beat-0.005)*room
			if days > beat {
				r.doubt = 0
			}
		}
		if size := joined.size[leader]; r.days > 1 && r.entries < float64(r.days)-0.1 && size > r.offered+r.offered/int32(spacing) {
			r.offered = size
			s.offer(s.visits(s.filled(joined.members(leader)), r.days))
		}
	}
}

// absorb makes one region of v and the regions beside it.
func (s *separator) absorb(v int32, regions []region, joined *groups, present *marks) {
	r := region{roundTrip: s.roundTrip[v], cost: s.x[len(s.arcs)+int(v)] * float64(s.cost[len(s.arcs)+int(v)])}
	for _, t := range s.tasksAt[v] {
		if !s.seenTasks.has(t) && s.within(t, present) {
			s.seenTasks.add(t)
			r.load += s.tasks[t].load
			for _, a := range s.tasks[t].arcs {
				r.cost += s.x[a] * float64(s.arcs[a].extra)
			}
		}
	}
	merge := func(u int32) {
		if a, b := joined.find(v), joined.find(u); a != b {
			o := regions[b]
			r.entries, r.cost, r.load, r.doubt = r.entries+o.entries, r.cost+o.cost, r.load+o.load, r.doubt+o.doubt
			r.roundTrip, r.days = min(r.roundTrip, o.roundTrip), max(r.days, o.days)
			r.offered = max(r.offered, o.offered)
			joined.join(a, b)
		}
	}
	for _, arcs := range [2][]int32{s.in[v], s.out[v]} {
		for _, a := range arcs {
			arc := &s.arcs[a]
			if u := arc.other(v); u == v || s.x[a] == 0 {
				continue
			} else if r.entries += s.x[a] / 2; present.has(u) {
				r.entries -= s.x[a]
				r.cost += s.x[a] * float64(arc.cost-arc.extra)
				merge(u)
			}
		}
	}
	// A load counts only in a region that holds every vertex its task may be graded from.
	for _, t := range s.tasksAt[v] {
		for _, a := range s.tasks[t].arcs {
			if u := s.arcs[a].tail; present.has(u) {
				merge(u)
			}
		}
	}
	regions[joined.find(v)] = r
}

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
	for q := (queue{{0, from}}); len(q) > 0; {
		d, v := q.pop()
		if s.set.has(v) {
			continue
		}
		if s.set.add(v); v != root {
			order = append(order, v)
		}
		for _, link := range s.support.links[v] {
			if u := s.support.to[link]; !s.set.has(u) {
				length := s.random.ExpFloat64() / s.support.width[link]
				q.push(d+int64(1000*min(1e6, length*length)), u)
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
	for q := (queue{{0, from}}); len(q) > 0; {
		_, v := q.pop()
		if s.set.has(v) {
			continue
		}
		if s.set.add(v); v != root {
			order = append(order, v)
		}
		for _, link := range s.support.links[v] {
			if u := s.support.to[link]; !s.set.has(u) {
				change[u] -= 2 * s.support.width[link]
				q.push(int64(1000*change[u]), u)
			}
		}
	}
	return order
}

package bound

import "math"

const (
	sweepsPerRound = 3
	proofsPerSweep = 20
	mostOptimism   = 0.15 // the prices can prove more than the counts spend in a region
	spacing        = 30   // a region grows by one part in so many between two rows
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
	optimism := 1 + mostOptimism*math.Pow(s.random.Float64(), 3)
	s.lp.Work += int64(10*len(s.arcs) + 100*n)
	for _, v := range order {
		if !s.goOn() {
			return
		}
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
		if size := joined.size[leader]; r.days > 1 && r.entries < float64(r.days)-0.1 && size > r.offered+r.offered/spacing {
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

package search

import (
	"math"
	"slices"
)

// recreate inserts the tasks that are out, each at its cheapest place.
// It gives up, and reports false, once the price is sure to end above the ceiling.
func (s *state) recreate(ceiling float64) bool {
	s.order()
	var rest float64
	for _, t := range s.out {
		rest += s.floor[t]
	}
	for _, t := range s.out {
		rest -= s.floor[t]
		best := s.cheapest(t)
		if best.after == none || s.priced+best.price+rest > ceiling {
			return false
		}
		s.insert(best.after, t)
	}
	return true
}

// order sorts the tasks that are out by one of several rules.
func (s *state) order() {
	rule := s.rng.unit()
	if rule < P.oRandom {
		shuffle(&s.rng, s.out)
		return
	}
	if rule -= P.oRandom; rule < P.oKeep {
		if s.rng.chance(0.5) {
			slices.Reverse(s.out)
		}
		return
	}
	rule = s.rng.unit()
	s.keys = s.keys[:0]
	for _, t := range s.out {
		var key uint64
		switch {
		case rule < P.oBig && s.Tasks[t].Load > 0:
			key = ^uint64(s.Tasks[t].Load)
		case rule < P.oBig:
			key = ^uint64(s.work[0][t].least)
		case rule < P.oBig+P.oFar:
			key = ^uint64(s.remote[t])
		default:
			key = uint64(s.remote[t])
		}
		s.keys = append(s.keys, key<<20|uint64(t))
	}
	slices.Sort(s.keys)
	for i, key := range s.keys {
		s.out[i] = int32(key & (1<<20 - 1))
	}
}

// place is where a task may go, and what that adds to the price.
type place struct {
	price float64
	time  int64
	after int32
}

// cheapest finds the best place for a task: beside a near task, in a gap just made,
// or on one of the long links, which pass tasks that are far from both their ends.
func (s *state) cheapest(t int32) place {
	s.insertion++
	best := place{price: math.Inf(1), after: none}
	s.right = s.right[:0]
	places, stops, tried, mark := s.right, s.stops, s.tried, s.insertion
	places = slices.Grow(places, 2*len(s.near[t])+len(s.cuts)+len(s.passing))[:2*len(s.near[t])+len(s.cuts)+len(s.passing)]
	count, wanted := 0, int(P.tryNear)
	add := func(v int32) {
		places[count] = v
		fresh := 0
		if tried[v] != mark {
			fresh = 1
		}
		tried[v] = mark
		count += fresh
	}
	for _, v := range s.near[t] {
		if p := &stops[v]; p.day != none {
			add(v)
			add(p.next)
			if wanted--; wanted == 0 {
				break
			}
		}
	}
	for _, v := range s.cuts {
		if stops[v].day != none {
			add(v)
		}
	}
	s.right = places
	s.try(t, places[:count], &best)
	if best.price <= s.floor[t] && !s.rng.chance(P.farAnyway) {
		return best
	}
	count = 0
	for _, v := range s.passing {
		if stops[v].day != none {
			add(v)
		}
	}
	s.try(t, places[:count], &best)
	if best.price > s.floor[t]+P.a*s.scale {
		s.tryEnds(t, &best)
	}
	return best
}

// tryEnds tries a task first and last in each day that has room, the empty days included.
func (s *state) tryEnds(t int32, best *place) {
	load := s.Tasks[t].Load
	for i := range int32(len(s.days)) {
		d := &s.days[i]
		if (d.driven || d.spare) && s.price(d, d.time+d.work[t].least, d.load+load)-d.share.priced <= best.price {
			s.try(t, []int32{s.stops[s.start(i)].next, s.end(i)}, best)
		}
	}
}

// findPassing lists the long links that pass nearest to a task.
func (s *state) findPassing(t int32) {
	if s.n < 2 {
		return
	}
	row := s.Graders[0].Table.Links[int(t)*s.Nodes():]
	s.keys = s.keys[:0]
	reach := int64(P.b*s.scale/s.rate) + 2*int64(gap(&row[s.near[t][min(len(s.near[t]), int(P.tryNear))-1]]))
	for _, l := range s.longLinks {
		if detour := int64(gap(&row[l.from])) + int64(gap(&row[l.to])) - l.time; detour <= reach {
			s.keys = append(s.keys, uint64(max(detour, 0))<<32|s.rng.next()&0xfff00000|uint64(l.to))
		}
	}
	if len(s.keys) > int(P.passing) {
		slices.Sort(s.keys)
		s.keys = s.keys[:int(P.passing)]
	}
	s.passing = s.passing[:0]
	for _, key := range s.keys {
		s.passing = append(s.passing, int32(key&(1<<20-1)))
	}
}

// try prices a task before each of some stops. Now and then it overlooks a better place.
func (s *state) try(t int32, places []int32, best *place) {
	stops, nodes, load := s.stops, s.Nodes(), s.Tasks[t].Load
	for _, v := range places {
		b := &stops[v]
		a, d := &stops[b.prev], &s.days[b.day]
		in, out, w := &d.links[int(a.node)*nodes+int(t)], &d.links[int(t)*nodes+int(b.node)], &d.work[t]
		added := min(
			min(int64(in[0]), a.ahead+int64(in[2]))+w.time[0]+min(int64(out[0]), int64(out[1])+b.behind),
			min(int64(in[1]), a.ahead+int64(in[3]))+w.time[1]+min(int64(out[2]), int64(out[3])+b.behind),
		) - min(b.arrive[0], b.arrive[1]+b.behind)
		if d.rate*float64(added) > best.price {
			continue
		}
		price := s.price(d, d.time+added, d.load+load) - d.share.priced
		if price > best.price || !d.driven && s.used[d.grader] >= s.maxDays {
			continue
		}
		if luck := s.rng.unit(); best.after == none || luck > P.blink && (price < best.price || luck > P.tie) {
			if !d.driven {
				added += d.time
			}
			*best = place{price, added, v}
		}
	}
}

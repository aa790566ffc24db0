package search

import (
	"math"
	"slices"

	"github.com/graderoute/graderoute/solver/internal/model"
)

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
	places, stops, tried, mark := s.places[:], s.stops, s.tried, s.insertion
	count, wanted := 0, nearTried
	add := func(v int32) {
		places[uint8(count)] = v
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
	for _, v := range s.cuts[:min(len(s.cuts), 64)] {
		if stops[v].day != none {
			add(v)
		}
	}
	s.try(t, places[:count], &best)
	if best.price <= s.floor[t] && !s.rng.chance(0.1) {
		return best
	}
	count = 0
	for _, v := range s.passing {
		if stops[v].day != none {
			add(v)
		}
	}
	s.try(t, places[:count], &best)
	if best.price > s.floor[t] {
		s.tryEnds(t, &best)
	}
	return best
}

// tryEnds tries a task first and last in each day that has room, the empty days included.
func (s *state) tryEnds(t int32, best *place) {
	load, places := s.Tasks[t].Load, s.places[:0]
	for i := range int32(len(s.days)) {
		d := &s.days[i]
		if (d.driven || d.spare) && s.price(d, d.time+d.work[t].least, d.load+load)-d.share.priced <= best.price {
			if places = append(places, s.stops[s.start(i)].next, s.end(i)); len(places) == 16 {
				s.try(t, places, best)
				places = places[:0]
			}
		}
	}
	s.try(t, places, best)
}

// findPassing lists the long links that pass nearest to a task.
func (s *state) findPassing(t int32) {
	if s.n < 2 {
		return
	}
	row := s.Graders[0].Table.Links[int(t)*s.Nodes():]
	s.keys = s.keys[:0]
	reach := 2 * int64(gap(&row[s.near[t][min(len(s.near[t]), nearTried)-1]]))
	for _, l := range s.longLinks {
		if detour := int64(gap(&row[l.from])) + int64(gap(&row[l.to])) - l.time; detour <= reach {
			s.keys = append(s.keys, uint64(max(detour, 0))<<32|s.rng.next()&0xfff00000|uint64(l.to))
		}
	}
	if len(s.keys) > longLinksTried {
		slices.Sort(s.keys)
		s.keys = s.keys[:longLinksTried]
	}
	s.passing = s.passing[:0]
	for _, key := range s.keys {
		s.passing = append(s.passing, int32(key&(1<<20-1)))
	}
}

// try prices a task before each of some stops. Now and then it overlooks a better place.
func (s *state) try(t int32, places []int32, best *place) {
	added := s.added[:len(places)]
	if len(s.Graders) == 1 {
		timeInsertions(s.stops, s.days[0].links, s.Nodes(), t, s.work[0][t].time, places, added)
	} else {
		for i, v := range places {
			d := &s.days[s.stops[v].day]
			timeInsertions(s.stops, d.links, s.Nodes(), t, d.work[t].time, places[i:i+1], added[i:])
		}
	}
	load, most := s.Tasks[t].Load, mostTime(best.price, s.rate)
	for i, time := range added {
		if time > most {
			continue
		}
		d := &s.days[s.stops[places[i]].day]
		price := s.price(d, d.time+time, d.load+load) - d.share.priced
		if price > best.price || !d.driven && s.used[d.grader] >= s.maxDays {
			continue
		}
		if luck := s.rng.unit(); best.after == none || luck > blinkChance && (price < best.price || luck > 0.5) {
			*best, most = place{price, time, places[i]}, mostTime(price, s.rate)
		}
	}
}

// mostTime is the most time that a price can buy, with a little to spare for rounding.
func mostTime(price, rate float64) int64 {
	if price > 1e18*rate {
		return math.MaxInt64
	}
	return int64(max(price, 0)/rate + 0.01)
}

// timeInsertions finds the time that a task adds before each of some stops. The search spends
// most of its own time here, so this loop has no branch and few live variables.
func timeInsertions(stops []stop, links []model.Link, nodes int, t int32, grade [2]int64, places []int32, added []int64) {
	row, column := links[int(t)*nodes:], links[t:]
	added = added[:len(places)]
	for i, v := range places {
		b := &stops[v]
		a := &stops[b.prev]
		in := &column[int(a.node)*nodes]
		first, second := min(int64(in[0]), a.ahead+int64(in[2]))+grade[0], min(int64(in[1]), a.ahead+int64(in[3]))+grade[1]
		out := &row[b.node]
		added[i] = min(first+int64(out[0]), second+int64(out[2]), b.behind+min(first+int64(out[1]), second+int64(out[3]))) -
			min(b.arrive[0], b.arrive[1]+b.behind)
	}
}

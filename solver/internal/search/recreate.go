package search

import "slices"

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

// order sorts the tasks that are out by one of several rules: at random, as they were driven
// either way, the largest first, the farthest from the depot first, or the nearest.
func (s *state) order() {
	rule := s.rng.unit()
	switch {
	case rule < 0.4:
		shuffle(&s.rng, s.out)
		return
	case rule < 0.45:
		slices.Reverse(s.out)
		return
	case rule < 0.5:
		return
	}
	s.keys = s.keys[:0]
	for _, t := range s.out {
		var key uint64
		switch {
		case rule < 0.7 && s.Tasks[t].Load > 0:
			key = ^uint64(s.Tasks[t].Load)
		case rule < 0.7:
			key = ^uint64(s.work[0][t].least)
		case rule < 0.9:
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

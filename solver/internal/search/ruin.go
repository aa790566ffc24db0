package search

// ruin takes a few strings of tasks out of the plan, around a seed task.
func (s *state) ruin(seed int32) {
	s.findPassing(seed)
	longest := min(longestString, max(len(s.pool)/max(len(s.days)-1, 1), 2))
	tasks := 9 + 0.3*float64(longest) // to take out, on average
	strings := 1 + int(s.rng.unit()*(4*tasks/float64(1+longest)-1))
	sameDay := s.rng.chance(0.3) // else a short day gives one string at most
	for i := -1; i < len(s.near[seed]) && strings > 0; i++ {
		v := seed
		if i >= 0 {
			v = s.near[seed][i]
		}
		d := s.stops[v].day
		if d == none || !sameDay && s.days[d].step == s.step && int(s.days[d].tasks) < longestString {
			continue
		}
		s.removeString(v, 1+s.rng.below(min(longest, int(s.days[d].tasks))))
		strings--
	}
}

// removeString removes so many tasks in a row, among them v. It may leave some in the middle.
func (s *state) removeString(v int32, length int) {
	kept := 0
	if spare := int(s.days[s.stops[v].day].tasks) - length; length > 1 && spare > 0 && s.rng.chance(0.5) {
		kept = 1 + s.rng.below(min(spare, 5))
	}
	first, last := v, v
	for back, grown := s.rng.below(length+kept), 1; grown < length+kept; grown++ {
		if before := s.stops[first].prev; s.isTask(before) && (grown <= back || !s.isTask(s.stops[last].next)) {
			first = before
		} else {
			last = s.stops[last].next
		}
	}
	if kept > 0 {
		middle := s.skip(first, s.rng.below(length-1))
		s.cuts = append(s.cuts, s.remove(first, middle, &s.out))
		first = s.skip(s.cuts[len(s.cuts)-1], kept)
	}
	s.cuts = append(s.cuts, s.remove(first, last, &s.out))
}

func (s *state) skip(v int32, count int) int32 {
	for range count {
		v = s.stops[v].next
	}
	return v
}

package search

// mend recomputes a day after the links into the stops from first to last changed.
func (s *state) mend(d *day, first, last int32) {
	stops, nodes := s.stops, s.Nodes()
	a := &stops[stops[first].prev]
	for v, passed := first, false; ; v = a.next {
		b := s.editStop(v)
		l := &d.links[int(a.node)*nodes+int(b.node)]
		arrive := [2]int64{min(int64(l[0]), a.ahead+int64(l[2])), min(int64(l[1]), a.ahead+int64(l[3]))}
		d.time += arrive[0] - b.arrive[0]
		b.arrive = arrive
		if !s.isTask(v) {
			break
		}
		w := &d.work[v]
		ahead := arrive[1] + w.time[1] - arrive[0] - w.time[0]
		if passed = passed || v == last; passed && ahead == b.ahead {
			break
		}
		b.ahead, a = ahead, b
	}
	b := &stops[last]
	for v, passed := b.prev, first == last; s.isTask(v); v = b.prev {
		a := &stops[v]
		l, w := &d.links[int(v)*nodes+int(b.node)], &d.work[v]
		behind := w.time[1] + min(int64(l[2]), int64(l[3])+b.behind) - w.time[0] - min(int64(l[0]), int64(l[1])+b.behind)
		if passed && behind == a.behind {
			break
		}
		s.editStop(v).behind = behind
		b, passed = a, passed || v == first
	}
	s.settle(d)
}

// take removes the tasks from first to last of one day, appends them to list, and leaves the
// day to be mended at the stop that it returns.
func (s *state) take(first, last int32, list *[]int32) (after int32) {
	d := s.editDay(s.stops[first].day)
	before, after := s.stops[first].prev, s.stops[last].next
	for v := first; v != after; v = s.stops[v].next {
		p := s.editStop(v)
		d.time -= p.arrive[0] + d.work[v].time[0]
		d.load -= s.Tasks[v].Load
		d.tasks--
		s.value -= s.worth(v)
		p.day = none
		*list = append(*list, v)
	}
	s.editStop(before).next, s.editStop(after).prev = after, before
	return after
}

// remove takes the tasks from first to last out of their day, and appends them to list.
func (s *state) remove(first, last int32, list *[]int32) (after int32) {
	after = s.take(first, last, list)
	s.mend(&s.days[s.stops[after].day], after, after)
	return after
}

// insert puts tasks before a stop.
func (s *state) insert(after int32, tasks ...int32) {
	i, before := s.stops[after].day, s.stops[after].prev
	d, first := s.editDay(i), after
	for k := len(tasks) - 1; k >= 0; k-- {
		v := tasks[k]
		p := s.editStop(v)
		p.day, p.next, p.arrive = i, first, [2]int64{}
		s.editStop(first).prev = v
		d.time += d.work[v].time[0]
		d.load += s.Tasks[v].Load
		d.tasks++
		s.value += s.worth(v)
		first = v
	}
	s.editStop(before).next, s.editStop(first).prev = first, before
	s.mend(d, first, after)
}

// takeBetween is take for the tasks strictly between two stops, of which there may be none.
func (s *state) takeBetween(a, b int32, list *[]int32) {
	if *list = (*list)[:0]; s.stops[a].next != b {
		s.take(s.stops[a].next, s.stops[b].prev, list)
	}
}

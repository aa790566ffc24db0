package bound

import "slices"

const (
	mostRings = 8   // that a set grows by in one round
	widenWork = 300 // per term that a round may add
)

// connectionCuts: a set that holds work is entered from the root's side.
func (s *separator) connectionCuts() {
	s.sinks.only([]int32{root})
	for _, t := range s.random.Perm(len(s.tasks)) {
		if !s.goOn() {
			return
		}
		arcs := s.tasks[t].arcs
		first, last := s.arcs[arcs[0]], s.arcs[arcs[len(arcs)-1]]
		if first.tail != first.head || first.tail == last.tail {
			s.connect(first.tail, -1)
			continue
		}
		// Grading that returns visits only the end it starts from.
		s.connect(first.tail, arcs[1])
		s.connect(last.tail, arcs[0])
	}
}

// connect checks that v is reached, unless the arc instead is used.
func (s *separator) connect(v, instead int32) {
	need := 1.0
	if instead >= 0 {
		need -= s.x[instead]
	}
	if s.sinks.has(v) || need < leastShortfall {
		return
	}
	set, _ := s.support.cut([]int32{v}, s.sinks, 2*(need-leastShortfall))
	if set == nil {
		if need > 1-leastShortfall {
			s.sinks.add(v)
		}
		return
	}
	set = slices.Clone(set)
	for _, u := range set {
		s.sinks.add(u)
	}
	s.grow(set, func(set []int32) bool {
		w := s.visits(set, 1)
		if instead >= 0 && !s.holdsWork(set) {
			w.terms, w.core, w.days = append(w.terms, term{instead, 1}), []int32{v, s.arcs[instead].tail}, false
		}
		return s.offer(w)
	})
}

// holdsWork reports whether some task cannot be graded without visiting the vertices, which are in s.set.
func (s *separator) holdsWork(vertices []int32) bool {
	return slices.ContainsFunc(vertices, func(v int32) bool {
		return slices.ContainsFunc(s.tasksAt[v], func(t int32) bool { return s.within(t, s.set) })
	})
}

// grow offers a set, then that set with the nearest vertex that no walk uses, and so on.
// Otherwise the program would answer each cut with a visit to the next such vertex and back.
func (s *separator) grow(set []int32, offer func(set []int32) bool) {
	if !offer(set) {
		return
	}
	var frontier queue
	reach := func(v int32, d int64) {
		for _, a := range s.in[v] {
			if u := s.arcs[a].tail; !s.set.has(u) {
				frontier.Push(d+s.cost[a], u)
			}
		}
	}
	s.set.only(set)
	for _, v := range set {
		reach(v, 0)
	}
	for rings := 0; rings < mostRings && len(frontier) > 0; {
		d, v := frontier.Pop()
		if s.set.has(v) {
			continue
		}
		if !s.unused(v) {
			return
		}
		set = append(set, v)
		offer(set)
		reach(v, d)
		rings++
	}
}

// widenDayCuts: the days that must visit a set also enter every set around it.
func (s *separator) widenDayCuts() {
	s.sinks.only([]int32{root})
	until := s.lp.Work + int64(widenWork*s.mostTerms())
	for _, i := range s.random.Perm(len(s.rows)) {
		w := s.rows[i]
		if !w.days || w.least < 2 || w.idle > 0 || s.lp.Work > until || !s.goOn() {
			continue
		}
		if set, _ := s.support.cut(w.core, s.sinks, 2*(float64(w.least)-leastShortfall)); set != nil {
			s.offer(s.visits(s.filled(set), w.least))
		}
	}
}

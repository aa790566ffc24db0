package bound

import (
	"cmp"
	"math/rand/v2"
	"slices"
)

const (
	leastShortfall = 0.01 // by how much a row must be broken to be worth adding
	idleRounds     = 1    // that a row stays in the program without binding
	poolRounds     = 30   // that it is remembered after that
)

// separator finds rows that the counts break.
type separator struct {
	*relaxation
	goOn       func() bool // false ends the round early
	random     *rand.Rand
	added      int
	termsAdded int
	sweeps     int  // per round
	branched   bool // the rows include a branch's
	broken     []brokenRow
	terms      int    // in broken
	pool       []*row // retired rows

	roundTrip []int64  // from the root to each vertex and back
	support   *flowNet // the arcs in use; the border of a set is twice its entries
	set       *marks
	sinks     *marks
	nearby    [][]int32 // for each vertex in use, the unused ones that are nearest to it
	seenTasks *marks
}

func newSeparator(r *relaxation, random *rand.Rand) *separator {
	n := r.vertices()
	s := &separator{relaxation: r, random: random, set: newMarks(n), sinks: newMarks(n), seenTasks: newMarks(len(r.tasks))}
	cost := func(a int32) int64 { return r.cost[a] }
	s.roundTrip = r.distances(cost, false)
	for v, back := range r.distances(cost, true) {
		s.roundTrip[v] = min(unreached, s.roundTrip[v]+back)
	}
	return s
}

// separate adds broken rows and returns how many.
func (s *separator) separate(p *prices) int {
	s.added, s.broken, s.terms = 0, s.broken[:0], 0
	s.support = newFlowNet(s.vertices(), &s.lp.Work)
	for a, arc := range s.arcs {
		if s.x[a] > 0 {
			s.support.join(arc.tail, arc.head, s.x[a])
		}
	}
	s.findNearby()
	retired := s.retire(idleRounds)
	s.revive()
	s.pool = append(s.pool, slices.DeleteFunc(retired, func(w *row) bool { return w.local })...)
	s.turnCuts()
	s.parityCuts()
	s.connectionCuts()
	if s.dayLimit > 0 || s.capacity > 0 {
		s.widenDayCuts()
		for i := 0; i < s.sweeps && s.goOn(); i++ {
			s.sweep(s.nextOrder(), p)
		}
	}
	s.addBest()
	s.lp.Work += int64(30*len(s.arcs) + 300*s.vertices())
	return s.added
}

// revive brings back the retired rows that are broken again, and forgets those long unused.
func (s *separator) revive() {
	s.pool = slices.DeleteFunc(s.pool, func(w *row) bool {
		s.lp.Work += int64(len(w.terms))
		w.idle++
		return w.idle > poolRounds || s.offer(w)
	})
}

type brokenRow struct {
	*row
	merit float64
}

// offer notes a row if it is broken, and reports whether it is.
func (s *separator) offer(w *row) bool {
	short := s.shortfall(w)
	if short >= leastShortfall {
		s.broken, s.terms = append(s.broken, brokenRow{w, short / float64(len(w.terms)+1)}), s.terms+len(w.terms)
	}
	return short >= leastShortfall
}

// mostTerms is how many terms a round may add: long rows make every pivot slow.
func (s *separator) mostTerms() int { return 3*len(s.arcs)/2 + 2000 }

// addBest adds the rows that are most broken for their length.
func (s *separator) addBest() {
	slices.SortStableFunc(s.broken, func(a, b brokenRow) int { return cmp.Compare(b.merit, a.merit) })
	terms := 0
	for _, w := range s.broken {
		if terms < s.mostTerms() && s.add(w.row) {
			s.added, terms = s.added+1, terms+len(w.terms)
		}
	}
	s.lp.Work += int64(5 * s.terms)
	s.termsAdded += terms
}

// entries returns the row that a set of vertices is entered so many times. It leaves them in s.set.
func (s *separator) entries(vertices []int32, least int64) *row {
	s.set.only(vertices)
	w := &row{least: least}
	for _, v := range vertices {
		s.lp.Work += int64(5 + 3*len(s.in[v]))
		for _, a := range s.in[v] {
			if !s.set.has(s.arcs[a].tail) {
				w.terms = append(w.terms, term{a, 1})
			}
		}
	}
	return w
}

// visits returns the row that so many days visit a set without the root.
func (s *separator) visits(vertices []int32, days int64) *row {
	w := s.entries(vertices, days)
	w.days, w.local = true, s.branched && days > 1
	for _, v := range vertices {
		if len(s.tasksAt[v]) > 0 {
			w.core = append(w.core, v)
		}
	}
	return w
}

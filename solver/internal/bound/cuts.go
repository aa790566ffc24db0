package bound

import (
	"math/rand/v2"
	"slices"
)

// leastShortfall is by how much a row must be broken to be worth adding.
var leastShortfall = 0.01

// separator finds rows that the counts break.
type separator struct {
	*relaxation
	random *rand.Rand
	added  int
	pool   []*row // retired rows

	roundTrip []int64  // from the root to each vertex and back
	support   *flowNet // the arcs in use; the border of a set is twice its entries
	set       *marks
	sinks     *marks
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

// separate adds broken rows and returns how many. With no prices it proves no new number of days.
func (s *separator) separate(p *prices) int {
	s.readCounts()
	s.added = 0
	s.support = newFlowNet(s.vertices())
	for a, arc := range s.arcs {
		if s.x[a] > 0 {
			s.support.join(arc.tail, arc.head, s.x[a])
		}
	}
	retired := s.retire(idleRounds)
	old := len(s.rows)
	s.revive()
	s.pool = append(s.pool, retired...)
	s.turnCuts()
	s.parityCuts()
	s.connectionCuts()
	if s.dayLimit > 0 || s.capacity > 0 {
		s.widenDayCuts(s.rows[:old])
		s.dayCuts(p)
	}
	s.lp.Work += int64(s.support.work + 30*len(s.arcs) + 300*s.vertices())
	return s.added
}

var idleRounds = 1
var poolRounds = 30

// revive brings back the retired rows that are broken again, and forgets those long unused.
func (s *separator) revive() {
	s.pool = slices.DeleteFunc(s.pool, func(w *row) bool {
		s.lp.Work += int64(len(w.terms))
		w.idle++
		return w.idle > poolRounds || s.offer(w)
	})
}

// offer adds a row if it is broken, and reports whether it is.
func (s *separator) offer(w *row) bool {
	if s.shortfall(w) < leastShortfall {
		return false
	}
	if s.add(w) {
		s.added++
	}
	return true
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
	w.days = true
	for _, v := range vertices {
		if len(s.tasksAt[v]) > 0 {
			w.core = append(w.core, v)
		}
	}
	return w
}

// turnCuts: whoever leaves by a port came in by another, or turned around.
func (s *separator) turnCuts() {
	for v, turn := range s.turn {
		if turn == 0 {
			continue
		}
		turns := int32(len(s.arcs) + v)
		for _, leaving := range s.out[v] {
			if s.x[leaving] == 0 {
				continue
			}
			port := s.arcs[leaving].tailPort
			w := row{terms: append(make([]term, 0, 16), term{turns, 1})}
			for _, a := range s.in[v] {
				if s.arcs[a].headPort != port {
					w.terms = append(w.terms, term{a, 1})
				}
			}
			for _, a := range s.out[v] {
				if s.arcs[a].tailPort == port {
					w.terms = append(w.terms, term{a, -1})
				}
			}
			if s.shortfall(&w) >= leastShortfall {
				s.offer(&row{terms: slices.Clone(w.terms)})
			}
		}
	}
}

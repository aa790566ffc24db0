package search

import (
	"slices"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// moveNight moves the night after a task's day, or the one before, to another parking place.
// It returns a task beside that night, around which the two days now need mending.
func (s *state) moveNight(t int32) int32 {
	first := s.stops[t].day
	if first == none {
		return t
	}
	sameGrader := func(i int32) bool {
		return i >= 0 && int(i) < len(s.days) && s.days[i].grader == s.days[s.stops[t].day].grader
	}
	beside := s.stops[s.end(first)].prev
	if s.rng.chance(0.5) {
		beside = s.stops[s.start(first)].next
		for first--; sameGrader(first-1) && !s.days[first].driven; {
			first--
		}
	}
	last := first + 1
	if !sameGrader(first) || !sameGrader(last) {
		return t
	}
	for sameGrader(last+1) && !s.days[last].driven && s.rng.chance(0.9) {
		last++
	}
	place := s.stops[s.start(first)].node
	switch luck := s.rng.unit(); {
	case luck < 0.1:
	case luck < 0.2:
		place = s.stops[s.end(last)].node
	default:
		place = s.nearPlace(s.nearTask(beside), &s.Graders[s.days[first].grader])
	}
	if !s.MayStay(&s.Graders[s.days[first].grader], int(place)) {
		return t
	}
	for i := first; i < last; i++ {
		s.editStop(s.end(i)).node, s.editStop(s.start(i+1)).node = place, place
	}
	for i := first; i <= last; i++ {
		d := s.editDay(i)
		s.setTerms(i)
		s.mend(d, s.stops[s.start(i)].next, s.stops[s.start(i)].next)
		s.mend(d, s.end(i), s.end(i))
	}
	return beside
}

// nearTask is a task or one of its neighbours.
func (s *state) nearTask(t int32) int32 {
	if i := s.rng.below(2*len(s.near[t]) + 1); i < len(s.near[t]) {
		return s.near[t][i]
	}
	return t
}

// nearPlace picks a place for a night, the nearer to a task the likelier.
func (s *state) nearPlace(t int32, g *model.Grader) int32 {
	best, least := g.Depot, float64(gap(g.Table.Link(int(t), g.Depot)))*s.rng.unit()
	for _, p := range s.Parking {
		if d := float64(gap(g.Table.Link(int(t), p))) * s.rng.unit(); d < least {
			best, least = p, d
		}
	}
	return int32(best)
}

// split cuts each grader's tasks, in the order of the routes, into the cheapest days.
func (w *worker) split(routes []model.Route) (days []model.Route, ok bool) {
	for g, order := range orders(routes, len(w.Graders)) {
		own, ok := w.splitter(g).Split(order, int(w.maxDays))
		if !ok {
			return nil, false
		}
		days = append(days, own...)
	}
	return days, true
}

func (w *worker) splitter(g int) *model.Splitter {
	if w.splitters[g] == nil {
		w.splitters[g] = w.NewSplitter(g)
	}
	return w.splitters[g]
}

func orders(routes []model.Route, graders int) [][]int32 {
	orders := make([][]int32, graders)
	for _, r := range routes {
		orders[r.Grader] = append(orders[r.Grader], r.Tasks...)
	}
	return orders
}

// resplit places all the nights afresh, if that is cheaper.
func (w *worker) resplit() {
	routes, price := w.routes(), w.priced+w.budgetPrice(&w.totals)
	if days, ok := w.split(routes); ok {
		if w.load(days); w.priced+w.budgetPrice(&w.totals) <= price && slices.Max(w.used) <= w.maxDays {
			return
		}
	}
	w.load(routes)
}

// usefulDay is about how much of a tour with nights anywhere fits in one day.
// Of the time usually lost to the crew's drives and to edges that do not fit, it allows a share.
func (in *instance) usefulDay(g int, share float64) int64 {
	return max(in.Longest(&in.Graders[g])-int64(share*in.lost[g]), 1)
}

func (in *instance) findLost() {
	for i := range in.Graders {
		g := &in.Graders[i]
		var lost, tasks float64
		for t, task := range in.Tasks {
			if crew := g.CrewDrive(in.Tail(task.Entry(0))); g.Can(t) && crew < model.Never {
				lost, tasks = lost+2*float64(crew)+float64(slices.Min(g.Grade[t][:]))/2, tasks+1
			}
		}
		in.lost = append(in.lost, lost/max(tasks, 1))
	}
}

package model

import (
	"cmp"
	"math"
	"slices"
)

// Splitter cuts one grader's order of tasks into its cheapest days.
// It serves one goroutine.
type Splitter struct {
	m      *Model
	g      *Grader
	grader int
	places []int   // where nights may be spent; the depot is the first
	moves  [][]hop // between places, by days of travel alone
	labels []splitLabel
}

// hop is the cheapest way from one place to another by days of travel alone.
type hop struct {
	cost float64
	days int32
	next int // the place where the first of them ends
}

// splitLabel is one way to reach the exit of a task.
type splitLabel struct {
	cost        float64
	clock, load int64
	days        int32 // those that have ended
	parent      int32
	mode        int8
	// Where the day before this task ended and where this one began; -1 if there was no night.
	evening, morning int32
}

const (
	maxLabels  = 48 // per task and mode; the cheapest, and the one with the most day left, stay
	nearPlaces = 6  // the places tried for a night, before all are
)

// NewSplitter prepares to split for one grader.
func (m *Model) NewSplitter(grader int) *Splitter {
	g := &m.Graders[grader]
	s := &Splitter{m: m, g: g, grader: grader, places: []int{g.Depot}}
	for _, p := range m.Parking {
		if p != g.Depot {
			s.places = append(s.places, p)
		}
	}
	s.findMoves()
	return s
}

func (s *Splitter) crew(place int) int64 { return s.g.CrewDrive(s.m.Vertex(place)) }

func (s *Splitter) findMoves() {
	s.moves = make([][]hop, len(s.places))
	for i, from := range s.places {
		s.moves[i] = make([]hop, len(s.places))
		for j := range s.places {
			if i != j {
				s.moves[i][j] = hop{s.close(splitLabel{clock: s.crew(from)}, from, j), 1, j}
			}
		}
	}
	for k := range s.moves {
		for i, row := range s.moves {
			for j, second := range s.moves[k] {
				if first := row[k]; first.cost+second.cost < row[j].cost {
					s.moves[i][j] = hop{first.cost + second.cost, first.days + second.days, first.next}
				}
			}
		}
	}
}

// close is the cost so far after ending the day of a label at a place, or +Inf.
func (s *Splitter) close(l splitLabel, node, place int) float64 {
	time := s.g.Table.Time(node, int(l.mode), s.places[place], 0)
	span := l.clock + time + s.crew(s.places[place])
	if time >= Never || span > s.m.Longest(s.g) {
		return math.Inf(1)
	}
	return l.cost + s.g.Rate*float64(time) + s.m.Extra(s.g, span) + s.m.NightPrice(s.g)
}

// Split returns the cheapest days that grade the tasks in order and bring the grader home,
// or false if there are none. Under EarliestFinish it returns the cheapest of at most
// maxDays, or else the fewest.
func (s *Splitter) Split(order []int32, maxDays int) ([]Route, bool) {
	if len(order) == 0 && s.g.Start == s.g.Depot {
		return nil, true
	}
	if s.m.Nights == Anywhere {
		tour := Route{s.grader, s.g.Start, s.g.Depot, order}
		return []Route{tour}, s.m.Time(tour) < Never
	}
	routes, ok := s.split(order, maxDays, nearPlaces)
	if !ok && len(s.places) > nearPlaces {
		return s.split(order, maxDays, len(s.places))
	}
	return routes, ok
}

func (s *Splitter) split(order []int32, maxDays, width int) ([]Route, bool) {
	s.labels = append(s.labels[:0], splitLabel{clock: s.crew(s.g.Start), parent: -1})
	first, at := 0, s.g.Start
	var next, rested []splitLabel
	for _, task := range order {
		t, end := int(task), len(s.labels)
		rested = s.rest(rested[:0], first, at, s.nearest(at, width, false), s.nearest(t, width, true))
		for mode := range 2 {
			next = next[:0]
			for i := first; i < end; i++ {
				l := s.labels[i]
				l.parent, l.evening = int32(i), -1
				next = s.extend(next, l, at, t, mode)
			}
			for _, l := range rested {
				next = s.extend(next, l, s.places[l.morning], t, mode)
			}
			s.labels = append(s.labels, s.prune(next)...)
		}
		first, at = end, t
	}
	ends := s.rest(nil, first, at, s.nearest(at, width, false), []int{0})
	if len(ends) == 0 {
		return nil, false
	}
	return s.trace(order, slices.MinFunc(ends, func(a, b splitLabel) int {
		if s.m.EarliestFinish {
			return cmp.Or(max(int(a.days), maxDays)-max(int(b.days), maxDays), cmp.Compare(a.cost, b.cost))
		}
		return cmp.Compare(a.cost, b.cost)
	})), true
}

// nearest lists the places nearest after a node, or before it.
func (s *Splitter) nearest(node, width int, before bool) []int {
	if len(s.places) == 1 {
		return []int{0}
	}
	list := make([]int, len(s.places))
	for i := range list {
		list[i] = i
	}
	distance := func(place int) int32 {
		if before {
			return slices.Min(s.g.Table.Link(s.places[place], node)[:])
		}
		return slices.Min(s.g.Table.Link(node, s.places[place])[:])
	}
	slices.SortFunc(list, func(a, b int) int { return cmp.Compare(distance(a), distance(b)) })
	return list[:min(width, len(list))]
}

// rest appends the best ways to go on from the labels at a node to a morning at each place.
func (s *Splitter) rest(rested []splitLabel, first, node int, evenings, mornings []int) []splitLabel {
	for _, morning := range mornings {
		start := len(rested)
		for _, evening := range evenings {
			move := s.moves[evening][morning]
			for i := first; i < len(s.labels); i++ {
				l := splitLabel{
					cost: s.close(s.labels[i], node, evening) + move.cost, days: s.labels[i].days + 1 + move.days,
					clock: s.crew(s.places[morning]), parent: int32(i), evening: int32(evening), morning: int32(morning),
				}
				if !math.IsInf(l.cost, 1) && !s.dominated(l, rested[start:]) {
					rested = append(rested, l)
				}
			}
		}
		rested = rested[:start+len(s.prune(rested[start:]))]
	}
	return rested
}

func (s *Splitter) extend(next []splitLabel, l splitLabel, from, t, mode int) []splitLabel {
	time := s.g.Table.Time(from, int(l.mode), t, mode) + s.g.Grade[t][mode]
	l.cost, l.clock, l.mode = l.cost+s.g.Rate*float64(time), l.clock+time, int8(mode)
	if s.m.Capacity < Never {
		l.load += s.m.Tasks[t].Load
	}
	if time >= Never || l.clock > s.m.Longest(s.g) || l.load > s.m.Capacity {
		return next
	}
	if s.g.Limit >= Never {
		l.clock = 0
	}
	return append(next, l)
}

// dominated reports whether one of the others is as good as l in every way.
func (s *Splitter) dominated(l splitLabel, others []splitLabel) bool {
	for i := len(others) - 1; i >= 0; i-- {
		if o := &others[i]; o.cost <= l.cost && o.clock <= l.clock && o.load <= l.load && (o.days <= l.days || !s.m.EarliestFinish) {
			return true
		}
	}
	return false
}

func (s *Splitter) prune(labels []splitLabel) []splitLabel {
	slices.SortFunc(labels, func(a, b splitLabel) int {
		return cmp.Or(cmp.Compare(a.cost, b.cost), cmp.Compare(a.days, b.days), cmp.Compare(a.clock, b.clock))
	})
	kept := labels[:0]
	for _, l := range labels {
		if !s.dominated(l, kept) {
			kept = append(kept, l)
		}
	}
	if len(kept) > maxLabels {
		kept[maxLabels-1] = slices.MinFunc(kept, func(a, b splitLabel) int {
			return cmp.Or(cmp.Compare(a.clock, b.clock), cmp.Compare(a.load, b.load))
		})
		kept = kept[:maxLabels]
	}
	return kept
}

// trace follows the labels back from the last night.
func (s *Splitter) trace(order []int32, l splitLabel) (routes []Route) {
	end := len(order)
	for i := len(order); i >= 0; i, l = i-1, s.labels[l.parent] {
		if l.evening < 0 {
			continue
		}
		if len(routes) > 0 {
			day := &routes[len(routes)-1]
			day.From, day.Tasks = s.places[l.morning], order[i:end:end]
		}
		mark := len(routes)
		for p := int(l.evening); p != int(l.morning); p = s.moves[p][l.morning].next {
			routes = append(routes, Route{Grader: s.grader, From: s.places[p], To: s.places[s.moves[p][l.morning].next]})
		}
		slices.Reverse(routes[mark:])
		routes, end = append(routes, Route{Grader: s.grader, To: s.places[l.evening]}), i
	}
	routes[len(routes)-1].From, routes[len(routes)-1].Tasks = s.g.Start, order[:end:end]
	slices.Reverse(routes)
	return slices.DeleteFunc(routes, func(r Route) bool { return len(r.Tasks) == 0 && r.From == r.To })
}

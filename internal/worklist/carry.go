package worklist

import (
	"cmp"
	"slices"

	"github.com/graderoute/graderoute/internal/forest"
)

// ancestorM is the overlap beyond which an old segment passes on its marks, whatever its share.
const ancestorM = 50

// ancestor is an old segment and how much of a new one runs along it.
type ancestor struct {
	id                 int
	sharedM, reversedM float64
}

// Carry returns the marks of list, which were made on old, for the segments of next.
// Where segments were joined, the new one is selected or closed if any of them was.
func Carry(list List, old, next *forest.Forest, c forest.Changes) List {
	carried := List{}
	for id, origins := range c.Origins {
		s := &next.Segments[id]
		var m Mark
		var gradedM, roughness, roughM float64
		for _, a := range ancestors(origins, old, s) {
			was, from := list[a.id], &old.Segments[a.id]
			if 2*a.reversedM > a.sharedM {
				was = was.reversed()
			}
			m = m.inherit(was)
			if was.PassS != [2]float64{} && 2*a.sharedM > s.LengthM {
				m.PassS = [2]float64{was.PassS[0] * (s.LengthM / from.LengthM), was.PassS[1] * (s.LengthM / from.LengthM)}
			}
			if was.LastGraded != "" {
				m.LastGraded, gradedM = min(cmp.Or(m.LastGraded, was.LastGraded), was.LastGraded), gradedM+a.sharedM
			}
			if was.Roughness != nil {
				roughM += a.sharedM
				roughness += (*was.Roughness - roughness) * (a.sharedM / roughM)
				m.Roughness = &roughness
			}
			sameReading := was.Roughness != nil || from.Roughness != nil && s.Roughness != nil && *from.Roughness == *s.Roughness
			m.Smoothed = m.Smoothed || was.Smoothed && sameReading && 2*a.sharedM > s.LengthM
		}
		if 2*gradedM < s.LengthM {
			m.LastGraded = ""
		}
		for _, o := range origins {
			m.Done = append(m.Done, carrySpans(list[o.Old].Done, o)...)
		}
		carried.set(id, m.settled(s))
	}
	return carried
}

// ancestors returns the old segments that s owes more than a sliver to, the longest share first.
func ancestors(origins []forest.Origin, old *forest.Forest, s *forest.Segment) []ancestor {
	var all []ancestor
	for _, o := range origins {
		i := slices.IndexFunc(all, func(a ancestor) bool { return a.id == o.Old })
		if i < 0 {
			i, all = len(all), append(all, ancestor{id: o.Old})
		}
		if all[i].sharedM += o.ToM - o.FromM; o.Reversed() {
			all[i].reversedM += o.ToM - o.FromM
		}
	}
	slices.SortStableFunc(all, func(a, b ancestor) int { return cmp.Compare(b.sharedM, a.sharedM) })
	return slices.DeleteFunc(all, func(a ancestor) bool {
		return a.sharedM <= 0 || a.sharedM < min(ancestorM, s.LengthM/2, old.Segments[a.id].LengthM/2)
	})
}

// inherit fills in what m does not say yet.
func (m Mark) inherit(was Mark) Mark {
	urgency := func(p Priority) int { return slices.Index([]Priority{Could, Should, Must}, cmp.Or(p, Should)) }
	if was.Selected && (!m.Selected || urgency(was.Priority) > urgency(m.Priority)) || !m.Selected && m.Priority == "" {
		m.Priority = was.Priority
	}
	m.Selected, m.Closed = m.Selected || was.Selected, m.Closed || was.Closed
	m.Passes, m.DoneOn = cmp.Or(m.Passes, was.Passes), max(m.DoneOn, was.DoneOn)
	m.OneWay, m.GradeOnly = cmp.Or(m.OneWay, was.OneWay), cmp.Or(m.GradeOnly, was.GradeOnly)
	return m
}

// reversed returns m's directions for the same segment drawn the other way. It leaves Done alone.
func (m Mark) reversed() Mark {
	opposite := map[forest.Direction]forest.Direction{
		forest.Forward: forest.Backward, forest.Backward: forest.Forward, forest.Both: forest.Both,
	}
	m.OneWay, m.GradeOnly = opposite[m.OneWay], opposite[m.GradeOnly]
	m.PassS = [2]float64{m.PassS[1], m.PassS[0]}
	return m
}

// carrySpans returns the parts of spans that lie in o, measured along the new segment.
func carrySpans(spans []Span, o forest.Origin) (moved []Span) {
	onNew := func(m float64) float64 { return o.FromM + (m-o.OldFromM)/(o.OldToM-o.OldFromM)*(o.ToM-o.FromM) }
	for _, s := range spans {
		from, to := max(s.FromM, min(o.OldFromM, o.OldToM)), min(s.ToM, max(o.OldFromM, o.OldToM))
		if from < to {
			moved = append(moved, spanOf(onNew(from), onNew(to)))
		}
	}
	return moved
}

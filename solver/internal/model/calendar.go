package model

import (
	"cmp"
	"slices"
)

// outing is a grader's days from leaving its depot to the next night there.
type outing struct {
	days    []Day
	urgency float64 // per day
}

// Calendar puts days in calendar order. Outings from a depot go to the least busy of the
// graders that are alike, the most urgent first.
func (m *Model) Calendar(days []Day) []Day {
	diaries := make([][]Day, len(m.Graders))
	var free []outing
	for g := range m.Graders {
		own := m.outings(g, days)
		if grader := &m.Graders[g]; grader.Start != grader.Depot && len(own) > 0 {
			diaries[g], own = own[0].days, own[1:]
		}
		free = append(free, own...)
	}
	slices.SortStableFunc(free, func(a, b outing) int { return cmp.Compare(b.urgency, a.urgency) })
	// Dealing out trips of several days could finish later than the search arranged.
	deal := m.Nights == AtDepot || m.Nights == AtParking && !m.EarliestFinish
	kinds := m.Kinds()
	for _, o := range free {
		g := o.days[0].Grader
		for other := len(diaries) - 1; deal && other >= 0; other-- {
			if kinds[other] == kinds[g] && len(diaries[other]) <= len(diaries[g]) {
				g = other
			}
		}
		for _, d := range o.days {
			d.Grader = g
			diaries[g] = append(diaries[g], d)
		}
	}
	calendar := make([]Day, 0, len(days))
	for date := 0; len(calendar) < len(days); date++ {
		for _, diary := range diaries {
			if date < len(diary) {
				calendar = append(calendar, diary[date])
			}
		}
	}
	return calendar
}

func (m *Model) outings(grader int, days []Day) (outings []outing) {
	depot := m.Vertex(m.Graders[grader].Depot)
	home := true
	for _, d := range days {
		if d.Grader != grader {
			continue
		}
		if home {
			outings = append(outings, outing{})
		}
		o := &outings[len(outings)-1]
		o.days = append(o.days, d)
		for _, s := range d.Steps {
			if s.Task >= 0 {
				o.urgency += m.Tasks[s.Task].Urgency
			}
		}
		// After a night anywhere the grader faces as it stopped, which ties the days' order.
		home = d.To == depot && (m.Nights != Anywhere || !m.Turns())
	}
	for i := range outings {
		outings[i].urgency /= float64(len(outings[i].days))
	}
	return outings
}

// Kinds gives for each grader the first one that is like it in all but its start.
func (m *Model) Kinds() []int {
	kinds := make([]int, len(m.Graders))
	for i, g := range m.Graders {
		kinds[i] = slices.IndexFunc(m.Graders, func(o Grader) bool {
			return o.Depot == g.Depot && o.Limit == g.Limit && o.Rate == g.Rate &&
				slices.Equal(o.Travel, g.Travel) && slices.Equal(o.Grade, g.Grade) && slices.Equal(o.Crew, g.Crew)
		})
	}
	return kinds
}

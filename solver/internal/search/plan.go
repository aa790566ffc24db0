package search

import (
	"cmp"
	"math"
	"slices"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// Plan is a set of routes that keeps every rule. It never changes.
type Plan struct {
	Routes []model.Route
	rank
	Cost float64 // true, with no price on nights
	Time int64

	lossShare float64 // with nights anywhere, what its tours allowed for: see usefulDay
}

// rank orders plans by each of its fields in turn.
type rank struct {
	excess float64 // over the budget
	value  float64
	days   int32 // of the busiest grader, under EarliestFinish
	cost   float64
}

func (a rank) before(b rank) bool {
	differ := func(x, y float64) bool { return math.Abs(x-y) > 1e-12*(math.Abs(x)+math.Abs(y)) }
	switch {
	case differ(a.excess, b.excess):
		return a.excess < b.excess
	case differ(a.value, b.value):
		return a.value > b.value
	case a.days != b.days:
		return a.days < b.days
	}
	return a.cost < b.cost && differ(a.cost, b.cost)
}

// Beats reports whether p is a plan, and better than other or that is none.
func (p *Plan) Beats(other *Plan) bool { return p != nil && (other == nil || p.before(other.rank)) }

func better(a, b *Plan) *Plan {
	if b.Beats(a) {
		return b
	}
	return a
}

// Judge times routes from scratch. It returns nil where they break a rule.
func Judge(m *model.Model, routes []model.Route) *Plan {
	p := &Plan{Routes: routes, lossShare: 1}
	days, ok := timeDays(m, routes)
	if !ok || !unbroken(m, routes) {
		return nil
	}
	used := make([]int32, len(m.Graders))
	for _, d := range days {
		g := &m.Graders[d.Grader]
		if d.Span > m.Longest(g) {
			return nil
		}
		cost := g.Rate*float64(d.Time) + m.Extra(g, d.Span)
		p.Time, p.Cost, p.cost = p.Time+d.Time, p.Cost+cost, p.cost+cost+m.NightPrice(g)
		used[d.Grader]++
	}
	if m.EarliestFinish {
		p.days = slices.Max(used)
	}
	p.excess = max(float64(p.Time-m.TimeBudget), p.Cost-m.CostBudget, 0)
	missing := 0
	for i := range m.Tasks {
		missing += count(!m.Tasks[i].Optional)
	}
	for _, r := range routes {
		for _, t := range r.Tasks {
			if task := &m.Tasks[t]; !task.Optional {
				missing--
			} else if p.value += task.Value; p.excess > 0 {
				return nil
			}
		}
	}
	if missing != 0 {
		return nil
	}
	return p
}

// unbroken reports whether each grader's routes lead from its start to its depot, by places where it may stay.
func unbroken(m *model.Model, routes []model.Route) bool {
	for i := range m.Graders {
		g := &m.Graders[i]
		at := g.Start
		for _, r := range routes {
			if r.Grader != i {
				continue
			}
			if r.From != at || !m.MayStay(g, r.To) {
				return false
			}
			at = r.To
		}
		if at != g.Depot {
			return false
		}
	}
	return true
}

// timeDays returns the routes' days, with no steps unless it takes those to cut a tour.
func timeDays(m *model.Model, routes []model.Route) (days []model.Day, ok bool) {
	if m.Nights == model.Anywhere {
		return m.Expand(routes)
	}
	for _, r := range routes {
		g, time := &m.Graders[r.Grader], m.Time(r)
		var load int64
		for _, t := range r.Tasks {
			load += m.Tasks[t].Load
		}
		if load > m.Capacity {
			return nil, false
		}
		days = append(days, model.Day{Grader: r.Grader, Time: time, Span: time + g.CrewDrive(m.Vertex(r.From)) + g.CrewDrive(m.Vertex(r.To))})
	}
	return days, true
}

// pack joins days from one depot wherever two fit in one at no more cost.
func pack(m *model.Model, p *Plan) *Plan {
	if m.Nights != model.AtDepot {
		return p
	}
	routes := slices.Clone(p.Routes)
	days, _ := timeDays(m, routes)
	for i := len(routes) - 1; i > 0; i-- {
		for j := range i {
			a, b, g := routes[j], routes[i], &m.Graders[routes[j].Grader]
			if a.Grader != b.Grader || b.From != b.To || days[i].Time+days[j].Time > m.Longest(g) {
				continue
			}
			a.Tasks = slices.Concat(a.Tasks, b.Tasks)
			joined, ok := timeDays(m, []model.Route{a})
			cost := func(d model.Day) float64 { return g.Rate*float64(d.Time) + m.Extra(g, d.Span) }
			if ok && joined[0].Span <= m.Longest(g) && cost(joined[0]) <= cost(days[i])+cost(days[j]) {
				routes[j], days[j] = a, joined[0]
				routes, days = slices.Delete(routes, i, i+1), slices.Delete(days, i, i+1)
				break
			}
		}
	}
	return better(p, Judge(m, routes))
}

func sortBy[T any](list []T, key func(T) float64) {
	slices.SortStableFunc(list, func(a, b T) int { return cmp.Compare(key(a), key(b)) })
}

// holders returns for each task the index of its route, or none.
func holders(routes []model.Route, tasks int) []int32 {
	held := slices.Repeat([]int32{none}, tasks)
	for i, r := range routes {
		for _, t := range r.Tasks {
			held[t] = int32(i)
		}
	}
	return held
}

func count(yes bool) int {
	if yes {
		return 1
	}
	return 0
}

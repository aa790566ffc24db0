package search

import (
	"cmp"
	"math"
	"slices"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// load replaces the plan, and adds the empty days that the search may open.
// Tasks keep their roles; those that the routes lack are out of the plan.
func (s *state) load(routes []model.Route) {
	s.stops, s.days, s.totals = s.stops[:0], s.days[:0], totals{}
	clear(s.used)
	for t := range int32(s.n) {
		s.stops = append(s.stops, stop{day: none, node: t})
	}
	s.begin()
	s.passing = s.passing[:0]
	for g, grader := range s.Graders {
		count := len(s.days)
		for _, r := range routes {
			if r.Grader != g {
				continue
			}
			if s.Nights == model.AtParking && len(s.days) == count && s.MayStay(&grader, r.From) {
				s.addDay(model.Route{Grader: g, From: r.From, To: r.From})
			}
			s.addDay(r)
			if s.Nights == model.AtParking {
				s.addDay(model.Route{Grader: g, From: r.To, To: r.To})
			}
		}
		if len(s.days) == count {
			s.addDay(model.Route{Grader: g, From: grader.Depot, To: grader.Depot})
		}
	}
	s.survey()
}

func (s *state) addDay(r model.Route) {
	g, i := &s.Graders[r.Grader], int32(len(s.days))
	s.days = append(s.days, day{strictness: s.strictness, grader: int32(r.Grader), links: g.Table.Links, work: s.work[r.Grader]})
	s.stops = append(s.stops,
		stop{prev: none, next: s.end(i), day: i, node: int32(r.From)},
		stop{prev: s.start(i), next: none, day: i, node: int32(r.To)})
	for len(s.tried) < len(s.stops) {
		s.tried = append(s.tried, 0)
	}
	s.setTerms(i)
	s.insert(s.end(i), r.Tasks...)
}

// setTerms works out a day's prices and limits from its grader and its two ends.
func (s *state) setTerms(i int32) {
	d := &s.days[i]
	g, from, to := &s.Graders[d.grader], s.stops[s.start(i)].node, s.stops[s.end(i)].node
	crew := g.CrewDrive(s.Vertex(int(from))) + g.CrewDrive(s.Vertex(int(to)))
	d.terms = terms{
		rate: g.Rate, premium: g.Rate * s.Premium, dayCost: s.DayCost,
		limit: g.Limit - crew, longest: s.Longest(g) - crew, stationed: from == to,
	}
	switch {
	case s.Nights == model.Anywhere:
		useful := s.usefulDay(int(d.grader), s.lossShare)
		d.rate, d.dayCost, d.limit, d.longest = g.Rate+s.DayCost/float64(useful), 0, model.Never, model.Never
		if len(s.Graders) > 1 && s.maxDays < math.MaxInt32 {
			d.longest = int64(min(float64(useful)*float64(s.maxDays), float64(model.Never)))
			d.limit, d.premium = d.longest, 0
		}
	case crew >= model.Never:
		d.limit, d.longest = -model.Far, -model.Far
	}
	if s.byTime {
		d.rate, d.premium, d.dayCost = s.rate, 0, 0
	}
	d.fixed = d.dayCost + s.NightPrice(g)
}

// reprice adds up the totals afresh, after the penalties have changed.
func (s *state) reprice() {
	s.totals = totals{value: s.value}
	for i := range s.days {
		s.days[i].share = totals{}
		s.settle(&s.days[i])
	}
}

// survey reprices, finds the long links, and keeps an empty day for each grader.
func (s *state) survey() {
	s.begin()
	s.reprice()
	s.value = 0
	s.keys = append(s.keys[:0], make([]uint64, len(s.Graders))...)
	hasSpare := s.keys
	s.longLinks = s.longLinks[:0]
	for i := range int32(len(s.days)) {
		d := &s.days[i]
		if d.spare = !d.driven && (hasSpare[d.grader] == 0 || s.Nights != model.AtDepot); d.spare {
			hasSpare[d.grader] = 1
		}
		for v := s.stops[s.start(i)].next; s.isTask(v); v = s.stops[v].next {
			s.value += s.worth(v)
			if a := s.stops[v].prev; s.isTask(a) && s.slack(a, v) > s.longLink {
				s.longLinks = append(s.longLinks, longLink{a, v, s.slack(a, v)})
			}
		}
	}
	if most := longLinksKept; len(s.longLinks) > most {
		slices.SortFunc(s.longLinks, func(a, b longLink) int { return cmp.Compare(b.time, a.time) })
		s.longLinks = s.longLinks[:most]
	}
	for g, has := range hasSpare {
		if has == 0 && s.Nights == model.AtDepot {
			s.addDay(model.Route{Grader: g, From: s.Graders[g].Depot, To: s.Graders[g].Depot})
			s.days[len(s.days)-1].spare = true
		}
	}
}

// slack is about the travel time between two stops in a row.
func (s *state) slack(a, b int32) int64 {
	return min(s.stops[b].arrive[0], s.stops[b].arrive[1]) - min(s.stops[a].ahead, 0)
}

// routes copies out the days that are driven.
func (s *state) routes() []model.Route {
	routes, tasks := make([]model.Route, 0, len(s.days)), make([]int32, 0, len(s.pool))
	for i := range int32(len(s.days)) {
		if !s.days[i].driven {
			continue
		}
		first := len(tasks)
		for v := s.stops[s.start(i)].next; s.isTask(v); v = s.stops[v].next {
			tasks = append(tasks, v)
		}
		routes = append(routes, model.Route{
			Grader: int(s.days[i].grader), Tasks: slices.Clip(tasks[first:]),
			From: int(s.stops[s.start(i)].node), To: int(s.stops[s.end(i)].node),
		})
	}
	return routes
}

// cast gives each task its role.
func (s *state) cast(roleOf func(task int) role) {
	s.pool = s.pool[:0]
	for t := range s.roles {
		if s.roles[t] = roleOf(t); s.roles[t] != excluded {
			s.pool = append(s.pool, int32(t))
		}
	}
	s.focus = s.pool
}

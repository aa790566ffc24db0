package project

import (
	"slices"

	"github.com/graderoute/graderoute/internal/mapview"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/store"
)

func figuresOf(p *plan.Plan) store.Figures {
	f := store.Figures{
		Totals: p.Totals, GreedyS: p.GreedyS, LowerBoundS: p.LowerBoundS, GapPercent: p.GapPercent, Optimal: p.Optimal, Quality: p.Quality,
		Days: len(p.Days), Graders: len(p.Settings.Graders), Overnight: p.Settings.Overnight, Currency: p.Settings.Currency,
	}
	for i := range p.Days {
		f.Workdays, f.LastDate = max(f.Workdays, p.Days[i].Workday), max(f.LastDate, p.Days[i].Date)
	}
	for i := range p.Unserved {
		f.UnservedM += p.Unserved[i].LengthM
	}
	return f
}

// withLists returns a copy of a plan in which no list is nil, as the API promises.
func withLists(original *plan.Plan) *plan.Plan {
	p := *original
	p.Days, p.Unserved, p.Warnings = mapview.List(slices.Clone(p.Days)), mapview.List(p.Unserved), mapview.List(p.Warnings)
	p.Settings.Weekdays = mapview.List(p.Settings.Weekdays)
	for i := range p.Days {
		legs := mapview.List(slices.Clone(p.Days[i].Legs))
		for k := range legs {
			legs[k].Segments = mapview.List(legs[k].Segments)
		}
		p.Days[i].Legs = legs
	}
	if p.Budget != nil {
		budget := *p.Budget
		budget.More = mapview.List(budget.More)
		p.Budget = &budget
	}
	return &p
}

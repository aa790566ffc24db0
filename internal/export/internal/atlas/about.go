package atlas

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/graderoute/graderoute/internal/export/itinerary"
	"github.com/graderoute/graderoute/internal/plan"
)

// aboutPlan tells in paragraphs how good a plan is and which rules it follows.
func aboutPlan(p *plan.Plan) []string {
	var paragraphs []string
	if len(p.Days) > 0 {
		paragraphs = append(paragraphs, sentences(result(p)))
	}
	return append(paragraphs, sentences(rules(p)))
}

func sentences(parts []string) string { return itinerary.Join(". ", parts...) + "." }

func result(p *plan.Plan) []string {
	parts := []string{fmt.Sprintf("Grading takes %s, travel %s and turning around %s",
		plan.Duration(p.GradeS), plan.Duration(p.TravelS), plan.Duration(p.TurnS))}
	if saved := p.GreedyS - p.TotalS; saved >= 60 {
		parts = append(parts, "That is "+plan.Duration(saved)+" less than taking the nearest road next")
	}
	if p.Quality != "" {
		parts = append(parts, "The plan is "+p.Quality)
	}
	if saved := p.TotalS - p.OtherNightsS; p.OtherNightsS > 0 && saved >= 600 && p.Settings.Overnight == plan.AtDepot {
		parts = append(parts, "Nights in the field would save about "+plan.Duration(saved))
	}
	return parts
}

func rules(p *plan.Plan) []string {
	s := p.Settings
	parts := []string{map[plan.Overnight]string{
		plan.AtDepot:   "Each day ends at the depot",
		plan.InField:   "The grader stays overnight where each day ends",
		plan.AtParking: "The grader stays overnight at a parking place or the depot",
	}[s.Overnight]}
	if s.TurnAroundS > 0 {
		parts = append(parts, "A turn-around takes "+figure(s.TurnAroundS/60)+" min")
	}
	if s.OvertimeS > 0 {
		parts = append(parts, fmt.Sprintf("A day may have up to %s of overtime, at %.0f%% more", plan.Duration(s.OvertimeS), 100*s.OvertimePremium))
	}
	if s.SteepPercent > 0 {
		parts = append(parts, fmt.Sprintf("Roads steeper than %s%% are graded %s only", figure(s.SteepPercent), cmp.Or(s.SteepWay, plan.Downhill)))
	}
	if s.EarliestFinish {
		parts = append(parts, "The work is shared for the earliest finish")
	}
	if s.BudgetS > 0 {
		parts = append(parts, "The budget is "+plan.Duration(s.BudgetS))
	} else if s.BudgetCost > 0 {
		parts = append(parts, "The budget is "+itinerary.Money(s.Currency, s.BudgetCost))
	}
	const short = "The roads that must be graded exceed it by "
	if p.Budget != nil && p.Budget.ShortS > 0 {
		parts = append(parts, short+plan.Duration(p.Budget.ShortS))
	} else if p.Budget != nil && p.Budget.ShortCost > 0 {
		parts = append(parts, short+itinerary.Money(s.Currency, p.Budget.ShortCost))
	}
	return parts
}

// mainRoads names the roads that a day grades most of.
func mainRoads(day *plan.Day) string {
	gradedM := map[string]float64{}
	for _, leg := range day.Legs {
		if leg.Action == plan.Grade && leg.Road != "" {
			gradedM[leg.Road] += leg.LengthM
		}
	}
	roads := slices.SortedFunc(maps.Keys(gradedM), func(a, b string) int {
		return cmp.Or(cmp.Compare(gradedM[b], gradedM[a]), cmp.Compare(a, b))
	})
	return itinerary.Join(", ", roads[:min(len(roads), 3)]...)
}

package plan

import (
	"fmt"
	"math"
	"slices"

	"github.com/graderoute/graderoute/solver"
)

// result turns a solution into a plan, all but its comparisons with other plans.
func (m *model) result(p *solver.Problem, solution *solver.Solution, impossible []Unserved) *Plan {
	skipped := m.unserved(slices.Sorted(slices.Values(solution.Skipped)), func(int) Obstacle { return OverBudget })
	plan := &Plan{
		Days:     m.days(p, solution),
		Unserved: append(slices.Clip(impossible), skipped...),
		Settings: m.settings,
	}
	for _, day := range plan.Days {
		plan.add(day.Totals)
	}
	if len(plan.Days) > 0 {
		m.certify(plan, p, solution)
	}
	if p.TimeBudget > 0 || p.CostBudget > 0 {
		plan.Budget = m.budget(plan, solution)
	}
	plan.Warnings = m.warnings(plan, solution, impossible)
	return plan
}

// certify copies what the solver has proved.
func (m *model) certify(plan *Plan, p *solver.Problem, solution *solver.Solution) {
	plan.Optimal, plan.Quality = solution.Optimal, solution.Quality()
	if gap := solution.Gap(); !math.IsInf(gap, 1) {
		percent := gap * 100
		plan.GapPercent = &percent
	}
	if costIsTime := m.sameHourlyCost() && p.OvertimePremium == 0 && !p.EarliestFinish; costIsTime {
		plan.LowerBoundS = min(solution.LowerBound, plan.TotalS)
	}
}

func (m *model) budget(plan *Plan, solution *solver.Solution) *Budget {
	budget := &Budget{More: []BudgetPoint{{plan.TotalS, plan.Cost, plan.GradedM}}}
	if m.settings.BudgetS > 0 {
		budget.ShortS = solution.OverBudget
	} else {
		budget.ShortCost = math.Ceil(m.money(solution.OverBudget)*100) / 100
	}
	gradedM := plan.GradedM
	for _, point := range solution.MoreBudget {
		for _, edge := range point.Adds {
			gradedM += m.edges[edge].lengthM()
		}
		if len(point.Adds) > 0 {
			budget.More = append(budget.More, BudgetPoint{point.Time, cents(m.money(point.Total)), gradedM})
		}
	}
	return budget
}

func (m *model) warnings(plan *Plan, solution *solver.Solution, impossible []Unserved) []string {
	s, warnings := &m.settings, []string{}
	warn := func(format string, args ...any) { warnings = append(warnings, fmt.Sprintf(format, args...)) }
	lostM := map[Obstacle]float64{}
	for _, u := range impossible {
		lostM[u.Kind] += u.LengthM
	}
	for _, kind := range []Obstacle{Unreachable, NoWayBack, TooFar, NoDirection, ClosedRoad} {
		if metres, some := lostM[kind]; some {
			warn("%s of the selected road is left out. %s", s.Units.Distance(metres), reasons[kind])
		}
	}
	if b := plan.Budget; b != nil && b.ShortS > 0 {
		warn("The musts alone take %s more than the budget. Only they are planned.", Duration(max(b.ShortS, 60)))
	} else if b != nil && b.ShortCost > 0 {
		warn("The musts alone cost %s%.0f more than the budget. Only they are planned.", s.Currency, math.Ceil(b.ShortCost))
	} else if b != nil && plan.GradedM == 0 && len(plan.Unserved) > len(impossible) {
		warn("The budget is too small to grade any of the selected road.")
	}
	if s.Overnight == AtParking && len(m.placesOf(Parking)) == 0 {
		warn("No parking place is marked, so each day ends at the depot.")
	}
	if metres := m.gradedWithoutHeightsM(solution); metres >= 1 {
		warn("%s of the graded road has no heights, and is timed as level.", s.Units.Distance(metres))
	}
	return warnings
}

func (m *model) gradedWithoutHeightsM(solution *solver.Solution) (metres float64) {
	for _, day := range solution.Days {
		for _, step := range day.Steps {
			if !step.Grade {
				continue
			}
			for _, p := range m.edges[step.Edge].pieces {
				metres += p.lengthM() * (1 - m.segment(p).Profile.Coverage)
			}
		}
	}
	return metres
}

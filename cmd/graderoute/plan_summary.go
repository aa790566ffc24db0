package main

import (
	"fmt"
	"io"
	"text/tabwriter"

	"github.com/graderoute/graderoute/internal/plan"
)

// printPlan writes a table of the days, and what a manager wants to know of the whole.
func printPlan(out io.Writer, p *plan.Plan, dir string) error {
	if len(p.Days) == 0 {
		_, err := fmt.Fprintf(out, "None of the selected road can be graded. plan.json in %s gives the reasons.\n", dir)
		return err
	}
	s, w := p.Settings, tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	for _, day := range p.Days {
		fmt.Fprintf(w, "Day %d\t", day.Number)
		if day.Date != "" {
			fmt.Fprintf(w, "%s\t", day.Date)
		}
		if len(s.Graders) > 1 {
			fmt.Fprintf(w, "%s\t", printable(s.Graders[day.Grader].Name))
		}
		fmt.Fprintf(w, "%s\t%s graded", plan.Duration(day.TotalS), s.Units.Distance(day.GradedM))
		if s.Overnight != plan.AtDepot {
			fmt.Fprintf(w, "\tends at %s", printable(day.EndsAt))
		}
		fmt.Fprintln(w)
	}
	fmt.Fprintf(w, "\n%s graded in %s: %s, costing %s%.0f.\n", s.Units.Distance(p.GradedM), countDays(p), plan.Duration(p.TotalS), printable(s.Currency), p.Cost)
	fmt.Fprintf(w, "Grading %s, travel %s, turning around %s.\n", plan.Duration(p.GradeS), plan.Duration(p.TravelS), plan.Duration(p.TurnS))
	if p.OvertimeS > 0 {
		fmt.Fprintf(w, "%s of it is overtime.\n", plan.Duration(p.OvertimeS))
	}
	if saved := p.GreedyS - p.TotalS; saved >= 30 {
		fmt.Fprintf(w, "That is %s (%.1f%%) less than taking the nearest road next.\n", plan.Duration(saved), 100*saved/p.GreedyS)
	}
	if p.Quality != "" {
		fmt.Fprintf(w, "The plan is %s.\n", p.Quality)
	}
	if saved := p.TotalS - p.OtherNightsS; p.OtherNightsS > 0 && s.Overnight == plan.AtDepot && saved >= 60 {
		fmt.Fprintf(w, "Nights in the field would save about %s (--overnight field).\n", plan.Duration(saved))
	} else if s.Overnight != plan.AtDepot && -saved >= 60 {
		fmt.Fprintf(w, "Nights in the field save about %s.\n", plan.Duration(-saved))
	}
	if p.Budget != nil && len(p.Budget.More) > 1 {
		most := p.Budget.More[len(p.Budget.More)-1]
		fmt.Fprintf(w, "The budget leaves out %s, which would take about %s more.\n", s.Units.Distance(most.GradedM-p.GradedM), plan.Duration(most.TotalS-p.TotalS))
	}
	fmt.Fprintf(w, "The routes are in %s.\n", dir)
	return w.Flush()
}

func countDays(p *plan.Plan) string {
	switch {
	case len(p.Days) == 1:
		return "1 day"
	case len(p.Settings.Graders) > 1:
		return fmt.Sprintf("%d grader-days", len(p.Days))
	}
	return fmt.Sprintf("%d days", len(p.Days))
}

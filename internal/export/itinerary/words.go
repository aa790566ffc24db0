package itinerary

import (
	"fmt"
	"strings"
	"time"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"github.com/graderoute/graderoute/internal/plan"
)

// Grader returns the name of a day's grader.
func Grader(p *plan.Plan, day *plan.Day) string {
	if day.Grader < len(p.Settings.Graders) && p.Settings.Graders[day.Grader].Name != "" {
		return p.Settings.Graders[day.Grader].Name
	}
	return fmt.Sprintf("Grader %d", day.Grader+1)
}

// Date writes a day's date as "Mon 4 May 2026", or nothing for an undated day.
func Date(day *plan.Day) string {
	date, err := time.Parse(time.DateOnly, day.Date)
	if err != nil {
		return day.Date
	}
	return date.Format("Mon 2 Jan 2006")
}

// Who names a day's date and grader, as "Mon 4 May 2026 · Grader 1".
func Who(p *plan.Plan, day *plan.Day) string {
	return Join(" · ", Date(day), Grader(p, day))
}

// Where says where a day starts and ends.
func Where(day *plan.Day) string {
	if day.StartsAt == day.EndsAt {
		return "Starts and ends at " + day.StartsAt
	}
	return "Starts at " + day.StartsAt + ", ends at " + day.EndsAt
}

// Summary sums up a day in a few sentences.
func Summary(p *plan.Plan, day *plan.Day) string {
	units := p.Settings.Units
	work := fmt.Sprintf("%s: %s graded, %s travelled",
		plan.Duration(day.TotalS), units.Distance(day.GradedM), units.Distance(day.TravelM))
	return Join(". ", Who(p, day), work, Where(day), Overtime(day), CrewDrive(day)) + "."
}

// Overtime tells of a day's overtime, if it has any.
func Overtime(day *plan.Day) string {
	if day.OvertimeS < 30 {
		return ""
	}
	return "Includes " + plan.Duration(day.OvertimeS) + " of overtime"
}

// CrewDrive tells of the crew's drive to and from the grader, if that is counted.
func CrewDrive(day *plan.Day) string {
	if day.CrewDriveS < 30 {
		return ""
	}
	return "The crew's drive takes a further " + plan.Duration(day.CrewDriveS)
}

// Instruction is a leg's cue with its warning.
func Instruction(leg *plan.Leg) string { return Join(". ", leg.Cue, leg.Warning) }

// Money writes a cost in whole units, as "$1,200" or "1,200 kr".
func Money(currency string, cost float64) string {
	amount := message.NewPrinter(language.English).Sprintf("%.0f", cost)
	if len([]rune(currency)) == 1 {
		return currency + amount
	}
	return Join(" ", amount, currency)
}

// RoadName returns name, or words that stand for a road with none.
func RoadName(name string) string {
	if name == "" {
		return "Unnamed road"
	}
	return name
}

// Join joins the parts that are not empty.
func Join(separator string, parts ...string) string {
	var kept []string
	for _, part := range parts {
		if part != "" {
			kept = append(kept, part)
		}
	}
	return strings.Join(kept, separator)
}

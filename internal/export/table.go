package export

import (
	"time"

	"github.com/graderoute/graderoute/internal/export/itinerary"
	"github.com/graderoute/graderoute/internal/plan"
)

// table is a sheet of the workbook or a CSV file.
type table struct {
	name    string
	columns []column
	rows    [][]any // of string, int, float64, time.Time, or nil for an empty cell
}

type column struct {
	title    string
	width    float64 // in characters
	decimals int     // of a float64
	summed   bool
}

func textColumn(title string, width float64) column { return column{title: title, width: width} }

func sumColumn(title string, decimals int) column {
	return column{title: title, width: 11, decimals: decimals, summed: true}
}

// lengthUnit returns the unit of the tables' distances and its length in metres.
func lengthUnit(p *plan.Plan) (string, float64) {
	if p.Settings.Units == plan.US {
		return "mi", plan.MileM
	}
	return "km", 1000
}

func costColumn(p *plan.Plan) column {
	if p.Settings.Currency == "" {
		return sumColumn("Cost", 2)
	}
	return sumColumn("Cost ("+p.Settings.Currency+")", 2)
}

func dateCell(day *plan.Day) any {
	if date, err := time.Parse(time.DateOnly, day.Date); err == nil {
		return date
	}
	return nil
}

func daysTable(p *plan.Plan, days []*plan.Day) table {
	unit, unitM := lengthUnit(p)
	t := table{name: "Days", columns: []column{
		textColumn("Day", 7), textColumn("Date", 12), textColumn("Grader", 16),
		textColumn("Starts", 8), textColumn("Ends", 8), textColumn("Starts at", 24), textColumn("Ends at", 24),
		sumColumn("Graded ("+unit+")", 2), sumColumn("Travelled ("+unit+")", 2),
		sumColumn("Grading (h)", 2), sumColumn("Travel (h)", 2), sumColumn("Turning (h)", 2), sumColumn("Total (h)", 2),
		sumColumn("Overtime (h)", 2), sumColumn("Crew's drive (h)", 2), costColumn(p),
	}}
	for _, day := range days {
		t.rows = append(t.rows, []any{
			day.Number, dateCell(day), itinerary.Grader(p, day),
			plan.Clock(day.StartS), plan.Clock(day.StartS + day.TotalS), day.StartsAt, day.EndsAt,
			day.GradedM / unitM, day.TravelM / unitM,
			day.GradeS / 3600, day.TravelS / 3600, day.TurnS / 3600, day.TotalS / 3600,
			day.OvertimeS / 3600, day.CrewDriveS / 3600, day.Cost,
		})
	}
	return t
}

// legsTable shares each day's cost, overtime included, among its legs by their time.
func legsTable(p *plan.Plan, days []*plan.Day) table {
	unit, unitM := lengthUnit(p)
	t := table{name: "Legs", columns: []column{
		textColumn("Day", 7), textColumn("Date", 12), textColumn("Grader", 16), textColumn("Leg", 7),
		textColumn("Starts", 8), textColumn("Action", 9), textColumn("Road", 26), textColumn("Cue", 52),
		textColumn("Passes", 9), sumColumn("Length ("+unit+")", 3), sumColumn("Driven ("+unit+")", 3),
		sumColumn("Time (h)", 3), sumColumn("Of it turning (h)", 3), costColumn(p),
		{title: "Steepest slope (%)", width: 11, decimals: 1}, textColumn("Warning", 20),
	}}
	for _, day := range days {
		for _, leg := range day.Legs {
			var passes any
			if leg.Action == plan.Grade {
				passes = max(leg.Passes, 1)
			}
			cost := 0.0
			if day.TotalS > 0 {
				cost = day.Cost * leg.Seconds / day.TotalS
			}
			t.rows = append(t.rows, []any{
				day.Number, dateCell(day), itinerary.Grader(p, day), leg.Number,
				plan.Clock(day.StartS + leg.StartS), string(leg.Action), leg.Road, leg.Cue,
				passes, leg.LengthM / unitM, leg.DrivenM / unitM,
				leg.Seconds / 3600, leg.TurnS / 3600, cost, leg.SlopePercent, leg.Warning,
			})
		}
	}
	return t
}

func leftOutTable(p *plan.Plan) table {
	unit, unitM := lengthUnit(p)
	t := table{name: "Left out", columns: []column{textColumn("Road", 30), sumColumn("Length ("+unit+")", 3), textColumn("Reason", 80)}}
	for _, omission := range itinerary.LeftOut(p) {
		t.rows = append(t.rows, []any{omission.Road, omission.LengthM / unitM, omission.Reason})
	}
	return t
}

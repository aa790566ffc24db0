package atlas

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/export/internal/pdf"
	"github.com/graderoute/graderoute/internal/export/itinerary"
	"github.com/graderoute/graderoute/internal/plan"
)

const (
	tableRow = 16.0
	// mostOmissions bounds the printed list. The workbook has them all.
	mostOmissions = 80
)

var tableFont = pdf.Font{Size: 8.5, Colour: ink}

func (a *atlas) drawPlanHeader(doc *pdf.Document, body orb.Bound) {
	p, left, top := a.Plan, body.Min.X(), body.Min.Y()
	stats := []stat{{strconv.Itoa(len(p.Days)), "days"}, {a.units.Distance(p.GradedM), "graded"}, {plan.Duration(p.TotalS), "in all"}}
	if len(p.Days) == 1 {
		stats[0].caption = "day"
	}
	if p.Cost > 0 {
		stats = append(stats, stat{itinerary.Money(p.Settings.Currency, p.Cost), "cost"})
	}
	right := drawStats(doc, stats, body.Max.X(), top+6)
	title := pdf.Font{Face: pdf.Bold, Size: 22, Colour: ink}
	title.Size = max(13, min(title.Size, title.Size*(right-left)/(title.Width(a.Title)+1)))
	doc.Text(title, left, top+19, title.Fit(a.Title, right-left))
	doc.Text(bodyFont, left, top+35, bodyFont.Fit(itinerary.Join(" · ", "Grading plan", a.dates()), right-left))
}

func (a *atlas) dates() string {
	if len(a.Days) == 0 || a.Days[0].Date == "" {
		return ""
	}
	first, last := a.Days[0], a.Days[0]
	for _, day := range a.Days {
		if day.Date < first.Date {
			first = day
		} else if day.Date > last.Date {
			last = day
		}
	}
	if first.Date == last.Date {
		return itinerary.Date(first)
	}
	return itinerary.Date(first) + " to " + itinerary.Date(last)
}

// summary is the table of days, the plan's rules and what it leaves out.
func (a *atlas) summary(body orb.Bound) []block {
	blocks := []block{paragraph(body, "This plan has no days of work.")}
	if len(a.Days) > 0 {
		blocks = a.daysTable(body)
	}
	blocks = append(blocks, heading(body, "About this plan"))
	for _, text := range slices.Concat(aboutPlan(a.Plan), a.Plan.Warnings) {
		blocks = append(blocks, paragraph(body, text))
	}
	return append(blocks, a.leftOutTable(body)...)
}

func (a *atlas) daysTable(body orb.Bound) []block {
	p := a.Plan
	type column struct {
		gridColumn
		shown bool
		day   func(*plan.Day) string
		total string
	}
	sum := func(title string, width float64, shown bool, write func(plan.Totals) string) column {
		return column{gridColumn{title: title, width: width, right: true}, shown, func(d *plan.Day) string { return write(d.Totals) }, write(p.Totals)}
	}
	hours := func(seconds float64) string {
		return fmt.Sprintf("%d:%02d", int(seconds+30)/3600, int(seconds+30)/60%60)
	}
	inField := slices.ContainsFunc(a.Days, func(d *plan.Day) bool { return d.StartsAt != d.EndsAt })
	named := !inField && slices.ContainsFunc(a.Days, func(d *plan.Day) bool { return mainRoads(d) != "" })
	columns := slices.DeleteFunc([]column{
		{gridColumn{title: "Day", width: 30}, true, func(*plan.Day) string { return "" }, "Total"},
		{gridColumn{title: "Date", width: 72}, a.dates() != "", itinerary.Date, ""},
		{gridColumn{title: "Grader"}, len(p.Settings.Graders) > 1 || !inField && !named, func(d *plan.Day) string { return itinerary.Grader(p, d) }, ""},
		{gridColumn{title: "Ends at"}, inField, func(d *plan.Day) string { return d.EndsAt }, ""},
		{gridColumn{title: "Grades"}, named, func(d *plan.Day) string { return cmp.Or(mainRoads(d), "Unnamed roads") }, ""},
		sum("Graded", 48, true, func(t plan.Totals) string { return a.units.Distance(t.GradedM) }),
		sum("Travelled", 48, true, func(t plan.Totals) string { return a.units.Distance(t.TravelM) }),
		sum("Hours", 38, true, func(t plan.Totals) string { return hours(t.TotalS) }),
		sum("Overtime", 42, p.OvertimeS >= 30, func(t plan.Totals) string { return hours(t.OvertimeS) }),
		sum("Cost", 54, p.Cost > 0, func(t plan.Totals) string { return itinerary.Money(p.Settings.Currency, t.Cost) }),
		{gridColumn{title: "Page", width: 30, right: true}, true, func(d *plan.Day) string { return strconv.Itoa(a.firstPage[d.Number]) }, ""},
	}, func(c column) bool { return !c.shown })
	var g grid
	for _, c := range columns {
		g = append(g, c.gridColumn)
	}
	head := g.fit(body).head()
	blocks := []block{*head}
	for i, day := range a.Days {
		blocks = append(blocks, block{height: tableRow, head: head, withNext: i == len(a.Days)-1, draw: func(doc *pdf.Document, top float64) {
			b := dayBadge(day)
			b.size, b.at = 12.5, orb.Point{g[0].left + 11, top + tableRow/2}
			b.draw(doc)
			for j, c := range columns {
				g[j].text(doc, tableFont, top+11, c.day(day))
			}
			g.rule(doc, hairline, top+tableRow)
		}})
	}
	return append(blocks, block{height: tableRow, head: head, draw: func(doc *pdf.Document, top float64) {
		g.rule(doc, inkLine, top)
		for j, c := range columns {
			g[j].text(doc, pdf.Font{Face: pdf.Bold, Size: tableFont.Size, Colour: ink}, top+11, c.total)
		}
	}})
}

func (a *atlas) leftOutTable(body orb.Bound) []block {
	omissions := itinerary.LeftOut(a.Plan)
	if len(omissions) == 0 {
		return nil
	}
	totalM := 0.0
	for _, omission := range omissions {
		totalM += omission.LengthM
	}
	g := grid{{title: "Road", width: 150}, {title: "Length", width: 50, right: true}, {width: 8}, {title: "Why"}}.fit(body)
	head := g.head()
	blocks := []block{heading(body, "Left out: "+a.units.Distance(totalM)), *head}
	for _, omission := range omissions[:min(len(omissions), mostOmissions)] {
		const leading = 10.5
		why := tableFont.Wrap(omission.Reason, g[3].width-2*cellPadding, 3)
		rowHeight := tableRow + leading*float64(max(len(why)-1, 0))
		blocks = append(blocks, block{height: rowHeight, head: head, draw: func(doc *pdf.Document, top float64) {
			g[0].text(doc, tableFont, top+11, omission.Road)
			g[1].text(doc, tableFont, top+11, a.units.Distance(omission.LengthM))
			for i, line := range why {
				g[3].text(doc, tableFont, top+11+leading*float64(i), line)
			}
			g.rule(doc, hairline, top+rowHeight)
		}})
	}
	if more := len(omissions) - mostOmissions; more > 0 {
		blocks = append(blocks, paragraph(body, fmt.Sprintf("And %d more, which the workbook lists.", more)))
	}
	return blocks
}

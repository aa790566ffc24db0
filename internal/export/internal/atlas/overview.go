package atlas

import (
	"cmp"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/graderoute/graderoute/internal/export/internal/pdf"
	"github.com/graderoute/graderoute/internal/export/itinerary"
	"github.com/graderoute/graderoute/internal/plan"
)

// overviewPages maps the whole plan, with its summary below the map if that is short, or else after it.
func (a *atlas) overviewPages() []page {
	tall := a.portrait()
	summary := a.summary(tall.body())
	after := func() []page {
		return flow(tall, "Days", func(doc *pdf.Document) { a.drawPlanHeader(doc, tall.body()) }, summary)
	}
	subject, found := a.planBound()
	if !found {
		pages := after()
		pages[0].bookmark, pages[0].level = "Overview", 0
		return pages
	}
	size, f := a.bestFrame(subject)
	var below []block
	// Sharing a page is worth a somewhat smaller map.
	if room := totalHeight(summary); room < 0.5*height(tall.body()) {
		if shared := a.fitFrame(subject, mapBox(tall, headerHeight, room)); shared.scale <= 1.45*f.scale {
			size, f, below = tall, shared, summary
		}
	}
	s := a.overviewSheet(size, f)
	pages := []page{{size: size, bookmark: "Overview", draw: func(doc *pdf.Document) {
		a.drawPlanHeader(doc, size.body())
		s.draw(doc)
		a.drawMargin(doc, s, nil)
		drawBlocks(doc, below, f.box.Max.Y()+legendHeight)
	}}}
	if below == nil {
		pages = append(pages, after()...)
	}
	return pages
}

// planBound holds the days. It takes in the roads left out, unless they lie so far off
// that the days would shrink by much.
func (a *atlas) planBound() (bound orb.Bound, found bool) {
	add := func(b orb.Bound) {
		if !found {
			bound, found = b, true
		}
		bound = bound.Union(b)
	}
	for _, day := range a.Days {
		if len(day.Legs) > 0 {
			add(itinerary.Bound(day))
		}
	}
	near, anyDay := boxAround(bound.Center(), 1.4*width(bound), 1.4*height(bound)), found
	for _, road := range a.Plan.Unserved {
		if len(road.Line) > 0 && (!anyDay || holds(near, road.Line.Bound())) {
			add(road.Line.Bound())
		}
	}
	return bound, found
}

func (a *atlas) overviewSheet(size size, f frame) *sheet {
	s := a.newSheet(size, f)
	travel := pdf.Pen{Colour: ink, Width: 0.8, Dash: 1.8, Gap: 2.2}
	// The more road there is on the page, the finer its line.
	gradeWidth := max(gradeWidth-a.Plan.GradedM/f.metresPerPoint()/10000, 1.4)
	graded := make([][]orb.LineString, len(a.Days))
	for i, day := range a.Days {
		for _, leg := range day.Legs {
			lines := f.visible(itinerary.Passes(&leg)[0])
			if leg.Action == plan.Grade {
				graded[i] = append(graded[i], lines...)
			} else {
				s.addRoute(travel, lines)
			}
		}
		s.addRoute(pdf.Pen{Colour: itinerary.Colour(day.Number), Width: gradeWidth}, graded[i])
	}
	for _, road := range a.Plan.Unserved {
		if len(road.Line) > 0 && road.Line.Bound().Intersects(f.ground) {
			s.leftOut = append(s.leftOut, f.visible(road.Line)...)
		}
	}
	for _, line := range s.leftOut {
		s.room.markLine(line, leftOutPen.Width, underRoute)
	}
	for _, grader := range a.Plan.Settings.Graders {
		if grader.Depot != nil && s.addPoint(depotSymbol, f.point(*grader.Depot)) {
			s.namePlace("Depot", f.point(*grader.Depot), depotSymbol)
		}
	}
	for _, day := range a.Days {
		if len(day.Legs) > 0 && !a.isDepot(itinerary.End(day)) {
			s.addPoint(nightSymbol, f.point(itinerary.End(day)))
		}
	}
	a.numberDays(s, graded)
	s.key = []legendEntry{
		lineEntry("Graded, in the day's colour", gradePen(itinerary.Colour(1)), 0),
		badgeEntry("Day", badge{text: "1", fill: itinerary.Colour(1)}),
		lineEntry("Travelled only", travel, 0),
	}
	s.finish()
	return s
}

// numberDays labels each day's longest stretch, and then its other stretches that lie
// far from a label, so that the days can be told apart without their colours.
func (a *atlas) numberDays(s *sheet, graded [][]orb.LineString) {
	const apart = 75.0
	for _, lines := range graded {
		slices.SortStableFunc(lines, func(p, q orb.LineString) int { return cmp.Compare(planar.Length(q), planar.Length(p)) })
	}
	for i, day := range a.Days {
		if b := dayBadge(day); b.place(s.room, graded[i][:min(len(graded[i]), 6)], atAnyCost) {
			s.badges = append(s.badges, b)
		}
	}
	for i, day := range a.Days {
		for _, line := range graded[i] {
			b, p := dayBadge(day), newPath(line)
			b.size = 11.5
			near := func(other badge) bool {
				return other.text == b.text && planar.Distance(other.anchor, p.at(p.length()/2)) < apart
			}
			if p.length() > 12 && !slices.ContainsFunc(s.badges, near) && b.place(s.room, []orb.LineString{line}, closeBy) {
				s.badges = append(s.badges, b)
			}
		}
	}
}

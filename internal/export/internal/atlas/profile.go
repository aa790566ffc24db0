package atlas

import (
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/export/internal/pdf"
	"github.com/graderoute/graderoute/internal/export/itinerary"
	"github.com/graderoute/graderoute/internal/ground"
	"github.com/graderoute/graderoute/internal/plan"
)

// profile charts a day's height against the distance driven, shaded where the blade is down.
// A day without heights has none.
func (a *atlas) profile(body orb.Bound, day *plan.Day) []block {
	const chartHeight, leastRangeM = 44.0, 40.0
	unit, unitM := heightUnit(a.units)
	lines := make([]orb.LineString, len(day.Legs)) // of metres driven and height in the unit
	drivenM, low, high := 0.0, math.Inf(1), math.Inf(-1)
	for i, leg := range day.Legs {
		along := ground.Measures(leg.Line)
		if len(leg.HeightsM) == len(leg.Line) {
			for j, heightM := range leg.HeightsM {
				h := float64(heightM) / unitM
				lines[i], low, high = append(lines[i], orb.Point{drivenM + along[j], h}), min(low, h), max(high, h)
			}
		}
		drivenM += along[len(along)-1]
	}
	if low > high || drivenM == 0 {
		return nil
	}
	every := roundUp(max(high-low, leastRangeM/unitM)/3, 1, 2, 5)
	low, high = math.Floor(low/every)*every, (math.Floor(high/every)+1)*every

	return []block{{height: chartHeight + 23, draw: func(doc *pdf.Document, top float64) {
		chart := box(body.Min.X()+32, top+10, width(body)-32, chartHeight)
		at := func(p orb.Point) orb.Point {
			return orb.Point{chart.Min.X() + p.X()/drivenM*width(chart), chart.Max.Y() - (p.Y()-low)/(high-low)*chartHeight}
		}
		for h := low; h <= high; h += every {
			y := at(orb.Point{0, h}).Y()
			doc.Stroke(hairline, orb.LineString{{chart.Min.X(), y}, {chart.Max.X(), y}})
			doc.TextRight(footFont, chart.Min.X()-3, y+2.2, figure(h)+" "+unit)
		}
		colour, labelledTo := itinerary.Colour(day.Number), 0.0
		for i, heights := range lines {
			if len(heights) < 2 {
				continue
			}
			line := make(orb.LineString, len(heights))
			for j, p := range heights {
				line[j] = at(p)
			}
			if line = thinned(line); day.Legs[i].Action == plan.Travel {
				doc.Stroke(pdf.Pen{Colour: ink, Width: 0.7, Dash: 1.6, Gap: 1.8}, line)
				continue
			}
			left, right, floor := line[0].X(), line[len(line)-1].X(), chart.Max.Y()
			doc.Shape(blend(colour, white, 0.72), pdf.Pen{Colour: white, Width: 0.4}, slices.Concat(line, orb.LineString{{right, floor}, {left, floor}}))
			doc.Stroke(pdf.Pen{Colour: colour, Width: 1.4}, line)
			if number := figure(float64(day.Legs[i].Number)); (left+right-footFont.Width(number))/2 > labelledTo+2 {
				labelledTo = (left + right + footFont.Width(number)) / 2
				doc.TextCentred(footFont, orb.Point{(left + right) / 2, floor + 6}, number)
			}
		}
		doc.TextRight(degreeFont, chart.Max.X(), chart.Min.Y()-2.5, "Height along the day's "+a.units.Distance(drivenM)+", with the graded legs shaded and numbered")
	}}}
}

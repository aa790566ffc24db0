package atlas

import (
	"fmt"
	"math"

	"github.com/paulmach/orb"
	"golang.org/x/text/language"
	"golang.org/x/text/message"
	"golang.org/x/text/number"

	"github.com/graderoute/graderoute/internal/export/internal/pdf"
	"github.com/graderoute/graderoute/internal/export/itinerary"
	"github.com/graderoute/graderoute/internal/plan"
)

// figure writes a number as "24,000" or "0.25".
func figure(value float64) string {
	return message.NewPrinter(language.English).Sprint(number.Decimal(value))
}

// drawMargin fills the strip below a map: legend, scale, north and the cab's code.
func (a *atlas) drawMargin(doc *pdf.Document, s *sheet, code pdf.QRCode) {
	const scaleWidth = 128.0
	strip := box(s.frame.box.Min.X(), s.frame.box.Max.Y()+9, width(s.frame.box), legendHeight-12)
	drawLegend(doc, s.legend(), strip)
	right := strip.Max.X()
	if code != nil {
		const side = 54.0
		doc.QR(code, box(right-side, strip.Min.Y(), side, side))
		doc.TextCentred(pdf.Font{Size: 6.3, Colour: muted}, orb.Point{right - side/2, strip.Min.Y() + side + 7}, "Scan for the cab page")
		right -= side + 14
	}
	drawScale(doc, s.frame, a.units, box(right-scaleWidth, strip.Min.Y(), scaleWidth, height(strip)))
}

// drawScale draws the north arrow, the scale as a ratio, and a bar of round length.
func drawScale(doc *pdf.Document, f frame, units plan.Units, area orb.Bound) {
	north := orb.Point{area.Max.X() - 6, area.Min.Y() + 27}
	needle := pdf.Pen{Colour: ink, Width: 0.5}
	doc.Shape(ink, needle, placed(orb.LineString{{0, -15}, {0, 8}, {-5, 14}}, north, 0, 1))
	doc.Shape(white, needle, placed(orb.LineString{{0, -15}, {0, 8}, {5, 14}}, north, 0, 1))
	doc.TextCentred(strongFont, orb.Point{north.X(), north.Y() - 21}, "N")

	longestM := (width(area) - 38) * f.metresPerPoint()
	unit, unitM := "km", 1000.0
	switch {
	case units == plan.US && longestM < plan.MileM/2:
		unit, unitM = "ft", plan.FootM
	case units == plan.US:
		unit, unitM = "mi", plan.MileM
	case longestM < 1000:
		unit, unitM = "m", 1
	}
	length := math.Pow10(int(math.Floor(math.Log10(longestM / unitM))))
	for _, times := range []float64{5, 4, 3, 2} {
		if length*times*unitM <= longestM {
			length *= times
			break
		}
	}
	span := length * unitM / f.metresPerPoint()
	left, y := area.Max.X()-36-span, area.Min.Y()+21
	for i := range 4 {
		fill := ink
		if i%2 == 1 {
			fill = white
		}
		doc.Box(fill, needle, box(left+span*float64(i)/4, y, span/4, 3))
	}
	doc.TextCentred(smallFont, orb.Point{left, y - 6}, "0")
	if span > 55 {
		doc.TextCentred(smallFont, orb.Point{left + span/2, y - 6}, figure(length/2))
	}
	end := figure(length)
	doc.Text(smallFont, left+span-smallFont.Width(end)/2, y-6+smallFont.Size*pdf.CapHeight/2, end+" "+unit)
	doc.TextCentred(smallFont, orb.Point{left + span/2, y + 12}, "1:"+figure(f.scale))
	doc.TextCentred(degreeFont, orb.Point{left + span/2, y + 21}, "at full size · WGS 84")
}

// stat is a figure in a header, with its caption.
type stat struct{ value, caption string }

// drawStats sets figures in a row that ends at right, and returns where the row starts.
func drawStats(doc *pdf.Document, stats []stat, right, top float64) float64 {
	value := pdf.Font{Face: pdf.Bold, Size: 12, Colour: ink}
	for i := len(stats) - 1; i >= 0; i-- {
		right -= max(value.Width(stats[i].value), footFont.Width(stats[i].caption))
		doc.Text(value, right, top+12, stats[i].value)
		doc.Text(footFont, right, top+22, stats[i].caption)
		right -= 8
		if i > 0 {
			doc.Stroke(hairline, orb.LineString{{right, top + 2}, {right, top + 23}})
		}
		right -= 8
	}
	return right
}

// drawDayHeader heads each of a day's pages, so that a loose one can be told from the rest.
func (a *atlas) drawDayHeader(doc *pdf.Document, body orb.Bound, day *plan.Day, what string) {
	left, top := body.Min.X(), body.Min.Y()
	chipFont := pdf.Font{Face: pdf.Bold, Size: 19, Colour: white}
	name := fmt.Sprintf("Day %d", day.Number)
	chip := box(left, top, chipFont.Width(name)+18, 39)
	doc.Pill(itinerary.Colour(day.Number), pdf.Pen{}, chip, 3)
	doc.TextCentred(chipFont, chip.Center(), name)

	right := drawStats(doc, []stat{
		{a.units.Distance(day.GradedM), "graded"},
		{a.units.Distance(day.TravelM), "travelled"},
		{plan.Duration(day.TotalS), plan.Clock(day.StartS) + " to " + plan.Clock(day.StartS+day.TotalS)},
	}, body.Max.X(), top)
	left = chip.Max.X() + 10
	doc.Text(titleFont, left, top+12, titleFont.Fit(itinerary.Join(" · ", what, a.Title), right-left))
	doc.Text(bodyFont, left, top+26, bodyFont.Fit(itinerary.Who(a.Plan, day), right-left))
	about := itinerary.Join(". ", itinerary.Where(day), itinerary.Overtime(day), itinerary.CrewDrive(day)) + "."
	doc.Text(noteFont, left, top+38, noteFont.Fit(about, body.Max.X()-left))
}

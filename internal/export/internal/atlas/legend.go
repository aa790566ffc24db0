package atlas

import (
	"image/color"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/export/internal/pdf"
)

// legendEntry draws its sample about a point.
type legendEntry struct {
	text   string
	sample func(*pdf.Document, orb.Point)
}

const sampleWidth = 22.0

func lineEntry(text string, pen pdf.Pen, arrowScale float64) legendEntry {
	return legendEntry{text, func(doc *pdf.Document, at orb.Point) {
		doc.Stroke(pen, orb.LineString{step(at, 0, 1-sampleWidth/2), step(at, 0, sampleWidth/2-1)})
		if arrowScale > 0 {
			arrow{at: step(at, 0, 1), colour: pen.Colour, scale: arrowScale}.draw(doc)
		}
	}}
}

func badgeEntry(text string, badges ...badge) legendEntry {
	return legendEntry{text, func(doc *pdf.Document, at orb.Point) {
		for i, b := range badges {
			b.size, b.at = 10, step(at, 0, 11.5*(float64(i)-float64(len(badges)-1)/2))
			b.draw(doc)
		}
	}}
}

func dayLegend(colour color.RGBA) []legendEntry {
	return []legendEntry{
		lineEntry("Grade, blade down", gradePen(colour), gradeArrow),
		lineEntry("Travel, blade up", travelPen, travelArrow),
		badgeEntry("Leg, as on the cue sheet", badge{text: "1", fill: colour}, badge{text: "2", fill: white}),
		{"Repeats lie side by side", func(doc *pdf.Document, at orb.Point) {
			doc.Stroke(gradePen(colour), placed(orb.LineString{{-10, 2.2}, {10, 2.2}}, at, 0, 1))
			doc.Stroke(travelPen, placed(orb.LineString{{-10, -2.2}, {10, -2.2}}, at, 0, 1))
		}},
	}
}

// legend lists what is on the sheet, and nothing else.
func (s *sheet) legend() []legendEntry {
	entries := slices.Clone(s.key)
	if len(s.leftOut) > 0 {
		entries = append(entries, legendEntry{"Left out", func(doc *pdf.Document, at orb.Point) {
			drawLeftOut(doc, placed(orb.LineString{{-10, 0}, {10, 0}}, at, 0, 1))
		}})
	}
	for kind := symbolCount - 1; kind >= 0; kind-- {
		if slices.ContainsFunc(s.points, func(p point) bool { return p.symbol == kind }) {
			entries = append(entries, legendEntry{symbolNames[kind], func(doc *pdf.Document, at orb.Point) {
				kind.drawAt(doc, at, 4.8)
			}})
		}
	}
	if len(s.windows) > 0 {
		entries = append(entries, legendEntry{"See the detail page", func(doc *pdf.Document, at orb.Point) {
			outline := boxAround(at, sampleWidth-2, 9)
			doc.Box(pdf.NoFill, detailPen, outline)
			drawTab(doc, box(outline.Min.X(), outline.Min.Y(), 9, 9), s.windows[0].letter)
		}})
	}
	if len(s.unpaved) > 0 {
		entries = append(entries, lineEntry("Other road", roadPen, 0))
	}
	if len(s.paved) > 0 {
		entries = append(entries, lineEntry("Paved road", pavedPen, 0))
	}
	if len(s.relief.contours)+len(s.relief.indexes) > 0 {
		entries = append(entries, lineEntry("Contours every "+figure(s.relief.interval)+" "+s.relief.unit, indexPen, 0))
	}
	return entries
}

// drawLegend fills columns from the left of a box.
func drawLegend(doc *pdf.Document, entries []legendEntry, area orb.Bound) {
	rows := max(4, min((len(entries)+1)/2, 5), (len(entries)+2)/3)
	pitch := min(13.5, height(area)/float64(rows))
	x := area.Min.X()
	for column := range slices.Chunk(entries, rows) {
		widest := 0.0
		for row, entry := range column {
			y := area.Min.Y() + pitch*(float64(row)+0.5)
			entry.sample(doc, orb.Point{x + sampleWidth/2, y})
			doc.Text(smallFont, x+sampleWidth+4, y+smallFont.Size*pdf.CapHeight/2, entry.text)
			widest = max(widest, smallFont.Width(entry.text))
		}
		x += sampleWidth + widest + 12
	}
}

package atlas

import (
	"fmt"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/export/internal/pdf"
	"github.com/graderoute/graderoute/internal/plan"
)

// The columns of a cue sheet.
const (
	tickColumn = iota
	legColumn
	clockColumn
	turnColumn
	cueColumn
	bladeColumn
	distanceColumn
	takesColumn
	detailColumn
)

const cueLeading = 11.5

var cueFont = pdf.Font{Size: 10.5, Colour: ink}

// cuePages sets the rows as far apart as it can without taking another page.
func (a *atlas) cuePages(day *plan.Day, detailOf []string) (best []page) {
	for _, pitch := range []float64{21, 19.5, 18, 17} {
		if pages := a.cuePagesAt(day, detailOf, pitch); best == nil || len(pages) < len(best) {
			best = pages
		}
	}
	return best
}

func (a *atlas) cuePagesAt(day *plan.Day, detailOf []string, pitch float64) []page {
	body := a.portrait().body()
	g := grid{
		{title: "Done", width: 27}, {title: "Leg", width: 22}, {title: "At", width: 31}, {width: 16}, {title: "What to do"},
		{title: "Blade", width: 48}, {title: "Distance", width: 44, right: true}, {title: "Takes", width: 54, right: true},
	}
	if slices.ContainsFunc(detailOf, func(letter string) bool { return letter != "" }) {
		g = append(g, gridColumn{title: "Detail", width: 30, right: true})
	}
	if slices.ContainsFunc(day.Legs, func(leg plan.Leg) bool { return leg.Passes > 1 }) {
		g[distanceColumn].width += 16
	}
	g = g.fit(body)
	head := g.head()
	blocks := append(a.profile(body, day), *head)
	for i := range day.Legs {
		row := a.cueBlock(g, day, &day.Legs[i], detailOf[i], pitch)
		row.head, row.withNext = head, i == len(day.Legs)-1
		blocks = append(blocks, row)
	}
	blocks = append(blocks, block{height: pitch, head: head, draw: func(doc *pdf.Document, top float64) {
		g[clockColumn].text(doc, bodyFont, top+pitch/2+3.4, plan.Clock(day.StartS+day.TotalS))
		endSymbol.drawAt(doc, g[turnColumn].middle(top+pitch/2), 6)
		g[cueColumn].text(doc, pdf.Font{Face: pdf.Bold, Size: cueFont.Size, Colour: ink}, top+pitch/2+3.4, "End at "+day.EndsAt)
		g[takesColumn].text(doc, strongFont, top+pitch/2+3.4, plan.Duration(day.TotalS))
		g.rule(doc, inkLine, top+pitch)
	}})
	return flow(a.portrait(), "Cue sheet", func(doc *pdf.Document) { a.drawDayHeader(doc, body, day, "Cue sheet") }, blocks)
}

func (a *atlas) cueBlock(g grid, day *plan.Day, leg *plan.Leg, detail string, pitch float64) block {
	const signWidth = 13.0
	font, warningFont := cueFont, pdf.Font{Face: pdf.Bold, Size: 8.5, Colour: ink}
	grades := leg.Action == plan.Grade
	if grades {
		font.Face = pdf.Bold
	}
	room := g[cueColumn].width - 2*cellPadding
	lines := font.Wrap(leg.Cue, room, 4)
	// A warning follows the cue on its last line if it fits there.
	warningLine, warningX := max(len(lines)-1, 0), 0.0
	if leg.Warning != "" && len(lines) > 0 {
		if warningX = font.Width(lines[warningLine]) + 8; warningX+signWidth+warningFont.Width(leg.Warning) > room {
			warningLine, warningX = warningLine+1, 0
		}
	}
	distance := a.units.Distance(leg.LengthM)
	if leg.Passes > 1 {
		distance = fmt.Sprintf("%d × %s", leg.Passes, distance)
	}
	takes := plan.Duration(leg.Seconds)
	if leg.Seconds < 30 {
		takes = "< 1 min"
	}
	rowHeight := pitch + cueLeading*float64(warningLine)

	return block{height: rowHeight, draw: func(doc *pdf.Document, top float64) {
		middle, baseline := top+pitch/2, top+pitch/2+3.4
		if last := g[len(g)-1]; grades {
			doc.Box(tint, pdf.Pen{}, box(g[0].left, top+0.3, last.left+last.width-g[0].left, rowHeight-0.3))
		}
		doc.Pill(white, inkLine, g[tickColumn].middle(middle).Bound().Pad(5), 1.2)
		b := legBadge(day, leg)
		b.size, b.at = 14, g[legColumn].middle(middle)
		b.draw(doc)
		g[clockColumn].text(doc, bodyFont, baseline, plan.Clock(day.StartS+leg.StartS))
		if leg.Turn == plan.Start {
			startSymbol.drawAt(doc, g[turnColumn].middle(middle), 6)
		}
		drawTurn(doc, leg.Turn, g[turnColumn].middle(middle), 0.9, ink)
		for i, line := range lines {
			g[cueColumn].text(doc, font, baseline+cueLeading*float64(i), line)
		}
		if leg.Warning != "" {
			x, y := g[cueColumn].left+cellPadding+warningX, baseline+cueLeading*float64(warningLine)
			drawWarningSign(doc, orb.Point{x + 5, y - 3})
			doc.Text(warningFont, x+signWidth, y, warningFont.Fit(leg.Warning, room-signWidth))
		}
		drawBlade(doc, g[bladeColumn].middle(middle), grades)
		g[distanceColumn].text(doc, bodyFont, baseline, distance)
		g[takesColumn].text(doc, bodyFont, baseline, takes)
		if detail != "" {
			drawTab(doc, g[detailColumn].middle(middle).Bound().Pad(5), detail)
		}
		g.rule(doc, hairline, top+rowHeight)
	}}
}

func drawBlade(doc *pdf.Document, at orb.Point, down bool) {
	font, word := pdf.Font{Face: pdf.Bold, Size: 8.5, Colour: muted}, "UP"
	if down {
		font.Colour, word = white, "DOWN"
		doc.Pill(ink, pdf.Pen{}, boxAround(at, 45, 13), 2.5)
	}
	drawPointer(doc, step(at, 0, -15), down, font.Colour)
	doc.Text(font, at.X()-8.5, at.Y()+font.Size*pdf.CapHeight/2, word)
}

func drawWarningSign(doc *pdf.Document, at orb.Point) {
	doc.Shape(rgb(0xffd23f), inkLine, placed(orb.LineString{{0, -5}, {5, 3.8}, {-5, 3.8}}, at, 0, 1))
	doc.TextCentred(pdf.Font{Face: pdf.Bold, Size: 7, Colour: ink}, orb.Point{at.X(), at.Y() + 0.6}, "!")
}

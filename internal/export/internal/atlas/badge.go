package atlas

import (
	"image/color"
	"math"
	"strconv"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/export/internal/pdf"
	"github.com/graderoute/graderoute/internal/export/itinerary"
	"github.com/graderoute/graderoute/internal/plan"
)

// badge is the number of a leg or a day, tied to its line by a leader.
type badge struct {
	text   string
	fill   color.RGBA // white for travel
	size   float64    // its height
	at     orb.Point
	anchor orb.Point
}

// effort says how far a badge may go to find room.
type effort struct {
	leaders []float64 // the lengths to try, shortest first
	// pushy lets it cover more of the route, and its leader cross labels. It still covers no label.
	pushy bool
}

var (
	closeBy   = effort{leaders: []float64{3.5, 7, 12}}
	farther   = effort{leaders: []float64{3.5, 7, 12, 18, 26, 36, 48}}
	atAnyCost = effort{leaders: []float64{7, 12, 18, 26, 36, 48, 64, 84}, pushy: true}
)

func legBadge(day *plan.Day, leg *plan.Leg) badge {
	b := badge{text: strconv.Itoa(leg.Number), fill: white, size: 11.5}
	if leg.Action == plan.Grade {
		b.fill = itinerary.Colour(day.Number)
	}
	return b
}

func dayBadge(day *plan.Day) badge {
	return badge{text: strconv.Itoa(day.Number), fill: itinerary.Colour(day.Number), size: 14}
}

func (b badge) font() pdf.Font {
	if b.fill == white {
		return pdf.Font{Face: pdf.Bold, Size: b.size * 0.66, Colour: ink}
	}
	return pdf.Font{Face: pdf.Bold, Size: b.size * 0.68, Colour: white}
}

func (b badge) box() orb.Bound {
	return boxAround(b.at, max(b.size, b.font().Width(b.text)+4.5), b.size)
}

func (b badge) draw(doc *pdf.Document) {
	pen := pdf.Pen{Colour: white, Width: 0.6}
	if b.fill == white {
		pen.Colour = ink
	}
	doc.Pill(b.fill, pen, b.box(), b.size/2)
	doc.TextCentred(b.font(), b.at, b.text)
}

func (b badge) drawLeader(doc *pdf.Document) {
	doc.Stroke(pdf.Pen{Colour: ink, Width: 0.5}, orb.LineString{b.anchor, b.at})
	doc.Disc(ink, pdf.Pen{Colour: white, Width: 0.4}, b.anchor, 1.15)
}

// place finds the badge the best room beside one of the lines, and takes it.
// The right-hand side is best, since that is where a lane's own side is.
func (b *badge) place(room *space, lines []orb.LineString, e effort) bool {
	best, bestCost := *b, math.Inf(1)
	extra := (width(b.box()) - b.size) / 2
	for _, line := range lines {
		p := newPath(line)
		for _, share := range []float64{0.4, 0.5, 0.3, 0.6, 0.2, 0.7, 0.12, 0.85} {
			d := share * p.length()
			try := *b
			try.anchor = p.at(d)
			right := p.heading(d, 5) + math.Pi/2
			base := 30*math.Abs(share-0.4) + 400/(p.length()+5) + min(room.cost(try.anchor.Bound().Pad(1))/100, 60)
			for _, swing := range []float64{0, 0.6, -0.6, math.Pi, 1.2, -1.2, math.Pi + 0.7, math.Pi - 0.7} {
				for _, leader := range e.leaders {
					cost := base + 8*math.Abs(swing) + 2.5*leader
					if cost >= bestCost {
						break
					}
					try.at = step(try.anchor, right+swing, b.size/2+extra*math.Abs(math.Cos(right+swing))+leader)
					covered := room.cost(try.box().Pad(1))
					if covered > 10*float64(underRoute) && !e.pushy {
						continue
					}
					if cost += covered + leaderCost(room, try.anchor, right+swing, leader, e.pushy); cost < bestCost {
						best, bestCost = try, cost
					}
				}
			}
		}
	}
	if math.IsInf(bestCost, 1) {
		return false
	}
	*b = best
	room.mark(b.box().Pad(0.5), taken)
	room.markLine(orb.LineString{step(b.anchor, headingOf(b.anchor, b.at), 3), b.at}, 1, taken)
	return true
}

// leaderCost counts what a leader crosses. It may cross a symbol that its line runs under,
// but nothing taken farther out unless it is pushy.
func leaderCost(room *space, anchor orb.Point, heading, length float64, pushy bool) float64 {
	cost := 0.0
	for d := 3.0; d < length; d += cellSize {
		crossed := room.cost(step(anchor, heading, d).Bound().Pad(cellSize / 2))
		if d < 10 || pushy {
			crossed = min(crossed, 40)
		}
		cost += crossed
	}
	return cost
}

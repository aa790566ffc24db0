package atlas

import (
	"image/color"
	"math"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/export/internal/pdf"
	"github.com/graderoute/graderoute/internal/plan"
)

// symbol is a kind of point on a map.
type symbol int

const (
	turnSymbol symbol = iota
	turnoutSymbol
	noTurnSymbol
	parkingSymbol
	nightSymbol
	startSymbol
	endSymbol
	depotSymbol
	symbolCount
)

var symbolNames = [symbolCount]string{
	"Turn around", "Turnout", "No turning", "Parking place", "Night in the field", "Start of the day", "End of the day", "Depot",
}

func (s symbol) radius() float64 {
	if s >= startSymbol {
		return 7
	}
	return 4.8
}

func (s symbol) draw(doc *pdf.Document, at orb.Point) { s.drawAt(doc, at, s.radius()) }

// drawAt draws the symbol with a radius of r. The small symbols keep their own.
func (s symbol) drawAt(doc *pdf.Document, at orb.Point, r float64) {
	outline, casing := pdf.Pen{Colour: ink, Width: 0.6}, pdf.Pen{Colour: white, Width: 0.9}
	scale := r / s.radius()
	switch s {
	case turnSymbol:
		doc.Disc(white, outline, at, r)
		drawTurn(doc, plan.TurnAround, at, 0.42, ink)
	case turnoutSymbol:
		doc.Shape(white, outline, placed(orb.LineString{{0, -1}, {1, 0}, {0, 1}, {-1, 0}}, at, 0, r-1))
	case noTurnSymbol:
		doc.Disc(ink, casing, at, r)
		doc.Box(white, pdf.Pen{}, boxAround(at, 5.6, 1.7))
	case parkingSymbol:
		doc.Pill(white, outline, at.Bound().Pad(r-0.5), 1.2)
		doc.TextCentred(pdf.Font{Face: pdf.Bold, Size: 7.5, Colour: ink}, at, "P")
	case nightSymbol:
		doc.Disc(ink, casing, at, r)
		doc.Disc(white, pdf.Pen{}, at, 2.8)
		doc.Disc(ink, pdf.Pen{}, orb.Point{at.X() + 1.3, at.Y() - 0.9}, 2.3)
	case startSymbol:
		doc.Disc(ink, casing, at, r)
		doc.Shape(white, pdf.Pen{}, placed(orb.LineString{{-2.2, -3.5}, {3.9, 0}, {-2.2, 3.5}}, at, 0, scale))
	case endSymbol:
		doc.Disc(ink, casing, at, r)
		doc.Box(white, pdf.Pen{}, at.Bound().Pad(2.7*scale))
	case depotSymbol:
		doc.Pill(ink, casing, at.Bound().Pad(r), 2.2*scale)
		doc.Shape(white, pdf.Pen{}, placed(orb.LineString{
			{0, -4.6}, {4.9, -0.2}, {3.5, -0.2}, {3.5, 4}, {1.1, 4}, {1.1, 0.9}, {-1.1, 0.9}, {-1.1, 4}, {-3.5, 4}, {-3.5, -0.2}, {-4.9, -0.2},
		}, at, 0, scale))
	}
}

// turnShafts are arrows in a square of 14, without their heads. Left turns mirror the right ones.
var turnShafts = map[plan.Turn]orb.LineString{
	plan.Straight:   {{0, 6}, {0, -2.5}},
	plan.BearRight:  {{-2.5, 6}, {-2.5, 1}, {1, -3}},
	plan.Right:      {{-4, 6}, {-4, -0.5}, {-3.4, -1.9}, {-2, -2.5}, {2, -2.5}},
	plan.SharpRight: {{-4, 6}, {-4, -5}, {1.5, 0.5}},
	plan.TurnAround: {{3.9, 5.5}, {3.9, -2}, {3.45, -3.7}, {2.2, -4.95}, {0.5, -5.4}, {-1.2, -4.95}, {-2.45, -3.7}, {-2.9, -2}, {-2.9, 1.5}},
}

var mirroredTurns = map[plan.Turn]plan.Turn{plan.BearLeft: plan.BearRight, plan.Left: plan.Right, plan.SharpLeft: plan.SharpRight}

func drawTurn(doc *pdf.Document, turn plan.Turn, at orb.Point, scale float64, colour color.RGBA) {
	shaft := turnShafts[turn]
	if right, ok := mirroredTurns[turn]; ok {
		shaft = turnShafts[right].Clone()
		for i := range shaft {
			shaft[i][0] *= -1
		}
	}
	if shaft == nil {
		return
	}
	shaft = placed(shaft, at, 0, scale)
	tip := shaft[len(shaft)-1]
	doc.Stroke(pdf.Pen{Colour: colour, Width: 1.8 * scale}, shaft)
	doc.Shape(colour, pdf.Pen{}, placed(orb.LineString{{0, -3.2}, {4.6, 0}, {0, 3.2}}, tip, headingOf(shaft[len(shaft)-2], tip), scale))
}

// arrow shows the way along a leg.
type arrow struct {
	at      orb.Point
	heading float64
	colour  color.RGBA
	scale   float64
}

const (
	gradeArrow  = 0.95
	travelArrow = 0.72
)

func (a arrow) draw(doc *pdf.Document) {
	head := placed(orb.LineString{{4.6, 0}, {-3.8, 3.7}, {-2.2, 0}, {-3.8, -3.7}}, a.at, a.heading, a.scale)
	doc.Shape(white, pdf.Pen{Colour: white, Width: 1.2}, head)
	doc.Shape(a.colour, pdf.Pen{}, head)
}

// drawPointer draws a small triangle that points down or up, as the blade goes.
func drawPointer(doc *pdf.Document, at orb.Point, down bool, colour color.RGBA) {
	heading := -math.Pi / 2
	if down {
		heading = math.Pi / 2
	}
	doc.Shape(colour, pdf.Pen{}, placed(orb.LineString{{2.5, 0}, {-2.5, 3}, {-2.5, -3}}, at, heading, 1))
}

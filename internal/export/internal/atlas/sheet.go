package atlas

import (
	"cmp"
	"fmt"
	"image/color"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/graderoute/graderoute/internal/export/internal/pdf"
	"github.com/graderoute/graderoute/internal/plan"
)

// sheet is a map, laid out in layers from the bottom up.
type sheet struct {
	size   size
	frame  frame
	letter string // of a detail
	key    []legendEntry
	room   *space // needed only while laying out

	relief         relief
	unpaved, paved []orb.LineString
	leftOut        []orb.LineString
	windows        []window
	routes         []routeLine
	arrows         []arrow
	labels         []label
	points         []point
	badges         []badge

	roadNames []namedLine // waiting for the room that the route leaves
}

type routeLine struct {
	pen   pdf.Pen
	lines []orb.LineString
}

type point struct {
	symbol symbol
	at     orb.Point
}

type namedLine struct {
	name string
	line orb.LineString
}

// window outlines a detail on the map that it enlarges.
type window struct {
	letter   string
	box, tab orb.Bound
}

// mapBox returns where a map goes on a page, between what lies above and below it.
func mapBox(s size, above, below float64) orb.Bound {
	body := s.body()
	return box(body.Min.X(), body.Min.Y()+above+tickRoom, width(body), height(body)-above-tickRoom-legendHeight-below)
}

// newSheet starts a map with its terrain and roads.
func (a *atlas) newSheet(size size, f frame) *sheet {
	s := &sheet{size: size, frame: f, room: newSpace(f.box), relief: newRelief(a.Terrain, f, a.units)}
	for _, r := range a.roads {
		if !r.bound.Intersects(f.ground) {
			continue
		}
		for _, line := range f.visible(r.line) {
			if r.paved {
				s.paved = append(s.paved, line)
			} else {
				s.unpaved = append(s.unpaved, line)
			}
			s.room.markLine(line, 1, underRoad)
			if r.name != "" {
				s.roadNames = append(s.roadNames, namedLine{r.name, line})
			}
		}
	}
	return s
}

func (s *sheet) addRoute(pen pdf.Pen, lines []orb.LineString) {
	s.routes = append(s.routes, routeLine{pen, lines})
	for _, line := range lines {
		s.room.markLine(line, pen.Width+0.5, underRoute)
	}
}

// addPoint adds a symbol, unless it is off the map or would hide another.
func (s *sheet) addPoint(kind symbol, at orb.Point) bool {
	hides := func(p point) bool { return planar.Distance(p.at, at) < 0.85*(kind.radius()+p.symbol.radius()) }
	if !s.frame.box.Pad(-kind.radius()).Contains(at) || slices.ContainsFunc(s.points, hides) {
		return false
	}
	s.points = append(s.points, point{kind, at})
	s.room.mark(at.Bound().Pad(kind.radius()), taken)
	return true
}

// addPlaces adds the places that the manager has marked.
func (s *sheet) addPlaces(places []plan.Place) {
	symbols := map[plan.PlaceKind]symbol{plan.Turnout: turnoutSymbol, plan.NoTurn: noTurnSymbol, plan.Parking: parkingSymbol}
	for _, place := range places {
		s.addPoint(symbols[place.Kind], s.frame.point(place.At))
	}
}

// finish letters the other roads and the contours in the room that is left.
func (s *sheet) finish() {
	const mostRoadNames, mostHeights = 45, 22
	limit := len(s.labels) + mostRoadNames
	// On a map full of roads nearly every try fails, and trying them all would take most of the time.
	for _, road := range s.roadNames[:min(len(s.roadNames), 6*mostRoadNames)] {
		how := lettering{roadNameFont, []float64{5, -5, 7.5, -7.5}, 320}
		if short := withoutNumber(road.name); len(s.labels) < limit && !s.nameAlong(road.name, road.name, road.line, how) && short != road.name {
			s.nameAlong(road.name, short, road.line, how)
		}
	}
	limit = len(s.labels) + mostHeights
	slices.SortStableFunc(s.relief.indexes, func(a, b indexContour) int { return cmp.Compare(len(b.line), len(a.line)) })
	for range 3 {
		for _, index := range s.relief.indexes {
			if len(s.labels) < limit && newPath(index.line).length() > 60 {
				text := fmt.Sprintf("%.0f", index.height)
				s.nameAlong(text, text, index.line, lettering{heightFont, []float64{0}, 150})
			}
		}
	}
	s.room, s.roadNames = nil, nil
}

func (s *sheet) draw(doc *pdf.Document) {
	doc.Georeference(s.frame.box, s.frame.ground)
	doc.Clipped(s.frame.box, func() {
		s.relief.draw(doc, s.frame)
		doc.Stroke(roadPen, s.unpaved...)
		doc.Stroke(pavedPen, s.paved...)
		drawLeftOut(doc, s.leftOut...)
		for _, w := range s.windows {
			doc.Box(pdf.NoFill, casing(detailPen), w.box)
			doc.Box(pdf.NoFill, detailPen, w.box)
		}
		s.drawRoutes(doc)
		for _, a := range s.arrows {
			a.draw(doc)
		}
		for _, l := range s.labels {
			doc.Runs(l.font, l.runs...)
		}
		for _, b := range s.badges {
			b.drawLeader(doc)
		}
		for _, p := range s.points {
			p.symbol.draw(doc, p.at)
		}
		for _, b := range s.badges {
			b.draw(doc)
		}
		for _, w := range s.windows {
			drawTab(doc, w.tab, w.letter)
		}
	})
	s.frame.drawNeatline(doc)
}

func (s *sheet) drawRoutes(doc *pdf.Document) {
	for _, route := range s.routes {
		doc.Stroke(pdf.Pen{Colour: white, Width: max(route.pen.Width+1.8, laneWidth*route.pen.Dash/travelPen.Dash)}, route.lines...)
	}
	for _, route := range s.routes {
		if route.pen.Gap > 0 {
			// Two dashed lines in one lane would otherwise fill each other's gaps.
			doc.Stroke(pdf.Pen{Colour: white, Width: route.pen.Width + 0.3}, route.lines...)
			doc.Stroke(route.pen, route.lines...)
		}
	}
	for _, route := range s.routes {
		if route.pen.Gap == 0 {
			doc.Stroke(route.pen, route.lines...)
		}
	}
}

func drawLeftOut(doc *pdf.Document, lines ...orb.LineString) {
	doc.Stroke(leftOutPen, lines...)
	doc.Stroke(pdf.Pen{Colour: white, Width: leftOutPen.Width - 1.2}, lines...)
}

func casing(pen pdf.Pen) pdf.Pen { return pdf.Pen{Colour: white, Width: pen.Width + 1.4} }

func gradePen(colour color.RGBA) pdf.Pen { return pdf.Pen{Colour: colour, Width: gradeWidth} }

func drawTab(doc *pdf.Document, tab orb.Bound, letter string) {
	doc.Box(ink, pdf.Pen{}, tab)
	doc.TextCentred(pdf.Font{Face: pdf.Bold, Size: height(tab) * 0.8, Colour: white}, tab.Center(), letter)
}

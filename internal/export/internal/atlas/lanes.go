package atlas

import (
	"math"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/export/itinerary"
	"github.com/graderoute/graderoute/internal/plan"
)

const (
	mostLanes  = 3   // each way; further passes share the outermost
	laneSample = 1.5 // between the points of a lane
)

// pass is one drive along a leg.
type pass struct {
	leg      int // index in the day
	line     orb.LineString
	reverses bool      // it begins with a turn-around
	offsets  []float64 // for each edge, to the right of the road's middle
}

// dayPasses gives each drive over a repeated road a lane to its right, grading nearest the middle.
// A road that is driven once keeps its true place.
func dayPasses(day *plan.Day) []pass {
	var passes []pass
	drives := map[[2]orb.Point]int{}
	for i := range day.Legs {
		for n, line := range itinerary.Passes(&day.Legs[i]) {
			passes = append(passes, pass{leg: i, line: line, reverses: n > 0 || day.Legs[i].Turn == plan.TurnAround})
			for j := 1; j < len(line); j++ {
				drives[[2]orb.Point{line[j-1], line[j]}]++
			}
		}
	}
	lanes := map[[2]orb.Point]int{}
	for _, action := range []plan.Action{plan.Grade, plan.Travel} {
		for i := range passes {
			p := &passes[i]
			if day.Legs[p.leg].Action != action {
				continue
			}
			p.offsets = make([]float64, max(len(p.line)-1, 1))
			for j := 1; j < len(p.line); j++ {
				edge, back := [2]orb.Point{p.line[j-1], p.line[j]}, [2]orb.Point{p.line[j], p.line[j-1]}
				if drives[edge]+drives[back] > 1 {
					p.offsets[j-1] = (float64(min(lanes[edge], mostLanes-1)) + 0.5) * laneWidth
				}
				lanes[edge]++
			}
		}
	}
	return passes
}

// lanePoint is a point of the day's drawn line.
type lanePoint struct {
	at       orb.Point
	leg      int
	reverses bool
}

// legLines returns the line to draw for each leg. Together they are one unbroken line.
func legLines(passes []pass, legs []plan.Leg, f frame) []orb.LineString {
	var points []lanePoint
	for _, p := range passes {
		middle := newPath(f.line(p.line))
		lane := offsetLine(middle, p.offsets, f.box.Pad(40))
		if len(points) > 0 && p.reverses {
			last := points[len(points)-1]
			for _, at := range uTurn(last.at, lane[0]) {
				points = append(points, lanePoint{at, joiner(legs, last.leg, p.leg), true})
			}
		}
		for _, at := range lane {
			points = append(points, lanePoint{at: at, leg: p.leg})
		}
	}
	lines := make([]orb.LineString, len(legs))
	points = withoutKnots(points)
	for i, p := range points {
		if i > 0 && points[i-1].leg != p.leg {
			if last := points[i-1]; joiner(legs, last.leg, p.leg) == p.leg {
				lines[p.leg] = append(lines[p.leg], last.at)
			} else {
				lines[last.leg] = append(lines[last.leg], p.at)
			}
		}
		lines[p.leg] = append(lines[p.leg], p.at)
	}
	for i, line := range lines {
		// The last point is doubled, so that a leg cut down to one point is still a line to number.
		lines[i] = thinned(append(line, line[len(line)-1]))
	}
	return lines
}

// joiner says which of two legs draws the step between their lanes: the thinner line, if they differ.
func joiner(legs []plan.Leg, before, after int) int {
	if legs[before].Action == plan.Travel {
		return before
	}
	return after
}

// offsetLine moves a line to its right, easing from one offset to the next.
// It takes longer steps outside the view, so that a close view of a long day stays quick.
func offsetLine(middle path, offsets []float64, view orb.Bound) orb.LineString {
	var line orb.LineString
	edge, offset := 0, offsets[0]
	for d := 0.0; ; {
		for edge < len(offsets)-1 && middle.along[edge+1] < d {
			edge++
		}
		at := middle.at(d)
		away := max(view.Min.X()-at.X(), at.X()-view.Max.X(), view.Min.Y()-at.Y(), at.Y()-view.Max.Y(), 0)
		stride := laneSample + away/2
		offset += max(-stride/3, min(offsets[edge]-offset, stride/3))
		line = append(line, step(at, middle.heading(d, 1.5+offset)+math.Pi/2, offset))
		if d >= middle.length() {
			return line
		}
		d = min(d+stride, middle.length())
	}
}

// uTurn returns the inner points of a half circle that turns left from one lane into another.
func uTurn(from, to orb.Point) orb.LineString {
	centre := orb.Point{(from.X() + to.X()) / 2, (from.Y() + to.Y()) / 2}
	radius := math.Hypot(to.X()-from.X(), to.Y()-from.Y()) / 2
	var arc orb.LineString
	for i := 1.0; i < 6; i++ {
		arc = append(arc, step(centre, headingOf(centre, from)-math.Pi*i/6, radius))
	}
	return arc
}

// withoutKnots cuts out the small loops that a lane makes on the inside of a bend.
// It never cuts out a turn-around or a whole leg.
func withoutKnots(points []lanePoint) []lanePoint {
	const longestKnot = 24 // points
	var kept []lanePoint
	for i := 0; i < len(points); i++ {
		kept = append(kept, points[i])
		for j := i + 2; j < min(i+longestKnot, len(points)-1); j++ {
			if points[j-1].reverses || points[j].reverses || points[j].leg > points[i].leg+1 {
				break
			}
			if at, ok := crossing(points[i].at, points[i+1].at, points[j].at, points[j+1].at); ok {
				kept = append(kept, lanePoint{at: at, leg: points[i].leg})
				if points[j].leg != points[i].leg {
					kept = append(kept, lanePoint{at: at, leg: points[j].leg})
				}
				i = j
				break
			}
		}
	}
	return kept
}

func crossing(a, b, c, d orb.Point) (orb.Point, bool) {
	abX, abY, cdX, cdY, acX, acY := b[0]-a[0], b[1]-a[1], d[0]-c[0], d[1]-c[1], c[0]-a[0], c[1]-a[1]
	cross := abX*cdY - abY*cdX
	if cross == 0 {
		return orb.Point{}, false
	}
	t, u := (acX*cdY-acY*cdX)/cross, (acX*abY-acY*abX)/cross
	return orb.Point{a[0] + t*abX, a[1] + t*abY}, t >= 0 && t <= 1 && u >= 0 && u <= 1
}

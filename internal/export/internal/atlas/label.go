package atlas

import (
	"math"
	"slices"
	"strings"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/graderoute/graderoute/internal/export/internal/pdf"
)

// label is text on a map.
type label struct {
	of   string // what it names, which its text may shorten
	font pdf.Font
	runs []pdf.Run
}

// lettering says how to set a name along a line.
type lettering struct {
	font    pdf.Font
	offsets []float64 // from the line to the middle of the letters
	apart   float64   // between two labels with the same text
}

// nameAlong letters text along a line where it is straightest and covers least, if there is room.
func (s *sheet) nameAlong(of, text string, line orb.LineString, how lettering) bool {
	text = how.font.Fit(pdf.Printable(text), 150)
	span := how.font.Width(text)
	p := newPath(line)
	if span == 0 || p.length() < 0.75*span {
		return false
	}
	var best []pdf.Run
	var bestBoxes []orb.Bound
	bestCost := 12 + span/10 // beyond this a name would hide more than it tells
	slack := max(p.length()-span, 0) / 2
	stride := max(8, slack/12)
	for shift := -math.Floor(slack/stride) * stride; shift <= slack; shift += stride {
		middle := p.length()/2 + shift
		if s.labelledNear(of, p.at(middle), how.apart) {
			continue
		}
		for rank, offset := range how.offsets {
			baseline, curl := easedBaseline(p, middle, span, offset)
			cost := 7*curl + 3*math.Abs(shift)/(slack+1) + float64(rank)/2
			if curl > 1 || cost >= bestCost {
				continue
			}
			runs, boxes := setLetters(text, how.font, baseline)
			for _, b := range boxes {
				cost += s.room.cost(b)
			}
			if cost < bestCost {
				best, bestBoxes, bestCost = runs, boxes, cost
			}
		}
	}
	if best == nil {
		return false
	}
	for _, b := range bestBoxes {
		s.room.mark(b.Pad(2), taken)
	}
	s.labels = append(s.labels, label{of, how.font, best})
	return true
}

func (s *sheet) labelledNear(of string, at orb.Point, distance float64) bool {
	return slices.ContainsFunc(s.labels, func(l label) bool {
		return l.of == of && planar.Distance(l.runs[len(l.runs)/2].At, at) < distance
	})
}

// easedBaseline fits a parabola to a stretch of a path, reading from left to right and offset
// upwards. Its curl is 0 along a straight line, and above 1 where letters would stray or crowd.
func easedBaseline(p path, middle, span, offset float64) (baseline path, curl float64) {
	const samples = 4 // on each side of the middle
	half := min(span, p.length()) / 2
	if p.at(middle-half).X() > p.at(middle+half).X() {
		half = -half
	}
	// The terms 1, t and t²-mean(t²) are orthogonal over the samples, so each is fitted alone.
	const meanSquare = (samples + 1.0) / (3 * samples)
	terms := func(t float64) [3]float64 { return [3]float64{1, t, t*t - meanSquare} }
	var sums [3]orb.Point
	var norms [3]float64
	for i := -samples; i <= samples; i++ {
		t := float64(i) / samples
		at := p.at(middle + t*half)
		for k, term := range terms(t) {
			sums[k] = orb.Point{sums[k].X() + term*at.X(), sums[k].Y() + term*at.Y()}
			norms[k] += term * term
		}
	}
	fitted := func(t float64) (at orb.Point) {
		for k, term := range terms(t) {
			at = orb.Point{at.X() + term*sums[k].X()/norms[k], at.Y() + term*sums[k].Y()/norms[k]}
		}
		return at
	}
	heading := func(t float64) float64 { return headingOf(fitted(t-0.01), fitted(t+0.01)) }
	var line orb.LineString
	stray := 0.0
	for i := -2 * samples; i <= 2*samples; i++ {
		t := float64(i) / samples
		line = append(line, step(fitted(t), heading(t)-math.Pi/2, offset))
		if math.Abs(t) <= 1 {
			stray = max(stray, planar.Distance(fitted(t), p.at(middle+t*half)))
		}
	}
	turn := math.Abs(bend(heading(-1), heading(1))) * span / math.Abs(2*half)
	return newPath(line), max(turn/min(1.1, span/35), stray/(1.8+math.Abs(offset)/2))
}

// setLetters centres text on a path, and returns each letter with the room that it needs.
func setLetters(text string, font pdf.Font, centre path) ([]pdf.Run, []orb.Bound) {
	var runs []pdf.Run
	var boxes []orb.Bound
	d := centre.along[len(centre.along)/2] - font.Width(text)/2
	for _, r := range text {
		advance := font.Advance(r)
		at, heading := centre.at(d+advance/2), centre.heading(d+advance/2, 4)
		foot := step(step(at, heading, -advance/2), heading+math.Pi/2, font.Size*pdf.CapHeight/2)
		runs = append(runs, pdf.Run{Text: string(r), At: foot, Angle: heading})
		boxes = append(boxes, at.Bound().Pad(font.Size*0.36))
		d += advance
	}
	return runs, boxes
}

// nameBeside letters text level, on the freest side of a point, if that covers no more than mostCost.
func (s *sheet) nameBeside(of, text string, font pdf.Font, at orb.Point, gap, mostCost float64) bool {
	text = font.Fit(text, 150)
	w, h := font.Width(text), font.Size
	var best orb.Bound
	bestCost := mostCost
	for rank, side := range []orb.Point{{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}} {
		b := boxAround(orb.Point{at.X() + side.X()*(gap+w/2), at.Y() + side.Y()*(gap+h/2-2*math.Abs(side.X()))}, w, h)
		if cost := s.room.cost(b) + 2*float64(rank); cost < bestCost {
			best, bestCost = b, cost
		}
	}
	if bestCost == mostCost {
		return false
	}
	s.room.mark(best.Pad(1.5), taken)
	foot := orb.Point{best.Min.X(), best.Center().Y() + h*pdf.CapHeight/2}
	s.labels = append(s.labels, label{of, font, []pdf.Run{{Text: text, At: foot}}})
	return true
}

func (s *sheet) namePlace(text string, at orb.Point, kind symbol) {
	s.nameBeside(text, text, placeFont, at, kind.radius()+3, math.Inf(1))
}

// withoutNumber shortens "Elk Creek Road (507)" to "Elk Creek Road".
func withoutNumber(road string) string {
	if i := strings.LastIndex(road, " ("); i > 0 && strings.HasSuffix(road, ")") {
		return road[:i]
	}
	return road
}

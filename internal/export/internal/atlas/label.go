package atlas

import (
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/graderoute/graderoute/internal/export/internal/pdf"
)

// label is text on a map.
type label struct {
	text string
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
func (s *sheet) nameAlong(text string, line orb.LineString, how lettering) {
	text = how.font.Fit(pdf.Printable(text), 150)
	span := how.font.Width(text)
	p := newPath(line)
	if span == 0 || p.length() < 0.7*span {
		return
	}
	var best []pdf.Run
	var bestBoxes []orb.Bound
	bestCost := 6 + span/3 // beyond this a name would hide more than it tells
	slack := max(p.length()-span, 0) / 2
	stride := max(8, slack/12)
	for shift := -math.Floor(slack/stride) * stride; shift <= slack; shift += stride {
		middle := p.length()/2 + shift
		if s.labelledNear(text, p.at(middle), how.apart) {
			continue
		}
		for rank, offset := range how.offsets {
			baseline, curl := easedBaseline(p, middle, span, offset)
			cost := 12*curl + 4*math.Abs(shift)/(slack+1) + float64(rank)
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
		return
	}
	for _, b := range bestBoxes {
		s.room.mark(b.Pad(1.5), taken)
	}
	s.labels = append(s.labels, label{text, how.font, best})
}

func (s *sheet) labelledNear(text string, at orb.Point, distance float64) bool {
	return slices.ContainsFunc(s.labels, func(l label) bool {
		return l.text == text && planar.Distance(l.runs[len(l.runs)/2].At, at) < distance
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
	return newPath(line), max(turn/min(1.1, span/35), stray/(1.2+math.Abs(offset)/2))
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

// nameBeside letters text level, on the freest side of a symbol.
func (s *sheet) nameBeside(text string, at orb.Point, radius float64) {
	text = placeFont.Fit(text, 150)
	w, h := placeFont.Width(text), placeFont.Size
	var best orb.Bound
	bestCost := math.Inf(1)
	for rank, side := range []orb.Point{{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}} {
		gap := radius + 3
		b := boxAround(orb.Point{at.X() + side.X()*(gap+w/2), at.Y() + side.Y()*(gap+h/2-2*math.Abs(side.X()))}, w, h)
		if cost := s.room.cost(b) + 3*float64(rank); cost < bestCost {
			best, bestCost = b, cost
		}
	}
	if !math.IsInf(bestCost, 1) {
		s.room.mark(best.Pad(1), taken)
		foot := orb.Point{best.Min.X(), best.Center().Y() + h*pdf.CapHeight/2}
		s.labels = append(s.labels, label{text, placeFont, []pdf.Run{{Text: text, At: foot}}})
	}
}

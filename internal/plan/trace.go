package plan

import (
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/ground"
)

// heightSpacingM is the longest a leg goes without a point, so that its heights show each hill.
const heightSpacingM = 150

// line returns a piece's points in the order driven. The caller may change them.
func (m *model) line(p piece) orb.LineString {
	s := m.segment(p)
	line := s.Line
	if lowM, highM := p.span(); lowM > 0 || highM < s.LengthM {
		line = s.Cut(lowM, highM)
	}
	line = slices.Clone(line)
	if p.backward() {
		line.Reverse()
	}
	return line
}

// steepest returns the steepest sustained slope of a piece, uphill positive as it is driven.
func steepest(s *forest.Segment, p piece) float64 {
	slope := s.Profile.Steepest(s.LengthM)
	if lowM, highM := p.span(); lowM > 0 || highM < s.LengthM {
		whole, part := math.Abs(slope), 0.0
		eachSlope(s, lowM, highM, func(here, _ float64) {
			if math.Abs(here) > math.Abs(part) {
				part = here
			}
		})
		slope = math.Copysign(min(math.Abs(part), whole), part)
	}
	if p.backward() {
		return -slope
	}
	return slope
}

// steepLengthM returns how much of a piece is steep enough to warn of.
func steepLengthM(s *forest.Segment, p piece) (steepM float64) {
	lowM, highM := p.span()
	eachSlope(s, lowM, highM, func(slope, metres float64) {
		if math.Abs(slope) >= SteepWarningPercent {
			steepM += metres
		}
	})
	return steepM
}

// trace joins pieces into one line with heights.
type trace struct {
	line     orb.LineString
	heightsM []float32 // NaN where unknown
}

func (t *trace) add(s *forest.Segment, p piece, line orb.LineString) {
	known := len(s.Profile.HeightsM) > 0 && s.LengthM > 0
	totalM, soFarM := ground.Length(line), 0.0
	put := func(point orb.Point) {
		height := math.NaN()
		if known {
			alongM := p.fromM + (p.toM-p.fromM)*soFarM/max(totalM, 1e-9)
			height = math.Round(s.Profile.At(min(max(alongM/s.LengthM, 0), 1))*10) / 10
		}
		t.line, t.heightsM = append(t.line, point), append(t.heightsM, float32(height))
	}
	if len(t.line) == 0 {
		put(line[0])
	}
	for i, to := range line[1:] {
		from, gapM, parts := line[i], ground.Distance(line[i], to), 1.0
		if known {
			parts = max(math.Ceil(gapM/heightSpacingM), 1)
		}
		for part := 1.0; part < parts; part++ {
			soFarM += gapM / parts
			put(ground.Round(ground.Between(from, to, part/parts)))
		}
		soFarM += gapM / parts
		put(to)
	}
}

// heights returns a height for every point, level where none is known, or nil if none is at all.
func (t *trace) heights() []float32 {
	isKnown := func(h float32) bool { return !math.IsNaN(float64(h)) }
	first := slices.IndexFunc(t.heightsM, isKnown)
	if first < 0 {
		return nil
	}
	last := t.heightsM[first]
	for i, h := range t.heightsM {
		if isKnown(h) {
			last = h
		}
		t.heightsM[i] = last
	}
	return t.heightsM
}

package plan

import (
	"math"

	"github.com/graderoute/graderoute/internal/forest"
)

// KMH returns the grading speed on a slope.
func (s Speeds) KMH(slopePercent float64) float64 {
	if slopePercent <= s[0].SlopePercent {
		return s[0].KMH
	}
	for i, high := range s[1:] {
		if low := s[i]; slopePercent <= high.SlopePercent {
			share := (slopePercent - low.SlopePercent) / (high.SlopePercent - low.SlopePercent)
			return low.KMH + share*(high.KMH-low.KMH)
		}
	}
	return s[len(s)-1].KMH
}

// PassTimes returns the seconds that one pass over a segment takes, forward and backward.
func PassTimes(s *forest.Segment, g Grader) [2]float64 {
	return passTimesBetween(s, g.Speeds, 0, s.LengthM)
}

// passTimesBetween integrates along the profile, so a road over a hill is slow both ways.
func passTimesBetween(s *forest.Segment, speeds Speeds, fromM, toM float64) (seconds [2]float64) {
	eachSlope(s, fromM, toM, func(slope, metres float64) {
		seconds[0] += driveS(metres, speeds.KMH(slope))
		seconds[1] += driveS(metres, speeds.KMH(-slope))
	})
	return seconds
}

// eachSlope visits each run of even slope between two distances along a segment.
func eachSlope(s *forest.Segment, fromM, toM float64, visit func(slopePercent, metres float64)) {
	slopes := s.Profile.Slopes(s.LengthM)
	if len(slopes) == 0 {
		slopes = []float64{0}
	}
	step := s.LengthM / float64(len(slopes))
	for i, slope := range slopes {
		if metres := min(toM, float64(i+1)*step) - max(fromM, float64(i)*step); metres > 0 {
			visit(slope, metres)
		}
	}
}

func driveS(metres, kmh float64) float64 { return metres * 3.6 / kmh }

// tenths rounds a time to the grain that the solver is given, so that legs add up to its days.
func tenths(seconds float64) float64 { return math.Round(seconds*10) / 10 }

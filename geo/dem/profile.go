package dem

import (
	"math"
	"slices"
)

// Profile is the height along a line. The zero Profile is level, at no known height.
type Profile struct {
	// HeightsM are evenly spaced from the line's first point to its last, with gaps in the
	// data filled in. There are none, or at least two.
	HeightsM []float32 `json:"heights_m,omitempty"`
	// WindowM is the shortest run over which these heights give a believable slope.
	WindowM float64 `json:"window_m,omitempty"`
	// Coverage is the share of the line that had data, from 0 to 1.
	Coverage float64 `json:"coverage"`
}

const (
	// shortestWindowM keeps a bump or an error of a metre or two from reading as a steep slope.
	shortestWindowM = 60
	// sustainedM is how far a slope must hold to count as a road's steepest.
	sustainedM = 100
)

// Straight returns the even profile of a bridge or tunnel between two heights.
func Straight(fromM, toM float64) Profile {
	return Profile{HeightsM: []float32{float32(fromM), float32(toM)}, WindowM: shortestWindowM, Coverage: 1}
}

// At returns the height at a share of the way along, from 0 to 1. It is 0 where no height is known.
func (p Profile) At(fraction float64) float64 {
	last := len(p.HeightsM) - 1
	switch {
	case last < 0:
		return 0
	case !(fraction > 0):
		return float64(p.HeightsM[0])
	}
	whole, part := math.Modf(min(fraction, 1) * float64(last))
	i := int(whole)
	return float64(p.HeightsM[i])*(1-part) + float64(p.HeightsM[min(i+1, last)])*part
}

// Slopes returns the slope in percent of each interval between the heights, positive uphill, for a
// line of the given length. Each is taken over WindowM; a line shorter than that has its rise
// spread over WindowM. It returns nil for a level profile.
func (p Profile) Slopes(lengthM float64) []float64 { return p.slopesOver(p.WindowM, lengthM) }

// Steepest returns the greatest slope in percent, with its sign, that holds over 100 m or WindowM,
// whichever is longer, or over the whole of a shorter line.
func (p Profile) Steepest(lengthM float64) float64 {
	var steepest float64
	for _, slope := range p.slopesOver(max(p.WindowM, min(sustainedM, lengthM)), lengthM) {
		if math.Abs(slope) > math.Abs(steepest) {
			steepest = slope
		}
	}
	return steepest
}

func (p Profile) slopesOver(windowM, lengthM float64) []float64 {
	if !(lengthM > 0) || !slices.ContainsFunc(p.HeightsM, func(h float32) bool { return h != p.HeightsM[0] }) {
		return nil
	}
	slopes := make([]float64, len(p.HeightsM)-1)
	windowM = max(windowM, lengthM/float64(len(slopes)))
	share := min(1, windowM/lengthM)
	for i := range slopes {
		from := min(max(0, (float64(i)+0.5)/float64(len(slopes))-share/2), 1-share) // slid to stay on the line
		slopes[i] = 100 * (p.At(from+share) - p.At(from)) / windowM
	}
	return slopes
}

package dem

import (
	"math"
	"slices"

	"github.com/graderoute/graderoute/internal/ground"
	"github.com/paulmach/orb"
)

// FromHeights returns the profile of a line that has a height at each of its points. A height that
// is not a number is a gap. The profile is the zero one where there are none, or all are 0.
func FromHeights(line orb.LineString, heightsM []float64) Profile {
	if len(line) < 2 || len(heightsM) != len(line) {
		return Profile{}
	}
	measures, own := ground.Measures(line), slices.Clone(heightsM)
	lengthM := measures[len(measures)-1]
	// Editors give 0 to the points they add, which stands out on a line that is never near sea level.
	const inlandM = 20
	inland := !slices.ContainsFunc(own, func(h float64) bool { return h != 0 && math.Abs(h) < inlandM })
	for i, h := range own {
		if !(h > lowestM && h < highestM) || h == 0 && inland && !rampsFromZero(heightsM, measures, i) || slices.Contains(customaryNoData, float32(h)) {
			own[i] = math.NaN()
		}
	}
	if math.IsNaN(lengthM) || !slices.ContainsFunc(own, func(h float64) bool { return h != 0 && !math.IsNaN(h) }) {
		return Profile{}
	}
	flattenSpikes(own, func(i int) float64 { return measures[i] })
	heights := make([]float64, intervals(lengthM, closestSamplesM)+1)
	walk(measures, len(heights), func(i, edge int, t float64) {
		switch heights[i] = own[edge]*(1-t) + own[edge+1]*t; t {
		case 0:
			heights[i] = own[edge]
		case 1:
			heights[i] = own[edge+1]
		}
	})
	return finish(heights, lengthM, shortestWindowM)
}

// rampsFromZero reports whether a road could climb from point i, at height 0, to the heights beside it.
func rampsFromZero(heights, measures []float64, i int) bool {
	var climbs bool
	for _, j := range []int{i - 1, i + 1} {
		if j < 0 || j == len(heights) || heights[j] == 0 {
			continue
		}
		if climbs = math.Abs(heights[j]) <= steepestRoad*math.Abs(measures[j]-measures[i]); !climbs {
			break
		}
	}
	return climbs
}

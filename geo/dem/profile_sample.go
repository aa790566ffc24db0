package dem

import (
	"math"
	"slices"

	"github.com/graderoute/graderoute/internal/ground"
	"github.com/paulmach/orb"
)

const (
	closestSamplesM, widestSamplesM = 10, 30
	mostIntervals                   = 20_000
)

// Profile returns the heights along a line. Lone bad cells are ignored. Where the data ends the
// line runs on level, and across a hole it runs straight.
func (m *Model) Profile(line orb.LineString) Profile {
	if len(line) == 0 {
		return Profile{}
	}
	const extensionReachM = 1000
	near, measures := m.mosaic.within(ground.Pad(line.Bound(), extensionReachM)), ground.Measures(line)
	lengthM, spacingM := measures[len(measures)-1], float64(widestSamplesM)
	if len(near) == 0 || math.IsNaN(lengthM) {
		return Profile{}
	}
	for _, s := range near {
		spacingM = min(spacingM, max(s.info.CellM, closestSamplesM))
	}
	heights, windowM := make([]float64, intervals(lengthM, spacingM)+1), float64(shortestWindowM)
	walk(measures, len(heights), func(i, edge int, t float64) {
		h, from := near.height(ground.Between(line[edge], line[min(edge+1, len(line)-1)], t), true)
		if heights[i] = math.NaN(); from != nil {
			heights[i], windowM = h, max(windowM, 2*from.info.CellM)
		}
	})
	p := finish(heights, lengthM, windowM)
	if lengthM < windowM && p.Coverage == 1 {
		near.widen(&p, line, lengthM)
	}
	return p
}

// widen gives a line shorter than its window the slope of the ground over a whole window, found by
// looking beyond its ends. A road drawn in short pieces then climbs as it would in one piece.
func (m mosaic) widen(p *Profile, line orb.LineString, lengthM float64) {
	first, last := line[0], line[len(line)-1]
	chordM := ground.Distance(first, last)
	if chordM < 0.01 {
		return
	}
	beyond := (p.WindowM - chordM) / 2 / chordM
	before, ok1 := m.height(ground.Between(first, last, -beyond), true)
	after, ok2 := m.height(ground.Between(first, last, 1+beyond), true)
	if ok1 == nil || ok2 == nil {
		return
	}
	// Beyond its ends may lie a bank or a ravine and no road, so the line is never made steeper than it is.
	wide, own := (after-before)*chordM/p.WindowM, p.At(1)-p.At(0)
	rise := min(max(wide, min(own, 0)), max(own, 0))
	middle := (p.At(0) + p.At(1)) / 2
	p.HeightsM, p.WindowM = []float32{float32(middle - rise/2), float32(middle + rise/2)}, lengthM
}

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

// steepestRoad is the rise per run beyond which a jump in height is an error.
const steepestRoad = 0.3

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

func intervals(lengthM, spacingM float64) int {
	return int(min(max(1, math.Ceil(lengthM/spacingM)), mostIntervals))
}

// walk visits evenly spaced points of a line, as an edge and the share of the way along it.
func walk(measures []float64, count int, visit func(i, edge int, t float64)) {
	edge, last := 0, len(measures)-1
	for i := range count {
		at := measures[last] * (float64(i) / float64(count-1))
		for edge+1 < last && measures[edge+1] < at {
			edge++
		}
		var t float64
		if run := measures[min(edge+1, last)] - measures[edge]; run > 0 {
			t = (at - measures[edge]) / run
		}
		visit(i, edge, t)
	}
}

// finish makes a profile of evenly spaced heights, of which some may be NaN.
func finish(heights []float64, lengthM, windowM float64) Profile {
	known, previous := 0, -1
	for i, h := range heights {
		if math.IsNaN(h) {
			continue
		}
		for j := previous + 1; j < i; j++ {
			if heights[j] = h; previous >= 0 {
				heights[j] += (heights[previous] - h) * float64(i-j) / float64(i-previous)
			}
		}
		known, previous = known+1, i
	}
	if known == 0 {
		return Profile{}
	}
	for j := previous + 1; j < len(heights); j++ {
		heights[j] = heights[previous]
	}
	flattenSpikes(heights, func(i int) float64 { return lengthM * float64(i) / float64(len(heights)-1) })
	p := Profile{HeightsM: make([]float32, len(heights)), WindowM: math.Round(windowM), Coverage: float64(known) / float64(len(heights))}
	for i, h := range heights {
		p.HeightsM[i] = float32(math.Round(h*1000) / 1000) // short in JSON
	}
	return p
}

// flattenSpikes replaces each height that stands above or below both its neighbours as no road could.
func flattenSpikes(heights []float64, alongM func(i int) float64) {
	for i := 1; i+1 < len(heights); i++ {
		runIn, runOut := alongM(i)-alongM(i-1), alongM(i+1)-alongM(i)
		riseIn, riseOut := heights[i]-heights[i-1], heights[i+1]-heights[i]
		if riseIn*riseOut < 0 && math.Abs(riseIn)/runIn+math.Abs(riseOut)/runOut > 2*steepestRoad && runIn+runOut > 0 {
			heights[i] = heights[i-1] + (riseIn+riseOut)*runIn/(runIn+runOut)
		}
	}
}

package dem

import (
	"math"

	"github.com/graderoute/graderoute/internal/ground"
	"github.com/paulmach/orb"
)

const (
	closestSamplesM, widestSamplesM = 10, 30
	mostIntervals                   = 20_000
	steepestRoad                    = 0.3 // rise per run; a steeper jump in height is an error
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
	east, north := beyond*(last[0]-first[0]), beyond*(last[1]-first[1])
	before, ok1 := m.height(orb.Point{first[0] - east, first[1] - north}, true)
	after, ok2 := m.height(orb.Point{last[0] + east, last[1] + north}, true)
	if ok1 == nil || ok2 == nil {
		return
	}
	// Beyond its ends may lie a bank or a ravine and no road, so the line is never made steeper than it is.
	wide, own := (after-before)*chordM/p.WindowM, p.At(1)-p.At(0)
	rise := min(max(wide, min(own, 0)), max(own, 0))
	middle := (p.At(0) + p.At(1)) / 2
	p.HeightsM, p.WindowM = []float32{float32(middle - rise/2), float32(middle + rise/2)}, lengthM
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

// flattenSpikes replaces each height that stands above or below its neighbours as no road could.
func flattenSpikes(heights []float64, alongM func(i int) float64) {
	rise := func(i int) float64 { return heights[i+1] - heights[i] }
	steepness := func(i int) float64 { return math.Abs(rise(i)) / (alongM(i+1) - alongM(i)) }
	last := len(heights) - 1
	for i := 1; i < last; i++ {
		alike := rise(i-1)/rise(i) < -1.0/3 && rise(i-1)/rise(i) > -3 // unlike the foot of a step or of the next spike
		if run := alongM(i+1) - alongM(i-1); alike && run > 0 && steepness(i-1)+steepness(i) > 2*steepestRoad {
			heights[i] = heights[i-1] + (rise(i-1)+rise(i))*(alongM(i)-alongM(i-1))/run
		}
	}
	if last >= 2 && steepness(0) > steepness(1)+2*steepestRoad {
		heights[0] = heights[1]
	}
	if last >= 2 && steepness(last-1) > steepness(last-2)+2*steepestRoad {
		heights[last] = heights[last-1]
	}
}

package gpx

import (
	"slices"

	"github.com/graderoute/graderoute/geo/roads/internal/feature"
	"github.com/graderoute/graderoute/internal/ground"
)

// A step of a recording is a gap when it is longer than minGapM, and gapFactor times the usual
// step in both distance and time. A drawn line has no times, so its long straights stay whole.
const (
	minGapM   = 500
	minGapS   = 120
	gapFactor = 10
)

// splitAtGaps cuts a recording where the receiver was off, so that no road is made up there.
func splitAtGaps(line feature.Line) []feature.Line {
	if len(line.Times) < 2 {
		return []feature.Line{line}
	}
	metres, seconds := make([]float64, len(line.Points)-1), make([]float64, len(line.Points)-1)
	for i := range metres {
		metres[i] = ground.ScaleAt(line.Points[i][1]).Distance(line.Points[i], line.Points[i+1])
		seconds[i] = line.Times[i+1].Sub(line.Times[i]).Seconds()
	}
	gapM, gapS := max(minGapM, gapFactor*median(metres)), max(minGapS, gapFactor*median(seconds))
	var parts []feature.Line
	from := 0
	for to := 1; to <= len(line.Points); to++ {
		if to < len(line.Points) && (metres[to-1] <= gapM || seconds[to-1] <= gapS) {
			continue
		}
		part := feature.Line{Points: line.Points[from:to:to], Times: line.Times[from:to:to]}
		if line.Heights != nil {
			part.Heights = line.Heights[from:to:to]
		}
		parts, from = append(parts, part), to
	}
	return parts
}

func median(values []float64) float64 {
	return slices.Sorted(slices.Values(values))[len(values)/2]
}

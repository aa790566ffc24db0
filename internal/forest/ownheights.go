package forest

import (
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/dem"
	"github.com/graderoute/graderoute/internal/ground"
)

const (
	lowestRoadM, highestRoadM = -450, 6000

	ownStepM        = 15
	ownTrackWindowM = 150 // a GPS height is several times worse than its position
	maxOwnSteps     = 10_000
)

// useOwnHeights gives the segments that have no profile the heights of their lines, where those are
// believable. It returns the length of road that got them.
func (im *importer) useOwnHeights() (lengthM float64) {
	shapes, ofRoad := make([]orb.LineString, len(im.lines)), map[int]bool{}
	believed := make([]bool, len(im.files))
	for source := range believed {
		believed[source] = im.believeHeights(source)
	}
	for i := range im.lines {
		if l := &im.lines[i]; l.heightsM != nil && believed[l.Source] {
			shapes[i], ofRoad[l.road] = l.Points, true
		}
	}
	if len(ofRoad) == 0 {
		return 0
	}
	index := ground.NewIndex(shapes)
	for i := range im.forest.Segments {
		s := &im.forest.Segments[i]
		roads := s.Roads()
		if s.Profile.Coverage > 0 || im.ctx.Err() != nil || !slices.ContainsFunc(roads, func(road int) bool { return ofRoad[road] }) {
			continue
		}
		steps := min(int(s.LengthM/ownStepM)+1, maxOwnSteps)
		heightsM, windowM := make([]float64, steps+1), 0.0
		points := evenly(s.Line, steps)
		for j, p := range points {
			heightsM[j] = math.NaN()
			hits := index.Around(p, 2*max(im.SnapM, 15), func(h ground.Hit) bool { return slices.Contains(roads, im.lines[h.Line].road) })
			if len(hits) > 0 {
				h, l := hits[0], &im.lines[hits[0].Line]
				heightsM[j] = (1-h.T)*l.heightsM[h.Edge] + h.T*l.heightsM[h.Edge+1]
				if l.Track {
					windowM = ownTrackWindowM
				}
			}
		}
		if s.Profile = dem.FromHeights(points, heightsM); s.Profile.Coverage > 0 {
			s.Profile.WindowM = max(s.Profile.WindowM, windowM)
			lengthM += s.LengthM
		}
	}
	return lengthM
}

// believeHeights mends the gaps in the heights of one file's lines, and reports whether they are those of roads.
func (im *importer) believeHeights(source int) bool {
	const (
		cliff      = 0.5 // a slope that no road has
		mostCliffs = 0.1 // of the length
	)
	lowM, highM, totalM, cliffsM := math.Inf(1), math.Inf(-1), 0.0, 0.0
	for i := range im.lines {
		l := &im.lines[i]
		if l.Source != source || l.heightsM == nil {
			continue
		}
		heightsM, along := slices.Clone(l.heightsM), ground.Measures(l.Points)
		// Editing a line in a GIS gives its new points a height of zero.
		inland := slices.ContainsFunc(heightsM, func(h float64) bool { return h > 50 })
		for j, h := range heightsM {
			if !(h >= lowestRoadM && h <= highestRoadM) || (h == 0 && inland) {
				heightsM[j] = math.NaN()
			}
		}
		if l.heightsM = nil; !fillGaps(heightsM, along) {
			continue
		}
		l.heightsM = heightsM
		lowM, highM = min(lowM, slices.Min(heightsM)), max(highM, slices.Max(heightsM))
		from := 0
		for j := range along {
			if runM := along[j] - along[from]; runM >= leastWindowM {
				if totalM += runM; math.Abs(heightsM[j]-heightsM[from]) > cliff*runM {
					cliffsM += runM
				}
				from = j
			}
		}
	}
	if cliffsM > mostCliffs*totalM {
		im.warn("The heights in %s are too steep to be those of roads, and were not used.", im.files[source].name)
		return false
	}
	return highM > lowM
}

// fillGaps replaces each NaN by interpolation over along, and reports whether any value was known.
func fillGaps(values, along []float64) bool {
	known := -1
	for i, v := range values {
		if math.IsNaN(v) {
			continue
		}
		for j := known + 1; j < i; j++ {
			values[j] = v
			if known >= 0 && along[i] > along[known] {
				values[j] += (values[known] - v) * (along[i] - along[j]) / (along[i] - along[known])
			}
		}
		known = i
	}
	for j := known + 1; known >= 0 && j < len(values); j++ {
		values[j] = values[known]
	}
	return known >= 0
}

// evenly returns the points that divide a line into equal steps, both ends included.
func evenly(line orb.LineString, steps int) []orb.Point {
	along, points, edge := ground.Measures(line), make([]orb.Point, steps+1), 0
	for i := range points {
		m := along[len(along)-1] * float64(i) / float64(steps)
		for edge < len(line)-2 && along[edge+1] < m {
			edge++
		}
		points[i] = ground.Between(line[edge], line[edge+1], (m-along[edge])/(along[edge+1]-along[edge]))
	}
	return points
}

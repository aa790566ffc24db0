package forest

import (
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/ground"
)

// Index finds the segments of a Forest by position. It is safe for concurrent use.
type Index struct {
	segments []Segment
	edges    *ground.Index
	measures [][]float64 // metres along each segment to each of its points
}

// Spot is a place on a segment, and how far it is from the position that was asked about.
type Spot struct {
	Segment   int       `json:"segment"`
	AlongM    float64   `json:"along_m"`
	DistanceM float64   `json:"distance_m"`
	At        orb.Point `json:"at"`
}

// NewIndex indexes the segments of f.
func NewIndex(f *Forest) *Index {
	x := &Index{segments: f.Segments, measures: make([][]float64, len(f.Segments))}
	lines := make([]orb.LineString, len(f.Segments))
	for i := range f.Segments {
		lines[i] = f.Segments[i].Line
		x.measures[i] = ground.Measures(lines[i])
	}
	x.edges = ground.NewIndex(lines)
	return x
}

// Nearest returns the place on any segment that is nearest to p, however far away.
// With no segments, Segment is -1 and DistanceM is infinite.
func (x *Index) Nearest(p orb.Point) Spot {
	hit := x.edges.Nearest(p)
	if hit.Line < 0 {
		return Spot{Segment: -1, DistanceM: hit.DistanceM}
	}
	return x.spot(hit)
}

// Within returns the nearest place on each segment that comes within radiusM of p, nearest first.
func (x *Index) Within(p orb.Point, radiusM float64) []Spot {
	var hits []ground.Hit
	x.edges.Near(p, radiusM, func(h ground.Hit) { hits = append(hits, h) })
	slices.SortFunc(hits, ground.Hit.Compare)
	var spots []Spot
	seen := map[int]bool{}
	for _, h := range hits {
		if !seen[h.Line] {
			seen[h.Line] = true
			spots = append(spots, x.spot(h))
		}
	}
	return spots
}

// spot measures in the segment's own LengthM, which is rounded, so that its end is exactly there.
func (x *Index) spot(h ground.Hit) Spot {
	along := x.measures[h.Line]
	spot := Spot{Segment: h.Line, DistanceM: h.DistanceM, At: h.At}
	if total := along[len(along)-1]; total > 0 {
		share := ((1-h.T)*along[h.Edge] + h.T*along[h.Edge+1]) / total
		spot.AlongM = min(share, 1) * x.segments[h.Line].LengthM
	}
	return spot
}

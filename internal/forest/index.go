package forest

import (
	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/ground"
)

// Index finds the segments of a Forest by position. It is safe for concurrent use.
type Index struct {
	segments []Segment
	edges    *ground.Index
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
	x := &Index{segments: f.Segments}
	lines := make([]orb.LineString, len(f.Segments))
	for i := range f.Segments {
		lines[i] = f.Segments[i].Line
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
	var spots []Spot
	for _, h := range x.edges.Around(p, radiusM, nil) {
		spots = append(spots, x.spot(h))
	}
	return spots
}

// spot measures in the segment's own LengthM, which is rounded, so that its end is exactly there.
func (x *Index) spot(h ground.Hit) Spot {
	spot := Spot{Segment: h.Line, DistanceM: h.DistanceM, At: h.At}
	if drawnM := x.edges.LengthM(h.Line); drawnM > 0 {
		spot.AlongM = min(h.AlongM/drawnM, 1) * x.segments[h.Line].LengthM
	}
	return spot
}

package forest

import (
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/ground"
)

// Cut returns a new line from fromM to toM metres along the segment, backwards where fromM is the
// greater. At 0 and LengthM it ends exactly on the segment's vertices.
func (s *Segment) Cut(fromM, toM float64) orb.LineString {
	drawnM := ground.Length(s.Line)
	onLine := func(m float64) float64 {
		if m >= s.LengthM {
			return math.Inf(1)
		}
		return m * drawnM / s.LengthM
	}
	return ground.Cut(s.Line, onLine(fromM), onLine(toM))
}

// Roads returns every road that runs along the segment, its own first.
func (s *Segment) Roads() []int { return append([]int{s.Road}, s.Also...) }

// Values returns what each road along a segment has for a role, without repeats: both names of a
// road that is there under two.
func (f *Forest) Values(s *Segment, role Role) []string {
	var values []string
	for _, road := range s.Roads() {
		if _, v := f.Roads[road].lookUp(f.Mapping[role]); v != "" && !slices.Contains(values, v) {
			values = append(values, v)
		}
	}
	return values
}

// lookUp returns the first of fields that the road has a value for, and that value.
func (r Road) lookUp(fields []string) (field, value string) {
	for _, field := range fields {
		if v := r.Attributes[field]; v != "" {
			return field, v
		}
	}
	return "", ""
}

// Bound returns the box around all the segments.
func (f *Forest) Bound() orb.Bound {
	if len(f.Segments) == 0 {
		return orb.Bound{}
	}
	bound := f.Segments[0].Line.Bound()
	for i := range f.Segments {
		b := f.Segments[i].Line.Bound()
		bound = bound.Extend(b.Min).Extend(b.Max)
	}
	return bound
}

// LengthM returns the length of all the segments.
func (f *Forest) LengthM() float64 {
	total := 0.0
	for i := range f.Segments {
		total += f.Segments[i].LengthM
	}
	return total
}

// ways lists the segments at each vertex.
func (f *Forest) ways() [][]int {
	ways := make([][]int, len(f.Vertices))
	for i := range f.Segments {
		s := &f.Segments[i]
		ways[s.From], ways[s.To] = append(ways[s.From], i), append(ways[s.To], i)
	}
	return ways
}

func (s *Segment) middle() orb.Point { return ground.Round(ground.Along(s.Line, s.LengthM/2)) }

package network

import (
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/ground"
)

const (
	laneM     = 3.0 // centre lines of one survey that are closer than this cannot be two roads
	coincideM = 1.0 // lines that differ in direction or level are one road only when this close
)

// apartM returns how far apart two segments may lie and still be one road.
// Opposed says that they are drawn in opposite directions.
func (g *graph) apartM(a, b *segment, opposed bool) float64 {
	lineA, lineB, snapM := g.line(a), g.line(b), g.options.SnapM
	oneWayA, oneWayB := a.Direction.oneWay(), b.Direction.oneWay()
	switch {
	case lineA.Track || lineB.Track:
		return max(snapM, trackM)
	case oneWayA && oneWayB && a.Direction != b.Direction.reversedIf(opposed): // a dual carriageway
		return min(snapM, coincideM)
	case lineA.Source != lineB.Source:
		return snapM
	case a.Bridge != b.Bridge, a.Lines[0] == b.Lines[0]: // a road above a tunnel, or a switchback
		return min(snapM, touchM)
	case oneWayA != oneWayB:
		return min(snapM, coincideM)
	}
	return min(snapM, laneM)
}

// absorb notes that a copy of s, which is being left out, runs along it.
func (s *segment) absorb(other *segment, opposed bool) {
	for _, line := range other.Lines {
		if i, found := slices.BinarySearch(s.Lines[1:], line); !found && line != s.Lines[0] {
			s.Lines = slices.Insert(slices.Clip(s.Lines), i+1, line)
		}
	}
	s.Direction |= other.Direction.reversedIf(opposed)
	s.Bridge = s.Bridge || other.Bridge
	s.mergedM += s.LengthM * (1 + other.mergedM/other.LengthM)
}

// mergeTwins merges segments that take the same course between the same two vertices.
func (g *graph) mergeTwins() {
	kept := make(map[[2]int][]int, len(g.segments))
	gone := make([]bool, len(g.segments))
	for _, i := range g.byPrecedence() {
		if g.stopped() {
			return
		}
		s := &g.segments[i]
		ends := [2]int{min(s.From, s.To), max(s.From, s.To)}
		for _, j := range kept[ends] {
			host := &g.segments[j]
			for _, opposed := range []bool{false, true} {
				if !gone[i] && (s.From == s.To || opposed == (s.From != host.From)) && g.twins(host, s, opposed) {
					host.absorb(s, opposed)
					gone[i] = true
				}
			}
		}
		if !gone[i] {
			kept[ends] = append(kept[ends], i)
		}
	}
	g.remove(gone)
}

// byPrecedence lists the segments in the order in which they keep their shape: drawn lines before tracks.
func (g *graph) byPrecedence() []int {
	var drawn, tracks []int
	for i := range g.segments {
		if g.line(&g.segments[i]).Track {
			tracks = append(tracks, i)
		} else {
			drawn = append(drawn, i)
		}
	}
	return append(drawn, tracks...)
}

func (g *graph) twins(a, b *segment, opposed bool) bool {
	apartM := g.apartM(a, b, opposed)
	if g.line(b).Track {
		apartM *= 2 // a pass that drifts off and comes back to the same road
	}
	// The two halves of a small turning circle are close, but far apart for their length.
	apartM = min(apartM, max(a.LengthM/8, sameM))
	points := b.Points
	if opposed {
		points = slices.Clone(points)
		points.Reverse()
	}
	return follows(a.Points, points, apartM) && follows(points, a.Points, apartM)
}

// follows reports whether the points of line lie, in order, within apartM of guide.
func follows(line, guide orb.LineString, apartM float64) bool {
	edge := 0
	for _, p := range line {
		scale := ground.ScaleAt(p[1])
		for scale.Distance(p, ground.Between(guide[edge], guide[edge+1], scale.Project(p, guide[edge], guide[edge+1]))) > apartM {
			if edge++; edge == len(guide)-1 {
				return false
			}
		}
	}
	return true
}

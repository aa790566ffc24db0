package forest

import (
	"cmp"
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/ground"
)

// matchM is how far a road may have moved, beyond a shift of the whole file, and be the same road.
const matchM = 15.0

// Match works out, by geometry alone, which stretches of old segments each new segment is.
// Lines may have been moved a little, reversed, split or joined.
func Match(old, next *Forest) Changes {
	c := Changes{Origins: make([][]Origin, len(next.Segments))}
	left := matchIdentical(old, next, c.Origins)
	if slices.ContainsFunc(c.Origins, func(o []Origin) bool { return o == nil }) {
		matchNearby(old, next, left, c.Origins)
	}
	c.summarise(old, next)
	return c
}

// matchIdentical fills in the origins of the segments that have not moved at all.
// It returns the lines of the old segments, with nil for those that it used up.
func matchIdentical(old, next *Forest, origins [][]Origin) []orb.LineString {
	left := make([]orb.LineString, len(old.Segments))
	byEnds := make(map[[2]orb.Point][]int, len(old.Segments))
	ends := func(line orb.LineString) [2]orb.Point { return [2]orb.Point{line[0], line[len(line)-1]} }
	for i := range old.Segments {
		left[i] = old.Segments[i].Line
		byEnds[ends(left[i])] = append(byEnds[ends(left[i])], i)
	}
	for i := range next.Segments {
		s := &next.Segments[i]
		for _, j := range byEnds[ends(s.Line)] {
			if slices.Equal(left[j], s.Line) {
				origins[i], left[j] = []Origin{{0, s.LengthM, j, 0, old.Segments[j].LengthM}}, nil
				break
			}
		}
	}
	return left
}

// claim is a new segment's bid for a stretch of an old one.
type claim struct {
	ground.Stretch
	segment int
}

func matchNearby(old, next *Forest, left []orb.LineString, origins [][]Origin) {
	index, shift := ground.NewIndex(left), commonShift(old, next)
	guide := ground.Guide{MostM: matchM, ToleranceM: func(int, bool) float64 { return matchM }}
	var claims []claim
	for i := range next.Segments {
		if origins[i] != nil {
			continue
		}
		line := slices.Clone(next.Segments[i].Line)
		for j, p := range line {
			line[j] = orb.Point{p[0] + shift[0], p[1] + shift[1]}
		}
		for _, run := range index.Follow(line, guide) {
			for _, s := range run.Stretches() {
				// Less than this is a junction that has moved.
				leastM := min(matchM, next.Segments[i].LengthM/2, old.Segments[s.Host].LengthM/2)
				if s.ToM > s.FromM && math.Abs(s.HostToM-s.HostFromM) >= leastM {
					claims = append(claims, claim{s, i})
				}
			}
		}
	}
	// An old stretch goes to the nearest claimant: a new road beside it is not that road.
	slices.SortStableFunc(claims, func(a, b claim) int { return cmp.Compare(a.DistanceM, b.DistanceM) })
	granted := map[int][]claim{}
	for _, c := range claims {
		takenM := 0.0
		for _, g := range granted[c.Host] {
			if g.DistanceM+1 < c.DistanceM {
				takenM += max(0, min(g.high(), c.high())-max(g.low(), c.low()))
			}
		}
		if takenM <= (c.high()-c.low())/2 {
			granted[c.Host] = append(granted[c.Host], c)
			origins[c.segment] = append(origins[c.segment], Origin{c.FromM, c.ToM, c.Host, c.HostFromM, c.HostToM})
		}
	}
	for i := range origins {
		slices.SortFunc(origins[i], func(a, b Origin) int { return cmp.Compare(a.FromM, b.FromM) })
		closeSeams(origins[i], next.Segments[i].LengthM)
	}
	closeOldEnds(old, origins)
}

func (c claim) low() float64  { return min(c.HostFromM, c.HostToM) }
func (c claim) high() float64 { return max(c.HostFromM, c.HostToM) }

// closeSeams stretches origins over the short gaps between them and at the ends of their segment.
func closeSeams(origins []Origin, lengthM float64) {
	reachedM := 0.0
	for i := range origins {
		if origins[i].FromM-reachedM < matchM {
			origins[i].FromM = reachedM
		}
		reachedM = origins[i].ToM
	}
	if len(origins) > 0 && lengthM-reachedM < matchM {
		origins[len(origins)-1].ToM = lengthM
	}
}

// closeOldEnds stretches the outermost origins on each old segment to its ends, where they nearly reach them.
func closeOldEnds(old *Forest, origins [][]Origin) {
	lowest, highest := map[int]*float64{}, map[int]*float64{}
	for _, list := range origins {
		for i := range list {
			o := &list[i]
			for _, m := range []*float64{&o.OldFromM, &o.OldToM} {
				*m = min(*m, old.Segments[o.Old].LengthM)
				if lowest[o.Old] == nil || *m < *lowest[o.Old] {
					lowest[o.Old] = m
				}
				if highest[o.Old] == nil || *m > *highest[o.Old] {
					highest[o.Old] = m
				}
			}
		}
	}
	for id, low := range lowest {
		if *low < matchM {
			*low = 0
		}
		if lengthM := old.Segments[id].LengthM; lengthM-*highest[id] < matchM {
			*highest[id] = lengthM
		}
	}
}

package network

import (
	"math"
	"slices"

	"github.com/graderoute/graderoute/internal/ground"
)

// overlap is a stretch of a segment that runs along a stretch of its host, which takes its place.
type overlap struct {
	ground.Stretch
	segment int
}

// findOverlaps follows each segment along what is left of those that take precedence over it.
func (g *graph) findOverlaps() []overlap {
	var overlaps []overlap
	hosts, covered := make([]bool, len(g.segments)), make([][]overlap, len(g.segments))
	copies := make([]bool, len(g.lines)) // lines of which some part has been merged
	for i := range g.segments {
		for _, line := range g.segments[i].Lines[1:] {
			copies[line] = true
		}
	}
	for _, id := range g.byPrecedence() {
		if g.stopped() {
			return nil
		}
		s, first := &g.segments[id], len(overlaps)
		guide := ground.Guide{
			MostM: g.options.SnapM,
			ToleranceM: func(host int, opposed bool) float64 {
				if !hosts[host] {
					return 0
				}
				return g.apartM(&g.segments[host], s, opposed)
			},
			Closed: func(host int, alongM float64) bool {
				return slices.ContainsFunc(covered[host], func(o overlap) bool { return o.FromM+sameM < alongM && alongM < o.ToM-sameM })
			},
		}
		if g.line(s).Track {
			guide.MostM = max(guide.MostM, trackM)
		}
		for _, run := range g.view().Follow(s.Points, guide) {
			likelyCopy := copies[s.Lines[0]] || g.line(s).Track || g.line(s).Source != g.line(&g.segments[run[0].Host]).Source
			for _, stretch := range trim(run, s.LengthM, likelyCopy).Stretches() {
				copies[s.Lines[0]] = true
				overlaps = append(overlaps, overlap{stretch, id})
			}
		}
		leftM := s.LengthM
		for _, o := range overlaps[first:] {
			leftM -= o.ToM - o.FromM
		}
		hosts[id], covered[id] = leftM > sameM, overlaps[first:]
	}
	return overlaps
}

// mergeOverlaps leaves out each stretch that runs along a segment of higher precedence,
// and joins what is left of its segment to that one.
func (g *graph) mergeOverlaps() {
	g.cutRetraces()
	overlaps := g.findOverlaps()
	if len(overlaps) == 0 {
		return
	}
	var places []place
	for _, o := range overlaps {
		places = append(places,
			place{o.segment, o.FromM, 0}, place{o.segment, o.ToM, 0},
			place{o.Host, o.HostFromM, o.ToleranceM}, place{o.Host, o.HostToM, o.ToleranceM})
	}
	joints := g.cut(places)
	welds, gone, sliverM := newSets(len(g.vertices)), make([]bool, len(g.segments)), 0.0
	for i, o := range slices.Backward(overlaps) {
		from, to, hostFrom, hostTo := joints[4*i], joints[4*i+1], joints[4*i+2], joints[4*i+3]
		for piece := from.next; piece < to.next; piece++ {
			gone[piece] = true
		}
		for host := min(hostFrom.next, hostTo.next); host < max(hostFrom.next, hostTo.next) && from.next < to.next; host++ {
			g.segments[host].absorb(&g.segments[from.next], o.HostFromM > o.HostToM)
		}
		welds.move(from.vertex, hostFrom.vertex)
		welds.move(to.vertex, hostTo.vertex)
		sliverM = max(sliverM, 3*o.ToleranceM)
	}
	g.remove(gone)
	g.weld(welds, sliverM)
	g.mergeTwins()
	g.dissolve()
	g.pruneTracks()
	g.dissolve()
	g.snapEnds() // merging makes new dead ends, as at the tip of a spur that was driven out and back
	g.dissolve()
	g.mergeTwins()
}

// Shorter overlaps than these are roads that meet or cross at a fine angle.
const (
	leastExactM = 5.0
	leastNearM  = 40.0
)

// trim returns the part of a run that is an overlap, or nil if none is.
func trim(run ground.Run, segmentM float64, likelyCopy bool) ground.Run {
	// Where the lines part, the junction belongs where they begin to, not at the edge of the tolerance.
	fromStart, toEnd := run[0].AlongM < sameM, run[len(run)-1].AlongM > segmentM-sameM
	for !fromStart && parting(run, 0, 1) {
		run = run[1:]
	}
	for !toEnd && parting(run, len(run)-1, -1) {
		run = run[:len(run)-1]
	}
	apartM := run[0].ToleranceM
	leastM := max(leastNearM, 4*apartM)
	switch {
	case fromStart && toEnd && likelyCopy: // or else a slip road, or a lane round an island
		leastM = 2 * apartM
	case !slices.ContainsFunc(run, func(s ground.Step) bool { return s.DistanceM > 2*sameM }):
		leastM = leastExactM
	}
	lengthM, hostM := run[len(run)-1].AlongM-run[0].AlongM, 0.0
	for _, s := range run.Stretches() {
		hostM += math.Abs(s.HostToM - s.HostFromM)
	}
	if lengthM < leastM || hostM < lengthM/2 {
		return nil
	}
	return run
}

// parting reports whether the lines are closing in on each other from step i, looking inward.
func parting(run ground.Run, i, inward int) bool {
	const (
		lookM      = 10.0
		leastSlope = 0.008 // about half a degree
	)
	for j := i + inward; j >= 0 && j < len(run); j += inward {
		awayM := math.Abs(run[j].AlongM - run[i].AlongM)
		if run[i].DistanceM-run[j].DistanceM > sameM/2+leastSlope*awayM {
			return true
		}
		if awayM > lookM {
			break
		}
	}
	return false
}

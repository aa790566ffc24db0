package network

import (
	"math"
	"slices"
)

// overlap is a stretch of a segment that runs along a stretch of its host, which takes its place.
type overlap struct {
	segment, host      int
	fromM, toM         float64
	hostFromM, hostToM float64 // decreasing where the two are drawn in opposite directions
	apartM             float64 // the tolerance between the two
}

// mergeOverlaps leaves out each stretch that runs along a segment of higher precedence,
// and joins what is left of its segment to that one.
func (g *graph) mergeOverlaps() {
	g.cutTracks()
	f := follower{graph: g, view: g.view(), settled: make([]bool, len(g.segments)), covered: make([][]overlap, len(g.segments))}
	var overlaps []overlap
	for _, id := range g.byPrecedence() {
		if g.stopped() {
			return
		}
		f.covered[id], f.settled[id] = f.overlaps(id), true
		overlaps = append(overlaps, f.covered[id]...)
	}
	if len(overlaps) == 0 {
		return
	}
	var places []place
	for _, o := range overlaps {
		places = append(places,
			place{o.segment, o.fromM, 0}, place{o.segment, o.toM, 0},
			place{o.host, o.hostFromM, o.apartM}, place{o.host, o.hostToM, o.apartM})
	}
	joints := g.cut(places)
	welds, gone, sliverM := newSets(len(g.vertices)), make([]bool, len(g.segments)), 0.0
	for i, o := range slices.Backward(overlaps) {
		from, to, hostFrom, hostTo := joints[4*i], joints[4*i+1], joints[4*i+2], joints[4*i+3]
		for piece := from.next; piece < to.next; piece++ {
			gone[piece] = true
		}
		for host := min(hostFrom.next, hostTo.next); host < max(hostFrom.next, hostTo.next) && from.next < to.next; host++ {
			g.segments[host].absorb(&g.segments[from.next], o.hostFromM > o.hostToM)
		}
		welds.move(from.vertex, hostFrom.vertex)
		welds.move(to.vertex, hostTo.vertex)
		sliverM = max(sliverM, 3*o.apartM)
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

// overlaps returns the stretches of a segment that run along settled ones, in order.
func (f *follower) overlaps(id int) []overlap {
	var found []overlap
	samples := f.sample(id)
	chooseHosts(samples)
	for start := 0; start < len(samples); start++ {
		end := start
		for end < len(samples) && samples[end].chosen != nil {
			end++
		}
		if run := trim(samples[start:end], f.segments[id].LengthM); run != nil {
			found = append(found, byHost(id, run)...)
		}
		start = end
	}
	return found
}

// trim returns the part of a run of samples that is an overlap, or nil if none is.
func trim(run []sample, segmentM float64) []sample {
	if len(run) < 2 {
		return nil
	}
	distances := make([]float64, len(run))
	for i, s := range run {
		distances[i] = s.chosen.distanceM
	}
	slices.Sort(distances)
	usualM, apartM := distances[len(run)/2]+sameM/2, run[0].chosen.apartM
	// Where the lines part, the junction belongs where they begin to, not at the edge of the tolerance.
	fromStart, toEnd := run[0].alongM < sameM, run[len(run)-1].alongM > segmentM-sameM
	for !fromStart && run[0].chosen.distanceM > usualM {
		run = run[1:]
	}
	for !toEnd && run[len(run)-1].chosen.distanceM > usualM {
		run = run[:len(run)-1]
	}
	leastM := max(leastNearM, 4*apartM)
	switch {
	case fromStart && toEnd:
		leastM = 2 * apartM
	case usualM <= 2*sameM:
		leastM = leastExactM
	}
	lengthM, hostM := run[len(run)-1].alongM-run[0].alongM, 0.0
	for i := 1; i < len(run); i++ {
		if a, b := run[i-1].chosen, run[i].chosen; a.host == b.host {
			hostM += math.Abs(b.alongM - a.alongM)
		}
	}
	if lengthM < leastM || hostM < lengthM/2 {
		return nil
	}
	return run
}

// byHost divides a run where it passes from one host to the next.
func byHost(id int, run []sample) []overlap {
	start := func(s *sample, m *match) overlap {
		return overlap{segment: id, host: m.host, fromM: s.alongM, hostFromM: m.alongM, apartM: m.apartM}
	}
	var overlaps []overlap
	current := start(&run[0], run[0].chosen)
	for i := 1; i < len(run); i++ {
		before, after := &run[i-1], &run[i]
		if continues(before.chosen, after.chosen, after.alongM-before.alongM) {
			continue
		}
		current.toM, current.hostToM = before.alongM, before.chosen.alongM
		overlaps = append(overlaps, current)
		current = start(before, after.chosen)
	}
	last := run[len(run)-1]
	current.toM, current.hostToM = last.alongM, last.chosen.alongM
	return append(overlaps, current)
}

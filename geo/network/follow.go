package network

import (
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/ground"
)

const (
	stray          = 2    // an overlap may briefly stray to so many tolerances
	maxEdgeSamples = 2000 // bounds the work on an edge of many kilometres
)

// follower matches segments, one after another, to those that are settled.
type follower struct {
	*graph
	view    *view
	settled []bool
	covered [][]overlap // the stretches of each settled segment that are left out, and so host nothing
}

// sample is a point of the segment being followed.
type sample struct {
	alongM  float64
	matches []match // the nearest point of each host in reach
	chosen  *match
}

type match struct {
	host              int
	alongM            float64 // along the host
	distanceM, apartM float64
	cost              float64 // of the best choice of hosts that ends here
	previous          *match
}

// hostEdge is an edge that runs beside the one being sampled.
type hostEdge struct {
	host, edge int
	apartM     float64
}

// sample returns points along a segment, close together wherever a host is near; nil if none ever is.
func (f *follower) sample(id int) []sample {
	var samples []sample
	points := f.segments[id].Points
	for e := range len(points) - 1 {
		a, b := points[e], points[e+1]
		scale := ground.ScaleAt(a[1])
		hosts, shares := f.beside(id, scale, a, b)
		if len(hosts) == 0 {
			// A short edge at an odd angle does not end an overlap; a long one does.
			if n := len(samples); n > 0 && len(samples[n-1].matches) > 0 &&
				f.view.along(id, e, 1)-samples[n-1].alongM > samples[n-1].matches[0].apartM {
				samples = append(samples, sample{alongM: f.view.along(id, e, 0.5)})
			}
			continue
		}
		steps := min(int(scale.Distance(a, b)/max(f.options.SnapM/2, laneM))+1, maxEdgeSamples)
		for i := range steps + 1 {
			shares = append(shares, float64(i)/float64(steps))
		}
		slices.Sort(shares)
		for _, t := range slices.Compact(shares) {
			samples = append(samples, sample{alongM: f.view.along(id, e, t), matches: f.matches(ground.Between(a, b, t), scale, hosts)})
		}
	}
	return samples
}

// beside returns the settled edges that run beside the one from a to b,
// and the shares of the way along it at which they begin and end.
func (f *follower) beside(id int, scale ground.Scale, a, b orb.Point) (hosts []hostEdge, shares []float64) {
	s := &f.segments[id]
	reachM := stray * f.options.SnapM
	if f.line(s).Track {
		reachM = max(reachM, stray*trackM)
	}
	ex, ey := scale.Offset(a, b)
	edgeM := math.Hypot(ex, ey)
	across := func(p orb.Point) float64 { x, y := scale.Offset(a, p); return (ex*y - ey*x) / edgeM }
	f.view.Search(ground.Pad(a.Bound().Extend(b), reachM), func(host, edge int) {
		if !f.settled[host] {
			return
		}
		c, d := f.segments[host].Points[edge], f.segments[host].Points[edge+1]
		tc, td, cos := scale.Project(c, a, b), scale.Project(d, a, b), cosine(scale, a, b, c, d)
		if tc == td || math.Abs(cos) < 0.5 {
			return
		}
		apartM := f.apartM(&f.segments[host], s, cos < 0)
		if min(across(c), across(d)) > stray*apartM || max(across(c), across(d)) < -stray*apartM {
			return
		}
		hosts, shares = append(hosts, hostEdge{host, edge, apartM}), append(shares, tc, td)
	})
	slices.SortFunc(hosts, func(p, q hostEdge) int {
		if p.host != q.host {
			return p.host - q.host
		}
		return p.edge - q.edge
	})
	return hosts, shares
}

func (f *follower) matches(p orb.Point, scale ground.Scale, hosts []hostEdge) []match {
	var matches []match
	for _, h := range hosts {
		c, d := f.segments[h.host].Points[h.edge], f.segments[h.host].Points[h.edge+1]
		t := scale.Project(p, c, d)
		m := match{host: h.host, distanceM: scale.Distance(p, ground.Between(c, d, t)), apartM: h.apartM}
		if m.distanceM > stray*h.apartM {
			continue
		}
		m.alongM = f.view.along(h.host, h.edge, t)
		if slices.ContainsFunc(f.covered[h.host], func(o overlap) bool { return o.fromM-sameM <= m.alongM && m.alongM <= o.toM+sameM }) {
			continue
		}
		if n := len(matches); n == 0 || matches[n-1].host != m.host {
			matches = append(matches, m)
		} else if m.distanceM < matches[n-1].distanceM {
			matches[n-1] = m
		}
	}
	return matches
}

// continues reports whether b, matched stepM after a, is further along the same stretch of one host.
func continues(a, b *match, stepM float64) bool {
	return a.host == b.host && math.Abs(b.alongM-a.alongM) <= stepM+2*stray*b.apartM
}

// chooseHosts picks a match, or none, for each sample, by the Viterbi algorithm. A metre on its own
// costs 1, a metre on a host costs the square of its distance in tolerances, and each change costs
// a tolerance: so a brief stray does not end an overlap, and a side road does not interrupt one.
func chooseHosts(samples []sample) {
	if len(samples) == 0 {
		return
	}
	alone := make([]match, len(samples))
	for i := range samples {
		s := &samples[i]
		alone[i].host = -1
		if i == 0 {
			continue
		}
		before := &samples[i-1]
		stepM := s.alongM - before.alongM
		relax := func(m, previous *match, cost float64) {
			if cost += previous.cost; m.previous == nil || cost < m.cost {
				m.cost, m.previous = cost, previous
			}
		}
		relax(&alone[i], &alone[i-1], stepM)
		for j := range before.matches {
			relax(&alone[i], &before.matches[j], stepM+before.matches[j].apartM)
		}
		for j := range s.matches {
			m := &s.matches[j]
			relax(m, &alone[i-1], stepM+m.apartM)
			cost := stepM * (m.distanceM / m.apartM) * (m.distanceM / m.apartM)
			for k := range before.matches {
				if previous := &before.matches[k]; continues(previous, m, stepM) {
					relax(m, previous, cost)
				} else {
					relax(m, previous, cost+m.apartM/2)
				}
			}
		}
	}
	last := len(samples) - 1
	best := &alone[last]
	for j := range samples[last].matches {
		if m := &samples[last].matches[j]; m.cost <= best.cost {
			best = m
		}
	}
	for i := last; i >= 0; i, best = i-1, best.previous {
		if best.host >= 0 {
			samples[i].chosen = best
		}
	}
}

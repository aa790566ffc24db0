package network

import (
	"cmp"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/ground"
)

// survey lists what is left to doubt, and numbers the vertices that are in use.
func (g *graph) survey() *Network {
	g.locateRepairs()
	for i := range g.segments {
		if s := &g.segments[i]; s.mergedM > 0 {
			g.findings = append(g.findings, Finding{Kind: Merged, At: s.middle(), Segments: []int{i}, LengthM: s.mergedM})
		}
	}
	components := g.components()
	g.findNearMisses(components)
	for _, c := range g.crossings() {
		segments := slices.Compact([]int{c.places[0].segment, c.places[1].segment})
		g.findings = append(g.findings, Finding{Kind: Crossing, At: c.at, Segments: segments})
	}
	pieces := g.group(Island, func(s *segment) int { return components.root(s.From) })
	if len(pieces) > 1 {
		g.findings = append(g.findings, pieces[1:]...)
	}
	g.findPockets(components)

	n := &Network{Segments: make([]Segment, len(g.segments)), Components: len(pieces), Findings: g.findings}
	ids := make([]int, len(g.vertices)) // one more than the new id
	number := func(v int) int {
		if ids[v] == 0 {
			n.Vertices = append(n.Vertices, g.vertices[v].at)
			ids[v] = len(n.Vertices)
		}
		return ids[v] - 1
	}
	for i, s := range g.segments {
		s.From, s.To = number(s.From), number(s.To)
		n.Segments[i] = s.Segment
	}
	return n
}

// locateRepairs names the segments at each repair, now that their ids are final.
func (g *graph) locateRepairs() {
	for i := range g.findings {
		f := &g.findings[i]
		if f.Kind == Dropped || f.Kind == StaleEdit || g.stopped() {
			continue
		}
		// A later repair may have moved the place a little.
		nearest := g.view().Around(f.At, sameM, nil)
		if len(nearest) == 0 {
			nearest = g.view().Around(f.At, max(editReachM, 2*g.options.SnapM), nil)
		}
		for _, s := range nearest {
			if s.DistanceM <= nearest[0].DistanceM+sameM {
				f.Segments = append(f.Segments, s.Line)
			}
		}
		slices.Sort(f.Segments)
	}
}

func (s *segment) middle() orb.Point { return ground.Round(ground.Along(s.Points, s.LengthM/2)) }

// group makes a finding of each set of segments with one label, longest first. A negative label is no set.
func (g *graph) group(kind Kind, label func(*segment) int) []Finding {
	var groups []Finding
	index := map[int]int{}
	for i := range g.segments {
		s := &g.segments[i]
		l := label(s)
		if l < 0 {
			continue
		}
		if _, ok := index[l]; !ok {
			index[l] = len(groups)
			groups = append(groups, Finding{Kind: kind, At: s.middle()})
		}
		group := &groups[index[l]]
		group.Segments = append(group.Segments, i)
		group.LengthM += s.LengthM
	}
	slices.SortStableFunc(groups, func(a, b Finding) int { return cmp.Compare(b.LengthM, a.LengthM) })
	return groups
}

const (
	nearMissM       = 25.0  // the widest gap listed between roads that are connected some other way,
	nearMissDetourM = 500.0 // when that way is longer than this
	islandMissM     = 100.0 // the widest gap listed between two pieces of the network
)

// findNearMisses lists the gaps at dead ends: first those between pieces, and the narrowest first.
func (g *graph) findNearMisses(components sets) {
	var between, inside []Finding
	roads, listed := g.roadmap(), map[[2]int]bool{}
	missM := max(nearMissM, 2*g.options.SnapM)
	for v, arcs := range roads {
		if len(arcs) != 1 || g.stopped() {
			continue
		}
		at, here := g.vertices[v].at, map[int]float64{v: 0}
		apart := func(s ground.Hit) bool { return components.root(g.segments[s.Line].From) != components.root(v) }
		spots := g.view().Around(at, max(islandMissM, missM), func(s ground.Hit) bool {
			target := &g.segments[s.Line]
			return !target.Bridge && (apart(s) || s.DistanceM <= missM && !within(here, target, s.AlongM, nearMissDetourM))
		})
		if len(spots) == 0 {
			continue
		}
		i, list := slices.IndexFunc(spots, apart), &between
		if i < 0 {
			near := roads.reach(v, nearMissDetourM)
			i, list = slices.IndexFunc(spots, func(s ground.Hit) bool { return !within(near, &g.segments[s.Line], s.AlongM, nearMissDetourM) }), &inside
		}
		if i < 0 {
			continue
		}
		to := ground.Round(spots[i].At)
		if end, endM := g.segments[spots[i].Line].nearerEnd(spots[i].AlongM); endM <= editSlackM {
			if listed[[2]int{end, v}] {
				continue // two dead ends that face each other are one gap
			}
			listed[[2]int{v, end}], to = true, g.vertices[end].at
		}
		segments := slices.Compact([]int{arcs[0].segment, spots[i].Line})
		*list = append(*list, Finding{Kind: NearMiss, At: at, To: to, Segments: segments, LengthM: ground.Distance(at, to)})
	}
	for _, list := range [][]Finding{between, inside} {
		slices.SortStableFunc(list, func(a, b Finding) int { return cmp.Compare(a.LengthM, b.LengthM) })
		g.findings = append(g.findings, list...)
	}
}

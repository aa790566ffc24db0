package atlas

import (
	"cmp"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/plan"
)

// road is a run of segments with one name and surface, so that the name has room along it.
type road struct {
	name    string
	paved   bool
	line    orb.LineString
	bound   orb.Bound
	lengthM float64
}

// joinRoads chains a forest's segments, and puts the longest chains first.
func joinRoads(f *forest.Forest) []road {
	if f == nil {
		return nil
	}

	meeting := make([][]int, len(f.Vertices))
	for id, s := range f.Segments {
		meeting[s.From] = append(meeting[s.From], id)
		meeting[s.To] = append(meeting[s.To], id)
	}
	used := make([]bool, len(f.Segments))
	extend := func(r *road, vertex int) {
		for {
			i := slices.IndexFunc(meeting[vertex], func(id int) bool {
				return !used[id] && plan.RoadName(&f.Segments[id]) == r.name && f.Segments[id].Paved == r.paved
			})
			if i < 0 {
				return
			}
			id := meeting[vertex][i]
			s := &f.Segments[id]
			used[id] = true
			joint := len(r.line) - 1
			r.line, r.lengthM = append(r.line[:joint], s.Line...), r.lengthM+s.LengthM
			if s.From == vertex {
				vertex = s.To
			} else {
				r.line[joint:].Reverse()
				vertex = s.From
			}
		}
	}
	var roads []road
	for id := range f.Segments {
		if s := &f.Segments[id]; !used[id] {
			used[id] = true
			r := road{name: plan.RoadName(s), paved: s.Paved, line: s.Line.Clone(), lengthM: s.LengthM}
			if r.name != "" {
				extend(&r, s.To)
				r.line.Reverse()
				extend(&r, s.From)
			}
			r.bound = r.line.Bound()
			roads = append(roads, r)
		}
	}
	slices.SortStableFunc(roads, func(a, b road) int { return cmp.Compare(b.lengthM, a.lengthM) })
	return roads
}

package network

import "slices"

// roadmap holds the ways out of each vertex, whatever their direction.
type roadmap [][]arc

type arc struct {
	to, segment int // segment is -1 for a join that is yet to be welded
	lengthM     float64
}

func (g *graph) roadmap() roadmap {
	degrees := make([]int, len(g.vertices))
	for i := range g.segments {
		degrees[g.segments[i].From]++
		degrees[g.segments[i].To]++
	}
	r, arcs := make(roadmap, len(g.vertices)), make([]arc, 2*len(g.segments))
	for v, degree := range degrees {
		r[v], arcs = arcs[:0:degree], arcs[degree:]
	}
	for i := range g.segments {
		r.add(g.segments[i].From, g.segments[i].To, i, g.segments[i].LengthM)
	}
	return r
}

func (r roadmap) add(a, b, segment int, lengthM float64) {
	r[a] = append(r[a], arc{b, segment, lengthM})
	r[b] = append(r[b], arc{a, segment, lengthM})
}

// maxReach bounds the work of one search where roads are absurdly dense.
const maxReach = 400

// reach returns the distance by road from start to the vertices within limitM of it.
func (r roadmap) reach(start int, limitM float64) map[int]float64 {
	distances := map[int]float64{start: 0}
	for open := []int{start}; len(open) > 0 && len(distances) < maxReach; {
		nearest, nearestM := 0, distances[open[0]]
		for i, v := range open {
			if d := distances[v]; d < nearestM {
				nearest, nearestM = i, d
			}
		}
		v := open[nearest]
		open = slices.Delete(open, nearest, nearest+1)
		for _, a := range r[v] {
			d := nearestM + a.lengthM
			if known, seen := distances[a.to]; d <= limitM && (!seen || d < known) {
				distances[a.to] = d
				if !seen {
					open = append(open, a.to)
				}
			}
		}
	}
	return distances
}

// within reports whether a place on s is at most limitM by road from where distances were taken.
func within(distances map[int]float64, s *segment, alongM, limitM float64) bool {
	if d, ok := distances[s.From]; ok && d+alongM <= limitM {
		return true
	}
	d, ok := distances[s.To]
	return ok && d+s.LengthM-alongM <= limitM
}

package worklist

import (
	"math"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/minheap"
)

// graph finds shortest ways by distance, in either direction along every segment.
type graph struct {
	segments []forest.Segment
	touching [][]int // the segments at each vertex
	closed   func(segment int) bool
}

// place is a position on a segment.
type place struct {
	segment int
	alongM  float64
}

// reach holds the shortest ways from a place to the vertices around it.
type reach struct {
	*graph
	start    place
	arrivals map[int]arrival
}

type arrival struct {
	vertex int
	metres float64
	by     int // the last segment; or fromStart or fromEnd
}

// The first vertex of a way is one of the ends of the segment that it starts on.
const (
	fromStart = -1
	fromEnd   = -2
)

func newGraph(f *forest.Forest) *graph {
	g := &graph{segments: f.Segments, touching: make([][]int, len(f.Vertices)), closed: func(int) bool { return false }}
	for id := range f.Segments {
		s := &f.Segments[id]
		g.touching[s.From], g.touching[s.To] = append(g.touching[s.From], id), append(g.touching[s.To], id)
	}
	return g
}

func (g *graph) from(start place, limitM float64) reach {
	r := reach{g, start, map[int]arrival{}}
	s := &g.segments[start.segment]
	var queue minheap.Heap[float64, arrival]
	arrive := func(a arrival) { queue.Push(a.metres, a) }
	arrive(arrival{s.From, start.alongM, fromStart})
	arrive(arrival{s.To, s.LengthM - start.alongM, fromEnd})
	for len(queue) > 0 {
		_, a := queue.Pop()
		if a.metres > limitM {
			break
		}
		if _, seen := r.arrivals[a.vertex]; seen {
			continue
		}
		r.arrivals[a.vertex] = a
		for _, id := range g.touching[a.vertex] {
			if s := &g.segments[id]; !g.closed(id) {
				arrive(arrival{s.From + s.To - a.vertex, a.metres + s.LengthM, id})
			}
		}
	}
	return r
}

// metresTo returns the length of the way to a place, which is infinite where there is none.
// It also returns the vertex at which the way enters the place's segment and how far along the
// segment that is; the vertex is -1 where the way never leaves the segment.
func (r reach) metresTo(end place) (metres float64, vertex int, entryM float64) {
	metres, vertex = math.Inf(1), -1
	if end.segment == r.start.segment {
		metres, entryM = math.Abs(end.alongM-r.start.alongM), r.start.alongM
	}
	s := &r.segments[end.segment]
	for i, v := range [2]int{s.From, s.To} {
		atM := float64(i) * s.LengthM
		if a, ok := r.arrivals[v]; ok && a.metres+math.Abs(end.alongM-atM) < metres {
			metres, vertex, entryM = a.metres+math.Abs(end.alongM-atM), v, atM
		}
	}
	return metres, vertex, entryM
}

// stepsTo returns the stretches of the way to a place, from the last to the first.
func (r reach) stepsTo(end place) ([]Stretch, bool) {
	metres, vertex, entryM := r.metresTo(end)
	if math.IsInf(metres, 1) {
		return nil, false
	}
	steps := []Stretch{{Segment: end.segment, Span: spanOf(entryM, end.alongM)}}
	for vertex >= 0 {
		switch by := r.arrivals[vertex].by; by {
		case fromStart:
			return append(steps, Stretch{Segment: r.start.segment, Span: Span{0, r.start.alongM}}), true
		case fromEnd:
			rest := Span{r.start.alongM, r.segments[r.start.segment].LengthM}
			return append(steps, Stretch{Segment: r.start.segment, Span: rest}), true
		default:
			s := &r.segments[by]
			steps, vertex = append(steps, Stretch{Segment: by, Span: Span{0, s.LengthM}}), s.From+s.To-vertex
		}
	}
	return steps, true
}

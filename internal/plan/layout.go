package plan

import (
	"math"
	"slices"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/worklist"
)

const (
	// sameSpotM is how near two cuts, or a cut and a vertex, must be to count as one.
	sameSpotM = 1
	// placeReachM is how near a vertex a marked place must be to mean that vertex:
	// a click never hits a junction or a dead end exactly.
	placeReachM = 25
)

// piece is a run along one segment, in metres from its start; backward where fromM > toM.
type piece struct {
	segment    int
	fromM, toM float64
}

func (p piece) lengthM() float64 { return math.Abs(p.toM - p.fromM) }
func (p piece) backward() bool   { return p.fromM > p.toM }
func (p piece) flipped() piece   { return piece{p.segment, p.toM, p.fromM} }

// span returns the piece's ends, the nearer to the segment's start first.
func (p piece) span() (lowM, highM float64) { return min(p.fromM, p.toM), max(p.fromM, p.toM) }

// edge is what the solver sees as one edge: part of a segment, a whole one, or a run of several.
type edge struct {
	from, to int
	pieces   []piece
	rules
}

func (e edge) lengthM() (metres float64) {
	for _, p := range e.pieces {
		metres += p.lengthM()
	}
	return metres
}

func (e edge) flipped() edge {
	pieces := make([]piece, len(e.pieces))
	for i, p := range e.pieces {
		pieces[len(pieces)-1-i] = p.flipped()
	}
	return edge{e.to, e.from, pieces, e.rules.flipped()}
}

// cutter cuts segments wherever a grader must be able to stop.
type cutter struct {
	forest   *forest.Forest
	vertices int
	cuts     map[int][]cut // by segment, in order
	pinned   map[int]bool  // vertices that must stay the ends of edges
}

type cut struct {
	alongM float64
	vertex int
}

func newCutter(f *forest.Forest) *cutter {
	return &cutter{forest: f, vertices: len(f.Vertices), cuts: map[int][]cut{}, pinned: map[int]bool{}}
}

// stops returns the vertices along a segment, its two ends included.
func (c *cutter) stops(segment int) []cut {
	s := &c.forest.Segments[segment]
	return slices.Concat([]cut{{0, s.From}}, c.cuts[segment], []cut{{s.LengthM, s.To}})
}

// pin returns the nearest vertex within reachM of a spot on a segment, or makes one there.
func (c *cutter) pin(segment int, alongM, reachM float64) int {
	vertex := -1
	for _, stop := range c.stops(segment) {
		if d := math.Abs(stop.alongM - alongM); d <= reachM {
			vertex, reachM = stop.vertex, d
		}
	}
	if vertex < 0 {
		vertex = c.vertices
		c.vertices++
		at := 0
		for at < len(c.cuts[segment]) && c.cuts[segment][at].alongM < alongM {
			at++
		}
		c.cuts[segment] = slices.Insert(c.cuts[segment], at, cut{alongM, vertex})
	}
	c.pinned[vertex] = true
	return vertex
}

// pinDone cuts the selected segments where their graded stretches end.
func (c *cutter) pinDone(work worklist.List) {
	for id, s := range c.forest.Segments {
		if mark := work[id]; mark.Selected {
			for _, done := range mark.Done {
				c.pin(id, min(max(done.FromM, 0), s.LengthM), sameSpotM)
				c.pin(id, min(max(done.ToM, 0), s.LengthM), sameSpotM)
			}
		}
	}
}

// edges returns an edge for each part of each segment. Closed ones allow neither way.
func (c *cutter) edges(work worklist.List, settings *Settings) []edge {
	edges := make([]edge, 0, len(c.forest.Segments)+c.vertices-len(c.forest.Vertices))
	for id := range c.forest.Segments {
		s, mark, stops := &c.forest.Segments[id], work[id], c.stops(id)
		for i, to := range stops[1:] {
			from := stops[i]
			e := edge{from.vertex, to.vertex, []piece{{id, from.alongM, to.alongM}}, travelRules(s, mark)}
			if mark.Selected && !isDone(mark, (from.alongM+to.alongM)/2) {
				e.rules = workRules(s, mark, settings)
			}
			edges = append(edges, e)
		}
	}
	return edges
}

func isDone(mark worklist.Mark, alongM float64) bool {
	return slices.ContainsFunc(mark.Done, func(s worklist.Span) bool { return s.FromM <= alongM && alongM <= s.ToM })
}

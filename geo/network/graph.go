package network

import (
	"context"
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/ground"
)

const (
	sameM  = 0.05 // positions this close differ only by rounding
	touchM = 0.3  // lines this close were meant to touch
)

// graph is the network while it is being repaired. Each step rewrites its segments.
type graph struct {
	ctx      context.Context
	err      error
	options  Options
	lines    []Line // those given, then one for each edit
	vertices []vertex
	segments []segment
	findings []Finding
	cached   *ground.Index // nil once the segments have changed
}

type vertex struct {
	at   orb.Point
	end  bool // a line ends here, or the user split one: it stays even between just two segments
	made bool // put in the middle of an edge, so it adds nothing to the shape
}

type segment struct {
	Segment
	mergedM float64 // the length of the copies that were merged into it
}

// newGraph cuts the lines into segments wherever they share a point.
func newGraph(ctx context.Context, lines []Line, o Options) (*graph, error) {
	if !(o.SnapM > sameM) {
		o.SnapM = sameM
	}
	g := &graph{ctx: ctx, options: o, lines: slices.Concat(lines, make([]Line, len(o.Edits)))}
	const once, shared = -1, -2
	points := 0
	for _, line := range lines {
		points += len(line.Points)
	}
	ids := make(map[uint64]int32, points) // once, shared, or the vertex that is there
	for i, line := range lines {
		if slices.ContainsFunc(line.Points, offEarth) {
			return nil, fault.New(fault.Invalid, "Line %d has a point that is not a longitude and latitude.", i+1)
		}
		if g.stopped() {
			return nil, g.err
		}
		if line.Track {
			line.Points = steady(line.Points)
		}
		clean := tidy(line.Points)
		if len(clean) < 2 {
			dropped := Finding{Kind: Dropped, Line: i}
			if len(clean) == 1 {
				dropped.At = clean[0]
			}
			g.findings = append(g.findings, dropped)
			clean = nil
		}
		g.lines[i].Points = clean
		for j, p := range clean {
			if _, seen := ids[key(p)]; seen || j == 0 || j == len(clean)-1 {
				ids[key(p)] = shared
			} else {
				ids[key(p)] = once
			}
		}
	}
	for i, line := range g.lines {
		start, from := 0, 0
		for j, p := range line.Points {
			id := int(ids[key(p)])
			if id == once {
				continue
			}
			if id == shared {
				id = g.addVertex(vertex{at: p})
				ids[key(p)] = int32(id)
			}
			if j == 0 || j == len(line.Points)-1 {
				g.vertices[id].end = true
			}
			if j > 0 {
				s := segment{Segment: Segment{From: from, To: id, Lines: []int{i}, Direction: line.Direction, Bridge: line.Bridge}}
				s.reshape(line.Points[start : j+1 : j+1])
				g.segments = append(g.segments, s)
			}
			start, from = j, id
		}
	}
	return g, nil
}

func offEarth(p orb.Point) bool { return !(math.Abs(p[0]) <= 180.5 && math.Abs(p[1]) <= 90) }

// key packs a rounded position into one word.
func key(p orb.Point) uint64 {
	return uint64(uint32(int32(math.Round(p[0]*1e7))))<<32 | uint64(uint32(int32(math.Round(p[1]*1e7))))
}

// tidy returns a rounded copy of points in which none repeats the one before.
func tidy(points orb.LineString) orb.LineString {
	rounded := make(orb.LineString, len(points))
	for i, p := range points {
		rounded[i] = ground.Round(p)
	}
	return slices.Compact(rounded)
}

func (s *segment) reshape(points orb.LineString) {
	s.Points, s.LengthM = points, ground.Length(points)
}

func (g *graph) addVertex(v vertex) int {
	g.vertices = append(g.vertices, v)
	return len(g.vertices) - 1
}

func (g *graph) setSegments(segments []segment) { g.segments, g.cached = segments, nil }

// remove takes out the segments whose entry in gone is set.
func (g *graph) remove(gone []bool) {
	if !slices.Contains(gone, true) {
		return
	}
	kept := g.segments[:0]
	for i, s := range g.segments {
		if !gone[i] {
			kept = append(kept, s)
		}
	}
	g.setSegments(kept)
}

// view returns an index of the segments as they stand.
func (g *graph) view() *ground.Index {
	if g.cached == nil {
		shapes := make([]orb.LineString, len(g.segments))
		for i := range g.segments {
			shapes[i] = g.segments[i].Points
		}
		g.cached = ground.NewIndex(shapes)
	}
	return g.cached
}

// nearerEnd returns the vertex at the end of s that is nearer to alongM, and the metres to it.
func (s *segment) nearerEnd(alongM float64) (vertex int, metres float64) {
	if alongM <= s.LengthM/2 {
		return s.From, alongM
	}
	return s.To, s.LengthM - alongM
}

// line returns the line that gives a segment its shape.
func (g *graph) line(s *segment) *Line { return &g.lines[s.Lines[0]] }

// stopped reports whether the work should be given up. Every long loop asks.
func (g *graph) stopped() bool {
	if g.err == nil {
		g.err = g.ctx.Err()
	}
	return g.err != nil
}

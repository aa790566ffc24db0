package ground

import (
	"cmp"
	"math"
	"slices"

	"github.com/paulmach/orb"
)

const (
	runEdges = 6 // edges under one leaf
	fanOut   = 8
)

// Index finds the edges of many lines by position. It is a packed R-tree, safe for concurrent use.
type Index struct {
	lines    []orb.LineString
	measures [][]float64 // metres along each line to each of its points
	runs     []run
	levels   [][]orb.Bound // levels[0] bounds the runs; each level above has a box for fanOut below
}

// run is up to runEdges consecutive edges of a line.
type run struct{ line, first int32 }

// Hit is the point of an edge that is nearest to a position.
type Hit struct {
	Line, Edge int     // the edge runs from point Edge to point Edge+1
	T          float64 // the share of the way along the edge
	AlongM     float64 // from the start of the line
	At         orb.Point
	DistanceM  float64
}

// NewIndex indexes lines, which must not change afterwards. A line may be empty.
func NewIndex(lines []orb.LineString) *Index {
	x := &Index{lines: lines, measures: make([][]float64, len(lines))}
	type leaf struct {
		run
		centre orb.Point
	}
	var leaves []leaf
	for i, line := range lines {
		x.measures[i] = Measures(line)
		for first := 0; first < len(line)-1; first += runEdges {
			r := run{int32(i), int32(first)}
			leaves = append(leaves, leaf{r, x.points(r).Bound().Center()})
		}
	}
	// Sort-tile-recursive packing, from the top down: columns, then boxes within each.
	var pack func(part []leaf, size int)
	pack = func(part []leaf, size int) {
		if size < fanOut {
			return
		}
		slices.SortFunc(part, func(a, b leaf) int { return cmp.Compare(a.centre[0], b.centre[0]) })
		boxes := (len(part) + size - 1) / size
		for column := range slices.Chunk(part, size*max(int(math.Ceil(math.Sqrt(float64(boxes)))), 1)) {
			slices.SortFunc(column, func(a, b leaf) int { return cmp.Compare(a.centre[1], b.centre[1]) })
			for box := range slices.Chunk(column, size) {
				pack(box, size/fanOut)
			}
		}
	}
	size := 1
	for size*fanOut < len(leaves) {
		size *= fanOut
	}
	pack(leaves, size)

	x.runs = make([]run, len(leaves))
	level := make([]orb.Bound, len(leaves))
	for i, l := range leaves {
		x.runs[i], level[i] = l.run, x.points(l.run).Bound()
	}
	x.levels = append(x.levels, level)
	for len(level) > fanOut {
		var above []orb.Bound
		for boxes := range slices.Chunk(level, fanOut) {
			box := boxes[0]
			for _, b := range boxes[1:] {
				box = box.Extend(b.Min).Extend(b.Max)
			}
			above = append(above, box)
		}
		level = above
		x.levels = append(x.levels, level)
	}
	return x
}

func (x *Index) points(r run) orb.LineString {
	line := x.lines[r.line]
	return line[r.first:min(int(r.first)+runEdges+1, len(line))]
}

// AlongM returns the metres along a line to the point at share t of one of its edges.
func (x *Index) AlongM(line, edge int, t float64) float64 {
	return (1-t)*x.measures[line][edge] + t*x.measures[line][edge+1]
}

// LengthM returns the length of a line that has points.
func (x *Index) LengthM(line int) float64 { return x.measures[line][len(x.measures[line])-1] }

// Search calls visit for each edge whose own bound meets b.
func (x *Index) Search(b orb.Bound, visit func(line, edge int)) {
	x.search(&b, len(x.levels)-1, 0, visit)
}

func (x *Index) search(b *orb.Bound, level, first int, visit func(line, edge int)) {
	boxes := x.levels[level]
	for i := first; i < min(first+fanOut, len(boxes)); i++ {
		box := &boxes[i]
		if box.Min[0] > b.Max[0] || box.Max[0] < b.Min[0] || box.Min[1] > b.Max[1] || box.Max[1] < b.Min[1] {
			continue
		}
		if level > 0 {
			x.search(b, level-1, i*fanOut, visit)
			continue
		}
		r := x.runs[i]
		points := x.points(r)
		for e := range len(points) - 1 {
			p, q := &points[e], &points[e+1]
			if (p[0] < b.Min[0] && q[0] < b.Min[0]) || (p[0] > b.Max[0] && q[0] > b.Max[0]) ||
				(p[1] < b.Min[1] && q[1] < b.Min[1]) || (p[1] > b.Max[1] && q[1] > b.Max[1]) {
				continue
			}
			visit(int(r.line), int(r.first)+e)
		}
	}
}

// Near calls visit for each edge that comes within radiusM of p.
func (x *Index) Near(p orb.Point, radiusM float64, visit func(Hit)) {
	scale := ScaleAt(p[1])
	x.Search(Pad(p.Bound(), radiusM), func(line, edge int) {
		if h := x.hit(p, scale, line, edge); h.DistanceM <= radiusM {
			visit(h)
		}
	})
}

func (x *Index) hit(p orb.Point, scale Scale, line, edge int) Hit {
	a, b := x.lines[line][edge], x.lines[line][edge+1]
	t := scale.Project(p, a, b)
	h := Hit{Line: line, Edge: edge, T: t, AlongM: x.AlongM(line, edge, t), At: Between(a, b, t)}
	if h.DistanceM = scale.Distance(p, h.At); h.DistanceM > 100 {
		h.DistanceM = Distance(p, h.At)
	}
	return h
}

// Nearest returns the point of any line that is nearest to p, however far; the first line wins a tie.
// With no lines, or a position that is not a number, Line is -1 and the distance infinite.
func (x *Index) Nearest(p orb.Point) Hit {
	best := Hit{Line: -1, DistanceM: math.Inf(1)}
	x.nearest(p, ScaleAt(p[1]), len(x.levels)-1, 0, &best)
	return best
}

func (x *Index) nearest(p orb.Point, scale Scale, level, first int, best *Hit) {
	type child struct {
		index     int
		distanceM float64
	}
	children := make([]child, 0, fanOut)
	for i := first; i < min(first+fanOut, len(x.levels[level])); i++ {
		children = append(children, child{i, ToBound(p, x.levels[level][i])})
	}
	slices.SortFunc(children, func(a, b child) int { return cmp.Compare(a.distanceM, b.distanceM) })
	for _, c := range children {
		if !(c.distanceM <= best.DistanceM*1.0001+1e-6) {
			return
		}
		if level > 0 {
			x.nearest(p, scale, level-1, c.index*fanOut, best)
			continue
		}
		r := x.runs[c.index]
		for e := range len(x.points(r)) - 1 {
			if h := x.hit(p, scale, int(r.line), int(r.first)+e); h.Compare(*best) < 0 {
				*best = h
			}
		}
	}
}

// Around returns the nearest hit that suits on each line within radiusM of p, nearest first.
// With a nil suits, all do.
func (x *Index) Around(p orb.Point, radiusM float64, suits func(Hit) bool) []Hit {
	var hits []Hit
	x.Near(p, radiusM, func(h Hit) {
		if suits == nil || suits(h) {
			hits = append(hits, h)
		}
	})
	slices.SortFunc(hits, func(a, b Hit) int { return cmp.Or(a.Line-b.Line, a.Compare(b)) })
	hits = slices.CompactFunc(hits, func(a, b Hit) bool { return a.Line == b.Line })
	slices.SortFunc(hits, Hit.Compare)
	return hits
}

// Compare orders hits by distance, then by line and edge.
func (h Hit) Compare(other Hit) int {
	return cmp.Or(cmp.Compare(h.DistanceM, other.DistanceM), h.Line-other.Line, h.Edge-other.Edge)
}

package dem

import (
	"cmp"
	"math"
	"slices"

	"github.com/paulmach/orb"
)

// Contour is a line of equal height. It is closed, or ends at the edge of the bound or of the data.
type Contour struct {
	HeightM float64
	Line    orb.LineString // with higher ground on its left
}

const (
	maxContourCells  = 2048
	maxContourPieces = 4 << 20
	// aboveLevelM keeps the line off a lake or plain that lies exactly at its height.
	aboveLevelM = 0.002
)

// Contours returns the contours in a bound at every multiple of intervalM, lowest first. They are
// traced on a grid with the given number of cells, up to 2048, along the bound's longer side.
// Those of neighbouring tiles meet. It returns nil for an interval too small to draw.
func (m *Model) Contours(bound orb.Bound, cells int, intervalM float64) []Contour {
	whole, ok := latticeOver(bound, 1, 1)
	if !ok || cells < 1 || !(intervalM >= 0.01) {
		return nil
	}
	perCell := max(whole.dx, whole.dy) / float64(min(cells, maxContourCells))
	l, _ := latticeOver(bound, max(1, int(math.Round(whole.dx/perCell))), max(1, int(math.Round(whole.dy/perCell))))
	f := m.surface(l, 1.6)
	var contours []Contour
	for _, level := range f.march(intervalM) {
		heightM := float64(level.multiple) * intervalM
		for _, edges := range level.chains() {
			if line := f.trace(edges, heightM+aboveLevelM); line != nil {
				contours = append(contours, Contour{heightM, line})
			}
		}
	}
	return contours
}

// pieces are the parts of one height's contours. Each crosses a cell from one edge to another.
// Edge 2i runs east from point i of the lattice, and edge 2i+1 south.
type pieces struct {
	multiple int
	from, to []int32
}

// march cuts every cell at the heights that pass through it.
func (f surface) march(intervalM float64) []*pieces {
	byMultiple, count, w := map[int]*pieces{}, 0, f.columns
	var levels []*pieces
	for i := range len(f.heights) - w {
		if i%w == w-1 || min(f.cover[i], f.cover[i+1], f.cover[i+w], f.cover[i+w+1]) < 0.5 {
			continue
		}
		// Anticlockwise from the north-west, each corner with the edge that leaves it.
		corners := [4]float64{f.heights[i], f.heights[i+w], f.heights[i+w+1], f.heights[i+1]}
		edges := [4]int32{int32(2*i + 1), int32(2 * (i + w)), int32(2*(i+1) + 1), int32(2 * i)}
		low, high := slices.Min(corners[:])-aboveLevelM, slices.Max(corners[:])-aboveLevelM
		for k := int(math.Ceil(low / intervalM)); float64(k)*intervalM < high; k++ {
			if count++; count > maxContourPieces {
				return nil
			}
			if byMultiple[k] == nil {
				byMultiple[k] = &pieces{multiple: k}
				levels = append(levels, byMultiple[k])
			}
			byMultiple[k].cut(corners, edges, float64(k)*intervalM+aboveLevelM)
		}
	}
	slices.SortFunc(levels, func(a, b *pieces) int { return cmp.Compare(a.multiple, b.multiple) })
	return levels
}

// cut joins each edge that falls through the height to one that rises through it.
// At a saddle, the middle of the cell decides which.
func (p *pieces) cut(corners [4]float64, edges [4]int32, height float64) {
	above := func(k int) bool { return corners[k%4] > height }
	turn := 1
	if corners[0]+corners[1]+corners[2]+corners[3] <= 4*height {
		turn = 3
	}
	for k := range 4 {
		if !above(k) || above(k+1) {
			continue
		}
		exit := k + turn
		for above(exit) || !above(exit+1) {
			exit += turn
		}
		p.from, p.to = append(p.from, edges[k]), append(p.to, edges[exit%4])
	}
}

// chains joins the pieces end to end: first the open lines from their starts, then the rings.
func (p *pieces) chains() (chains [][]int32) {
	next, entered := make(map[int32]int32, len(p.from)), make(map[int32]bool, len(p.from))
	for i, from := range p.from {
		next[from], entered[p.to[i]] = p.to[i], true
	}
	for _, rings := range []bool{false, true} {
		for _, edge := range p.from {
			if _, unused := next[edge]; !unused || entered[edge] != rings {
				continue
			}
			chain := []int32{edge}
			for to, ok := next[edge]; ok; to, ok = next[edge] {
				delete(next, edge)
				chain, edge = append(chain, to), to
			}
			chains = append(chains, chain)
		}
	}
	return chains
}

// trace returns the line through the edges with its corners rounded, or nil for a speck.
func (f surface) trace(edges []int32, height float64) orb.LineString {
	const speckEdges = 7
	closed := edges[0] == edges[len(edges)-1]
	if closed && len(edges) <= speckEdges {
		return nil
	}
	crossings := make([]orb.Point, len(edges))
	for k, edge := range edges {
		i, south := int(edge/2), int(edge%2)
		t := (height - f.heights[i]) / (f.heights[i+1+south*(f.columns-1)] - f.heights[i])
		crossings[k] = orb.Point{float64(i % f.columns), float64(i / f.columns)}
		crossings[k][south] += t
	}
	line := roundCorners(crossings, closed)
	for k, p := range line {
		line[k] = f.position(p[0], p[1])
	}
	return line
}

// roundCorners cuts a quarter off each side of every corner that would show (Chaikin's method).
// An open line keeps its ends.
func roundCorners(points []orb.Point, closed bool) orb.LineString {
	const straightSine = 0.1
	line, last := make(orb.LineString, 0, len(points)*3/2), len(points)-1
	for k, p := range points {
		if !closed && (k == 0 || k == last) {
			line = append(line, p)
			continue
		}
		if k == last {
			return append(line, line[0])
		}
		before, after := points[(k+last-1)%last], points[k+1]
		ax, ay, bx, by := before[0]-p[0], before[1]-p[1], after[0]-p[0], after[1]-p[1]
		if cross := ax*by - ay*bx; cross*cross <= straightSine*straightSine*(ax*ax+ay*ay)*(bx*bx+by*by) {
			line = append(line, p)
		} else {
			line = append(line, orb.Point{p[0] + ax/4, p[1] + ay/4}, orb.Point{p[0] + bx/4, p[1] + by/4})
		}
	}
	return line
}

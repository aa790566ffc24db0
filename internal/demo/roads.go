package demo

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
)

// The classes of road. Those from 1 to 3 are the paper's categories.
const (
	county = iota
	mainline
	collector
	spur
)

// road runs from where it leaves its parent, in metres east and south of the grid's first cell.
type road struct {
	class     int
	parent    *road
	line      orb.LineString
	junctions []int // indexes in line
	oneWay    bool
	link      bool // it closes a loop
}

// point is a point of a road's line.
type point struct {
	road  *road
	index int
}

func (p point) at() orb.Point { return p.road.line[p.index] }

// builder lays roads over the land, one at a time.
type builder struct {
	land   *grid
	random *rand.Rand
	roads  []*road
	beside []point // by cell: the nearest point of a road within corridorM, if any
}

const (
	corridorM = 100 // a new road ends when it comes this near another, so none cross
	junctionM = 110 // a new road shares any junction this near

	steepestRoad = 0.21
)

func makeRoads(land *grid, random *rand.Rand) []*road {
	b := &builder{land: land, random: random, beside: make([]point, len(land.values))}
	b.layCountyRoad()
	for _, tier := range []struct{ class, count int }{{mainline, 12}, {collector, 40}, {spur, 220}} {
		for range tier.count {
			b.branch(tier.class)
		}
		if tier.class != spur {
			b.closeLoops(tier.class)
		}
	}
	return b.roads
}

func (b *builder) layCountyRoad() {
	land := b.land
	// A road up the main valley is easiest, so the survey follows the river by itself.
	line, _ := survey(land, land.rows/2*land.columns,
		func(cell int) bool { return cell%land.columns == land.columns-1 }, func(int) bool { return false })
	b.add(&road{class: county, line: smooth(line[len(line)/6 : len(line)*5/6])}, point{})
}

// branch builds a road to a spot that none is near: the remotest of a few, or of many for a main road.
func (b *builder) branch(class int) {
	target, remotest := 0, 0.0
	for range map[int]int{mainline: 40, collector: 20, spur: 6}[class] {
		x, y := 0.2+0.6*b.random.Float64(), 0.2+0.6*b.random.Float64()
		cell := int(y*float64(b.land.rows))*b.land.columns + int(x*float64(b.land.columns))
		if metres := b.distanceToRoad(b.land.centre(cell)); metres > remotest {
			target, remotest = cell, metres
		}
	}
	if remotest < 3*corridorM {
		return
	}
	line, end := survey(b.land, target, func(cell int) bool { return b.beside[cell].road != nil }, func(int) bool { return false })
	joint := b.join(b.beside[end])
	line = append(line, joint.at())
	line.Reverse()
	b.add(&road{class: class, parent: joint.road, line: smooth(line)}, joint)
}

// closeLoops carries some dead ends of a class on to another branch of the network.
func (b *builder) closeLoops(class int) {
	for _, r := range slices.Clone(b.roads) {
		tip := r.line[len(r.line)-1]
		if r.class != class || r.link || b.random.Float64() < 0.2 {
			continue
		}
		related := func(other *road) bool { return other == r || other == r.parent || other.parent == r }
		line, end := survey(b.land, b.land.cellAt(tip),
			func(cell int) bool { other := b.beside[cell].road; return other != nil && !related(other) },
			func(cell int) bool {
				other, metres := b.beside[cell].road, planar.Distance(b.land.centre(cell), tip)
				return metres > 3000 || other != nil && related(other) && metres > 1.5*corridorM
			})
		if len(line) < 6 {
			continue
		}
		joint := b.join(b.beside[end])
		line = append(line, joint.at())
		line[0] = tip
		oneWay := class == collector && b.random.Float64() < 0.6
		b.add(&road{class: collector, parent: r, line: smooth(line), oneWay: oneWay, link: true}, joint)
	}
}

// join returns a junction near a point on the same road, or else that point.
func (b *builder) join(p point) point {
	for _, index := range slices.Concat(p.road.junctions, []int{0, len(p.road.line) - 1}) {
		if near := (point{p.road, index}); planar.Distance(near.at(), p.at()) < junctionM {
			return near
		}
	}
	return p
}

// crowds reports whether a line touches a road, or itself, between its ends. Smoothing can make it.
func (b *builder) crowds(line orb.LineString) bool {
	const clearM = 8
	for i := 1; i < len(line)-1; i++ {
		other := b.beside[b.land.cellAt(line[i])].road
		if other != nil && planar.DistanceFrom(other.line, line[i]) < clearM ||
			i > 2 && planar.DistanceFrom(line[:i-1], line[i]) < clearM {
			return true
		}
	}
	return false
}

// add builds a road that meets another at joint, unless it crowds one or is too steep.
func (b *builder) add(r *road, joint point) {
	if r.class != county && (b.crowds(r.line) || b.land.steepest(r.line) > steepestRoad) {
		return
	}
	if on := joint.road; on != nil && joint.index > 0 && joint.index < len(on.line)-1 && !slices.Contains(on.junctions, joint.index) {
		on.junctions = append(on.junctions, joint.index)
	}
	b.roads = append(b.roads, r)
	reach := int(math.Ceil(corridorM / b.land.cellM))
	var square []step
	for i := range (2*reach + 1) * (2*reach + 1) {
		square = append(square, step{i%(2*reach+1) - reach, i/(2*reach+1) - reach})
	}
	for index, p := range r.line {
		b.land.around(b.land.cellAt(p), square, func(cell int, _ float64) {
			centre, limit := b.land.centre(cell), float64(corridorM)
			if known := b.beside[cell]; known.road != nil {
				limit = planar.Distance(centre, known.at())
			}
			if planar.Distance(centre, p) < limit {
				b.beside[cell] = point{r, index}
			}
		})
	}
}

func (b *builder) distanceToRoad(p orb.Point) float64 {
	squared := math.Inf(1)
	for _, r := range b.roads {
		for i := 0; i < len(r.line); i += 3 {
			squared = min(squared, planar.DistanceSquared(p, r.line[i]))
		}
	}
	return math.Sqrt(squared)
}

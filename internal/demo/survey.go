package demo

import (
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
	"github.com/paulmach/orb/simplify"

	"github.com/graderoute/graderoute/internal/ground"
	"github.com/graderoute/graderoute/internal/minheap"
)

// survey finds the gentlest way from a cell to any that arrived accepts, keeping off those that
// barred refuses. It returns the cells' centres, smoothed, and the last cell.
func survey(land *grid, start int, arrived, barred func(cell int) bool) (line orb.LineString, end int) {
	effort, before := make([]float32, len(land.values)), make([]int32, len(land.values)) // 0 effort is unseen
	effort[start] = 1
	for open := minheap.Of(1.0, start); len(open) > 0; {
		soFar, at := open.Pop()
		if float32(soFar) > effort[at] {
			continue
		}
		if arrived(at) {
			for cell := at; cell != start; cell = int(before[cell]) {
				line = append(line, land.centre(cell))
			}
			line = append(line, land.centre(start))
			line.Reverse()
			return line, at
		}
		land.around(at, roadSteps, func(next int, metres float64) {
			steepness := math.Abs(land.values[next]-land.values[at]) / metres / easySlope
			total := soFar + metres*(1+steepness*steepness*steepness)
			if known := effort[next]; (known == 0 || float32(total) < known) && !barred(next) {
				effort[next], before[next] = float32(total), int32(at)
				open.Push(total, next)
			}
		})
	}
	return nil, -1
}

// easySlope is the rise over run at which a metre of road is as much trouble as two level ones.
const easySlope = 0.06

// centre returns a cell's position in metres east and south of the first cell's.
func (g *grid) centre(cell int) orb.Point {
	return orb.Point{float64(cell%g.columns) * g.cellM, float64(cell/g.columns) * g.cellM}
}

func (g *grid) cellAt(p orb.Point) int {
	return int(math.Round(p[1]/g.cellM))*g.columns + int(math.Round(p[0]/g.cellM))
}

// steepest returns the greatest rise over run along a line, taken over some 60 m.
func (g *grid) steepest(line orb.LineString) (slope float64) {
	height := func(p orb.Point) float64 {
		return g.at(p[0]/g.cellM/float64(g.columns-1), p[1]/g.cellM/float64(g.rows-1))
	}
	for from := range line {
		to, runM := from, 0.0
		for ; to+1 < len(line) && runM < 60; to++ {
			runM += planar.Distance(line[to], line[to+1])
		}
		slope = max(slope, math.Abs(height(line[to])-height(line[from]))/max(runM, 60))
	}
	return slope
}

// smooth takes the grid's zigzag out of a line and rounds its bends, keeping both ends.
func smooth(line orb.LineString) orb.LineString {
	line = simplify.DouglasPeucker(18).LineString(line)
	for range 3 {
		rounded := orb.LineString{line[0]}
		for i, to := range line[1:] {
			rounded = append(rounded, ground.Between(line[i], to, 0.25), ground.Between(line[i], to, 0.75))
		}
		line = append(rounded, line[len(line)-1])
	}
	even := orb.LineString{line[0]}
	for _, p := range line[1 : len(line)-1] {
		if planar.Distance(p, even[len(even)-1]) > 12 && planar.Distance(p, line[len(line)-1]) > 12 {
			even = append(even, p)
		}
	}
	return append(even, line[len(line)-1])
}

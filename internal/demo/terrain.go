package demo

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/graderoute/graderoute/internal/minheap"
)

const (
	coarseColumns, coarseRows = 128, 88
	coarseCellM               = 160
	lowestM, highestM         = 240, 520
)

// makeTerrain raises land and lets streams carve it, first coarsely and then in finer detail.
func makeTerrain(random *rand.Rand) *grid {
	land := newGrid(coarseColumns, coarseRows, coarseCellM)
	broad, fine, uplift := noise(random, 7), noise(random, 30), noise(random, 5)
	for cell := range land.values {
		x, y := land.place(cell)
		fromRiver := math.Abs(y - 0.5 - 0.1*math.Sin(7*x))
		land.values[cell] = 60*fromRiver + 10*x + 9*broad.at(x, y) + 5*fine.at(x, y) + random.Float64()
	}
	for level, stage := range []struct {
		rounds int
		age    float64
	}{{22, 5}, {5, 1.5}, {1, 1.5}} {
		if level > 0 {
			land = refine(land, random)
		}
		for range stage.rounds {
			erode(land, uplift, stage.age)
			land.blur(0.12)
		}
	}
	land.blur(0.8)
	low, high := slices.Min(land.values), slices.Max(land.values)
	for cell, height := range land.values {
		land.values[cell] = lowestM + (height-low)/(high-low)*(highestM-lowestM)
	}
	return land
}

// refine halves the cells, and bends the land a little so that no valley follows the grid.
func refine(coarse *grid, random *rand.Rand) *grid {
	land := newGrid(2*coarse.columns, 2*coarse.rows, coarse.cellM/2)
	east, south := noise(random, coarse.columns/4), noise(random, coarse.columns/4)
	bend := 1.3 / float64(coarse.columns)
	for cell := range land.values {
		x, y := land.place(cell)
		land.values[cell] = coarse.at(x+bend*east.at(x, y), y+bend*south.at(x, y)) + random.Float64()*land.cellM/40
	}
	return land
}

// erode runs one round of uplift and of cutting by streams, the harder the more land they drain.
// Age is the length of the round.
func erode(land, uplift *grid, age float64) {
	order, downstream, runM := drainage(land)
	areaM2 := make([]float64, len(order))
	for _, cell := range slices.Backward(order) {
		areaM2[cell] += land.cellM * land.cellM
		if downstream[cell] != cell {
			areaM2[downstream[cell]] += areaM2[cell]
		}
	}
	for _, cell := range order[1:] {
		raised := land.values[cell] + age*12*(1+0.45*uplift.at(land.place(cell)))
		power := age * 0.15 * math.Sqrt(areaM2[cell]) / runM[cell]
		land.values[cell] = (raised + power*land.values[downstream[cell]]) / (1 + power)
	}
}

// drainage floods the land from the river's mouth on the west edge. It returns the cells in
// upstream order, and for each the neighbour that it drains to and the distance to that.
func drainage(land *grid) (order, downstream []int, runM []float64) {
	downstream, runM = make([]int, len(land.values)), make([]float64, len(land.values))
	seen, flooded := make([]bool, len(land.values)), make([]bool, len(land.values))
	mouth := land.rows / 2 * land.columns
	seen[mouth], downstream[mouth] = true, mouth
	for shore := minheap.Of(land.values[mouth], mouth); len(shore) > 0; {
		_, cell := shore.Pop()
		steepest := math.Inf(-1)
		land.around(cell, neighbours, func(next int, metres float64) {
			if fall := (land.values[cell] - land.values[next]) / metres; flooded[next] && fall > steepest {
				steepest, downstream[cell], runM[cell] = fall, next, metres
			}
			if !seen[next] {
				seen[next] = true
				shore.Push(land.values[next], next)
			}
		})
		flooded[cell], order = true, append(order, cell)
	}
	return order, downstream, runM
}

package demo

import (
	"math"
	"math/rand/v2"
)

// grid holds a value for each square cell, row by row from the north-west.
type grid struct {
	columns, rows int
	cellM         float64
	values        []float64
}

func newGrid(columns, rows int, cellM float64) *grid {
	return &grid{columns, rows, cellM, make([]float64, columns*rows)}
}

// step is a move to a nearby cell.
type step struct{ east, south int }

var (
	neighbours = []step{{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}
	// With a knight's moves too, a road can hold a gentle slope across a steep hillside.
	roadSteps = append([]step{{2, 1}, {1, 2}, {-1, 2}, {-2, 1}, {-2, -1}, {-1, -2}, {1, -2}, {2, -1}}, neighbours...)
)

// around visits the cells that the steps lead to, with the distance to each.
func (g *grid) around(cell int, steps []step, visit func(next int, metres float64)) {
	column, row := cell%g.columns, cell/g.columns
	for _, s := range steps {
		if c, r := column+s.east, row+s.south; c >= 0 && c < g.columns && r >= 0 && r < g.rows {
			visit(r*g.columns+c, g.cellM*math.Sqrt(float64(s.east*s.east+s.south*s.south)))
		}
	}
}

// at interpolates between cells; x and y run from 0 to 1 across the grid.
func (g *grid) at(x, y float64) float64 {
	x, y = min(max(x, 0), 1)*float64(g.columns-1), min(max(y, 0), 1)*float64(g.rows-1)
	c, r := min(int(x), g.columns-2), min(int(y), g.rows-2)
	v, dx, dy := g.values[r*g.columns+c:], x-float64(c), y-float64(r)
	return (v[0]*(1-dx)+v[1]*dx)*(1-dy) + (v[g.columns]*(1-dx)+v[g.columns+1]*dx)*dy
}

// place returns a cell's position as at takes it.
func (g *grid) place(cell int) (x, y float64) {
	return float64(cell%g.columns) / float64(g.columns-1), float64(cell/g.columns) / float64(g.rows-1)
}

// blur moves each value a share of the way to the mean of its neighbours.
func (g *grid) blur(share float64) {
	blurred := make([]float64, len(g.values))
	for cell, value := range g.values {
		sum, count := 0.0, 0.0
		g.around(cell, neighbours, func(next int, _ float64) { sum, count = sum+g.values[next], count+1 })
		blurred[cell] = value + share*(sum/count-value)
	}
	g.values = blurred
}

// noise returns a field from -1 to 1 that changes about so many times across its width.
func noise(random *rand.Rand, changes int) *grid {
	g := newGrid(changes+1, changes*2/3+2, 0)
	for i := range g.values {
		g.values[i] = 2*random.Float64() - 1
	}
	return g
}

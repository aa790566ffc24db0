package simplex

import "math"

// factors is the inverse of a basis: an LU factorisation, then one eta vector per pivot since.
type factors struct {
	order        []int32 // the rows, as they were pivoted
	inversePivot []float64
	lower        sparse
	lowerPivot   []int32
	upperRows    sparse // in pivot order
	upperColumns sparse // by row

	etas      sparse
	etaPivots []Term

	work eliminator
}

func (f *factors) reset(size int) {
	f.order, f.lowerPivot, f.etaPivots = f.order[:0], f.lowerPivot[:0], f.etaPivots[:0]
	f.inversePivot = zeroed(f.inversePivot, size)
	f.lower.reset()
	f.upperRows.reset()
	f.etas.reset()
}

// size is the number of entries that a solve may visit.
func (f *factors) size() int {
	return len(f.order) + len(f.lower.terms) + len(f.upperRows.terms)
}

// solve replaces x by B⁻¹x.
func (f *factors) solve(x []float64) {
	for k, row := range f.lowerPivot {
		if v := x[row]; v != 0 {
			subtract(x, f.lower.at(int32(k)), v)
		}
	}
	for k := len(f.order) - 1; k >= 0; k-- {
		if row := f.order[k]; x[row] != 0 {
			if x[row] = cleaned(x[row] * f.inversePivot[row]); x[row] != 0 {
				subtract(x, f.upperColumns.at(row), x[row])
			}
		}
	}
	for k, pivot := range f.etaPivots {
		if row := pivot.Index; x[row] != 0 {
			if x[row] = cleaned(x[row] / pivot.Value); x[row] != 0 {
				subtract(x, f.etas.at(int32(k)), x[row])
			}
		}
	}
}

// solveTransposed replaces y by yB⁻¹.
func (f *factors) solveTransposed(y []float64) {
	for k := len(f.etaPivots) - 1; k >= 0; k-- {
		pivot := f.etaPivots[k]
		y[pivot.Index] = cleaned((y[pivot.Index] - dot(y, f.etas.at(int32(k)))) / pivot.Value)
	}
	for k, row := range f.order {
		if y[row] != 0 {
			if y[row] = cleaned(y[row] * f.inversePivot[row]); y[row] != 0 {
				subtract(y, f.upperRows.at(int32(k)), y[row])
			}
		}
	}
	for k := len(f.lowerPivot) - 1; k >= 0; k-- {
		y[f.lowerPivot[k]] = cleaned(y[f.lowerPivot[k]] - dot(y, f.lower.at(int32(k))))
	}
}

// replace puts a new column, given as B⁻¹ times it, in the place of the one at row.
// It returns that column's other entries.
func (f *factors) replace(row int32, column []float64) []Term {
	for i, v := range column {
		if v != 0 && int32(i) != row && math.Abs(v) > dropTolerance {
			f.etas.push(Term{int32(i), v})
		}
	}
	f.etas.finish()
	f.etaPivots = append(f.etaPivots, Term{row, column[row]})
	return f.etas.at(int32(len(f.etaPivots) - 1))
}

func cleaned(v float64) float64 {
	if math.Abs(v) <= dropTolerance {
		return 0
	}
	return v
}

func subtract(x []float64, terms []Term, multiple float64) {
	for _, t := range terms {
		x[t.Index] -= multiple * t.Value
	}
}

func dot(x []float64, terms []Term) (sum float64) {
	for _, t := range terms {
		sum += x[t.Index] * t.Value
	}
	return sum
}

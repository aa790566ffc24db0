package simplex

// factors is the inverse of a basis: an LU factorisation, then one eta vector per pivot since.
// Its rows and columns are numbered by rank: the order in which they were pivoted.
type factors struct {
	rowOf, rankOf           []int32
	inversePivot            []float64
	lowerColumns, lowerRows sparse
	upperColumns, upperRows sparse

	etas      sparse
	etaPivots []Term

	work eliminator
}

func (f *factors) reset() {
	f.rowOf, f.inversePivot, f.etaPivots = f.rowOf[:0], f.inversePivot[:0], f.etaPivots[:0]
	f.lowerColumns.reset()
	f.upperRows.reset()
	f.etas.reset()
}

// renumber follows a complete elimination.
func (f *factors) renumber(columnRanks []int32) {
	size := len(f.rowOf)
	f.rankOf = zeroed(f.rankOf, size)
	for rank, row := range f.rowOf {
		f.rankOf[row] = int32(rank)
	}
	for i, t := range f.lowerColumns.terms {
		f.lowerColumns.terms[i].Index = f.rankOf[t.Index]
	}
	for i, t := range f.upperRows.terms {
		f.upperRows.terms[i].Index = columnRanks[t.Index]
	}
	f.lowerRows.transpose(size, size, f.lowerColumns.at)
	f.upperColumns.transpose(size, size, f.upperRows.at)
}

// size is the number of entries in L and U.
func (f *factors) size() int {
	return len(f.rowOf) + len(f.lowerColumns.terms) + len(f.upperRows.terms)
}

// solve replaces x by B⁻¹x.
func (f *factors) solve(x *vector) {
	for k, v := range x.rising {
		x.subtract(f.lowerColumns.at(k), v)
	}
	for k := range x.falling {
		x.values[k] *= f.inversePivot[k]
		x.subtract(f.upperColumns.at(k), x.values[k])
	}
	for k, pivot := range f.etaPivots {
		if i := pivot.Index; x.values[i] != 0 && x.keep(i) {
			x.values[i] /= pivot.Value
			x.subtract(f.etas.at(int32(k)), x.values[i])
		}
	}
}

// solveTransposed replaces y by yB⁻¹.
func (f *factors) solveTransposed(y *vector) {
	for k := len(f.etaPivots) - 1; k >= 0; k-- {
		pivot := f.etaPivots[k]
		if v := y.values[pivot.Index] - dot(y.values, f.etas.at(int32(k))); v != 0 || y.values[pivot.Index] != 0 {
			y.set(pivot.Index, v/pivot.Value)
		}
	}
	for k := range y.rising {
		y.values[k] *= f.inversePivot[k]
		y.subtract(f.upperRows.at(k), y.values[k])
	}
	for k, v := range y.falling {
		y.subtract(f.lowerRows.at(k), v)
	}
}

// replace puts a new column, given as B⁻¹ times it, in the place of another.
// It returns that column's other entries.
func (f *factors) replace(place int32, column *vector) []Term {
	for i, v := range column.rising {
		if i != place {
			f.etas.push(Term{i, v})
		}
	}
	f.etas.finish()
	f.etaPivots = append(f.etaPivots, Term{place, column.values[place]})
	return f.etas.at(int32(len(f.etaPivots) - 1))
}

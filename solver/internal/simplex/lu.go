package simplex

import (
	"math"
	"slices"
)

const (
	dropTolerance  = 1e-12
	pivotThreshold = 0.1 // of the largest entry in the column
	singular       = 1e-9
	markowitzTries = 3 // columns tried for each pivot
)

// eliminator is the submatrix that Gaussian elimination has yet to reach.
type eliminator struct {
	rows       [][]Term  // indexed by column
	columns    [][]int32 // the rows of each column; those already pivoted linger
	count      []int32   // live entries of each column
	byCount    [][]int32 // columns by count; stale entries linger
	rowSingles []int32
	rowDone    []bool
	rank       []int32 // of each column; -1 until it has one
	slot       []int32 // 1 + where each column is in the pivot row
	hit        []bool
}

// factorize computes L and U for the square matrix with the given columns, and returns each column's rank.
// Where the matrix is singular it reports false, and the dependent columns have rank -1.
func (f *factors) factorize(size int, column func(j int32) []Term) (ranks []int32, ok bool) {
	e := &f.work
	e.load(size, column)
	f.reset()
	for len(f.rowOf) < size {
		row, col := e.choose()
		if row < 0 {
			return e.rank, false
		}
		f.eliminate(row, col)
	}
	f.renumber(e.rank)
	return e.rank, true
}

func (e *eliminator) load(size int, column func(j int32) []Term) {
	e.rows, e.columns, e.byCount = emptied(e.rows, size), emptied(e.columns, size), emptied(e.byCount, size+1)
	e.count, e.rank, e.slot = zeroed(e.count, size), zeroed(e.rank, size), zeroed(e.slot, size)
	e.rowDone, e.hit, e.rowSingles = zeroed(e.rowDone, size), zeroed(e.hit, size), e.rowSingles[:0]
	for j := range int32(size) {
		for _, t := range column(j) {
			e.rows[t.Index] = append(e.rows[t.Index], Term{j, t.Value})
			e.columns[j] = append(e.columns[j], t.Index)
		}
		e.rank[j] = -1
		e.recount(j, int32(len(e.columns[j])))
	}
	for i, row := range e.rows {
		if len(row) == 1 {
			e.rowSingles = append(e.rowSingles, int32(i))
		}
	}
}

func (e *eliminator) recount(col, change int32) {
	e.count[col] += change
	e.byCount[e.count[col]] = append(e.byCount[e.count[col]], col)
}

// choose returns a pivot that is large enough and makes little fill, or -1 when none is left.
func (e *eliminator) choose() (row, col int32) {
	row, col = -1, -1
	least, tries := math.MaxInt, 0
	for count := 1; count < len(e.byCount) && tries < markowitzTries; count++ {
		if count == 2 {
			for len(e.rowSingles) > 0 {
				i := e.rowSingles[len(e.rowSingles)-1]
				e.rowSingles = e.rowSingles[:len(e.rowSingles)-1]
				if !e.rowDone[i] && len(e.rows[i]) == 1 && math.Abs(e.rows[i][0].Value) > pivotThreshold {
					return i, e.rows[i][0].Index
				}
			}
		}
		for at := len(e.byCount[count]) - 1; at >= 0 && tries < markowitzTries; at-- {
			list, i := e.byCount[count], int32(-1)
			j := list[at]
			if e.rank[j] < 0 && int(e.count[j]) == count {
				i = e.shortestStableRow(j)
			}
			if i < 0 {
				list[at] = list[len(list)-1]
				e.byCount[count] = list[:len(list)-1]
				continue
			}
			fill := (count - 1) * (len(e.rows[i]) - 1)
			if fill <= 1 {
				return i, j
			}
			if tries++; fill < least {
				least, row, col = fill, i, j
			}
		}
	}
	return row, col
}

func (e *eliminator) shortestStableRow(col int32) int32 {
	largest := 0.0
	for _, i := range e.columns[col] {
		if !e.rowDone[i] {
			largest = max(largest, math.Abs(e.rows[i][e.find(i, col)].Value))
		}
	}
	best := int32(-1)
	for _, i := range e.columns[col] {
		if !e.rowDone[i] && (best < 0 || len(e.rows[i]) < len(e.rows[best])) &&
			math.Abs(e.rows[i][e.find(i, col)].Value) >= max(singular, pivotThreshold*largest) {
			best = i
		}
	}
	return best
}

func (e *eliminator) find(row, col int32) int {
	for at, t := range e.rows[row] {
		if t.Index == col {
			return at
		}
	}
	panic("simplex: a column lists a row that lacks it")
}

// take removes an entry from its row and returns its value.
func (e *eliminator) take(row, col int32) float64 {
	terms, at := e.rows[row], e.find(row, col)
	value := terms[at].Value
	terms[at] = terms[len(terms)-1]
	e.rows[row] = terms[:len(terms)-1]
	return value
}

func (f *factors) eliminate(row, col int32) {
	e := &f.work
	pivot := e.take(row, col)
	e.rowDone[row], e.rank[col] = true, int32(len(f.rowOf))
	f.rowOf, f.inversePivot = append(f.rowOf, row), append(f.inversePivot, 1/pivot)
	for at, t := range e.rows[row] {
		e.slot[t.Index] = int32(at + 1)
	}
	for _, i := range e.columns[col] {
		if e.rowDone[i] {
			continue
		}
		if multiple := e.take(i, col) / pivot; math.Abs(multiple) > dropTolerance {
			f.lowerColumns.push(Term{i, multiple})
			e.subtract(i, row, multiple)
		}
		if len(e.rows[i]) == 1 {
			e.rowSingles = append(e.rowSingles, i)
		}
	}
	f.lowerColumns.finish()
	for _, t := range e.rows[row] {
		e.slot[t.Index] = 0
		e.recount(t.Index, -1)
		if math.Abs(t.Value) > dropTolerance {
			f.upperRows.push(t)
		}
	}
	f.upperRows.finish()
}

// subtract takes a multiple of the pivot row from another. Entries that cancel leave the matrix.
func (e *eliminator) subtract(row, pivotRow int32, multiple float64) {
	source := e.rows[pivotRow]
	if len(source) == 0 {
		return
	}
	terms := e.rows[row][:0]
	for _, t := range e.rows[row] {
		if at := e.slot[t.Index] - 1; at >= 0 {
			e.hit[at] = true
			if t.Value -= multiple * source[at].Value; math.Abs(t.Value) <= dropTolerance {
				rows := e.columns[t.Index]
				rows[slices.Index(rows, row)] = rows[len(rows)-1]
				e.columns[t.Index] = rows[:len(rows)-1]
				e.count[t.Index]--
				continue
			}
		}
		terms = append(terms, t)
	}
	for at, t := range source {
		if !e.hit[at] {
			terms = append(terms, Term{t.Index, -multiple * t.Value})
			e.columns[t.Index] = append(e.columns[t.Index], row)
			e.count[t.Index]++
		}
		e.hit[at] = false
	}
	e.rows[row] = terms
}

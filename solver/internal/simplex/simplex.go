// Package simplex is a sparse dual simplex method for cutting planes: rows come and go between
// solves, and each solve starts from the basis before. The duals are feasible after every pivot,
// so a solve may be stopped at any time. Results are in floating point and prove nothing by themselves.
package simplex

import (
	"math"
	"slices"
)

// Term is one entry of a sparse vector.
type Term struct {
	Index int32
	Value float64
}

// Row is the constraint Terms·x ≥ Least, or = Least. No two Terms may share an Index.
type Row struct {
	Terms []Term
	Least float64
	Equal bool
}

// state says where a variable is. The values are the signs that its reduced cost must have.
type state int8

const (
	atUpper state = -1
	basic   state = 0
	atLower state = 1
)

// variable is a column, or a row's surplus: Terms·x − surplus = Least.
type variable struct {
	cost    float64 // shifted where rounding would make the duals infeasible
	reduced float64
	upper   float64 // every lower limit is 0
	weight  float64 // steepest-edge norm, squared; kept here between factorisations
	state   state
}

// Program minimises cost·x subject to its rows and 0 ≤ x ≤ upper.
// The costs should be about 1 in size, and distinct, so that ties do not stall it.
type Program struct {
	// Work counts the entries visited: a clock that is the same on every run.
	Work int64

	cost    []float64
	rows    []*Row
	vars    []variable // the columns, then the rows' surpluses
	columns sparse
	stale   bool // the rows changed since columns was built

	basis   factors
	etaWork int     // spent on etas since it was factorised
	head    []int32 // the basic variable of each rank; the next three go with it
	value   []float64
	upper   []float64
	weights []float64

	outside []uint64 // a bit for each value that may be out of its limits

	rho, column, tau vector
	alpha            []float64 // the pivot row, by variable
	touched          []int32
	breakpoints      []breakpoint
	ray              []float64
}

// New returns a Program with no rows. Every upper limit must be finite.
func New(cost, upper []float64) *Program {
	p := &Program{cost: cost, vars: make([]variable, len(cost)), stale: true}
	for j := range cost {
		p.vars[j] = variable{upper: upper[j], weight: 1, state: atLower}
	}
	return p
}

// Add appends a row.
func (p *Program) Add(r *Row) {
	surplus := variable{upper: math.Inf(1), weight: 1, state: basic}
	if r.Equal {
		surplus.upper = 0
	}
	p.rows, p.vars, p.stale = append(p.rows, r), append(p.vars, surplus), true
}

// Binding reports whether a row's surplus is out of the basis.
func (p *Program) Binding(row int) bool { return p.vars[len(p.cost)+row].state != basic }

// Remove deletes the rows for which drop is true, none of which may be Binding. The rest keep their order.
func (p *Program) Remove(drop []bool) {
	n, kept := len(p.cost), 0
	for i := range p.rows {
		if !drop[i] {
			p.rows[kept], p.vars[n+kept] = p.rows[i], p.vars[n+i]
			kept++
		}
	}
	p.rows, p.vars, p.stale = p.rows[:kept], p.vars[:n+kept], true
}

// Snapshot is a Program's rows and basis.
type Snapshot struct {
	rows    []*Row
	states  []state
	weights []float32
}

// Save returns what Restore needs to come back here.
func (p *Program) Save() *Snapshot {
	s := &Snapshot{rows: slices.Clone(p.rows), states: make([]state, len(p.vars)), weights: make([]float32, 0, len(p.rows))}
	for j, v := range p.vars {
		if s.states[j] = v.state; v.state == basic {
			s.weights = append(s.weights, float32(v.weight))
		}
	}
	return s
}

// Restore brings back the rows and basis of s.
func (p *Program) Restore(s *Snapshot) {
	p.rows, p.vars, p.stale = p.rows[:0], p.vars[:len(p.cost)], true
	for _, r := range s.rows {
		p.Add(r)
	}
	weights := s.weights
	for j, state := range s.states {
		if p.vars[j].state = state; state == basic {
			p.vars[j].weight, weights = float64(weights[0]), weights[1:]
		}
	}
}

// Values returns x as the last Solve left it.
func (p *Program) Values() []float64 {
	x := make([]float64, len(p.cost))
	for j := range x {
		if p.vars[j].state == atUpper {
			x[j] = p.vars[j].upper
		}
	}
	for i, j := range p.head {
		if int(j) < len(x) {
			x[j] = p.value[i]
		}
	}
	return x
}

// Duals returns each row's price as the last Solve left it.
// After Infeasible they lie far out along a ray on which the dual objective rises for ever.
func (p *Program) Duals() []float64 {
	y := make([]float64, len(p.rows))
	for i := range y {
		y[i] = p.vars[len(p.cost)+i].reduced
	}
	for i, step := range p.ray {
		y[i] += step
	}
	return y
}

// Objective returns the dual objective as the last Solve left it.
func (p *Program) Objective() (sum float64) {
	for i, y := range p.Duals() {
		sum += y * p.rows[i].Least
	}
	for _, v := range p.vars[:len(p.cost)] {
		if v.state == atUpper {
			sum += v.reduced * v.upper
		}
	}
	return sum
}

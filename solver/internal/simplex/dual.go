package simplex

import (
	"math"
	"math/bits"
)

const (
	primalTolerance = 1e-7
	dualTolerance   = 1e-10
	pivotTolerance  = 1e-7
	mostEtas        = 1000
	rayGain         = 1e4 // how far an infeasible Program's objective is raised, in units of cost
)

// Status is how a Solve ended.
type Status int

// The ways a Solve ends.
const (
	Optimal Status = iota
	Infeasible
	Stopped
)

// Solve pivots until the optimum, or until its pivots have done so much work.
func (p *Program) Solve(work int64) Status {
	if p.ray = nil; p.stale {
		p.refactor()
	}
	defer p.keepWeights()
	for work += p.Work; ; {
		row := p.leaving()
		if row < 0 {
			return Optimal
		}
		if p.Work >= work {
			return Stopped
		}
		fresh := len(p.basis.etaPivots) == 0
		pivoted := p.pivot(row)
		if !pivoted && fresh {
			return Infeasible
		}
		p.ray = nil
		// Factorise once the etas have cost as much as factorising does.
		p.etaWork += len(p.basis.etas.terms) + 4*len(p.basis.etaPivots)
		if !pivoted || len(p.basis.etaPivots) >= mostEtas || p.etaWork > p.refactorWork()/2 {
			p.keepWeights()
			p.refactor()
		}
	}
}

// leaving returns the row whose basic variable is furthest out of its limits by steepest edge, or -1.
func (p *Program) leaving() int32 {
	best, bestScore := int32(-1), 0.0
	for w, word := range p.outside {
		p.Work += int64(3 * bits.OnesCount64(word))
		for ; word != 0; word &= word - 1 {
			i := w<<6 + bits.TrailingZeros64(word)
			v := p.value[i]
			if v >= -primalTolerance {
				if v -= p.upper[i]; v <= primalTolerance {
					p.outside[w] &^= 1 << (i & 63)
					continue
				}
			}
			if v*v > bestScore*p.weights[i] {
				best, bestScore = int32(i), v*v/p.weights[i]
			}
		}
	}
	return best
}

// pivot takes the basic variable of row out of the basis. It reports false where it cannot.
func (p *Program) pivot(row int32) bool {
	excess, side := p.value[row], atLower
	if excess > 0 {
		excess, side = excess-p.upper[row], atUpper
	}
	norm := p.computePivotRow(row)
	defer p.clearPivotRow()
	entering, passed := p.entering(excess)
	if entering < 0 {
		p.ray = make([]float64, len(p.rows))
		for rank, v := range p.rho.rising {
			p.ray[p.basis.rowOf[rank]] = v * rayGain / excess
		}
		return false
	}
	p.column.clear()
	p.addColumn(&p.column, entering, 1)
	p.basis.solve(&p.column)
	pivot := p.column.values[row]
	if drift := math.Abs(pivot - p.alpha[entering]); pivot == 0 || drift > 1e-7*math.Abs(pivot) && len(p.basis.etaPivots) > 0 {
		return false
	}
	p.moveDuals(entering, p.head[row], side)
	if len(passed) > 0 {
		excess -= p.value[row]
		p.flip(passed)
		excess += p.value[row]
	}

	p.tau.clear()
	for i, v := range p.rho.rising {
		p.tau.set(i, v)
	}
	p.basis.solve(&p.tau)
	step := excess / pivot
	for _, t := range p.basis.replace(row, &p.column) {
		p.value[t.Index] -= step * t.Value
		p.outside[t.Index>>6] |= 1 << (t.Index & 63)
		ratio := t.Value / pivot
		p.weights[t.Index] = max(1e-4, p.weights[t.Index]+ratio*(ratio*norm-2*p.tau.values[t.Index]))
	}
	in := &p.vars[entering]
	if in.state == atUpper {
		step += in.upper
	}
	in.state, p.head[row] = basic, entering
	p.value[row], p.upper[row], p.weights[row] = step, in.upper, max(1e-4, norm/(pivot*pivot))
	for _, x := range [...]*vector{&p.rho, &p.column, &p.tau} {
		p.Work, x.work = p.Work+int64(3*x.work+4*len(x.bits)), 0
	}
	p.Work += int64(len(p.basis.etas.terms) + 4*len(p.basis.etaPivots))
	return true
}

// computePivotRow sets rho to a row of B⁻¹ and alpha to that row of the tableau. It returns |rho|².
func (p *Program) computePivotRow(row int32) (norm float64) {
	p.rho.clear()
	p.rho.set(row, 1)
	p.basis.solveTransposed(&p.rho)
	alpha, touched := p.alpha, p.touched
	for rank, v := range p.rho.rising {
		i := int(p.basis.rowOf[rank])
		norm += v * v
		surplus := int32(len(p.cost) + i)
		alpha[surplus], touched = -v, append(touched, surplus)
		for _, t := range p.rows[i].Terms {
			sum := alpha[t.Index]
			if sum == 0 {
				touched = append(touched, t.Index)
			}
			alpha[t.Index] = sum + v*t.Value + 1e-100 // never 0 again, so listed once
		}
		p.Work += int64(2 * len(p.rows[i].Terms))
	}
	p.touched = touched
	p.Work += int64(6 * len(touched))
	return norm
}

func (p *Program) clearPivotRow() {
	for _, j := range p.touched {
		p.alpha[j] = 0
	}
	p.touched = p.touched[:0]
}

func (p *Program) moveDuals(entering, leaving int32, side state) {
	in := &p.vars[entering]
	if float64(in.state)*in.reduced < 0 {
		in.cost, in.reduced = in.cost-in.reduced, 0
	}
	step := in.reduced / p.alpha[entering]
	for _, j := range p.touched {
		if v := &p.vars[j]; v.state != basic {
			v.reduced -= step * p.alpha[j]
		}
	}
	in.reduced = 0
	p.vars[leaving].reduced, p.vars[leaving].state = -step, side
}

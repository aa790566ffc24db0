package simplex

import (
	"cmp"
	"math"
	"slices"
)

// breakpoint is the dual step at which a variable's reduced cost reaches 0.
type breakpoint struct {
	variable   int32
	step, size float64
}

// entering is the ratio test. It passes over the variables that can move to their other limit
// without using up the excess, and returns those too. Of the rest it takes, as Harris does,
// the largest pivot among those that nearly tie. It returns -1 where there is none.
func (p *Program) entering(excess float64) (entering int32, passed []breakpoint) {
	points, reach, side := p.breakpoints[:0], math.Inf(1), math.Copysign(1, excess)
	excess = math.Abs(excess)
	for _, j := range p.touched {
		v := &p.vars[j]
		sign := float64(v.state)
		if size, room := side*sign*p.alpha[j], max(0, sign*v.reduced); size > pivotTolerance && v.upper > 0 && room <= reach*size {
			if points = append(points, breakpoint{j, room / size, size}); size*v.upper >= excess {
				reach = min(reach, (room+dualTolerance)/size)
			}
		}
	}
	points = slices.DeleteFunc(points, func(b breakpoint) bool { return b.step > reach })
	slices.SortFunc(points, func(a, b breakpoint) int { return cmp.Compare(a.step, b.step) })
	p.breakpoints = points

	n := 0
	for ; n < len(points)-1; n++ {
		if excess -= points[n].size * p.vars[points[n].variable].upper; excess <= primalTolerance {
			break
		}
	}
	entering, reach = -1, math.Inf(1)
	largest := 0.0
	for _, b := range points[n:] {
		if b.step > reach {
			break
		}
		if reach = min(reach, b.step+dualTolerance/b.size); b.size > largest {
			entering, largest = b.variable, b.size
		}
	}
	return entering, points[:n]
}

// flip moves variables to their other limits, and the basic ones with them.
func (p *Program) flip(passed []breakpoint) {
	p.tau.clear()
	for _, b := range passed {
		v := &p.vars[b.variable]
		p.addColumn(&p.tau, b.variable, float64(v.state)*v.upper)
		v.state = -v.state
	}
	p.basis.solve(&p.tau)
	for i, change := range p.tau.rising {
		p.value[i] -= change
		p.outside[i>>6] |= 1 << (i & 63)
	}
}

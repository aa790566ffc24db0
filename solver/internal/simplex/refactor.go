package simplex

// refactor factorises the basis afresh, and recomputes the duals and values from it.
func (p *Program) refactor() {
	if p.stale {
		p.rebuild()
	}
	members := make([]int32, 0, len(p.rows))
	for j := range p.vars {
		if p.vars[j].state == basic {
			members = append(members, int32(j))
		}
	}
	pivotRows := p.basis.factorize(len(p.rows), func(k int32) []Term { return p.columnOf(members[k]) })
	p.Work += int64(40*p.basis.size() + 3*len(p.columns.terms) + 6*len(p.vars))
	if len(p.basis.order) < len(p.rows) {
		p.repair(members, pivotRows)
		p.refactor()
		return
	}
	for k, row := range pivotRows {
		v := &p.vars[members[k]]
		p.head[row], p.upper[row], p.weights[row] = members[k], v.upper, v.weight
	}
	p.computeDuals()
	p.computeValues()
}

// rebuild follows a change of rows.
func (p *Program) rebuild() {
	n, m := len(p.cost), len(p.rows)
	p.columns.transpose(n, m, func(i int32) []Term { return p.rows[i].Terms })
	p.columns.start = p.columns.start[:n+1]
	for i := range m {
		p.columns.push(Term{int32(i), -1})
		p.columns.finish()
		p.vars[n+i].cost = 0
	}
	for j, cost := range p.cost {
		p.vars[j].cost = cost
	}
	p.head, p.alpha = zeroed(p.head, m), zeroed(p.alpha, n+m)
	for _, vector := range []*[]float64{&p.value, &p.upper, &p.weights, &p.rho, &p.column, &p.tau} {
		*vector = zeroed(*vector, m)
	}
	p.stale = false
	p.Work += int64(5 * len(p.columns.terms))
}

func (p *Program) columnOf(j int32) []Term { return p.columns.at(j) }

// repair swaps the dependent columns of a singular basis for the surpluses of the rows left over.
func (p *Program) repair(members, pivotRows []int32) {
	for k, row := range pivotRows {
		if row < 0 {
			p.vars[members[k]].state = atLower
		}
	}
	for i, done := range p.basis.work.rowDone {
		if !done {
			p.vars[len(p.cost)+i].state, p.vars[len(p.cost)+i].weight = basic, 1
		}
	}
}

// computeDuals keeps them feasible: by moving a column to its other limit or, for rounding, by shifting a cost.
func (p *Program) computeDuals() {
	y := p.rho
	for i, j := range p.head {
		y[i] = p.vars[j].cost
	}
	p.basis.solveTransposed(y)
	for j := range p.vars {
		v := &p.vars[j]
		if v.state == basic {
			v.reduced = 0
			continue
		}
		v.reduced = v.cost - dot(y, p.columnOf(int32(j)))
		switch wrong := -float64(v.state) * v.reduced; {
		case wrong <= 0 || v.upper == 0:
		case wrong > 1e-6 && j < len(p.cost):
			v.state = -v.state
		default:
			v.cost, v.reduced = v.cost-v.reduced, 0
		}
	}
}

func (p *Program) computeValues() {
	for i, r := range p.rows {
		p.value[i] = r.Least
	}
	for j := range p.vars {
		if v := &p.vars[j]; v.state == atUpper {
			subtract(p.value, p.columnOf(int32(j)), v.upper)
		}
	}
	p.basis.solve(p.value)
}

func (p *Program) keepWeights() {
	for i, j := range p.head {
		p.vars[j].weight = p.weights[i]
	}
}

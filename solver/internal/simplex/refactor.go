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
	ranks, ok := p.basis.factorize(len(p.rows), func(k int32) []Term { return p.columnOf(members[k]) })
	p.Work += int64(p.refactorWork())
	if !ok {
		p.repair(members, ranks)
		p.refactor()
		return
	}
	for k, rank := range ranks {
		v := &p.vars[members[k]]
		p.head[rank], p.upper[rank], p.weights[rank] = members[k], v.upper, v.weight
	}
	p.etaWork = 0
	p.computeDuals()
	p.computeValues()
}

func (p *Program) refactorWork() int {
	return 50*p.basis.size() + 2*len(p.columns.terms) + 15*len(p.vars)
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
	p.value, p.upper, p.weights, p.outside = zeroed(p.value, m), zeroed(p.upper, m), zeroed(p.weights, m), zeroed(p.outside, (m+63)/64)
	for _, x := range []*vector{&p.rho, &p.column, &p.tau} {
		x.resize(m)
	}
	p.stale = false
	p.Work += int64(5 * len(p.columns.terms))
}

func (p *Program) columnOf(j int32) []Term { return p.columns.at(j) }

// repair swaps the dependent columns of a singular basis for the surpluses of the rows left over.
func (p *Program) repair(members, ranks []int32) {
	for k, rank := range ranks {
		if rank < 0 {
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
	p.rho.clear()
	for i, j := range p.head {
		p.rho.set(int32(i), p.vars[j].cost)
	}
	p.basis.solveTransposed(&p.rho)
	y := make([]float64, len(p.rows))
	for rank, v := range p.rho.rising {
		y[p.basis.rowOf[rank]] = v
	}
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
	p.column.clear()
	for i, r := range p.rows {
		p.column.set(p.basis.rankOf[i], r.Least)
	}
	for j := range p.vars {
		if v := &p.vars[j]; v.state == atUpper {
			p.addColumn(&p.column, int32(j), -v.upper)
		}
	}
	p.basis.solve(&p.column)
	copy(p.value, p.column.values)
	for i := range p.value {
		p.outside[i>>6] |= 1 << (i & 63)
	}
}

// addColumn adds a multiple of a variable's column to x.
func (p *Program) addColumn(x *vector, j int32, multiple float64) {
	for _, t := range p.columnOf(j) {
		rank := p.basis.rankOf[t.Index]
		x.set(rank, x.values[rank]+multiple*t.Value)
	}
}

func (p *Program) keepWeights() {
	for i, j := range p.head {
		p.vars[j].weight = p.weights[i]
	}
}

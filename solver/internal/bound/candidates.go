package bound

import (
	"cmp"
	"math"
	"slices"
)

// candidate is a sum of counts that should be whole and is not.
type candidate struct {
	terms       []term
	value, rank float64
	key         uint64
}

// candidates alternates between those that did best before and those never tried.
func (p *prover) candidates() (list []candidate) {
	var tried, untried []candidate
	seen := map[uint64]bool{}
	consider := func(terms []term, weight float64) {
		w := row{terms: terms}
		value := -p.shortfall(&w)
		off := math.Abs(value - math.Round(value))
		if isWhole(value) || seen[w.key()] {
			return
		}
		seen[w.key()] = true
		if gain, ok := p.gains[w.key()]; ok {
			tried = append(tried, candidate{terms, value, gain * off, w.key()})
		} else {
			untried = append(untried, candidate{terms, value, weight * off * (1 + p.random.Float64()), w.key()})
		}
	}
	for i, y := range p.lp.Duals() {
		if w := p.rows[i]; w.days || w.least > 0 && !w.fixed {
			consider(w.terms, y*p.unit+p.unit/2)
		}
	}
	for a, arc := range p.arcs {
		if isWhole(p.x[a]) {
			continue
		}
		if arc.task >= 0 {
			arcs := p.tasks[arc.task].arcs
			difference := math.Abs(float64(p.cost[arcs[0]] - p.cost[arcs[len(arcs)-1]]))
			consider([]term{{arcs[0], 1}}, difference/4)
		} else {
			consider(p.travelBetween(arc.tail, arc.head), float64(arc.cost)+p.unit/4)
			consider([]term{{int32(a), 1}}, float64(arc.cost)/100)
		}
		consider(p.entries([]int32{arc.head}, 0).terms, p.unit/2)
	}
	for c := len(p.arcs); c < len(p.cost); c++ {
		if p.x[c] > 0 {
			consider([]term{{int32(c), 1}}, float64(p.cost[c]))
		}
	}
	for _, group := range [][]candidate{tried, untried} {
		slices.SortStableFunc(group, func(a, b candidate) int { return cmp.Compare(b.rank, a.rank) })
	}
	for i := range candidatesTried {
		list = append(append(list, tried[min(i, len(tried)):min(i+1, len(tried))]...), untried[min(i, len(untried)):min(i+1, len(untried))]...)
	}
	return list
}

func (p *prover) travelBetween(u, v int32) (terms []term) {
	for _, a := range slices.Concat(p.out[u], p.in[u]) {
		if p.arcs[a].task < 0 && p.arcs[a].other(u) == v {
			terms = append(terms, term{a, 1})
		}
	}
	return terms
}

func isWhole(x float64) bool { return math.Abs(x-math.Round(x)) < 1e-3 }

// whole reports whether every arc's count is.
func (p *prover) whole() bool {
	return !slices.ContainsFunc(p.x[:len(p.arcs)], func(x float64) bool { return !isWhole(x) })
}

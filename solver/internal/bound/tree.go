package bound

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/graderoute/graderoute/solver/internal/simplex"
)

var (
	stallRounds     = 20
	nodeRounds      = 4
	candidatesTried = 6
	probeWork       = 100 // per row
)

// mostTreeBytes ends the proof when the open branches hold about so much memory.
const mostTreeBytes = 100 << 20

// branch is a part of the plans that has yet to be bounded further: those that obey its parent's rows and one more.
type branch struct {
	rows  []*row
	basis *simplex.Snapshot
	rule  *row
}

// branchAndCut always splits the branch with the lowest bound, which is the bound on them all.
func (p *prover) branchAndCut() {
	var branches []*branch
	var open queue
	others := func() int64 {
		if len(open) == 0 {
			return math.MaxInt64
		}
		return open[0].key
	}
	p.sweeps, p.gains = sweepsPerRound, map[uint64]float64{}
	bound, fractional := p.tighten(p.best, others(), stallRounds, math.MaxInt)
	if debug {
		fmt.Println("root", bound, p.lp.Work/1e6, len(p.rows))
		defer func() { fmt.Println("nodes", len(branches), "open", len(open), "stopped", p.stopped) }()
	}
	p.branched, p.sweeps = true, 1
	for bytes := 0; !p.stopped && bytes < mostTreeBytes; {
		var sides []*branch
		if fractional {
			sides = p.split()
		}
		if bytes += 30*len(p.rows) + len(p.cost) + 24*p.termsAdded; sides == nil {
			sides = []*branch{nil} // nothing more can be proved of it
		}
		p.termsAdded = 0
		for _, b := range sides {
			open.push(bound, int32(len(branches)))
			branches = append(branches, b)
		}
		var next int32
		if bound, next = open.pop(); branches[next] == nil {
			p.report(bound)
			return
		}
		p.enter(branches[next])
		branches[next] = nil
		bound, fractional = p.tighten(bound, others(), nodeRounds, nodeRounds)
	}
}

func (p *prover) enter(b *branch) {
	p.lp.Restore(b.basis)
	p.rows = append(p.rows[:0], b.rows...)
	clear(p.present)
	for _, w := range p.rows {
		p.present[w.hash] = true
	}
	p.add(b.rule)
	p.lp.Work += int64(40 * len(p.rows))
}

// split returns two branches that between them hold every plan of this one and not its counts, or nil.
// It tries a few ways, and takes the one that raises both bounds most.
func (p *prover) split() (best []*branch) {
	candidates := p.candidates()
	base := p.lp.Objective()
	p.retire(0)
	rows, basis, most := slices.Clone(p.rows), p.lp.Save(), -1.0
	for _, c := range candidates[:min(len(candidates), candidatesTried)] {
		whole := int64(math.Floor(c.value))
		// Fewer days drive an arc no more often than all do, so the upper limit needs no core.
		atMost := &row{terms: slices.Clone(c.terms), least: -whole, fixed: true}
		for i := range atMost.terms {
			atMost.terms[i].times *= -1
		}
		sides := []*branch{{rows, basis, atMost}, {rows, basis, &row{terms: c.terms, least: whole + 1, core: []int32{root}, fixed: true}}}
		gain := 1.0
		for _, side := range sides {
			p.enter(side)
			p.lp.Solve(int64(100 * probeWork * len(rows) / 10))
			gain *= min(max(p.lp.Objective()-base, 1e-4), 0.02*math.Abs(base)+1)
		}
		if p.gains[c.key] = gain; gain > most {
			best, most = sides, gain
		}
		if !p.report(0) {
			break
		}
	}
	return best
}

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
		if off < 1e-3 || seen[w.key()] {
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
		if math.Abs(p.x[a]-math.Round(p.x[a])) < 1e-3 {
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

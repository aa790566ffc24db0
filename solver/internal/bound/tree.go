package bound

import (
	"math"
	"slices"

	"github.com/graderoute/graderoute/solver/internal/simplex"
)

const (
	stallRounds     = 20   // of cuts that gain next to nothing, before the first split
	branchRounds    = 4    // of cuts in each branch
	candidatesTried = 6    // for each split
	probeWork       = 1000 // per row, to try one side of a split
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
		return open.Least()
	}
	p.sweeps, p.gains = sweepsPerRound, map[uint64]float64{}
	bound, solved := p.tighten(p.best, others(), stallRounds, math.MaxInt)
	p.branched, p.sweeps = true, 1
	for bytes := 0; !p.stopped && bytes < mostTreeBytes; {
		var sides []*branch
		if solved && p.whole() {
			p.suggest(bound)
		} else if solved {
			sides = p.split()
		}
		if bytes += 30*len(p.rows) + len(p.cost) + 24*p.termsAdded; sides == nil {
			sides = []*branch{nil} // nothing more can be proved of it
		}
		p.termsAdded = 0
		for _, b := range sides {
			open.Push(bound, int32(len(branches)))
			branches = append(branches, b)
		}
		var next int32
		if bound, next = open.Pop(); branches[next] == nil {
			p.report(bound)
			return
		}
		p.enter(branches[next])
		branches[next] = nil
		bound, solved = p.tighten(bound, others(), branchRounds, branchRounds)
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
			p.lp.Solve(int64(probeWork * len(rows)))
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

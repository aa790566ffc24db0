package bound

import (
	"math/rand/v2"
	"slices"

	"github.com/graderoute/graderoute/solver/internal/simplex"
)

// slice is the work between two reports.
const slice = 3_000_000

// Prove returns a cost below which no plan for n lies. It calls goOn every few milliseconds with the
// bound so far and the work done, and ends when that returns false or it can prove no more.
// Work is about two nanoseconds a unit, and the same on every run.
//
// Now and then it calls found, unless that is nil, with the edges of each day of a plan that may be
// better than any known. The days can break their limits.
func Prove(n *Network, goOn func(bound, work int64) bool, found func(days [][]int)) int64 {
	p := &prover{listener: goOn, found: found, grain: n.grain()}
	if !slices.ContainsFunc(n.Edges, func(e Edge) bool { return e.Work }) && len(n.Starts) == 0 {
		return 0
	}
	p.best, p.setUp = (quickBound(n)+n.DayCost)/p.grain, int64(100*len(n.Edges))
	if !goOn(p.best*p.grain, p.setUp) {
		return p.best * p.grain
	}
	g := newGraph(n, p.grain, func(work int) bool {
		p.setUp += int64(work)
		return goOn(p.best*p.grain, p.setUp)
	})
	if g != nil && !slices.ContainsFunc(g.tasks, func(t task) bool { return len(t.arcs) == 0 }) {
		random := rand.New(rand.NewPCG(1, 1))
		p.separator = newSeparator(newRelaxation(g, random), random)
		p.goOn = p.reportIfDue
		p.branchAndCut()
	}
	return p.best * p.grain
}

type prover struct {
	*separator
	listener  func(bound, work int64) bool
	found     func(days [][]int)
	reported  int64 // the work at the last report
	grain     int64
	best      int64 // in grains
	setUp     int64 // work
	suggested int64 // the bound of the last plan handed over
	stopped   bool
	gains     map[uint64]float64 // of the branchings tried
}

// report raises the bound and asks whether to go on.
func (p *prover) report(bound int64) bool {
	p.best, p.reported = max(p.best, bound), p.lp.Work
	p.stopped = p.stopped || !p.listener(p.best*p.grain, p.setUp+p.lp.Work)
	return !p.stopped
}

// reportIfDue is cheap enough for an inner loop.
func (p *prover) reportIfDue() bool {
	return !p.stopped && (p.lp.Work < p.reported+slice || p.report(0))
}

// tighten solves and cuts until the last so many rounds have gained next to nothing, or for at most
// some rounds. It returns the bound on the current rows, and whether there are counts to branch on.
// The rest of the tree is bounded by others.
func (p *prover) tighten(bound, others int64, patience, most int) (_ int64, open bool) {
	var history []float64
	for {
		status := p.lp.Solve(slice)
		for runs := 1; status == simplex.Stopped && runs < 1+len(p.rows)/500 && p.report(0); runs++ {
			status = p.lp.Solve(slice) // a certificate for a large program costs as much as a slice
		}
		prices := p.readPrices()
		if prices == nil {
			return bound, false
		}
		if bound = max(bound, prices.bound()); !p.report(min(bound, others)) || status == simplex.Infeasible {
			return bound, false
		}
		if status == simplex.Stopped {
			continue
		}
		p.readCounts()
		history = append(history, p.lp.Objective()*p.unit)
		round := len(history) - 1
		enough := round >= most || round >= patience && history[round]-history[round-patience] < 2e-5*float64(bound)
		if enough && !p.whole() {
			return bound, true
		}
		if p.separate(prices) == 0 && (enough || p.branched || p.dayLimit+p.capacity == 0) {
			return bound, true
		}
	}
}

package bound

import (
	"fmt"
	"math/rand/v2"
	"os"

	"github.com/graderoute/graderoute/solver/internal/simplex"
)

// slice is the work between two reports.
const slice = 20_000_000

var debug = os.Getenv("BDEBUG") != ""

// Prove returns a cost below which no plan for n lies. It calls goOn every few milliseconds with the
// bound so far and the work done, and ends when that returns false or it can prove no more.
// Work is roughly nanoseconds, and the same on every run.
func Prove(n *Network, goOn func(bound, work int64) bool) int64 {
	p := &prover{goOn: goOn, grain: n.grain()}
	for _, e := range n.Edges {
		if e.Work {
			least := min(e.Grade[0], e.Grade[1])
			if least == Never {
				return 0
			}
			p.best += least / p.grain
		}
	}
	g := newGraph(n, p.grain, func(work int) bool {
		p.setUp += int64(work)
		return goOn(p.best*p.grain, p.setUp)
	})
	if g != nil && len(g.tasks) > 0 {
		random := rand.New(rand.NewPCG(1, 1))
		p.separator = newSeparator(newRelaxation(g, random), random)
		p.cutRoot()
	}
	return p.best * p.grain
}

type prover struct {
	*separator
	goOn    func(bound, work int64) bool
	grain   int64
	best    int64 // in grains
	setUp   int64 // work
	stopped bool
}

// report raises the bound and asks whether to go on.
func (p *prover) report(bound int64) bool {
	p.best = max(p.best, bound)
	p.stopped = p.stopped || !p.goOn(p.best*p.grain, p.setUp+p.lp.Work)
	return !p.stopped
}

func (p *prover) cutRoot() {
	for round, quiet := 0, 0; quiet < 30; round++ {
		w0 := p.lp.Work
		status := p.lp.Solve(slice)
		prices := p.readPrices()
		if prices == nil || !p.report(prices.bound()) || status == simplex.Infeasible {
			return
		}
		if status == simplex.Stopped {
			continue
		}
		w1, rows := p.lp.Work, len(p.rows)
		if quiet++; p.separate(prices) > 0 {
			quiet = 0
		}
		if debug {
			fmt.Println(round, "V", p.vertices(), "A", len(p.arcs), "rows", rows, "added", p.added, "bound", prices.bound(), "lp", (w1-w0)/1e5, "sep", (p.lp.Work-w1)/1e5, "work", p.lp.Work/1e6)
		}
	}
}

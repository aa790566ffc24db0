package worklist

import (
	"math"
	"slices"
	"time"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/ground"
)

const (
	maxCandidates = 8
	maxStepM      = 3000 // beyond this, the way between two fixes is anyone's guess
)

// follower lays a run of positions on the roads. It finds the likeliest sequence of places in a
// hidden Markov model (Newson and Krumm 2009): each is near its fix, and the way from one to the
// next is about as long as the straight line between their fixes.
type follower struct {
	*graph
	edges    *ground.Index
	measures [][]float64
}

// accuracy says how far the positions may lie from the roads.
type accuracy struct{ typicalM, worstM float64 }

type fix struct {
	at   orb.Point
	time time.Time     // zero where unknown
	stay time.Duration // how long the grader stood here after that
}

type candidate struct {
	place
	at     orb.Point
	offM   float64 // from its fix
	cost   float64 // of the best sequence that ends here
	before *candidate
	fix    int
}

// step is the way driven from one fix to a later one.
type step struct {
	from, to  fix
	offM      float64 // of whichever fix is further from its road
	metres    float64
	stretches []Stretch
}

func newFollower(f *forest.Forest) *follower {
	w := &follower{graph: newGraph(f), measures: make([][]float64, len(f.Segments))}
	lines := make([]orb.LineString, len(f.Segments))
	for id := range f.Segments {
		lines[id] = f.Segments[id].Line
	}
	w.edges = ground.NewIndex(lines)
	return w
}

// follow returns the steps of fixes that lie along roads, in order.
func (w *follower) follow(fixes []fix, a accuracy) (steps []step) {
	const maxStrays = 2 // fixes in a row that are passed over, as under a canopy, before the run is broken
	var ends []*candidate
	for i, f := range fixes {
		next := w.candidates(f.at, i, a)
		if len(ends) > 0 && !w.link(ends, next, fixes) {
			if len(next) == 0 && i-ends[0].fix <= maxStrays {
				continue
			}
			steps = append(steps, w.trace(ends, fixes)...)
		}
		ends = next
	}
	return append(steps, w.trace(ends, fixes)...)
}

// candidates returns the nearest place on each road near p, and on each arm of a hairpin.
func (w *follower) candidates(p orb.Point, fix int, a accuracy) (found []*candidate) {
	var hits []ground.Hit
	w.edges.Near(p, a.worstM, func(h ground.Hit) { hits = append(hits, h) })
	slices.SortFunc(hits, ground.Hit.Compare)
	scale := ground.ScaleAt(p[1])
	for _, h := range hits {
		at := w.placeOf(h)
		sameArm := func(c *candidate) bool {
			return c.segment == at.segment && math.Abs(c.alongM-at.alongM) <= 1.5*scale.Distance(c.at, h.At)+slackM
		}
		if len(found) < maxCandidates && !slices.ContainsFunc(found, sameArm) {
			off := h.DistanceM / a.typicalM
			found = append(found, &candidate{place: at, at: h.At, offM: h.DistanceM, cost: off * off / 2, fix: fix})
		}
	}
	return found
}

func (w *follower) placeOf(h ground.Hit) place {
	s := &w.segments[h.Line]
	if w.measures[h.Line] == nil {
		w.measures[h.Line] = ground.Measures(s.Line)
	}
	along := w.measures[h.Line]
	share := ((1-h.T)*along[h.Edge] + h.T*along[h.Edge+1]) / max(along[len(along)-1], 1e-9)
	return place{h.Line, min(share, 1) * s.LengthM}
}

// link gives each of next its best predecessor, and reports whether any has one.
func (w *follower) link(ends, next []*candidate, fixes []fix) bool {
	if len(next) == 0 {
		return false
	}
	straightM := ground.Distance(fixes[ends[0].fix].at, fixes[next[0].fix].at)
	if straightM > maxStepM {
		return false
	}
	limitM, usualDetourM := detourLimitM(straightM), 4+straightM/5
	best := slices.Repeat([]float64{math.Inf(1)}, len(next))
	for _, end := range ends {
		if math.IsInf(end.cost, 1) {
			continue
		}
		r := w.from(end.place, limitM)
		for i, c := range next {
			metres, _, _ := r.metresTo(c.place)
			if cost := end.cost + math.Abs(metres-straightM)/usualDetourM; metres <= limitM && cost < best[i] {
				best[i], c.before = cost, end
			}
		}
	}
	if math.IsInf(slices.Min(best), 1) {
		return false
	}
	for i, c := range next {
		c.cost += best[i]
	}
	return true
}

func detourLimitM(straightM float64) float64 { return 3*straightM + 100 }

// trace returns the steps of the best sequence that ends in one of ends.
func (w *follower) trace(ends []*candidate, fixes []fix) (steps []step) {
	var c *candidate
	for _, end := range ends {
		if c == nil || end.cost < c.cost {
			c = end
		}
	}
	for ; c != nil && c.before != nil; c = c.before {
		s := step{from: fixes[c.before.fix], to: fixes[c.fix], offM: max(c.offM, c.before.offM)}
		r := w.from(c.before.place, detourLimitM(ground.Distance(s.from.at, s.to.at)))
		s.metres, _, _ = r.metresTo(c.place)
		s.stretches, _ = r.stepsTo(c.place)
		steps = append(steps, s)
	}
	slices.Reverse(steps)
	return steps
}

// along returns fixes at a line's points and between them, at least one in each edge and at most
// stepM apart.
func along(line orb.LineString, stepM float64) (fixes []fix) {
	for i, p := range line {
		if i > 0 {
			metres := ground.Distance(line[i-1], p)
			parts := max(2, math.Ceil(metres/stepM))
			for k := 1.0; k < parts && metres < 100*maxStepM; k++ {
				fixes = append(fixes, fix{at: ground.Between(line[i-1], p, k/parts)})
			}
		}
		fixes = append(fixes, fix{at: p})
	}
	return fixes
}

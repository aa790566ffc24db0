package ground

import (
	"cmp"
	"math"
	"slices"

	"github.com/paulmach/orb"
)

const (
	stray          = 2    // a line may briefly stray to so many tolerances from its host
	leastStepM     = 3.0  // between samples
	maxEdgeSamples = 2000 // bounds the work on an edge of many kilometres
)

// Guide says which of the indexed lines, the hosts, a line may follow, and how closely it must.
type Guide struct {
	// ToleranceM is how far the line may lie from a host; 0 rules the host out.
	// Opposed says that the two are drawn in opposite directions there.
	ToleranceM func(host int, opposed bool) float64
	MostM      float64                             // the most that ToleranceM returns
	Closed     func(host int, alongM float64) bool // rules out a place on a host; may be nil
}

// Step is a point of a line, matched to a point of a host.
type Step struct {
	AlongM                float64
	Host                  int
	HostM                 float64 // along the host
	DistanceM, ToleranceM float64
}

// sample is a point of the line, with the nearest point of each host in reach.
type sample struct {
	alongM  float64
	choices []choice
}

// hostEdge is an edge that runs beside the one being sampled.
type hostEdge struct {
	host, edge int
	toleranceM float64
}

// Follow returns the runs, in order, over which line keeps alongside the indexed lines.
func (x *Index) Follow(line orb.LineString, guide Guide) []Run {
	var samples []sample
	endM := 0.0
	for e := range len(line) - 1 {
		a, b := line[e], line[e+1]
		scale, startM := ScaleAt((a[1]+b[1])/2), endM
		endM += Distance(a, b)
		hosts, shares := x.beside(scale, a, b, guide)
		if len(hosts) == 0 {
			// A short edge at an odd angle does not end a run; a long one does.
			if n := len(samples) - 1; n >= 0 && len(samples[n].choices) > 0 && endM-samples[n].alongM > samples[n].choices[0].ToleranceM {
				samples = append(samples, sample{alongM: (startM + endM) / 2})
			}
			continue
		}
		steps := min(int((endM-startM)/max(guide.MostM/2, leastStepM))+1, maxEdgeSamples)
		for i := range steps + 1 {
			shares = append(shares, float64(i)/float64(steps))
		}
		slices.Sort(shares)
		for _, t := range slices.Compact(shares) {
			alongM := (1-t)*startM + t*endM
			samples = append(samples, sample{alongM, x.choices(Between(a, b, t), alongM, scale, hosts, guide)})
		}
	}
	return choose(samples)
}

// beside returns the edges that run beside the one from a to b,
// and the shares of the way along it at which they begin and end.
func (x *Index) beside(scale Scale, a, b orb.Point, guide Guide) (hosts []hostEdge, shares []float64) {
	const leastCosine = 0.5
	ex, ey := scale.Offset(a, b)
	edgeM := scale.Distance(a, b)
	across := func(p orb.Point) float64 { px, py := scale.Offset(a, p); return (ex*py - ey*px) / edgeM }
	x.Search(Pad(a.Bound().Extend(b), stray*guide.MostM), func(host, edge int) {
		c, d := x.lines[host][edge], x.lines[host][edge+1]
		tc, td, cosine := scale.Project(c, a, b), scale.Project(d, a, b), scale.Cosine(a, b, c, d)
		if tc == td || math.Abs(cosine) < leastCosine {
			return
		}
		toleranceM := guide.ToleranceM(host, cosine < 0)
		if toleranceM > 0 && min(across(c), across(d)) <= stray*toleranceM && max(across(c), across(d)) >= -stray*toleranceM {
			hosts, shares = append(hosts, hostEdge{host, edge, toleranceM}), append(shares, tc, td)
		}
	})
	slices.SortFunc(hosts, func(p, q hostEdge) int { return cmp.Or(p.host-q.host, p.edge-q.edge) })
	return hosts, shares
}

func (x *Index) choices(p orb.Point, alongM float64, scale Scale, hosts []hostEdge, guide Guide) []choice {
	var choices []choice
	for _, h := range hosts {
		c, d := x.lines[h.host][h.edge], x.lines[h.host][h.edge+1]
		t := scale.Project(p, c, d)
		step := Step{alongM, h.host, x.AlongM(h.host, h.edge, t), scale.Distance(p, Between(c, d, t)), h.toleranceM}
		if step.DistanceM > stray*h.toleranceM || (guide.Closed != nil && guide.Closed(h.host, step.HostM)) {
			continue
		}
		// The two legs of a host's hairpin, or the two ends of its ring, are choices of their own.
		if n := len(choices) - 1; n < 0 || !choices[n].leadsTo(step) {
			choices = append(choices, choice{Step: step})
		} else if step.DistanceM < choices[n].DistanceM {
			choices[n].Step = step
		}
	}
	return choices
}

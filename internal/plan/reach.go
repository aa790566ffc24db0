package plan

import (
	"math"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/worklist"
)

// Reach returns the open segments that no grader can get to from its depot (Unreachable), or get
// back from (NoWayBack). It is empty until there is a depot on the roads.
func Reach(f *forest.Forest, work worklist.List, s Settings) map[int]Obstacle {
	cutOff := map[int]Obstacle{}
	m, err := newModel(f, work, s)
	if err != nil {
		return cutOff
	}
	gotTo, gotBack := make([]bool, len(m.edges)), make([]bool, len(m.edges))
	seen := map[int]bool{}
	for _, depot := range m.depots {
		if seen[depot] {
			continue
		}
		seen[depot] = true
		there, back := m.distancesFrom(depot, false), m.distancesFrom(depot, true)
		for v, arms := range m.arms {
			for _, a := range arms {
				if m.open(a) && !math.IsInf(there[v], 1) {
					gotTo[a.edge] = true
					gotBack[a.edge] = gotBack[a.edge] || !math.IsInf(back[m.head(a)], 1)
				}
			}
		}
	}
	for i, e := range m.edges {
		if gotBack[i] || e.drive == (ways{}) {
			continue
		}
		for _, p := range e.pieces {
			cutOff[p.segment] = Unreachable
			if gotTo[i] {
				cutOff[p.segment] = NoWayBack
			}
		}
	}
	return cutOff
}

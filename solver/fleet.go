package solver

import "slices"

// fleetOf returns p's graders, or the one it implies, with their rates filled in.
func fleetOf(p *Problem) []Grader {
	fleet := slices.Clone(p.Graders)
	if len(fleet) == 0 {
		fleet = []Grader{{Depot: p.Depot, DayLimit: p.DayLimit}}
	}
	for i := range fleet {
		if fleet[i].Rate == 0 {
			fleet[i].Rate = 1
		}
	}
	return fleet
}

func (g *Grader) travel(p *Problem, edge int) Times {
	if len(g.Travel) > 0 {
		return g.Travel[edge]
	}
	return p.Edges[edge].Travel
}

func (g *Grader) grade(p *Problem, edge int) Times {
	if len(g.Grade) > 0 {
		return g.Grade[edge]
	}
	return *p.Edges[edge].Grade
}

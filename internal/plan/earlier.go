package plan

import (
	"slices"

	"github.com/graderoute/graderoute/solver"
)

// startFrom returns the order in which an earlier plan graded the present work, or nil.
func (m *model) startFrom(earlier *Plan, p *solver.Problem) *solver.Solution {
	if earlier == nil {
		return nil
	}
	edgesOf := map[int][]int{} // by segment
	for i, e := range m.edges {
		if p.Edges[i].Grade != nil {
			edgesOf[e.pieces[0].segment] = append(edgesOf[e.pieces[0].segment], i)
		}
	}
	start := &solver.Solution{}
	for _, day := range earlier.Days {
		var steps []solver.Step
		for _, leg := range day.Legs {
			if leg.Action != Grade {
				continue
			}
			for _, segment := range leg.Segments {
				edgesOf[segment] = slices.DeleteFunc(edgesOf[segment], func(edge int) bool {
					if !m.liesOn(edge, &leg) {
						return false
					}
					steps = append(steps, solver.Step{Edge: edge, Grade: true})
					return true
				})
			}
		}
		if len(steps) > 0 {
			start.Days = append(start.Days, solver.Day{Steps: steps, Grader: min(day.Grader, len(m.depots)-1)})
		}
	}
	return start
}

// liesOn tells the parts of a cut segment apart, and notices ids from another import.
func (m *model) liesOn(edge int, leg *Leg) bool {
	line := m.line(m.edges[edge].pieces[0])
	return slices.Contains(leg.Line, line[0]) && slices.Contains(leg.Line, line[len(line)-1])
}

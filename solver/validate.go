package solver

import (
	"fmt"
	"math"
)

// The limits of a Problem. The sum of every edge's time, in thousandths, stays far inside an int64.
const (
	maxProblemBytes = 128 << 20
	maxVertices     = 2_000_000
	maxEdges        = 2_000_000
	maxGraders      = 100
	maxAmount       = 1e9  // a time, load, rate or value
	maxBudget       = 1e15 // a rate times a time
)

// InvalidError says which part of a Problem is malformed.
type InvalidError struct {
	Field  string // by its JSON keys, as in edges[3].travel[0]; empty for the Problem as a whole
	Reason string
}

func (e *InvalidError) Error() string {
	if e.Field == "" {
		return "the instance " + e.Reason
	}
	return e.Field + " " + e.Reason
}

// Validate returns an *InvalidError for the first malformed part of p.
// Whether the work can be done at all is for Obstacles to say.
func (p *Problem) Validate() error {
	v := validator{p: p}
	if p.Vertices < 1 || p.Vertices > maxVertices {
		v.note(fmt.Sprintf("is %d; it must be from 1 to %d", p.Vertices, maxVertices), "vertices")
	}
	v.note(atMost(len(p.Edges), maxEdges), "edges")
	v.note(atMost(len(p.Graders), maxGraders), "graders")
	v.note(v.vertex(p.Depot), "depot")
	v.note(thousandths(p.DayLimit), "day_limit")
	v.note(thousandths(p.DayCost), "day_cost")
	v.note(thousandths(p.Capacity), "capacity")
	v.note(thousandths(p.TurnAround), "turn_around")
	v.note(thousandths(p.Overtime), "overtime")
	v.note(amount(p.OvertimePremium, maxAmount), "overtime_premium")
	v.note(amount(p.TimeBudget, maxBudget), "time_budget")
	v.note(amount(p.CostBudget, maxBudget), "cost_budget")
	if p.TimeBudget > 0 && p.CostBudget > 0 {
		v.note("is given as well as time_budget; keep one of them", "cost_budget")
	}
	for i, at := range p.NoTurn {
		v.note(v.vertex(at), "no_turn[%d]", i)
	}
	for i, at := range p.Parking {
		v.note(v.vertex(at), "parking[%d]", i)
	}
	for i := 0; i < len(p.Edges) && v.err == nil; i++ {
		v.edge(i)
	}
	for i := 0; i < len(p.Graders) && v.err == nil; i++ {
		v.grader(i)
	}
	return v.err
}

// validator keeps the first fault. Its checks return the reason for one, or "".
type validator struct {
	p   *Problem
	err error
}

func (v *validator) note(reason, field string, indices ...int) {
	if reason == "" || v.err != nil {
		return
	}
	args := make([]any, len(indices))
	for i, index := range indices {
		args[i] = index
	}
	v.err = &InvalidError{fmt.Sprintf(field, args...), reason}
}

func (v *validator) edge(i int) {
	e := &v.p.Edges[i]
	v.note(v.vertex(e.From), "edges[%d].from", i)
	v.note(v.vertex(e.To), "edges[%d].to", i)
	for way := range 2 {
		v.note(timeOrClosed(e.Travel[way]), "edges[%d].travel[%d]", i, way)
		if e.Grade != nil {
			v.note(timeOrClosed(e.Grade[way]), "edges[%d].grade[%d]", i, way)
		}
	}
	v.note(thousandths(e.Load), "edges[%d].load", i)
	v.note(amount(e.Value, maxAmount), "edges[%d].value", i)
	v.note(amount(e.Urgency, maxAmount), "edges[%d].urgency", i)
}

func (v *validator) grader(i int) {
	g, edges := &v.p.Graders[i], v.p.Edges
	v.note(v.vertex(g.Depot), "graders[%d].depot", i)
	if g.Start != nil {
		v.note(v.vertex(*g.Start), "graders[%d].start", i)
	}
	v.note(thousandths(g.DayLimit), "graders[%d].day_limit", i)
	v.note(amount(g.Rate, maxAmount), "graders[%d].rate", i)
	v.note(onePer("edge", len(g.Travel), len(edges)), "graders[%d].travel", i)
	v.note(onePer("edge", len(g.Grade), len(edges)), "graders[%d].grade", i)
	v.note(onePer("vertex", len(g.CrewDrive), v.p.Vertices), "graders[%d].crew_drive", i)
	if v.err != nil {
		return
	}
	for way := range 2 {
		for e, times := range g.Travel {
			v.note(ownTime(times[way], edges[e].Travel[way]), "graders[%d].travel[%d][%d]", i, e, way)
		}
		for e, times := range g.Grade {
			if edges[e].Grade != nil {
				v.note(ownTime(times[way], edges[e].Grade[way]), "graders[%d].grade[%d][%d]", i, e, way)
			}
		}
	}
	for at, drive := range g.CrewDrive {
		v.note(timeOrClosed(drive), "graders[%d].crew_drive[%d]", i, at)
	}
}

func (v *validator) vertex(at int) string {
	if at < 0 || at >= v.p.Vertices {
		return fmt.Sprintf("is %d, but the vertices count from 0 to %d", at, v.p.Vertices-1)
	}
	return ""
}

func atMost(count, limit int) string {
	if count > limit {
		return fmt.Sprintf("has %d entries; the limit is %d", count, limit)
	}
	return ""
}

func onePer(what string, count, want int) string {
	if count != 0 && count != want {
		return fmt.Sprintf("has %d entries; it needs one per %s, %d in all", count, what, want)
	}
	return ""
}

func amount(x, limit float64) string {
	if !(x >= 0 && x <= limit) { // so written for NaN
		return fmt.Sprintf("is %v; it must be from 0 to %.0f", x, limit)
	}
	return ""
}

// thousandths forgives the last bits of a float, as in 0.1 + 0.2.
func thousandths(x float64) string {
	if math.Abs(x*1000-math.Round(x*1000)) > 1e-6+x*1e-12 && x >= 0 {
		return fmt.Sprintf("is %v; round it to three decimals", x)
	}
	return amount(x, maxAmount)
}

func timeOrClosed(x float64) string {
	if x == Closed {
		return ""
	}
	return thousandths(x)
}

func ownTime(own, edge float64) string {
	if (own == Closed) != (edge == Closed) {
		return "must be null exactly where the edge's own time is"
	}
	return timeOrClosed(own)
}

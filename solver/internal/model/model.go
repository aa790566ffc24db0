// Package model restates a problem in the terms that the algorithms share: whole ticks of time,
// tasks with two modes each, and a table of travel times from each mode to every other.
// One-ways, passes and turn-arounds all live in how that table is built.
package model

import "slices"

// Never is the time of what cannot be done. Eight of them add up without overflow.
const Never int64 = 1 << 59

// Nights says where a grader may end a day.
type Nights int

// The places for a night. The depot is always one.
const (
	AtDepot Nights = iota
	AtParking
	Anywhere
)

// Model is a problem in ticks. Costs are float64 ticks: a tick of time at rate 1 costs 1.
//
// A node is a task or a place: node i is Tasks[i], and node len(Tasks)+k is Places[k].
// Mode 0 of a task grades it from its edge's From, and mode 1 from its To.
// The two modes of a place are alike.
type Model struct {
	*Network
	Tasks   []Task // ordered so that near tasks have near numbers
	Places  []int  // the vertices of the depots, starts and parking places, each once
	Graders []Grader

	// Tick is the length of a tick, in thousandths of the problem's unit.
	Tick int64
	// Rounded is true where times were rounded up to fit the table. Plans stay valid,
	// but nothing proved of the model holds for the problem.
	Rounded bool

	DayCost  float64
	Capacity int64 // thousandths, like Task.Load; Never where there is none
	Overtime int64
	Premium  float64

	Nights         Nights
	Parking        []int // nodes
	EarliestFinish bool
	TimeBudget     int64   // Never where there is none
	CostBudget     float64 // +Inf where there is none
}

// Task is an edge to grade.
type Task struct {
	Edge     int
	Returns  bool
	Load     int64
	Optional bool // true only under a budget
	Value    float64
	Urgency  float64
}

// Entry is the arc that the task starts along in a mode.
func (t *Task) Entry(mode int) Arc { return Arc(2*t.Edge + mode) }

// Exit is the arc that the grader has just driven when the task ends.
func (t *Task) Exit(mode int) Arc {
	if t.Returns {
		return t.Entry(mode).Back()
	}
	return t.Entry(mode)
}

// Grader is one machine. A model has at least one.
type Grader struct {
	Depot, Start int   // nodes; equal unless the grader starts away from home
	Limit        int64 // without overtime; Never where there is none
	Rate         float64
	Travel       []int64    // by arc; Never where closed. Graders with equal times share it
	Grade        [][2]int64 // by task and mode; Never where closed or out of this grader's reach
	Crew         []int64    // by vertex; Never forbids a night there; nil where the crew's drive does not count
	Table        *Table     // set by Prepare

}

// Can reports whether the grader has a mode for the task.
func (g *Grader) Can(task int) bool { return min(g.Grade[task][0], g.Grade[task][1]) < Never }

// CrewDrive is the crew's time to or from a vertex.
func (g *Grader) CrewDrive(vertex int) int64 {
	if g.Crew == nil {
		return 0
	}
	return g.Crew[vertex]
}

// Nodes is the number of tasks and places.
func (m *Model) Nodes() int { return len(m.Tasks) + len(m.Places) }

// Vertex is the vertex of a node that is a place.
func (m *Model) Vertex(place int) int { return m.Places[place-len(m.Tasks)] }

// MayStay reports whether a place is a grader's depot or a parking place.
func (m *Model) MayStay(g *Grader, place int) bool {
	return place == g.Depot || slices.Contains(m.Parking, place)
}

// Longest is the most that a grader's day may last, overtime and the crew's drive included.
func (m *Model) Longest(g *Grader) int64 { return min(g.Limit+m.Overtime, Never-1) }

// Extra is what a day costs beyond its time: the day cost and the overtime premium.
// The span is the day's time plus the crew's drives.
func (m *Model) Extra(g *Grader, span int64) float64 {
	return m.DayCost + g.Rate*m.Premium*float64(max(span-g.Limit, 0))
}

// NightPrice is what the search adds to the cost of each day, so that ties go to fewer days.
// A night at a parking place also turns the grader round, and must not be worth taking for that.
func (m *Model) NightPrice(g *Grader) float64 {
	const tieBreak = 1.0 / 1024
	if m.Nights == AtParking {
		return g.Rate*tieBreak + max(g.Rate*float64(m.TurnAround)-m.DayCost, 0)
	}
	return g.Rate * tieBreak
}

// Units turns ticks into the problem's unit.
func (m *Model) Units(ticks float64) float64 { return ticks * float64(m.Tick) / 1000 }

// Budgeted reports whether a budget is set.
func (m *Model) Budgeted() bool { return m.TimeBudget < Never || m.CostBudget < float64(Never) }

// Plain reports whether the model is the basic problem: one grader at rate 1 that starts and
// ends each day at its depot, and grades everything. Turn rules, capacity and day cost may be set.
func (m *Model) Plain() bool {
	g := &m.Graders[0]
	return len(m.Graders) == 1 && g.Start == g.Depot && g.Rate == 1 && g.CrewDrive(m.Vertex(g.Depot)) == 0 &&
		m.Nights == AtDepot && m.Overtime == 0 && !m.EarliestFinish && !m.Budgeted()
}

package solver

import "math"

// Problem is a road network, the edges in it to grade, and the rules of a day.
// Times are in any one unit, non-negative, with up to three decimals.
// Only the fields down to Edges are needed; the zero value of each later one turns it off.
type Problem struct {
	Name     string  `json:"name,omitempty"`
	Vertices int     `json:"vertices"`
	Depot    int     `json:"depot"`
	DayLimit float64 `json:"day_limit,omitempty"` // travel included; 0 is no limit
	Edges    []Edge  `json:"edges"`

	DayCost  float64 `json:"day_cost,omitempty"` // added once per day used, outside the limit
	Capacity float64 `json:"capacity,omitempty"` // the most Load graded in a day; 0 is no limit

	// TurnAround is the time to reverse: to leave a vertex back along the edge just driven.
	// Grading an edge that Returns ends as if that edge had just been driven the other way.
	// A grader may start a day facing any way, except after a night anywhere (FieldNights with no
	// Parking): then it faces as it stopped, at its depot too, and a turn counts in the new day.
	TurnAround float64 `json:"turn_around,omitempty"`
	// NoTurn lists the vertices where a grader cannot reverse.
	NoTurn []int `json:"no_turn,omitempty"`

	// FieldNights lets a grader stay where its day ends and start there the next day.
	// Its last day ends at its depot.
	FieldNights bool `json:"field_nights,omitempty"`
	// Parking, when not empty, lists the only vertices besides its depot where a grader may stay.
	Parking []int `json:"parking,omitempty"`

	// Graders, when not empty, stand in for Depot and DayLimit.
	Graders []Grader `json:"graders,omitempty"`
	// EarliestFinish minimises the days of the busiest grader first, and the cost second.
	EarliestFinish bool `json:"earliest_finish,omitempty"`

	// Overtime is how far a day may run past its limit. Each unit of it costs
	// 1 + OvertimePremium times the grader's rate.
	Overtime        float64 `json:"overtime,omitempty"`
	OvertimePremium float64 `json:"overtime_premium,omitempty"`

	// TimeBudget caps Solution.Time and CostBudget caps Solution.Total. Under either, every
	// edge that is not Optional is graded, then the most Value, and the least cost breaks ties.
	TimeBudget float64 `json:"time_budget,omitempty"`
	CostBudget float64 `json:"cost_budget,omitempty"`
}

// Edge is a stretch of road between two vertices. Loops and parallel edges are allowed.
type Edge struct {
	From   int    `json:"from"`
	To     int    `json:"to"`
	Travel Times  `json:"travel"`          // with the blade up
	Grade  *Times `json:"grade,omitempty"` // nil where the edge needs no grading
	// Returns is true where grading ends at the vertex it began at (an even number of passes).
	Returns bool    `json:"returns,omitempty"`
	Load    float64 `json:"load,omitempty"`

	// Optional edges may be left out to meet a budget, and earn Value when graded.
	// With no budget they are graded like any other.
	Optional bool    `json:"optional,omitempty"`
	Value    float64 `json:"value,omitempty"`
	// Urgency orders the days where their order is free: the more of it, the earlier.
	Urgency float64 `json:"urgency,omitempty"`
}

// Times holds an edge's time from From to To, and from To to From. Either may be Closed.
type Times [2]float64

// Closed is the time of a direction that may not be used. In JSON it is null.
const Closed = math.MaxFloat64

// Grader is one machine of a fleet.
type Grader struct {
	Depot int `json:"depot"`
	// Start is where its first day starts, when that is not the depot. Such a grader is
	// brought home even if it grades nothing.
	Start    *int    `json:"start,omitempty"`
	DayLimit float64 `json:"day_limit,omitempty"` // 0 is no limit
	Rate     float64 `json:"rate,omitempty"`      // cost per unit of time; 0 means 1
	// Travel and Grade, when not empty, give this grader's own times, one entry per edge.
	// They close the same directions as the edges do.
	Travel []Times `json:"travel,omitempty"`
	Grade  []Times `json:"grade,omitempty"`
	// CrewDrive, when not empty, gives for each vertex the crew's time to get there from the
	// depot, or back. That of a day's first and last vertex counts against the day's limit,
	// but is no part of the day's time or cost. No day starts or ends where it is Closed.
	CrewDrive []float64 `json:"crew_drive,omitempty"`
}

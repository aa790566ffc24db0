// Package plan turns a forest, a work list and settings into days, legs and cues.
package plan

import "github.com/paulmach/orb"

// Plan is a set of daily routes. It carries its own geometry and settings, so it stays
// readable after the roads have changed. It is stored as JSON.
type Plan struct {
	Totals
	// GreedyS is the time of the nearest-road-next baseline for the same work; 0 where there is none.
	GreedyS float64 `json:"greedy_s"`
	// LowerBoundS is proved: no plan for the same work is quicker. 0 where none is known.
	LowerBoundS float64 `json:"lower_bound_s"`
	// GapPercent is proved: the cost is at most this far above the least. Nil where none is known.
	GapPercent *float64 `json:"gap_percent"`
	Optimal    bool     `json:"optimal"`
	Quality    string   `json:"quality"` // as "at most 1.8% from the best possible"; may be empty

	Days     []Day      `json:"days"`
	Unserved []Unserved `json:"unserved"`
	Warnings []string   `json:"warnings"`

	// OtherNightsS estimates the total time with the other choice of nights: in the field for
	// a plan that returns to the depot, and the reverse. 0 where there is no estimate.
	OtherNightsS float64 `json:"other_nights_s,omitempty"`
	Budget       *Budget `json:"budget,omitempty"`

	// Settings are those that the plan was made with, depots and places moved onto the roads.
	Settings Settings `json:"settings"`
}

// Totals sums up a plan or a day. TotalS is GradeS + TravelS + TurnS.
type Totals struct {
	TotalS    float64 `json:"total_s"`
	GradeS    float64 `json:"grade_s"`
	TravelS   float64 `json:"travel_s"`
	TurnS     float64 `json:"turn_s"`
	OvertimeS float64 `json:"overtime_s"` // the part of TotalS at a premium
	GradedM   float64 `json:"graded_m"`   // each road once, whatever its passes
	TravelM   float64 `json:"travel_m"`
	Cost      float64 `json:"cost"`
}

// Day is one grader's route on one day.
type Day struct {
	Number  int    `json:"number"`         // from 1, across all graders
	Grader  int    `json:"grader"`         // index in Settings.Graders
	Workday int    `json:"workday"`        // from 1: which of its grader's days this is
	Date    string `json:"date,omitempty"` // YYYY-MM-DD
	Totals
	StartS     float64 `json:"start_s"` // when the grader moves off, after midnight
	CrewDriveS float64 `json:"crew_drive_s,omitempty"`
	// StartsAt and EndsAt name the places, as "the depot" or "Elk Creek Road".
	StartsAt string `json:"starts_at"`
	EndsAt   string `json:"ends_at"`
	Legs     []Leg  `json:"legs"`
}

// Leg is a run of one road with the blade up, or down. Each starts where the last one ended.
type Leg struct {
	Number int    `json:"number"` // from 1 in each day; the same on screen, on paper and in the GPX
	Action Action `json:"action"`
	Turn   Turn   `json:"turn"` // how the leg is entered
	Road   string `json:"road"` // empty where the road has no name or number
	Passes int    `json:"passes,omitempty"`
	// Where the grader drives on between passes, each is a leg: this one is number Pass of OfPasses.
	Pass     int    `json:"pass,omitempty"`
	OfPasses int    `json:"of_passes,omitempty"`
	Cue      string `json:"cue"` // as "Turn left and grade Elk Creek Road, 2 passes"

	// Line is all that is driven, in order, so it doubles back for each further pass.
	Line     orb.LineString `json:"line"`
	HeightsM []float32      `json:"heights_m,omitempty"` // one for each point of Line, or none
	// Reversals are the indexes in Line at which the grader turns around between passes.
	Reversals []int `json:"reversals,omitempty"`

	LengthM float64 `json:"length_m"` // of the road, once
	DrivenM float64 `json:"driven_m"` // of Line
	StartS  float64 `json:"start_s"`  // after the day's StartS
	Seconds float64 `json:"seconds"`  // TurnS included
	TurnS   float64 `json:"turn_s"`
	// SlopePercent is the steepest sustained slope of the first pass; uphill is positive.
	SlopePercent float64 `json:"slope_percent"`
	Warning      string  `json:"warning,omitempty"` // as "Steep: 14% down"

	Segments []int `json:"segments"` // ids in the forest that the plan was made from
}

// Action says whether the blade is down or up.
type Action string

// The actions of a leg.
const (
	Grade  Action = "grade"
	Travel Action = "travel"
)

// Turn is the move that begins a leg.
type Turn string

// The moves that begin a leg.
const (
	Start      Turn = "start"
	Straight   Turn = "straight"
	BearLeft   Turn = "bear_left"
	BearRight  Turn = "bear_right"
	Left       Turn = "left"
	Right      Turn = "right"
	SharpLeft  Turn = "sharp_left"
	SharpRight Turn = "sharp_right"
	TurnAround Turn = "turn_around"
)

// Unserved is selected road that the plan does not grade.
type Unserved struct {
	Segment int            `json:"segment"`
	Road    string         `json:"road"`
	Kind    Obstacle       `json:"kind"`
	Reason  string         `json:"reason"`
	LengthM float64        `json:"length_m"`
	Line    orb.LineString `json:"line"`
}

// Obstacle is the kind of reason that a road is not graded.
type Obstacle string

// The obstacles to grading a road.
const (
	ClosedRoad  Obstacle = "closed"
	Unreachable Obstacle = "unreachable"
	NoWayBack   Obstacle = "no_way_back"
	NoDirection Obstacle = "no_direction" // one-ways and turning rules leave no way to grade it
	TooFar      Obstacle = "too_far"
	OverBudget  Obstacle = "budget"
)

// Budget reports on a plan made under a budget.
type Budget struct {
	// ShortS or ShortCost is by how much the musts alone exceed the budget.
	ShortS    float64 `json:"short_s,omitempty"`
	ShortCost float64 `json:"short_cost,omitempty"`
	// More starts at this plan and estimates what each larger budget would grade.
	More []BudgetPoint `json:"more"`
}

// BudgetPoint is a point on the chart of what more budget would buy.
type BudgetPoint struct {
	TotalS  float64 `json:"total_s"`
	Cost    float64 `json:"cost"`
	GradedM float64 `json:"graded_m"`
}

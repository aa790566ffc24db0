// Package worklist holds what the manager has said about each segment, and the ways to choose work.
package worklist

import "github.com/graderoute/graderoute/internal/forest"

// List maps a segment's id to its Mark. A segment with nothing said about it is absent.
type List map[int]Mark

// Mark is what the manager has said about one segment. The zero Mark says nothing.
type Mark struct {
	Selected  bool             `json:"selected,omitempty"` // to be graded
	Priority  Priority         `json:"priority,omitempty"` // empty counts as Should
	Passes    int              `json:"passes,omitempty"`   // overrides the file and the settings
	OneWay    forest.Direction `json:"one_way,omitempty"`  // overrides the file
	GradeOnly forest.Direction `json:"grade_only,omitempty"`
	Closed    bool             `json:"closed,omitempty"`
	// PassS is the manager's own time for one pass, forward and backward; 0 keeps the computed one.
	PassS     [2]float64 `json:"pass_s,omitzero"`
	Roughness *float64   `json:"roughness,omitempty"` // from readings; overrides the file

	LastGraded string `json:"last_graded,omitempty"` // YYYY-MM-DD
	// Done lists the stretches of a selected segment that are graded already, in order.
	Done []Span `json:"done,omitempty"`
}

// Span is a stretch of a segment, in metres from its start.
type Span struct {
	FromM float64 `json:"from_m"`
	ToM   float64 `json:"to_m"`
}

// Priority says how much a selected segment matters when the budget is short.
type Priority string

// The priorities, from the most urgent down.
const (
	Must   Priority = "must"
	Should Priority = "should"
	Could  Priority = "could"
)

// Package worklist holds what the manager has said about each segment, and the ways to choose work.
package worklist

import (
	"maps"
	"reflect"

	"github.com/graderoute/graderoute/internal/forest"
)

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
	Done   []Span `json:"done,omitempty"`
	DoneOn string `json:"done_on,omitempty"` // the latest day on which Done grew
	// Smoothed says that the segment was graded after its roughness was last read.
	Smoothed bool `json:"smoothed,omitempty"`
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

// IsZero reports whether m says nothing.
func (m Mark) IsZero() bool {
	if len(m.Done) == 0 {
		m.Done = nil
	}
	return reflect.ValueOf(m).IsZero()
}

// RoughnessOf returns a segment's roughness, from readings or else from the road file, or nil.
func (l List) RoughnessOf(f *forest.Forest, segment int) *float64 {
	if r := l[segment].Roughness; r != nil {
		return r
	}
	return f.Segments[segment].Roughness
}

// WithSelected returns a copy of l in which the given segments are selected too.
func (l List) WithSelected(segments []int) List {
	next := l.clone()
	for _, id := range segments {
		m := next[id]
		m.Selected = true
		next[id] = m
	}
	return next
}

func (l List) clone() List {
	next := make(List, len(l))
	maps.Copy(next, l)
	return next
}

func (l List) set(segment int, m Mark) {
	if l[segment] = m; m.IsZero() {
		delete(l, segment)
	}
}

package worklist_test

import (
	"testing"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/worklist"
)

func TestCarryThroughASplitAndAReversal(t *testing.T) {
	old := forestOf(road{line: line(0, 0, 1000, 0)})
	next := forestOf(road{line: line(0, 0, 250, 0)}, road{line: line(1000, 0, 250, 0)}, road{line: line(250, 0, 250, 500)})
	changes := forest.Changes{Origins: [][]forest.Origin{
		{{ToM: 250, OldToM: 250}}, {{ToM: 750, OldFromM: 1000, OldToM: 250}}, {{ToM: 3, OldFromM: 250, OldToM: 252}},
	}}
	list := worklist.List{0: {
		Selected: true, Priority: worklist.Must, Passes: 2, OneWay: forest.Forward, GradeOnly: forest.Both, PassS: [2]float64{400, 800},
		Roughness: new(5.5), LastGraded: "2024-06-01", Done: []worklist.Span{{ToM: 400}}, DoneOn: "2025-05-01",
	}}
	equal(t, "list", worklist.Carry(list, old, next, changes), worklist.List{
		0: {Priority: worklist.Must, Passes: 2, OneWay: forest.Forward, GradeOnly: forest.Both, PassS: [2]float64{100, 200},
			Roughness: new(5.5), LastGraded: "2025-05-01", Smoothed: true},
		1: {Selected: true, Priority: worklist.Must, Passes: 2, OneWay: forest.Backward, GradeOnly: forest.Both, PassS: [2]float64{600, 300},
			Roughness: new(5.5), LastGraded: "2024-06-01", Done: []worklist.Span{{FromM: 600, ToM: 750}}, DoneOn: "2025-05-01"},
	})
}

func TestCarryThroughAJoinLosesNoWork(t *testing.T) {
	old := forestOf(road{line: line(0, 0, 750, 0)}, road{line: line(750, 0, 1000, 0)})
	next := forestOf(road{line: line(0, 0, 1000, 0)})
	changes := forest.Changes{Origins: [][]forest.Origin{{{ToM: 750, OldToM: 750}, {FromM: 750, ToM: 1000, Old: 1, OldToM: 250}}}}
	list := worklist.List{
		0: {Priority: worklist.Could, Roughness: new(2.0), LastGraded: "2025-05-01"},
		1: {Selected: true, Roughness: new(6.0), LastGraded: "2023-01-01", PassS: [2]float64{60, 60}},
	}
	equal(t, "list", worklist.Carry(list, old, next, changes), worklist.List{
		0: {Selected: true, Roughness: new(3.0), LastGraded: "2023-01-01"},
	})
}

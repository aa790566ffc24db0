package worklist_test

import (
	"math"
	"testing"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/worklist"
)

func TestMarkGradedAddsUpToAWholeSegment(t *testing.T) {
	f := sample()
	before := worklist.List{0: {Selected: true, Passes: 2}}
	first := []worklist.Stretch{stretch(0, 600, 1000), stretch(0, 200, 0), stretch(1, 0, 500), stretch(2, 0, 1000)}
	list, err := before.MarkGraded(f, first, "2025-05-01")
	check(t, err)
	equal(t, "the original", before, worklist.List{0: {Selected: true, Passes: 2}})
	equal(t, "after one day", list, worklist.List{
		0: {Selected: true, Passes: 2, Done: []worklist.Span{{FromM: 0, ToM: 200}, {FromM: 600, ToM: 1000}}, DoneOn: "2025-05-01"},
		2: {LastGraded: "2025-05-01"},
	})
	equal(t, "remaining", list[0].Remaining(1000), []worklist.Span{{FromM: 200, ToM: 600}})

	list, err = list.MarkGraded(f, []worklist.Stretch{stretch(0, 150, 599.6)}, "2025-05-02")
	check(t, err)
	done := worklist.List{0: {Passes: 2, LastGraded: "2025-05-02"}, 2: {LastGraded: "2025-05-01"}}
	equal(t, "after two days", list, done)

	list, err = list.MarkGraded(f, first, "2025-04-30")
	check(t, err)
	equal(t, "after marking an earlier day", list, done)
}

func TestMarkGradedRefusesWhatCannotBe(t *testing.T) {
	for words, s := range map[string]worklist.Stretch{
		"no segment 7":   stretch(7, 0, 1),
		"1000 m long":    stretch(0, 0, 1200),
		"has no stretch": stretch(0, math.NaN(), 5),
		"YYYY-MM-DD":     {Date: "5/1/2025"},
	} {
		_, err := worklist.List{}.MarkGraded(sample(), []worklist.Stretch{s}, "2025-05-01")
		wantFault(t, err, fault.Invalid, words)
	}
}

func TestGradingOutdatesAReading(t *testing.T) {
	rough := map[int]float64{0: 9, 1: 9}
	list, err := worklist.List{}.WithRoughness(rough).MarkGraded(sample(), []worklist.Stretch{stretch(0, 0, 1000)}, "2025-05-01")
	check(t, err)
	s, err := selectText(list, "roughness:iri")
	check(t, err)
	equal(t, "after grading", s.Segments, []int{1})
	wantNote(t, s.Notes, "graded since")
	s, err = selectText(list.WithRoughness(rough), "roughness:iri")
	check(t, err)
	equal(t, "after a new survey", s.Segments, []int{0, 1})
}

func TestValidate(t *testing.T) {
	s := &sample().Segments[0]
	check(t, worklist.Mark{Priority: worklist.Must, Passes: 2, OneWay: forest.Both, Done: []worklist.Span{{ToM: 1000}}}.Validate(s))
	for words, m := range map[string]worklist.Mark{
		"priority":  {Priority: "now"},
		"Passes":    {Passes: -1},
		"direction": {GradeOnly: "up"},
		"one pass":  {PassS: [2]float64{1, math.Inf(1)}},
		"Roughness": {Roughness: new(-1.0)},
		"date":      {LastGraded: "2025-02-30"},
		"in order":  {Done: []worklist.Span{{FromM: 5, ToM: 9}, {ToM: 6}}},
	} {
		wantFault(t, m.Validate(s), fault.Invalid, words)
	}
}

func TestUnderFindsExactlyWhatALineCovers(t *testing.T) {
	f := sample()
	wantStretches(t, worklist.Under(f, line(250, 0, 1000, 0, 1000, 10)), 0.1, stretch(0, 250, 1000), stretch(2, 0, 10))
	wantStretches(t, worklist.Under(f, line(0, 0, 0, 400, 0, 0), f.Segments[1].Line), 0.1, stretch(1, 0, 1000), stretch(3, 600, 1000))
	wantStretches(t, worklist.Under(f, line(0, 4, 1000, 4)), 0.1, stretch(0, 0, 1000))
	wantStretches(t, worklist.Under(f, line(1000, 0, 1900, -300), nil), 0)

	twins := forestOf(road{line: line(0, 0, 15, 0)}, road{line: line(0, 0, 7, 3, 15, 0)}, road{line: line(0, 0, -9, 0, -9, 9, 0, 0)})
	for id, s := range twins.Segments {
		wantStretches(t, worklist.Under(twins, s.Line), 0.1, stretch(id, 0, s.LengthM))
	}
}

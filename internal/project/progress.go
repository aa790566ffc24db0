package project

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"github.com/graderoute/graderoute/internal/store"
	"github.com/graderoute/graderoute/internal/worklist"
)

// progress changes a work list to follow the work done on one plan, inside a transaction.
type progress struct {
	tx      *store.Tx
	project *store.Project
	plan    *store.Plan
	view    *View // whose segment ids the stretches have
}

// finish marks stretches graded, and remembers what that overwrites.
func (p progress) finish(stretches []worklist.Stretch, date string) (MarksChanged, error) {
	return p.edit(stretches, func(before worklist.List) (worklist.List, error) {
		after, err := before.MarkGraded(p.view.forest, stretches, orToday(date))
		if p.plan.Before == nil {
			p.plan.Before = worklist.List{}
		}
		for _, segment := range segmentsOf(stretches) {
			if was, is := before[segment], after[segment]; !is.Selected && (was.Selected || was.LastGraded != is.LastGraded) {
				// Selected only keeps the entry from being zero, which would drop it at the next import.
				p.plan.Before[segment] = worklist.Mark{Selected: true, LastGraded: was.LastGraded, Smoothed: was.Smoothed}
			}
		}
		return after, err
	})
}

// takeBack puts stretches back on the work list. What else of their segments is graded stays so.
func (p progress) takeBack(stretches []worklist.Stretch) error {
	_, err := p.edit(stretches, func(list worklist.List) (worklist.List, error) {
		for segment, toGrade := range spansOf(stretches) {
			m, lengthM := list[segment], p.view.forest.Segments[segment].LengthM
			if m.Selected {
				toGrade = append(toGrade, m.Remaining(lengthM)...)
			} else {
				m.DoneOn = m.LastGraded
			}
			if was, known := p.plan.Before[segment]; known && !m.Selected {
				m.LastGraded, m.Smoothed = was.LastGraded, was.Smoothed
			}
			delete(p.plan.Before, segment)
			m.Selected, m.Done = true, worklist.Mark{Done: toGrade}.Remaining(lengthM)
			if len(m.Done) == 0 {
				m.Done, m.DoneOn = nil, ""
			}
			list[segment] = m
		}
		return list, nil
	})
	return err
}

// edit is editMarks, but keeps the plan from being made out of date by its own progress.
func (p progress) edit(stretches []worklist.Stretch, edit func(worklist.List) (worklist.List, error)) (MarksChanged, error) {
	before, err := p.tx.Marks(p.project.ID)
	if err != nil {
		return MarksChanged{}, err
	}
	changed, err := editMarks(p.tx, p.project, p.view.Revisions.Network, segmentsOf(stretches), edit)
	if err != nil || digestWork(before).Selection != p.plan.Basis.Work.Selection {
		return changed, err
	}
	after, err := p.tx.Marks(p.project.ID)
	p.plan.Basis.Work.Selection = digestWork(after).Selection
	return changed, err
}

func spansOf(stretches []worklist.Stretch) map[int][]worklist.Span {
	spans := map[int][]worklist.Span{}
	for _, s := range stretches {
		spans[s.Segment] = append(spans[s.Segment], worklist.Span{FromM: min(s.FromM, s.ToM), ToM: max(s.FromM, s.ToM)})
	}
	return spans
}

func segmentsOf(stretches []worklist.Stretch) []int {
	return slices.Collect(maps.Keys(spansOf(stretches)))
}

func orToday(date string) string { return cmp.Or(date, time.Now().Format(time.DateOnly)) }

package main

import (
	"cmp"
	"fmt"
	"maps"
	"path/filepath"
	"time"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/worklist"
)

// workFlags say which roads to grade.
type workFlags struct {
	Grade          []string `placeholder:"RULE" sep:"none" help:"The roads to grade: all, FIELD=VALUE[,VALUE]..., roughness:paper, roughness:iri or roads:507.1,105. Repeat it to add more."`
	GradeList      string   `placeholder:"FILE" help:"A list of the road numbers or names to grade."`
	Must           []string `placeholder:"RULE" sep:"none" help:"Roads to grade whatever the budget, and first."`
	Could          []string `placeholder:"RULE" sep:"none" help:"Roads to grade where the budget has room."`
	Closed         []string `placeholder:"RULE" sep:"none" help:"Roads that cannot be used at all."`
	Readings       string   `placeholder:"FILE" help:"Roughness readings, for --grade roughness:..."`
	ReadingsColumn string   `placeholder:"NAME" help:"The column of the readings that holds the roughness."`
	Done           []string `placeholder:"FILE" sep:"none" help:"A GPX track recorded in the cab. What it graded is left out."`
}

func (w *workFlags) choosesWork() bool {
	return len(w.Grade)+len(w.Must)+len(w.Could) > 0 || w.GradeList != ""
}

// applyTo returns the work list with all that the flags say added to it.
func (w *workFlags) applyTo(list worklist.List, f *forest.Forest, con console) (worklist.List, error) {
	list, err := w.withReadings(maps.Clone(list), f, con)
	if err != nil {
		return nil, err
	}
	mark := func(rule worklist.Rule, change func(*worklist.Mark)) error {
		selection, err := worklist.Select(f, list, rule)
		printWarnings(con, selection.Notes)
		for _, id := range selection.Segments {
			m := list[id]
			change(&m)
			list[id] = m
		}
		return err
	}
	selectAs := func(priority worklist.Priority) func(*worklist.Mark) {
		return func(m *worklist.Mark) { m.Selected, m.Priority = true, priority }
	}
	if w.GradeList != "" {
		rule, err := worklist.ReadRoadList(w.GradeList)
		if err != nil {
			return nil, err
		}
		if err := mark(rule, selectAs("")); err != nil {
			return nil, err
		}
	}
	for _, flag := range []struct {
		rules  []string
		change func(*worklist.Mark)
	}{
		{w.Grade, selectAs("")}, {w.Could, selectAs(worklist.Could)}, {w.Must, selectAs(worklist.Must)},
		{w.Closed, func(m *worklist.Mark) { m.Closed = true }},
	} {
		for _, text := range flag.rules {
			rule, err := worklist.ParseRule(text)
			if err != nil {
				return nil, err
			}
			if err := mark(rule, flag.change); err != nil {
				return nil, err
			}
		}
	}
	return w.withoutDone(list, f, con)
}

func (w *workFlags) withReadings(list worklist.List, f *forest.Forest, con console) (worklist.List, error) {
	if w.Readings == "" {
		return list, nil
	}
	readings, err := worklist.ReadReadings(w.Readings, worklist.ReadingOptions{Column: w.ReadingsColumn})
	if err != nil {
		return nil, err
	}
	matched := worklist.MatchReadings(f, readings)
	notes := matched.Notes
	const mostListed = 20
	for _, u := range matched.Unmatched[:min(len(matched.Unmatched), mostListed)] {
		notes = append(notes, fmt.Sprintf("%s, row %d: %s", filepath.Base(w.Readings), u.Row, u.Reason))
	}
	if more := len(matched.Unmatched) - mostListed; more > 0 {
		notes = append(notes, fmt.Sprintf("%d more readings were not used.", more))
	}
	printWarnings(con, notes)
	return list.WithRoughness(matched.Roughness), nil
}

func (w *workFlags) withoutDone(list worklist.List, f *forest.Forest, con console) (worklist.List, error) {
	for _, path := range w.Done {
		track, err := worklist.MatchTrack(f, list, path, worklist.TrackOptions{})
		if err != nil {
			return nil, err
		}
		printWarnings(con, track.Notes)
		if list, err = list.MarkGraded(f, track.Graded(), cmp.Or(track.Date, time.Now().Format(time.DateOnly))); err != nil {
			return nil, err
		}
	}
	return list, nil
}

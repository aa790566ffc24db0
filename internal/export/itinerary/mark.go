package itinerary

import (
	"fmt"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/plan"
)

// Blade is what the operator does with the blade at a Mark.
type Blade int

// The things to do with the blade.
const (
	Leave Blade = iota
	Lower
	Raise
)

// Mark is a place where the operator must act.
type Mark struct {
	At          orb.Point
	Name        string // at most 8 characters below leg 1000, as "12 DOWN"; unique in its day
	Text        string
	Blade       Blade
	TurnsAround bool
}

// Marks lists a day's start, blade moves, turn-arounds and end, in driving order.
func Marks(day *plan.Day) []Mark {
	if len(day.Legs) == 0 {
		return nil
	}
	marks := []Mark{{At: Start(day), Name: "START", Text: "Start at " + day.StartsAt}}
	for i, leg := range day.Legs {
		mark := Mark{At: leg.Line[0], Text: Instruction(&leg), TurnsAround: leg.Turn == plan.TurnAround}
		if leg.Action == plan.Grade {
			mark.Blade = Lower
		} else if i > 0 && day.Legs[i-1].Action == plan.Grade {
			mark.Blade = Raise
		}
		if word := mark.word(); word != "" {
			mark.Name = fmt.Sprintf("%d %s", leg.Number, word)
			marks = append(marks, mark)
		}
		for done, index := range leg.Reversals {
			marks = append(marks, Mark{
				At: leg.Line[index], TurnsAround: true,
				Name: fmt.Sprintf("%d T%d", leg.Number, done+2),
				Text: fmt.Sprintf("Turn around for pass %d of %d", done+2, len(leg.Reversals)+1),
			})
		}
	}
	return append(marks, Mark{At: End(day), Name: "END", Text: "End at " + day.EndsAt})
}

func (m Mark) word() string {
	if m.TurnsAround {
		return [...]string{Leave: "TURN", Lower: "T+DN", Raise: "T+UP"}[m.Blade]
	}
	return [...]string{Leave: "", Lower: "DOWN", Raise: "UP"}[m.Blade]
}

// Start returns where a day begins. The day must have a leg.
func Start(day *plan.Day) orb.Point { return day.Legs[0].Line[0] }

// End returns where a day ends. The day must have a leg.
func End(day *plan.Day) orb.Point {
	line := day.Legs[len(day.Legs)-1].Line
	return line[len(line)-1]
}

// Bound returns the box around a day's route. The day must have a leg.
func Bound(day *plan.Day) orb.Bound {
	bound := Start(day).Bound()
	for _, leg := range day.Legs {
		bound = bound.Union(leg.Line.Bound())
	}
	return bound
}

// Passes splits a leg's line at its reversals.
func Passes(leg *plan.Leg) []orb.LineString {
	var passes []orb.LineString
	from := 0
	for _, index := range leg.Reversals {
		passes = append(passes, leg.Line[from:index+1])
		from = index
	}
	return append(passes, leg.Line[from:])
}

package project

import (
	"context"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/store"
	"github.com/graderoute/graderoute/internal/worklist"
)

// DoneChange marks legs of a day done, or takes that back.
type DoneChange struct {
	Done *bool  `json:"done"`
	Legs []int  `json:"legs"` // nil for the whole day
	Date string `json:"date"` // today where empty
}

// MarkDone records work done on a plan, in the plan and in the work list.
func (s *Service) MarkDone(ctx context.Context, id, planID string, dayNumber int, c DoneChange) (PlanSummary, error) {
	if c.Done == nil {
		return PlanSummary{}, fault.New(fault.Invalid, "Say \"done\": true, or false to take it back.")
	}
	legs, err := s.legsToChange(ctx, id, planID, dayNumber, c)
	if err != nil {
		return PlanSummary{}, err
	}
	v, err := s.View(ctx, id)
	if err != nil {
		return PlanSummary{}, err
	}
	var numbers []int
	var lines []orb.LineString
	for _, leg := range legs {
		numbers = append(numbers, leg.Number)
		if leg.Action == plan.Grade && leg.Pass == leg.OfPasses { // of several passes, the last finishes the road
			lines = append(lines, leg.Line)
		}
	}
	stretches := worklist.Under(v.forest, lines...)
	return s.updatePlan(ctx, id, planID, func(tx *store.Tx, p *store.Project, kept *store.Plan) (err error) {
		if *c.Done {
			setDone(kept, dayNumber, slices.Concat(kept.Done[dayNumber], numbers))
			_, err = progress{tx, p, kept, v}.finish(stretches, c.Date)
			return err
		}
		setDone(kept, dayNumber, slices.DeleteFunc(kept.Done[dayNumber], func(n int) bool { return slices.Contains(numbers, n) }))
		return progress{tx, p, kept, v}.takeBack(stretches)
	})
}

// legsToChange returns the legs that a change names, less those that are already as it wants them.
func (s *Service) legsToChange(ctx context.Context, id, planID string, dayNumber int, c DoneChange) ([]plan.Leg, error) {
	kept, err := s.keptPlan(ctx, id, planID)
	if err != nil {
		return nil, err
	}
	routes, err := s.Routes(ctx, id, planID)
	if err != nil {
		return nil, err
	}
	day, err := dayOf(routes, dayNumber)
	if err != nil {
		return nil, err
	}
	if i := slices.IndexFunc(c.Legs, func(n int) bool { return n < 1 || n > len(day.Legs) }); i >= 0 {
		return nil, fault.New(fault.Invalid, "Day %d has no leg %d.", dayNumber, c.Legs[i])
	}
	return slices.DeleteFunc(slices.Clone(day.Legs), func(l plan.Leg) bool {
		return c.Legs != nil && !slices.Contains(c.Legs, l.Number) || slices.Contains(kept.Done[dayNumber], l.Number) == *c.Done
	}), nil
}

func setDone(kept *store.Plan, day int, legs []int) {
	kept.Done[day], kept.WorkedAt = slices.Compact(slices.Sorted(slices.Values(legs))), store.Now()
	if len(legs) == 0 {
		delete(kept.Done, day)
	}
}

package worklist

import (
	"math"
	"slices"
	"time"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
)

// The limits on a Mark.
const (
	MaxPassS = 7 * 24 * 3600
)

// Validate checks a Mark that came from outside against its segment.
func (m Mark) Validate(s *forest.Segment) error {
	directions := []forest.Direction{"", forest.Forward, forest.Backward, forest.Both}
	within := func(v, most float64) bool { return 0 <= v && v <= most }
	switch {
	case !slices.Contains([]Priority{"", Must, Should, Could}, m.Priority):
		return fault.New(fault.Invalid, "The priority %.40q is not one of must, should and could.", m.Priority)
	case m.Passes < 0 || m.Passes > forest.MaxPasses:
		return fault.New(fault.Invalid, "Passes must be from 1 to %d, not %d.", forest.MaxPasses, m.Passes)
	case !slices.Contains(directions, m.OneWay) || !slices.Contains(directions, m.GradeOnly):
		return fault.New(fault.Invalid, "A direction must be forward, backward or both.")
	case !within(m.PassS[0], MaxPassS) || !within(m.PassS[1], MaxPassS):
		return fault.New(fault.Invalid, "The time for one pass must be between nothing and a week.")
	case m.Roughness != nil && !within(*m.Roughness, math.MaxFloat32):
		return fault.New(fault.Invalid, "Roughness must be a number that is not negative.")
	}
	for _, date := range []string{m.LastGraded, m.DoneOn} {
		if _, err := parseDate(date); date != "" && err != nil {
			return err
		}
	}
	reached := 0.0
	for _, span := range m.Done {
		if !span.fits(s) || span.FromM < reached {
			return fault.New(fault.Invalid, "The stretches done must be in order and within the segment's %.0f m.", s.LengthM)
		}
		reached = span.ToM
	}
	return nil
}

func parseDate(date string) (time.Time, error) {
	t, err := time.Parse(time.DateOnly, date)
	if err != nil {
		return t, fault.New(fault.Invalid, "The date %.40q is not a date written as YYYY-MM-DD.", date)
	}
	return t, nil
}

func checkSegment(f *forest.Forest, id int) error {
	if id < 0 || id >= len(f.Segments) {
		return fault.New(fault.Invalid, "There is no segment %d. Reload the map and try again.", id)
	}
	return nil
}

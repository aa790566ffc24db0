package worklist

import (
	"cmp"
	"slices"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
)

// MarkGraded returns a copy of l in which the stretches were graded on date (YYYY-MM-DD), or on
// their own Date where they have one. A segment that is now wholly graded is deselected and gets
// its LastGraded. A part is remembered in Done, but only of a selected segment: on any other it
// would cut short a later job.
func (l List) MarkGraded(f *forest.Forest, stretches []Stretch, date string) (List, error) {
	spans, dates := map[int][]Span{}, map[int]string{}
	for _, s := range stretches {
		day := cmp.Or(s.Date, date)
		if _, err := parseDate(day); err != nil {
			return nil, err
		}
		if err := checkSegment(f, s.Segment); err != nil {
			return nil, err
		}
		span := spanOf(s.FromM, s.ToM)
		if segment := &f.Segments[s.Segment]; !span.fits(segment) {
			return nil, fault.New(fault.Invalid, "Segment %d is %.0f m long and has no stretch from %.0f to %.0f m.",
				s.Segment, segment.LengthM, s.FromM, s.ToM)
		}
		spans[s.Segment], dates[s.Segment] = append(spans[s.Segment], span), max(dates[s.Segment], day)
	}
	next := l.clone()
	for id, graded := range spans {
		m := next[id]
		m.Done, m.DoneOn = slices.Concat(m.Done, graded), max(m.DoneOn, dates[id])
		next.set(id, m.settled(&f.Segments[id]))
	}
	return next, nil
}

// settled tidies Done, and closes the job where Done covers the segment.
func (m Mark) settled(s *forest.Segment) Mark {
	if m.Done = merge(m.Done, s.LengthM, slackM); covers(m.Done, s.LengthM) {
		m.Selected, m.LastGraded = false, max(m.LastGraded, m.DoneOn)
		m.Smoothed = m.Roughness != nil || s.Roughness != nil
	}
	if !m.Selected || len(m.Done) == 0 {
		m.Done, m.DoneOn = nil, ""
	}
	return m
}

// Remaining returns the stretches of a segment of lengthM that are not in Done.
func (m Mark) Remaining(lengthM float64) []Span {
	return subtract([]Span{{0, lengthM}}, merge(m.Done, lengthM, slackM))
}

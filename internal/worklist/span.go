package worklist

import (
	"cmp"
	"math"
	"slices"

	"github.com/graderoute/graderoute/internal/forest"
)

// slackM is the longest gap between graded stretches that is put down to rounding.
const slackM = 1

// Stretch is a Span of a given segment.
type Stretch struct {
	Segment int `json:"segment"`
	Span
	Date string `json:"date,omitempty"` // YYYY-MM-DD, where a recording tells when it was driven
}

// LengthM returns the length of the span.
func (s Span) LengthM() float64 { return s.ToM - s.FromM }

func (s Span) fits(segment *forest.Segment) bool {
	return 0 <= s.FromM && s.FromM <= s.ToM && s.ToM <= segment.LengthM+slackM
}

func spanOf(a, b float64) Span { return Span{min(a, b), max(a, b)} }

// merge returns the union of spans on a segment of lengthM, in order and to the centimetre.
// It closes gaps of up to gapM, between the spans and at the segment's ends.
func merge(spans []Span, lengthM, gapM float64) []Span {
	var merged []Span
	for _, s := range slices.SortedFunc(slices.Values(spans), func(a, b Span) int { return cmp.Compare(a.FromM, b.FromM) }) {
		s = Span{math.Round(s.FromM*100) / 100, min(math.Round(s.ToM*100)/100, lengthM)}
		last := len(merged) - 1
		switch {
		case s.LengthM() <= 0:
		case last >= 0 && s.FromM <= merged[last].ToM+gapM:
			merged[last].ToM = max(merged[last].ToM, s.ToM)
		default:
			merged = append(merged, s)
		}
	}
	if len(merged) == 0 {
		return nil
	}
	gapM = min(gapM, totalM(merged)) // a touch at one end does not cover a short segment
	if first := &merged[0]; first.FromM <= gapM {
		first.FromM = 0
	}
	if last := &merged[len(merged)-1]; last.ToM >= lengthM-gapM {
		last.ToM = lengthM
	}
	return merged
}

// subtract returns what is left of spans outside holes. Both are merged.
func subtract(spans, holes []Span) []Span {
	var left []Span
	for _, s := range spans {
		for _, hole := range holes {
			if hole.ToM <= s.FromM || hole.FromM >= s.ToM {
				continue
			}
			if hole.FromM > s.FromM {
				left = append(left, Span{s.FromM, hole.FromM})
			}
			s.FromM = hole.ToM
		}
		if s.LengthM() > 0 {
			left = append(left, s)
		}
	}
	return left
}

func totalM(spans []Span) (total float64) {
	for _, s := range spans {
		total += s.LengthM()
	}
	return total
}

func covers(merged []Span, lengthM float64) bool {
	return len(merged) == 1 && merged[0] == Span{0, lengthM}
}

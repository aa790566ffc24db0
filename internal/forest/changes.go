package forest

import (
	"math"
	"strings"
)

// Changes says how the segments of a new Forest descend from those of an old one.
type Changes struct {
	// Origins has an entry for each new segment: the stretches of old segments that it runs along,
	// in order from its start. A new road has none.
	Origins [][]Origin `json:"-"`

	Added    []int   `json:"added,omitempty"`   // new segments that mostly lie where there was no road
	Removed  []int   `json:"removed,omitempty"` // old segments that are mostly gone
	Changed  []int   `json:"changed,omitempty"` // new segments whose name, number, class, surface, passes or one-way differ
	AddedM   float64 `json:"added_m"`
	RemovedM float64 `json:"removed_m"`
	ChangedM float64 `json:"changed_m"`
	Summary  string  `json:"summary"` // a whole sentence, in kilometres
}

// Origin says that a stretch of a new segment is a stretch of an old one.
type Origin struct {
	FromM, ToM       float64 // along the new segment; FromM < ToM
	Old              int     // the old segment's id
	OldFromM, OldToM float64 // the same two places, along the old segment
}

// Reversed reports whether the new segment is drawn the other way from the old one.
func (o Origin) Reversed() bool { return o.OldFromM > o.OldToM }

func (c *Changes) summarise(old, next *Forest) {
	const noticeM = 1 // less than this is rounding
	keptM := make([]float64, len(old.Segments))
	for i, origins := range c.Origins {
		s := &next.Segments[i]
		addedM, changedM := s.LengthM, 0.0
		for _, o := range origins {
			addedM -= o.ToM - o.FromM
			keptM[o.Old] += math.Abs(o.OldToM - o.OldFromM)
			if differs(&old.Segments[o.Old], s, o.Reversed()) {
				changedM += o.ToM - o.FromM
			}
		}
		if addedM > s.LengthM/2 {
			c.Added = append(c.Added, i)
		}
		if addedM > min(noticeM, s.LengthM/2) {
			c.AddedM += addedM
		}
		if changedM > 0 {
			c.Changed, c.ChangedM = append(c.Changed, i), c.ChangedM+changedM
		}
	}
	for i := range old.Segments {
		lengthM := old.Segments[i].LengthM
		goneM := lengthM - keptM[i]
		if goneM > lengthM/2 {
			c.Removed = append(c.Removed, i)
		}
		if goneM > min(matchM, lengthM/2) {
			c.RemovedM += goneM
		}
	}
	var parts []string
	if c.AddedM > 0 {
		parts = append(parts, distance(c.AddedM)+" added")
	}
	if c.RemovedM > 0 {
		parts = append(parts, distance(c.RemovedM)+" removed")
	}
	if c.ChangedM > 0 {
		parts = append(parts, distance(c.ChangedM)+" with changed attributes")
	}
	c.Summary = "No roads were added, removed or changed."
	rest := ""
	if sameM := next.LengthM() - c.AddedM - c.ChangedM; sameM > noticeM {
		rest = "; " + distance(sameM) + " as before"
	}
	if len(parts) > 0 {
		c.Summary = "Roads: " + strings.Join(parts, ", ") + rest + "."
	}
}

func differs(a, b *Segment, reversed bool) bool {
	oneWay := a.OneWay
	if reversed {
		oneWay = map[Direction]Direction{Forward: Backward, Backward: Forward}[oneWay]
	}
	return a.Name != b.Name || a.Number != b.Number || a.Class != b.Class || a.Surface != b.Surface ||
		a.Passes != b.Passes || oneWay != b.OneWay
}

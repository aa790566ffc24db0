package forest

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

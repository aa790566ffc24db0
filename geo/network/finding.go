package network

import "github.com/paulmach/orb"

// Finding is a repair that Build made, or a doubt that it leaves to the user.
type Finding struct {
	Kind     Kind
	At       orb.Point
	To       orb.Point // NearMiss: the far side of the gap
	Segments []int
	LengthM  float64 // the width of a gap, or the length of road concerned
	Line     int     // Dropped: which line
	Edit     int     // Edited, StaleEdit and NeedlessEdit: which of Options.Edits
}

// Kind says what a Finding is about.
type Kind string

// The repairs.
const (
	Snapped        Kind = "snapped"    // an end was moved onto a vertex
	TJunction      Kind = "t_junction" // an end was joined to the middle of a line
	Merged         Kind = "merged"     // a segment was drawn more than once; LengthM is what was left out
	Dropped        Kind = "dropped"    // a line had no length, or LengthM of a track was only its wandering
	JoinedCrossing Kind = "joined_crossing"
	Edited         Kind = "edit"
)

// The doubts.
const (
	StaleEdit    Kind = "stale_edit"    // the edit found no road to act on
	NeedlessEdit Kind = "needless_edit" // the roads are already as the edit would make them
	NearMiss     Kind = "near_miss"     // a dead end lies close to a road that is far away by road
	Crossing     Kind = "crossing"      // two segments cross with no vertex
	Island       Kind = "island"        // a connected piece other than the longest
	Pocket       Kind = "pocket"        // one-ways leave no way in from the rest of its piece, or no way back
)

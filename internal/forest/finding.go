package forest

import "github.com/paulmach/orb"

// Finding is a repair that was made, or something that the user should look at.
type Finding struct {
	Kind     string     `json:"kind"`
	Message  string     `json:"message"`
	At       orb.Point  `json:"at"`
	To       *orb.Point `json:"to,omitempty"` // the far side of a gap
	Segments []int      `json:"segments,omitempty"`
	LengthM  float64    `json:"length_m,omitempty"`
	Edit     *int       `json:"edit,omitempty"` // index in Sources.Edits, for FindingEdit and FindingStaleEdit
}

// The kinds of Finding that record a repair.
const (
	FindingSnapped        = "snapped"         // an end was moved onto another end
	FindingTJunction      = "t_junction"      // an end was joined to the middle of a line
	FindingMerged         = "merged"          // a stretch that was drawn twice is kept once
	FindingDropped        = "dropped"         // a line with no length, or a stub of a track, was left out
	FindingJoinedCrossing = "joined_crossing" // by Sources.JoinCrossings
	FindingEdit           = "edit"            // one of Sources.Edits was applied
)

// The kinds of Finding that the user should look at.
const (
	FindingStaleEdit = "stale_edit" // one of Sources.Edits no longer fits the roads
	FindingNearMiss  = "near_miss"  // an EditJoin of At and To closes the gap
	FindingCrossing  = "crossing"   // an EditJoin of At joins the roads
	FindingIsland    = "island"     // roads that do not touch the largest connected piece
	FindingPocket    = "pocket"     // roads that one-ways make impossible to enter or to leave
	FindingOffDEM    = "off_dem"    // roads with no elevation data
)

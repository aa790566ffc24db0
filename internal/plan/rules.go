package plan

import (
	"cmp"
	"math"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/worklist"
)

// ways says which directions are allowed: forward, backward.
type ways [2]bool

var bothWays = ways{true, true}

func waysOf(d forest.Direction) ways { return ways{d != forest.Backward, d != forest.Forward} }

func (w ways) flipped() ways { return ways{w[1], w[0]} }

// rules are what the file, the settings and the manager together say of a segment.
type rules struct {
	drive    ways
	grade    ways // neither, where the segment is not work
	passes   int  // 0 where the segment is not work
	priority worklist.Priority
}

func (r rules) isWork() bool { return r.passes > 0 }

func (r rules) flipped() rules {
	r.drive, r.grade = r.drive.flipped(), r.grade.flipped()
	return r
}

// travelRules are those of a segment that is only driven over.
func travelRules(s *forest.Segment, m worklist.Mark) rules {
	if m.Closed {
		return rules{}
	}
	return rules{drive: waysOf(cmp.Or(m.OneWay, s.OneWay))}
}

// workRules are those of a segment that is to be graded.
func workRules(s *forest.Segment, m worklist.Mark, settings *Settings) rules {
	r := travelRules(s, m)
	r.passes = Passes(s, m, *settings)
	r.priority = cmp.Or(m.Priority, worklist.Should)
	only := m.GradeOnly
	if only == "" && r.drive == bothWays { // a one-way road has no choice of direction
		only = steepDirection(s, settings)
	}
	allowed := waysOf(only)
	r.grade = ways{r.drive[0] && allowed[0], r.drive[1] && allowed[1]}
	return r
}

// Passes returns how many passes a segment gets: the manager's own number for it, or else
// the one for its class, the file's, or the general setting.
func Passes(s *forest.Segment, m worklist.Mark, settings Settings) int {
	return cmp.Or(m.Passes, settings.ClassPasses[s.Class], s.Passes, settings.Passes)
}

// steepDirection returns the only direction in which a steep segment is graded, or none.
func steepDirection(s *forest.Segment, settings *Settings) forest.Direction {
	if settings.SteepPercent == 0 {
		return ""
	}
	slope := s.Profile.Steepest(s.LengthM)
	switch {
	case math.Abs(slope) <= settings.SteepPercent:
		return ""
	case (slope > 0) == (settings.SteepWay == Uphill):
		return forest.Forward
	default:
		return forest.Backward
	}
}

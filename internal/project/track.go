package project

import (
	"context"
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/ground"
	"github.com/graderoute/graderoute/internal/mapview"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/store"
	"github.com/graderoute/graderoute/internal/worklist"
)

// A leg is done where a track has graded coveredShare of it, give or take coveredSlackM at a stretch's ends.
const (
	coveredShare  = 0.9
	coveredSlackM = 25
	sampleEveryM  = 20
)

// TrackMatch is the road that a recording seems to have graded, for the user to confirm.
type TrackMatch struct {
	NetworkVersion int                `json:"network_version"`
	Stretches      []worklist.Stretch `json:"stretches"`
	Lines          []orb.LineString   `json:"lines"` // one for each stretch
	LengthM        float64            `json:"length_m"`
	TravelM        float64            `json:"travel_m"`
	OffRoadM       float64            `json:"off_road_m"`
	Date           string             `json:"date,omitempty"`
	Notes          []string           `json:"notes"`
}

// MatchTrack proposes what a recorded track graded. It changes nothing.
func (s *Service) MatchTrack(ctx context.Context, id, path string, o worklist.TrackOptions) (TrackMatch, error) {
	v, err := s.View(ctx, id)
	if err != nil {
		return TrackMatch{}, err
	}
	track, err := worklist.MatchTrack(v.forest, v.list, path, o)
	if err != nil {
		return TrackMatch{}, err
	}
	m := TrackMatch{
		NetworkVersion: v.Revisions.Network, Stretches: mapview.List(track.Graded()), Lines: []orb.LineString{},
		LengthM: track.GradedM, TravelM: track.TravelM, OffRoadM: track.OffRoadM, Date: track.Date, Notes: mapview.List(track.Notes),
	}
	for _, stretch := range m.Stretches {
		m.Lines = append(m.Lines, v.forest.Segments[stretch.Segment].Cut(stretch.FromM, stretch.ToM))
	}
	return m, nil
}

// Graded says that some stretches have been graded.
type Graded struct {
	NetworkVersion int                `json:"network_version"`
	Stretches      []worklist.Stretch `json:"stretches"`
	Date           string             `json:"date"` // for stretches with none; today where empty
	Plan           string             `json:"plan"` // if not empty, its legs are done where the stretches cover them
}

// MarkGraded records graded stretches, as when a TrackMatch is confirmed.
func (s *Service) MarkGraded(ctx context.Context, id string, g Graded) (changed MarksChanged, err error) {
	v, err := s.View(ctx, id)
	if err != nil {
		return changed, err
	}
	if err := checkSegments(&v.Project, g.NetworkVersion, segmentsOf(g.Stretches)); err != nil {
		return changed, err
	}
	if g.Plan == "" {
		_, err = s.update(ctx, id, func(tx *store.Tx, p *store.Project) (err error) {
			changed, err = editMarks(tx, p, g.NetworkVersion, segmentsOf(g.Stretches), func(list worklist.List) (worklist.List, error) {
				return list.MarkGraded(v.forest, g.Stretches, orToday(g.Date))
			})
			return err
		})
		return changed, err
	}
	routes, err := s.Routes(ctx, id, g.Plan)
	if err != nil {
		return changed, err
	}
	covered := coveredLegs(routes, v.index(), g.Stretches)
	_, err = s.updatePlan(ctx, id, g.Plan, func(tx *store.Tx, p *store.Project, kept *store.Plan) (err error) {
		for _, day := range routes.Days {
			if legs := covered[day.Number]; len(legs) > 0 {
				setDone(kept, day.Number, withTravel(&day, slices.Concat(kept.Done[day.Number], legs)))
			}
		}
		changed, err = progress{tx, p, kept, v}.finish(g.Stretches, g.Date)
		return err
	})
	return changed, err
}

// coveredLegs returns the grading legs that lie under some stretches, by day.
func coveredLegs(routes *plan.Plan, index *forest.Index, stretches []worklist.Stretch) map[int][]int {
	spans := spansOf(stretches)
	isCovered := func(p orb.Point) bool {
		spot := index.Nearest(p)
		return spot.DistanceM < coveredSlackM && slices.ContainsFunc(spans[spot.Segment], func(s worklist.Span) bool {
			return s.FromM-coveredSlackM <= spot.AlongM && spot.AlongM <= s.ToM+coveredSlackM
		})
	}
	covered := map[int][]int{}
	for _, day := range routes.Days {
		for _, leg := range day.Legs {
			if leg.Action == plan.Grade && shareOf(leg.Line, isCovered) >= coveredShare {
				covered[day.Number] = append(covered[day.Number], leg.Number)
			}
		}
	}
	return covered
}

// shareOf returns the share of a line's length at which a test holds.
func shareOf(line orb.LineString, holds func(orb.Point) bool) float64 {
	var heldM, totalM float64
	for i := 1; i < len(line); i++ {
		a, b := line[i-1], line[i]
		lengthM := ground.Distance(a, b)
		samples := math.Ceil(lengthM / sampleEveryM)
		for k := 0.5; k < samples; k++ {
			if t := k / samples; holds(orb.Point{a[0] + t*(b[0]-a[0]), a[1] + t*(b[1]-a[1])}) {
				heldM += lengthM / samples
			}
		}
		totalM += lengthM
	}
	return heldM / totalM
}

// withTravel adds to a day's finished legs the travel that led to them, and the way home where no grading is left.
func withTravel(day *plan.Day, done []int) []int {
	last := slices.Max(done)
	allGraded := !slices.ContainsFunc(day.Legs, func(l plan.Leg) bool { return l.Action == plan.Grade && !slices.Contains(done, l.Number) })
	for _, leg := range day.Legs {
		if leg.Action == plan.Travel && (leg.Number < last || allGraded) {
			done = append(done, leg.Number)
		}
	}
	return done
}

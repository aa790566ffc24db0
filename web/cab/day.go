package cab

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/simplify"

	"github.com/graderoute/graderoute/internal/export"
	"github.com/graderoute/graderoute/internal/export/itinerary"
	"github.com/graderoute/graderoute/internal/ground"
	"github.com/graderoute/graderoute/internal/plan"
)

const (
	surroundingsM   = 1500 // how much of the map lies beyond the route
	reliefPixels    = 1400 // along the picture's longer side
	roadToleranceDg = 2e-5 // about 2 m
)

// dayView is all that a link gives away: one day, and the roads around it. It holds no costs.
type dayView struct {
	ID       string       `json:"id"`
	Units    plan.Units   `json:"units"`
	Colour   string       `json:"colour"`
	EndsAt   string       `json:"ends_at"`
	EndClock string       `json:"end_clock"`
	Legs     []legView    `json:"legs"`
	Roads    []roadView   `json:"roads"`
	Relief   *[]orb.Point `json:"relief"` // the picture's south-west and north-east corners
}

type legView struct {
	Number    int            `json:"number"`
	Action    plan.Action    `json:"action"`
	Turn      plan.Turn      `json:"turn"`
	Road      string         `json:"road"`
	Cue       string         `json:"cue"`
	Warning   string         `json:"warning"`
	Clock     string         `json:"clock"`
	Line      orb.LineString `json:"line"`
	Reversals []int          `json:"reversals"`
}

type roadView struct {
	Name string         `json:"name,omitempty"`
	Line orb.LineString `json:"line"`
}

func newDayView(job export.Job, day *plan.Day) dayView {
	view := dayView{
		ID: routeID(day), Units: job.Plan.Settings.Units, Colour: export.DayColor(day.Number),
		EndsAt: day.EndsAt, EndClock: plan.Clock(day.StartS + day.TotalS), Roads: []roadView{},
	}
	for _, leg := range day.Legs {
		view.Legs = append(view.Legs, legView{
			Number: leg.Number, Action: leg.Action, Turn: leg.Turn, Road: leg.Road, Cue: leg.Cue, Warning: leg.Warning,
			Clock: plan.Clock(day.StartS + leg.StartS), Line: rounded(leg.Line), Reversals: append([]int{}, leg.Reversals...),
		})
	}
	area := surroundings(day)
	if job.Forest != nil {
		for _, s := range job.Forest.Segments {
			if s.Line.Bound().Intersects(area) {
				line := simplify.DouglasPeucker(roadToleranceDg).LineString(rounded(s.Line))
				view.Roads = append(view.Roads, roadView{Name: plan.RoadName(&s), Line: line})
			}
		}
	}
	if job.Terrain != nil {
		view.Relief = &[]orb.Point{area.Min, area.Max}
	}
	return view
}

func rounded(line orb.LineString) orb.LineString {
	return orb.Round(line.Clone(), 1e6).(orb.LineString)
}

func surroundings(day *plan.Day) orb.Bound { return ground.Pad(itinerary.Bound(day), surroundingsM) }

// routeID changes with the day, so that a phone does not resume a place on another route.
func routeID(day *plan.Day) string {
	hash := sha256.New()
	_ = json.NewEncoder(hash).Encode(day) // a stored plan always encodes
	return fmt.Sprintf("%x", hash.Sum(nil)[:8])
}

// relief returns the picture of the terrain around a day, or nil where there is no terrain.
func relief(job export.Job, day *plan.Day) []byte {
	if job.Terrain == nil {
		return nil
	}
	area := surroundings(day)
	wideM, highM := ground.ScaleAt(area.Center().Lat()).Offset(area.Min, area.Max)
	perMetre := reliefPixels / max(wideM, highM)
	return itinerary.Relief(job.Terrain, area, int(wideM*perMetre)+1, int(highM*perMetre)+1, itinerary.EvenMercator)
}

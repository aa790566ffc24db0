package export

import (
	"encoding/json"
	"io"
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geojson"

	"github.com/graderoute/graderoute/internal/export/itinerary"
	"github.com/graderoute/graderoute/internal/plan"
)

// GeoJSON writes a LineString for each leg, in driving order. Values are metric, as their keys say.
func GeoJSON(w io.Writer, job Job) error {
	days, err := job.days()
	if err != nil {
		return err
	}
	collection := geojson.NewFeatureCollection()
	for _, day := range days {
		for _, leg := range day.Legs {
			feature := geojson.NewFeature(orb.Round(leg.Line.Clone(), 1e7))
			feature.Properties = geojson.Properties{
				"day": day.Number, "action": leg.Action, "seconds": leg.Seconds,
				"leg": leg.Number, "grader": itinerary.Grader(job.Plan, day), "date": orNull(day.Date),
				"road": orNull(leg.Road), "cue": leg.Cue, "turn": leg.Turn, "warning": orNull(leg.Warning),
				"passes": leg.Passes, "turn_s": leg.TurnS, "starts": plan.Clock(day.StartS + leg.StartS),
				"length_m": round(leg.LengthM, 1), "driven_m": round(leg.DrivenM, 1),
				"slope_percent": round(leg.SlopePercent, 1), "stroke": itinerary.Hex(day.Number),
			}
			collection.Append(feature)
		}
	}
	return json.NewEncoder(w).Encode(collection)
}

func orNull(text string) any {
	if text == "" {
		return nil
	}
	return text
}

func round(value float64, decimals int) float64 {
	scale := math.Pow10(decimals)
	return math.Round(value*scale)/scale + 0 // adding zero turns -0 into 0
}

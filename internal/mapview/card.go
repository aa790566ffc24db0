package mapview

import (
	"maps"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/plan"
)

// Card is all that is known of one segment from the files.
type Card struct {
	ID             int               `json:"id"`
	NetworkVersion int               `json:"network_version"`
	Name           string            `json:"name"`
	Number         string            `json:"number"`
	Class          string            `json:"class"`
	Surface        string            `json:"surface"`
	Paved          bool              `json:"paved"`
	OneWay         forest.Direction  `json:"one_way,omitempty"`
	Passes         int               `json:"passes,omitempty"`
	Roughness      *float64          `json:"roughness,omitempty"`
	LengthM        float64           `json:"length_m"`
	File           string            `json:"file"`
	Attributes     map[string]string `json:"attributes"`
	HeightsM       []float32         `json:"heights_m"`
	Coverage       float64           `json:"coverage"`
	SlopePercent   float64           `json:"slope_percent"`
	PassS          [2]float64        `json:"pass_s"`
	TravelS        float64           `json:"travel_s"`
}

// NewCard returns the card of a segment, with a grader's times.
func NewCard(f *forest.Forest, version, id int, g plan.Grader) (*Card, error) {
	if id < 0 || id >= len(f.Segments) {
		return nil, fault.New(fault.NotFound, "There is no segment %d.", id)
	}
	s := &f.Segments[id]
	road := f.Roads[s.Road]
	attributes := map[string]string{}
	maps.Copy(attributes, road.Attributes)
	return &Card{
		ID: id, NetworkVersion: version, Name: s.Name, Number: s.Number, Class: s.Class, Surface: s.Surface,
		Paved: s.Paved, OneWay: s.OneWay, Passes: s.Passes, Roughness: s.Roughness, LengthM: s.LengthM,
		File: road.File, Attributes: attributes,
		HeightsM: List(s.Profile.HeightsM), Coverage: s.Profile.Coverage, SlopePercent: tenths(s.Profile.Steepest(s.LengthM)),
		PassS: plan.PassTimes(s, g), TravelS: s.LengthM / (g.TravelKMH / 3.6),
	}, nil
}

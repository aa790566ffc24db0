package project

import (
	"context"
	"maps"
	"slices"

	"github.com/graderoute/graderoute/internal/mapview"
	"github.com/graderoute/graderoute/internal/store"
	"github.com/graderoute/graderoute/internal/worklist"
)

// maxUnmatched is how many unmatched readings are listed. All are counted.
const maxUnmatched = 5000

// ReadingsReport says what became of a file of roughness readings.
type ReadingsReport struct {
	Readings  int                  `json:"readings"`
	Matched   int                  `json:"matched"`
	Segments  int                  `json:"segments"`
	Unmatched []worklist.Unmatched `json:"unmatched"`
	Column    string               `json:"column"`
	Columns   []string             `json:"columns"`
	Notes     []string             `json:"notes"`
	Marks     MarksChanged         `json:"marks"`
}

// AddReadings matches a file of readings to the segments, and stores their roughness.
func (s *Service) AddReadings(ctx context.Context, id, path string, o worklist.ReadingOptions) (ReadingsReport, error) {
	v, err := s.View(ctx, id)
	if err != nil {
		return ReadingsReport{}, err
	}
	readings, err := worklist.ReadReadings(path, o)
	if err != nil {
		return ReadingsReport{}, err
	}
	m := worklist.MatchReadings(v.forest, readings)
	report := ReadingsReport{
		Readings: m.Matched + len(m.Unmatched), Matched: m.Matched, Segments: len(m.Roughness),
		Unmatched: mapview.List(m.Unmatched[:min(len(m.Unmatched), maxUnmatched)]),
		Column:    m.Column, Columns: mapview.List(m.Columns), Notes: mapview.List(m.Notes),
	}
	_, err = s.update(ctx, id, func(tx *store.Tx, p *store.Project) (err error) {
		report.Marks, err = editMarks(tx, p, v.Revisions.Network, slices.Collect(maps.Keys(m.Roughness)), func(list worklist.List) (worklist.List, error) {
			return list.WithRoughness(m.Roughness), nil
		})
		return err
	})
	return report, err
}

package project

import (
	"context"

	"github.com/graderoute/graderoute/internal/mapview"
	"github.com/graderoute/graderoute/internal/worklist"
)

// Selection is what a rule chose.
type Selection struct {
	NetworkVersion int      `json:"network_version"`
	Segments       []int    `json:"segments"`
	Notes          []string `json:"notes"`
	Unmatched      []string `json:"unmatched"`
}

// Select finds the segments that fit a rule. It changes nothing.
func (s *Service) Select(ctx context.Context, id string, rule worklist.Rule) (Selection, error) {
	v, err := s.View(ctx, id)
	if err != nil {
		return Selection{}, err
	}
	chosen, err := worklist.Select(v.forest, v.list, rule)
	return Selection{v.Revisions.Network, mapview.List(chosen.Segments), mapview.List(chosen.Notes), mapview.List(chosen.Unmatched)}, err
}

package project

import (
	"context"

	"github.com/graderoute/graderoute/internal/export"
	"github.com/graderoute/graderoute/internal/store"
)

// Exportable is a plan ready for any of export's formats, in the project's present units and currency.
type Exportable struct {
	export.Job
	Preferences store.Preferences
}

// UsePlan calls use with a plan. withMap adds the roads and the terrain, which are slow to load.
func (s *Service) UsePlan(ctx context.Context, id, planID string, withMap bool, use func(Exportable) error) error {
	p, err := s.Get(ctx, id)
	if err != nil {
		return err
	}
	routes, err := s.Routes(ctx, id, planID)
	if err != nil {
		return err
	}
	shown := *routes
	shown.Settings.Units, shown.Settings.Currency = p.Settings.Units, p.Settings.Currency
	e := Exportable{export.Job{Title: p.Name, Plan: &shown}, p.Preferences}
	if withMap && p.Network != nil {
		n, err := s.networkOf(ctx, &p)
		if err != nil {
			return err
		}
		model, release, err := s.terrainOf(&p)
		if err != nil {
			return err
		}
		defer release()
		e.Forest, e.Terrain = n.forest, model
	}
	return use(e)
}

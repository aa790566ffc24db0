package project

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/paulmach/orb/maptile"

	"github.com/graderoute/graderoute/geo/dem"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/mapview"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/store"
)

// idleTerrains is how many elevation models stay open with nobody using them.
const idleTerrains = 3

// Hillshade returns a tile of p's terrain as a PNG.
func (s *Service) Hillshade(ctx context.Context, p *store.Project, tile maptile.Tile) ([]byte, error) {
	return s.tile(ctx, p, fmt.Sprint("hillshade ", tile), func(m *dem.Model) ([]byte, error) { return mapview.Hillshade(m, tile) })
}

// Contours returns a tile's mapview.Contours as gzipped JSON.
func (s *Service) Contours(ctx context.Context, p *store.Project, tile maptile.Tile, units plan.Units) ([]byte, error) {
	return s.tile(ctx, p, fmt.Sprint("contours ", tile, units), func(m *dem.Model) ([]byte, error) {
		return mapview.Gzipped(mapview.NewContours(m, tile, units))
	})
}

func (s *Service) tile(ctx context.Context, p *store.Project, name string, draw func(*dem.Model) ([]byte, error)) ([]byte, error) {
	if p.Network == nil || p.Network.Terrain == nil {
		return nil, fault.New(fault.NotFound, "This project has no elevation model.")
	}
	key := name + p.Network.Terrain.Version
	if !s.bodies.Has(key) {
		// A map that is dragged gives up most of the tiles that it asks for, and those are never drawn.
		select {
		case s.drawing <- struct{}{}:
			defer func() { <-s.drawing }()
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}
	return s.bodies.Get(key, func() ([]byte, error) {
		model, release, err := s.terrainOf(p)
		if err != nil {
			return nil, err
		}
		defer release()
		return draw(model)
	})
}

// terrainOf returns p's elevation model, or nil where it has none. It stays open until release is called.
func (s *Service) terrainOf(p *store.Project) (model *dem.Model, release func(), err error) {
	if p.Network == nil || p.Network.Terrain == nil {
		return nil, func() {}, nil
	}
	return s.useTerrain(p.Network.Terrain.Version, s.forestSources(&p.Sources))
}

func (s *Service) useTerrain(version string, sources forest.Sources) (model *dem.Model, release func(), err error) {
	return s.terrains.use(version, func() (*dem.Model, error) { return forest.OpenTerrain(sources, nil) })
}

// terrains shares open elevation models among their users. The zero value is ready.
type terrains struct {
	mu   sync.Mutex
	open []*terrain // the last used at the end
}

type terrain struct {
	version string
	users   int

	opening sync.Mutex
	model   *dem.Model
}

func (ts *terrains) use(version string, open func() (*dem.Model, error)) (*dem.Model, func(), error) {
	ts.mu.Lock()
	t := &terrain{version: version}
	if i := slices.IndexFunc(ts.open, func(t *terrain) bool { return t.version == version }); i >= 0 {
		t = ts.open[i]
		ts.open = slices.Delete(ts.open, i, i+1)
	}
	t.users++
	ts.open = append(ts.open, t)
	ts.mu.Unlock()

	release := func() {
		ts.mu.Lock()
		t.users--
		ts.mu.Unlock()
		ts.closeIdle(idleTerrains)
	}
	t.opening.Lock()
	defer t.opening.Unlock()
	if t.model == nil {
		model, err := open()
		if err != nil {
			release()
			return nil, nil, err
		}
		t.model = model
	}
	return t.model, release, nil
}

// closeIdle closes the models that nobody is using, until no more than keep are open.
func (ts *terrains) closeIdle(keep int) {
	ts.mu.Lock()
	defer ts.mu.Unlock()
	spare := len(ts.open) - keep
	ts.open = slices.DeleteFunc(ts.open, func(t *terrain) bool {
		if spare <= 0 || t.users > 0 {
			return false
		}
		spare--
		if t.model != nil {
			t.model.Close()
		}
		return true
	})
}

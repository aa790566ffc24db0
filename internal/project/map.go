package project

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/graderoute/graderoute/internal/mapview"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/store"
)

// Drawing returns a project's mapview.Network as gzipped JSON, without loading the forest.
func (s *Service) Drawing(ctx context.Context, id string) ([]byte, error) {
	stored, err := store.Read(ctx, s.store, func(tx *store.Tx) ([]byte, error) {
		p, err := tx.Project(id)
		if err != nil {
			return nil, err
		}
		if p.Network == nil {
			return nil, errNoRoads
		}
		return s.bodies.Get(fmt.Sprint("stored drawing ", id, p.Revisions.Network), func() ([]byte, error) { return tx.Drawing(id) })
	})
	if stored != nil || err != nil {
		return stored, err
	}
	v, err := s.View(ctx, id)
	if err != nil {
		return nil, err
	}
	return s.gzipped(fmt.Sprint("drawing ", id, v.Revisions.Network), func() any { return mapview.NewNetwork(v.forest, v.Revisions.Network) })
}

// Times returns the first grader's mapview.Times as gzipped JSON.
func (s *Service) Times(ctx context.Context, id string) ([]byte, error) {
	v, err := s.View(ctx, id)
	if err != nil {
		return nil, err
	}
	grader := v.Settings.Graders[0]
	return s.gzipped(fmt.Sprint("times ", id, v.Revisions.Network, grader.Speeds), func() any {
		return mapview.NewTimes(v.forest, v.Revisions.Network, grader)
	})
}

// Findings returns the repairs and doubts of the last import as gzipped JSON.
func (s *Service) Findings(ctx context.Context, id string) ([]byte, error) {
	v, err := s.View(ctx, id)
	if err != nil {
		return nil, err
	}
	return s.gzipped(fmt.Sprint("findings ", id, v.Revisions.Network), func() any {
		return map[string]any{"network_version": v.Revisions.Network, "findings": mapview.List(v.forest.Findings)}
	})
}

// Reach returns the segments that cannot be reached from a depot and back, by obstacle, as gzipped JSON.
func (s *Service) Reach(ctx context.Context, id string) ([]byte, error) {
	v, err := s.View(ctx, id)
	if err != nil {
		return nil, err
	}
	return s.gzipped(fmt.Sprint("reach ", id, v.Revisions.Network, v.Revisions.Settings, " ", v.digest().Rules), func() any {
		obstacles := map[plan.Obstacle][]int{}
		if v.Settings.Graders[0].Depot != nil {
			blocked := plan.Reach(v.forest, v.list, v.Settings)
			for _, segment := range slices.Sorted(maps.Keys(blocked)) {
				obstacles[blocked[segment]] = append(obstacles[blocked[segment]], segment)
			}
		}
		return map[string]any{"network_version": v.Revisions.Network, "obstacles": obstacles}
	})
}

// gzipped returns the JSON of a value that is made only where key is not in the cache.
func (s *Service) gzipped(key string, value func() any) ([]byte, error) {
	return s.bodies.Get(key, func() ([]byte, error) { return mapview.Gzipped(value()) })
}

package project

import (
	"context"
	"fmt"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/jobs"
	"github.com/graderoute/graderoute/internal/mapview"
	"github.com/graderoute/graderoute/internal/store"
)

// importShare is the share of an import job's progress that forest.Import takes.
const importShare = 0.8

// reimport is a change to a project's sources, to be imported as a job.
type reimport struct {
	title   string
	change  func(*draft) error
	check   func(*draft, *forest.Forest) error // may refuse the new forest; may be nil
	edit    string                             // the id of the edit that change adds
	cleanUp func()
}

// imported is a new forest, with all that is stored beside it.
type imported struct {
	forest  *forest.Forest
	packed  store.Packed
	drawing []byte
	summary *store.Network

	old     *forest.Forest // nil at a project's first import
	changes forest.Changes
}

// submit queues a reimport. A project's imports run one at a time, and nothing else changes its sources.
func (s *Service) submit(ctx context.Context, id string, r reimport) (jobs.Status, error) {
	return s.Jobs.Submit(ctx, id, jobs.Import, r.title, func(ctx context.Context, j *jobs.Job) error {
		p, err := s.Get(ctx, id)
		if err != nil {
			return err
		}
		d := s.newDraft(&p)
		defer s.sweep(ctx)
		defer d.release()
		if err := r.change(d); err != nil {
			return err
		}
		return s.runImport(ctx, j, &p, d, r)
	}, r.cleanUp)
}

func (s *Service) runImport(ctx context.Context, j *jobs.Job, p *store.Project, d *draft, r reimport) error {
	f, changed, err := d.settle(ctx, func(stage string, fraction float64) { j.Progress(stage, fraction*importShare) })
	j.Report(func(status *jobs.Status) { status.Rejected = d.rejected })
	if err == nil && f != nil && r.check != nil {
		err = r.check(d, f)
	}
	if err != nil {
		return err
	}
	var result *imported
	if f != nil {
		j.Progress("Saving", importShare)
		if result, err = s.prepare(f, &d.Sources, p.Revisions.Network+1); err != nil {
			return err
		}
		if err := s.compare(ctx, p, d, result); err != nil {
			return err
		}
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	err = j.Commit(ctx, func(tx *store.Tx) error {
		_, err := updateIn(tx, p.ID, func(tx *store.Tx, p *store.Project) error {
			p.Sources = d.Sources
			if !changed {
				return nil
			}
			return adopt(tx, p, result)
		})
		return err
	})
	if err != nil {
		return err
	}
	if result == nil {
		return nil
	}
	s.networks.Put(result.summary.Digest, newNetwork(f))
	j.Report(func(status *jobs.Status) {
		status.Edit = r.edit
		if result.old != nil && !slices.Equal(d.stored.Roads, s.forestSources(&d.Sources).Roads) {
			status.Changes = describeChanges(result.changes, p.Settings.Units)
		}
	})
	return nil
}

// prepare does the slow part of storing a forest, which is to have the given version.
func (s *Service) prepare(f *forest.Forest, sources *store.Sources, version int) (*imported, error) {
	packed, err := store.Pack(f)
	if err != nil {
		return nil, err
	}
	summary := &store.Network{
		Digest: digest(packed), Segments: len(f.Segments), LengthM: f.LengthM(), Bounds: box(f.Bound()),
		Findings: map[string]int{}, Warnings: mapview.List(f.Warnings),
	}
	for _, finding := range f.Findings {
		summary.Findings[finding.Kind]++
	}
	if inUse := s.forestSources(sources); len(inUse.DEMs) > 0 {
		terrainVersion := digest(fmt.Append(nil, inUse.DEMs))
		model, release, err := s.useTerrain(terrainVersion, inUse)
		if err != nil {
			return nil, err
		}
		defer release()
		summary.Terrain = &store.Terrain{Version: terrainVersion, Bounds: box(model.Bound())}
	}
	drawing, err := mapview.Gzipped(mapview.NewNetwork(f, version))
	return &imported{forest: f, packed: packed, drawing: drawing, summary: summary}, err
}

func box(b orb.Bound) [4]float64 { return [4]float64{b.Left(), b.Bottom(), b.Right(), b.Top()} }

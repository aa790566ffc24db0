package project

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/store"
	"github.com/graderoute/graderoute/internal/worklist"
)

// compare matches a new forest with the project's last one, which is kept even while it has no road file.
func (s *Service) compare(ctx context.Context, p *store.Project, d *draft, result *imported) error {
	if p.Network != nil {
		n, err := s.networkOf(ctx, p)
		if err != nil {
			return err
		}
		result.old = n.forest
	} else {
		packed, err := s.packedForest(ctx, p.ID)
		if fault.CodeOf(err) == fault.NotFound {
			return nil
		}
		if err == nil {
			result.old, err = store.Unpack[forest.Forest](packed)
		}
		if err != nil {
			return err
		}
	}
	sameFile := func(a, b forest.RoadFile) bool { return a.Path == b.Path && a.Layer == b.Layer }
	if slices.EqualFunc(d.stored.Roads, s.forestSources(&d.Sources).Roads, sameFile) && sameShape(result.old, result.forest) {
		result.changes = oneToOne(result.old, result.forest)
		return nil
	}
	result.changes = forest.Match(result.old, result.forest)
	return s.checkNamesakes(ctx, p, d, result)
}

func sameShape(old, next *forest.Forest) bool {
	return slices.EqualFunc(old.Segments, next.Segments, func(a, b forest.Segment) bool {
		return a.From == b.From && a.To == b.To && a.Road == b.Road && len(a.Line) == len(b.Line)
	})
}

// oneToOne matches segments by id, wherever they now lie: correcting a file's coordinate system
// moves every road, and must not lose what was said of them.
func oneToOne(old, next *forest.Forest) forest.Changes {
	origins := make([][]forest.Origin, len(next.Segments))
	for i := range origins {
		origins[i] = []forest.Origin{{ToM: next.Segments[i].LengthM, Old: i, OldToM: old.Segments[i].LengthM}}
	}
	return forest.Changes{Origins: origins}
}

// checkNamesakes refuses a file that took another's place by its name alone, has almost none of its roads,
// and would lose their marks. The county's roads.shp is not next year's version of the forest's.
func (s *Service) checkNamesakes(ctx context.Context, p *store.Project, d *draft, result *imported) error {
	v, err := s.viewMarks(ctx, p.ID)
	if err != nil {
		return err
	}
	for _, old := range p.Files {
		if old.Waiting != nil || old.ID == d.toReplace || d.file(old.ID) != nil ||
			!slices.ContainsFunc(d.Files, func(f store.File) bool { return f.Waiting == nil && strings.EqualFold(f.Name, old.Name) }) {
			continue
		}
		var hadM, goneM float64
		marked := false
		for id, segment := range result.old.Segments {
			if result.old.Roads[segment.Road].File != old.Name {
				continue
			}
			hadM += segment.LengthM
			if _, gone := slices.BinarySearch(result.changes.Removed, id); gone {
				goneM, marked = goneM+segment.LengthM, marked || !v.list[id].IsZero()
			}
		}
		if marked && goneM > 0.9*hadM {
			return aboutFile(old.Name, fault.Invalid, "the project has a file of this name, and this one has hardly any of its roads. "+
				"To add it beside that one, rename it. To put it in that one's place, remove that one first.")
		}
	}
	return nil
}

// adopt gives a project a new forest, and carries its marks over. With none the marks lie
// hidden beside the old forest, so that removing a road file and adding next year's loses nothing.
func adopt(tx *store.Tx, p *store.Project, result *imported) error {
	if result == nil && p.Network == nil {
		return nil
	}
	p.Revisions.Network++
	p.Revisions.Marks++
	if p.Network = nil; result == nil {
		return nil
	}
	p.Network = result.summary
	if err := tx.SaveForest(p.ID, result.packed, result.drawing); err != nil || result.old == nil {
		return err
	}
	carry := func(list worklist.List) worklist.List {
		return worklist.Carry(list, result.old, result.forest, result.changes)
	}
	marks, err := tx.Marks(p.ID)
	if err != nil {
		return err
	}
	plans, err := tx.Plans(p.ID)
	if err != nil {
		return err
	}
	for _, kept := range plans {
		if len(kept.Before) == 0 {
			continue
		}
		kept.Before = carry(kept.Before)
		if err := tx.SavePlan(p.ID, &kept); err != nil {
			return err
		}
	}
	return tx.ReplaceMarks(p.ID, carry(marks))
}

func describeChanges(c forest.Changes, units plan.Units) string {
	if units == plan.Metric || c.AddedM+c.RemovedM+c.ChangedM < 1 {
		return c.Summary
	}
	return fmt.Sprintf("Roads: %s added, %s removed, %s with changed attributes.",
		units.Distance(c.AddedM), units.Distance(c.RemovedM), units.Distance(c.ChangedM))
}

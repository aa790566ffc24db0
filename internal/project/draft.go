package project

import (
	"context"
	"errors"
	"reflect"
	"slices"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/store"
)

// draft is a change to a project's sources that has not been stored.
type draft struct {
	store.Sources
	service *Service
	stored  forest.Sources // what the project's forest was made from

	// trials are the files that this change brings in. Each has what it took the place of,
	// which comes back if it is rejected.
	trials   map[string][]store.File
	rejected []*fault.Error
	holds    []func()
	// toReplace is the ID of the file that the user has asked the new ones to take the place of.
	toReplace string
}

func (s *Service) newDraft(p *store.Project) *draft {
	d := &draft{Sources: p.Sources, service: s, stored: s.forestSources(&p.Sources), trials: map[string][]store.File{}}
	d.Files, d.Edits = slices.Clone(p.Files), slices.Clone(p.Edits)
	return d
}

// release lets go of the upload folders that the draft made. Those that were not stored can then be swept.
func (d *draft) release() {
	for _, release := range d.holds {
		release()
	}
}

func (d *draft) file(id string) *store.File {
	if i := slices.IndexFunc(d.Files, func(f store.File) bool { return f.ID == id }); i >= 0 {
		return &d.Files[i]
	}
	return nil
}

func (d *draft) remove(id string) {
	d.Files = slices.DeleteFunc(d.Files, func(f store.File) bool { return f.ID == id })
}

// try puts f on trial in the place of some earlier files.
func (d *draft) try(f store.File, earlier ...store.File) {
	var fallBack []store.File
	for _, old := range earlier {
		if older, onTrial := d.trials[old.ID]; onTrial {
			fallBack = append(fallBack, older...)
		} else {
			fallBack = append(fallBack, old)
		}
		delete(d.trials, old.ID)
		d.remove(old.ID)
	}
	d.Files, d.trials[f.ID] = append(d.Files, f), fallBack
}

// settle imports the draft, setting aside each file on trial that needs an answer or cannot be read.
// It reports whether the forest is to change; the new one is nil where no roads are left.
func (d *draft) settle(ctx context.Context, progress func(string, float64)) (f *forest.Forest, changed bool, err error) {
	asked := slices.Clone(d.Files)
	for {
		d.matchElevationsToRoads()
		sources := d.service.forestSources(&d.Sources)
		if changed = !reflect.DeepEqual(sources, d.stored); changed && len(sources.Roads) > 0 {
			f, err = forest.Import(ctx, sources, progress)
		}
		if err == nil {
			break
		}
		if problem, known := errors.AsType[*fault.Error](err); !known || !d.setAside(problem) {
			return nil, false, err
		}
		f, err = nil, nil
	}
	if len(d.rejected) > 0 && !slices.ContainsFunc(asked, func(f store.File) bool { _, passed := d.trials[f.ID]; return passed }) {
		return nil, false, d.rejected[0]
	}
	d.Files = d.withoutReplaced()
	return f, changed, nil
}

// matchElevationsToRoads has elevation files wait while there are no roads, and tries them when roads come.
func (d *draft) matchElevationsToRoads() {
	hasRoads := len(d.service.forestSources(&d.Sources).Roads) > 0
	for i, f := range d.Files {
		_, onTrial := d.trials[f.ID]
		switch {
		case !hasRoads && f.Waiting == nil:
			d.Files[i].Waiting = &store.Waiting{For: store.NeedRoads, Message: f.Name + " holds elevations. Add a road file to go with it."}
		case hasRoads && f.Waiting != nil && f.Waiting.For == store.NeedRoads && d.bringsRoads() && !d.wasRejected(f):
			if !onTrial {
				d.trials[f.ID] = []store.File{f}
			}
			d.Files[i].Waiting = nil
		}
	}
}

func (d *draft) bringsRoads() bool {
	return slices.ContainsFunc(d.Files, func(f store.File) bool {
		_, onTrial := d.trials[f.ID]
		return onTrial && f.Waiting == nil && f.Kind != store.Elevation
	})
}

func (d *draft) wasRejected(f store.File) bool {
	return slices.ContainsFunc(d.rejected, func(e *fault.Error) bool { return hasPart(f.Parts, e.File) })
}

// setAside takes the file on trial that a problem names out of the import, and reports whether there was one.
func (d *draft) setAside(problem *fault.Error) bool {
	i := slices.IndexFunc(d.Files, func(f store.File) bool {
		_, onTrial := d.trials[f.ID]
		return onTrial && f.Waiting == nil && hasPart(f.Parts, problem.File)
	})
	if i < 0 {
		return false
	}
	id := d.Files[i].ID
	fallBack := d.trials[id]
	need, answerable := map[fault.Code]store.Need{fault.NeedsCRS: store.NeedCRS, fault.NeedsLayer: store.NeedLayer}[problem.Code]
	// A file that was in use never starts to wait: its roads would vanish meanwhile.
	if answerable && !slices.ContainsFunc(fallBack, func(f store.File) bool { return f.Waiting == nil }) {
		d.Files[i].Waiting = &store.Waiting{For: need, Message: problem.Message, Choices: problem.Choices}
		return true
	}
	delete(d.trials, id)
	d.Files = slices.Replace(d.Files, i, i+1, fallBack...)
	d.rejected = append(d.rejected, problem)
	return true
}

// withoutReplaced returns the files, less those whose successors are imported.
func (d *draft) withoutReplaced() []store.File {
	files := []store.File{}
	for _, f := range d.Files {
		if isReplaced(d.Files, f) {
			continue
		}
		if f.Waiting == nil {
			f.Replaces = ""
		}
		files = append(files, f)
	}
	return files
}

func isReplaced(files []store.File, f store.File) bool {
	return slices.ContainsFunc(files, func(other store.File) bool { return other.Replaces == f.ID && other.Waiting == nil })
}

// forestSources returns what to import: the files that neither wait nor are replaced.
func (s *Service) forestSources(stored *store.Sources) forest.Sources {
	sources := forest.Sources{SnapM: stored.Options.SnapM, JoinCrossings: stored.Options.JoinCrossings, Mapping: stored.Options.Mapping}
	if sources.SnapM == 0 {
		sources.SnapM = -1 // to forest, zero means its default
	}
	for _, f := range stored.Files {
		if f.Waiting != nil || isReplaced(stored.Files, f) {
			continue
		}
		path, o := s.store.UploadPath(f.ID, f.Name), f.Options
		if f.Kind != store.Elevation {
			sources.Roads = append(sources.Roads, forest.RoadFile{Path: path, CRS: o.CRS, Layer: o.Layer, Encoding: o.Encoding})
			o.CRS = "" // elevations in the same zip have a system of their own
		}
		if f.Kind != store.Roads {
			sources.DEMs = append(sources.DEMs, forest.DEMFile{Path: path, CRS: o.CRS, HeightUnit: o.HeightUnit})
		}
	}
	for _, e := range stored.Edits {
		sources.Edits = append(sources.Edits, e.Edit)
	}
	return sources
}

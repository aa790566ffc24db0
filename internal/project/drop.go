package project

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/store"
)

// drop puts uploaded files on trial, each with its sidecars. Parts of one file may come in separate drops.
func (d *draft) drop(paths []string) error {
	var sidecars []string
	for _, path := range paths {
		if isNeeded(path) {
			sidecars = append(sidecars, path)
		}
	}
	alone := slices.Clone(sidecars)
	for _, main := range slices.DeleteFunc(slices.Clone(paths), isSidecar) {
		parts := []string{main}
		for _, sidecar := range sidecars {
			if belongs(sidecar, main) {
				parts = append(parts, sidecar)
			}
		}
		alone = slices.DeleteFunc(alone, func(sidecar string) bool { return belongs(sidecar, main) })
		if err := d.dropMain(parts); err != nil {
			return err
		}
	}
	for _, sidecar := range alone {
		if err := d.dropSidecar(sidecar); err != nil {
			return err
		}
	}
	if len(d.trials)+len(d.rejected) == 0 {
		return aboutFile(filepath.Base(paths[0]), fault.Invalid, "this only adds an index or a style to another file. Send the roads or the elevations themselves.")
	}
	return nil
}

// dropMain starts a new file. Of what is stored it takes only sidecars that were waiting for it:
// last year's .dbf beside this year's .shp would give roads the wrong names.
func (d *draft) dropMain(parts []string) error {
	f := store.File{Name: filepath.Base(parts[0])}
	var earlier []store.File
	for _, other := range d.Files {
		if other.Kind == store.Part && belongs(other.Name, f.Name) {
			parts, earlier = d.withParts(parts, other), append(earlier, other)
		} else if other.Waiting != nil && strings.EqualFold(other.Name, f.Name) {
			f.Replaces, earlier = other.Replaces, append(earlier, other)
		}
	}
	if err := d.place(&f, parts); err != nil {
		return err
	}
	if problem := d.sort(&f); problem != nil {
		d.rejected = append(d.rejected, problem)
		return nil
	}
	for _, other := range d.Files {
		if other.Waiting == nil && strings.EqualFold(other.Name, f.Name) {
			f.Replaces = other.ID
		}
	}
	if old := d.file(d.toReplace); old != nil && f.Replaces == "" && (old.Kind == f.Kind || old.Kind == store.Both || f.Kind == store.Both) {
		f.Replaces = old.ID
	}
	d.try(withMissingParts(f), earlier...)
	return nil
}

// dropSidecar adds a sidecar to the file that waits for it, or that lacks it; or else keeps it for a file to come.
func (d *draft) dropSidecar(path string) error {
	name := filepath.Base(path)
	i := slices.IndexFunc(d.Files, func(f store.File) bool {
		return f.Waiting != nil && (f.Kind != store.Part && belongs(name, f.Name) || strings.EqualFold(name, f.Name))
	})
	if i < 0 {
		i = slices.IndexFunc(d.Files, func(f store.File) bool {
			return f.Kind != store.Part && belongs(name, f.Name) && !hasPart(f.Parts, name)
		})
	}
	f, parts := store.File{Name: name, Kind: store.Part}, []string{path}
	var earlier []store.File
	if i >= 0 {
		f, earlier = d.Files[i], []store.File{d.Files[i]}
		parts = d.withParts(parts, f)
	}
	if err := d.place(&f, parts); err != nil {
		return err
	}
	d.try(withMissingParts(f), earlier...)
	return nil
}

// withParts adds to paths those parts of a stored file that are not among them.
func (d *draft) withParts(paths []string, f store.File) []string {
	for _, part := range f.Parts {
		if !hasPart(paths, part) {
			paths = append(paths, d.service.store.UploadPath(f.ID, part))
		}
	}
	return paths
}

// place gives f an upload folder of its own, which holds the files at paths.
func (d *draft) place(f *store.File, paths []string) error {
	id, release, err := d.service.store.AddUpload(paths)
	if err != nil {
		return err
	}
	d.holds = append(d.holds, release)
	f.ID, f.Parts, f.Bytes, f.UploadedAt = id, nil, 0, store.Now()
	for _, path := range paths {
		info, err := os.Stat(path)
		if err != nil {
			return err
		}
		f.Parts, f.Bytes = append(f.Parts, info.Name()), f.Bytes+info.Size()
		if strings.EqualFold(info.Name(), f.Name) {
			f.Name = info.Name()
		}
	}
	slices.Sort(f.Parts)
	return nil
}

// sort finds out what kind of file f is.
func (d *draft) sort(f *store.File) *fault.Error {
	roads, dems, err := forest.Sort([]string{d.service.store.UploadPath(f.ID, f.Name)})
	switch problem, known := errors.AsType[*fault.Error](err); {
	case known:
		return problem
	case len(roads) > 0 && len(dems) > 0:
		f.Kind = store.Both
	case len(roads) > 0:
		f.Kind = store.Roads
	case len(dems) > 0:
		f.Kind = store.Elevation
	default:
		return aboutFile(f.Name, fault.Invalid, "this holds neither roads nor elevations.")
	}
	return nil
}

// withMissingParts returns f, waiting where it is no use without another part.
func withMissingParts(f store.File) store.File {
	f.Waiting = nil
	plain := strings.TrimSuffix(f.Name, filepath.Ext(f.Name))
	switch {
	case f.Kind == store.Part && slices.Contains(shapefileSidecars, sidecarEnding(f.Name)):
		f.Waiting = &store.Waiting{For: store.NeedParts, Choices: []string{plain + ".shp"},
			Message: f.Name + " is part of a shapefile. Add " + plain + ".shp, which holds the lines."}
	case f.Kind == store.Part:
		f.Waiting = &store.Waiting{For: store.NeedParts, Message: f.Name + " describes another file of the same name. Add that file."}
	case isShapefile(f.Name) && !hasPart(f.Parts, plain+".dbf"):
		f.Waiting = &store.Waiting{For: store.NeedParts, Choices: []string{plain + ".dbf"},
			Message: f.Name + " came without " + plain + ".dbf, which holds the roads' names and classes. Add it, and the .prj if there is one."}
	}
	return f
}

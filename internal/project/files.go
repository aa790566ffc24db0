package project

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/graderoute/graderoute/geo/crs"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/jobs"
	"github.com/graderoute/graderoute/internal/store"
)

// maxFiles is the most files in a project, a shapefile counting as one.
const maxFiles = 2000

var errNoFile = fault.New(fault.NotFound, "There is no such file in this project. It may have been removed or replaced.")

// AddFiles imports an upload, and discards it. replaces, if not empty, is the ID of the file that it is to take the place of.
func (s *Service) AddFiles(ctx context.Context, id string, u *Upload, replaces string) (jobs.Status, error) {
	title := fmt.Sprintf("Importing %d files", len(u.paths))
	if main, err := u.Main(); err == nil {
		title = "Importing " + filepath.Base(main)
	}
	return s.submit(ctx, id, reimport{title: title, cleanUp: u.Discard, change: func(d *draft) error {
		if replaces != "" && d.file(replaces) == nil {
			return errNoFile
		}
		d.toReplace = replaces
		if err := d.drop(u.paths); err != nil {
			return err
		}
		if len(d.Files) > maxFiles {
			return fault.New(fault.TooLarge, "A project can have at most %d files. Put the elevation tiles in a zip.", maxFiles)
		}
		return nil
	}})
}

// Answer says how to read a file. A nil field stays as it is.
type Answer struct {
	CRS        *string `json:"crs"`
	Layer      *string `json:"layer"`
	Encoding   *string `json:"encoding"`
	HeightUnit *string `json:"height_unit"`
}

// AnswerFile imports a file, waiting or in use, as the user says that it should be read.
func (s *Service) AnswerFile(ctx context.Context, id, fileID string, a Answer) (jobs.Status, error) {
	f, err := s.file(ctx, id, fileID)
	if err != nil {
		return jobs.Status{}, err
	}
	if f.Kind == store.Part {
		return jobs.Status{}, fault.New(fault.Invalid, "%s", f.Waiting.Message)
	}
	if a.CRS != nil && *a.CRS != "" {
		if _, err := crs.Parse(*a.CRS); err != nil {
			return jobs.Status{}, err
		}
	}
	if a.HeightUnit != nil && !slices.Contains([]string{"", "m", "ft", "us-ft"}, *a.HeightUnit) {
		return jobs.Status{}, fault.New(fault.Invalid, "The unit of height must be m, ft or us-ft.")
	}
	return s.submit(ctx, id, reimport{title: "Importing " + f.Name, change: func(d *draft) error {
		f := d.file(fileID)
		if f == nil {
			return errNoFile
		}
		d.trials[fileID] = []store.File{*f}
		f.Waiting = nil
		setIfGiven(&f.Options.CRS, a.CRS)
		setIfGiven(&f.Options.Layer, a.Layer)
		setIfGiven(&f.Options.Encoding, a.Encoding)
		setIfGiven(&f.Options.HeightUnit, a.HeightUnit)
		return nil
	}})
}

// RemoveFile takes a file out of a project, and imports the rest.
func (s *Service) RemoveFile(ctx context.Context, id, fileID string) (jobs.Status, error) {
	f, err := s.file(ctx, id, fileID)
	if err != nil {
		return jobs.Status{}, err
	}
	return s.submit(ctx, id, reimport{title: "Removing " + f.Name, change: func(d *draft) error {
		d.remove(fileID)
		return nil
	}})
}

func (s *Service) file(ctx context.Context, id, fileID string) (store.File, error) {
	p, err := s.Get(ctx, id)
	if err != nil {
		return store.File{}, err
	}
	i := slices.IndexFunc(p.Files, func(f store.File) bool { return f.ID == fileID })
	if i < 0 {
		return store.File{}, errNoFile
	}
	return p.Files[i], nil
}

func setIfGiven[T any](field, given *T) {
	if given != nil {
		*field = *given
	}
}

package project

import (
	"context"
	"maps"
	"slices"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/jobs"
	"github.com/graderoute/graderoute/internal/store"
)

const maxLinkPoints = 5000

// OptionsChange changes a project's store.ImportOptions. A nil field stays as it is.
type OptionsChange struct {
	SnapM         *float64       `json:"snap_m"`
	JoinCrossings *bool          `json:"join_crossings"`
	Mapping       forest.Mapping `json:"mapping"`
}

// SetOptions imports a project's files again with other options.
func (s *Service) SetOptions(ctx context.Context, id string, c OptionsChange) (jobs.Status, error) {
	if c.SnapM != nil && (*c.SnapM < 0 || *c.SnapM > forest.MaxSnapM) {
		return jobs.Status{}, fault.New(fault.Invalid, "The distance for joining ends must be from 0 to %d m.", forest.MaxSnapM)
	}
	// null for a role, like its absence, asks for a guess.
	maps.DeleteFunc(c.Mapping, func(_ forest.Role, fields []string) bool { return fields == nil })
	for role := range c.Mapping {
		if !slices.Contains(forest.Roles, role) {
			return jobs.Status{}, fault.New(fault.Invalid, "A field cannot be used as %q. The roles are %v.", role, forest.Roles)
		}
	}
	return s.submit(ctx, id, reimport{title: "Importing with the new options", change: func(d *draft) error {
		setIfGiven(&d.Options.SnapM, c.SnapM)
		setIfGiven(&d.Options.JoinCrossings, c.JoinCrossings)
		if c.Mapping != nil {
			d.Options.Mapping = c.Mapping
		}
		return nil
	}})
}

// AddEdit repairs the network. An edit that does not fit the roads fails, and is not kept.
func (s *Service) AddEdit(ctx context.Context, id string, e forest.Edit) (jobs.Status, error) {
	title, err := checkEdit(e)
	if err != nil {
		return jobs.Status{}, err
	}
	editID := store.NewID()
	return s.submit(ctx, id, reimport{
		title: title, edit: editID,
		change: func(d *draft) error {
			if len(d.stored.Roads) == 0 {
				return errNoRoads
			}
			d.Edits = append(d.Edits, store.Edit{ID: editID, Edit: e})
			return nil
		},
		check: func(d *draft, f *forest.Forest) error {
			for _, finding := range f.Findings {
				if finding.Kind == forest.FindingStaleEdit && finding.Edit != nil && *finding.Edit == len(d.Edits)-1 {
					return fault.New(fault.Invalid, "%s", finding.Message)
				}
			}
			return nil
		},
	})
}

// checkEdit returns the title of the job that makes a well-formed edit.
func checkEdit(e forest.Edit) (string, error) {
	if !isOnEarth(e.Points) {
		return "", fault.New(fault.Invalid, "An edit's points must be longitude and latitude, in that order.")
	}
	switch n := len(e.Points); {
	case e.Kind == forest.EditJoin && (n == 1 || n == 2):
		return "Joining roads", nil
	case e.Kind == forest.EditLink && n >= 2 && n <= maxLinkPoints:
		return "Adding a link", nil
	case e.Kind == forest.EditSplit && n == 1:
		return "Splitting a segment", nil
	}
	return "", fault.New(fault.Invalid, "An edit is a join of one or two points, a link of 2 to %d, or a split at one.", maxLinkPoints)
}

// UndoEdit takes out one edit, whatever has been done since.
func (s *Service) UndoEdit(ctx context.Context, id, editID string) (jobs.Status, error) {
	p, err := s.Get(ctx, id)
	if err != nil {
		return jobs.Status{}, err
	}
	isIt := func(e store.Edit) bool { return e.ID == editID }
	if !slices.ContainsFunc(p.Edits, isIt) {
		return jobs.Status{}, fault.New(fault.NotFound, "There is no such edit. It may have been undone already.")
	}
	return s.submit(ctx, id, reimport{title: "Undoing an edit", change: func(d *draft) error {
		d.Edits = slices.DeleteFunc(d.Edits, isIt)
		return nil
	}})
}

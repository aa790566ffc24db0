package project

import (
	"cmp"
	"context"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/store"
)

// maxNameLength is the most characters in the name of a project or a plan.
const maxNameLength = 120

// Summary is a project as it is listed.
type Summary struct {
	ID        string    `json:"id"`
	Name      string    `json:"name"`
	Demo      bool      `json:"demo"`
	CreatedAt time.Time `json:"created_at"`
	UpdatedAt time.Time `json:"updated_at"`
	DeletedAt time.Time `json:"deleted_at,omitzero"`
	Segments  int       `json:"segments"`
	LengthM   float64   `json:"length_m"`
	Plans     int       `json:"plans"`
}

// List returns every project, deleted ones too, the last changed first.
func (s *Service) List(ctx context.Context) ([]Summary, error) {
	return store.Read(ctx, s.store, func(tx *store.Tx) ([]Summary, error) {
		projects, err := tx.Projects()
		if err != nil {
			return nil, err
		}
		list := make([]Summary, len(projects))
		for i, p := range projects {
			list[i] = Summary{ID: p.ID, Name: p.Name, Demo: p.Demo, CreatedAt: p.CreatedAt, UpdatedAt: p.UpdatedAt, DeletedAt: p.DeletedAt}
			if p.Network != nil {
				list[i].Segments, list[i].LengthM = p.Network.Segments, p.Network.LengthM
			}
			if list[i].Plans, err = tx.CountPlans(p.ID); err != nil {
				return nil, err
			}
		}
		return list, nil
	})
}

// Get returns a project that is not deleted.
func (s *Service) Get(ctx context.Context, id string) (store.Project, error) {
	return store.Read(ctx, s.store, func(tx *store.Tx) (store.Project, error) { return tx.Project(id) })
}

// Create makes an empty project.
func (s *Service) Create(ctx context.Context, name string) (store.Project, error) {
	name, err := cleanName(cmp.Or(strings.TrimSpace(name), "New project"))
	if err != nil {
		return store.Project{}, err
	}
	p := newProject(name)
	return p, s.store.Write(ctx, func(tx *store.Tx) error { return tx.SaveProject(&p) })
}

func newProject(name string) store.Project {
	now := store.Now()
	return store.Project{
		ID: store.NewID(), Name: name, CreatedAt: now, UpdatedAt: now,
		Sources: store.Sources{
			Files: []store.File{}, Edits: []store.Edit{},
			Options: store.ImportOptions{SnapM: forest.DefaultSnapM, Mapping: forest.Mapping{}},
		},
		Settings: plan.DefaultSettings(), Preferences: defaultPreferences(),
	}
}

// Duplicate copies a project with its plans, but not its cab links.
func (s *Service) Duplicate(ctx context.Context, id, name string) (p store.Project, err error) {
	err = s.store.Write(ctx, func(tx *store.Tx) error {
		if p, err = tx.Project(id); err != nil {
			return err
		}
		const suffix = " (copy)"
		stem := []rune(p.Name)
		stem = stem[:min(len(stem), maxNameLength-len(suffix))]
		if p.Name, err = cleanName(cmp.Or(strings.TrimSpace(name), string(stem)+suffix)); err != nil {
			return err
		}
		p.ID, p.CreatedAt, p.UpdatedAt = store.NewID(), store.Now(), store.Now()
		if err := tx.SaveProject(&p); err != nil {
			return err
		}
		return tx.CopyContents(id, p.ID)
	})
	return p, err
}

// Rename gives a project another name.
func (s *Service) Rename(ctx context.Context, id, name string) (store.Project, error) {
	return s.update(ctx, id, func(_ *store.Tx, p *store.Project) (err error) {
		p.Name, err = cleanName(name)
		return err
	})
}

// Delete puts a project where Restore can find it, and stops its jobs.
func (s *Service) Delete(ctx context.Context, id string) error {
	_, err := s.update(ctx, id, func(_ *store.Tx, p *store.Project) error {
		p.DeletedAt = store.Now()
		return nil
	})
	if err == nil {
		s.Jobs.StopAll(id)
	}
	return err
}

// Restore takes back a Delete.
func (s *Service) Restore(ctx context.Context, id string) (store.Project, error) {
	if err := s.store.Write(ctx, func(tx *store.Tx) error { return tx.RestoreProject(id) }); err != nil {
		return store.Project{}, err
	}
	return s.Get(ctx, id)
}

// Erase removes a deleted project and its files for good.
func (s *Service) Erase(ctx context.Context, id string) error {
	if err := s.store.Write(ctx, func(tx *store.Tx) error { return tx.EraseProject(id) }); err != nil {
		return err
	}
	s.terrains.closeIdle(0) // Windows will not remove an open file
	s.sweep(ctx)
	return nil
}

// NoteOpened makes a project the one that LastOpened returns. A failure is only logged:
// the project can be looked at all the same.
func (s *Service) NoteOpened(ctx context.Context, id string) {
	if last, err := s.LastOpened(ctx); err == nil && last == id {
		return
	}
	if err := s.store.Write(ctx, func(tx *store.Tx) error { return tx.NoteOpened(id) }); err != nil {
		s.log.Warn("noting the last project opened", "error", err)
	}
}

// LastOpened returns the id of the project that was looked at last.
func (s *Service) LastOpened(ctx context.Context) (string, error) {
	return store.Read(ctx, s.store, (*store.Tx).LastOpened)
}

// cleanName returns a name on one line, with no space at its ends.
func cleanName(name string) (string, error) {
	name = strings.Join(strings.FieldsFunc(name, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }), " ")
	if name == "" || utf8.RuneCountInString(name) > maxNameLength {
		return "", fault.New(fault.Invalid, "A name must have from 1 to %d characters.", maxNameLength)
	}
	return name, nil
}

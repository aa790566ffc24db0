package store

import (
	"time"

	"github.com/graderoute/graderoute/internal/plan"
)

// Project is all of a project but its forest, marks and plans. Its JSON is part of an exported file.
type Project struct {
	ID        string    `json:"id"`
	Name      string    `json:"name"`
	Demo      bool      `json:"demo"`
	CreatedAt time.Time `json:"created_at"`
	UpdatedAt time.Time `json:"updated_at"`
	DeletedAt time.Time `json:"deleted_at,omitzero"`
	Revisions Revisions `json:"revisions"`
	Sources
	Network     *Network      `json:"network,omitempty"` // nil until roads are imported
	Settings    plan.Settings `json:"settings"`
	Preferences Preferences   `json:"preferences"`
}

// Revisions count the changes to each part of a project.
type Revisions struct {
	Network  int `json:"network"`
	Marks    int `json:"marks"`
	Settings int `json:"settings"`
	Plans    int `json:"plans"`
}

// Network sums up a project's forest, so that the forest need not be loaded.
type Network struct {
	Digest   string         `json:"digest"` // equal for equal forests
	Segments int            `json:"segments"`
	LengthM  float64        `json:"length_m"`
	Bounds   [4]float64     `json:"bounds"`   // west, south, east, north
	Findings map[string]int `json:"findings"` // how many of each kind
	Warnings []string       `json:"warnings"`
	Terrain  *Terrain       `json:"terrain,omitempty"`
}

// Terrain sums up a project's elevation model.
type Terrain struct {
	Version string     `json:"version"` // changes with the files and how they are read
	Bounds  [4]float64 `json:"bounds"`
}

// Preferences say how a project is shown and printed. They have no effect on its routes.
type Preferences struct {
	BaseLayer       string  `json:"base_layer"`
	TileURL         string  `json:"tile_url"`
	TileAttribution string  `json:"tile_attribution"`
	Contours        bool    `json:"contours"`
	SearchS         float64 `json:"search_s"`
	GPX             string  `json:"gpx"`
	Paper           string  `json:"paper"`
}

const projectColumns = `id, name, demo, created_at, updated_at, deleted_at, network_revision, marks_revision,
	settings_revision, plans_revision, sources, network, settings, preferences`

func (p *Project) columns() []any {
	r := &p.Revisions
	return []any{
		&p.ID, &p.Name, &p.Demo, asMillis{&p.CreatedAt}, asMillis{&p.UpdatedAt}, asMillis{&p.DeletedAt}, &r.Network, &r.Marks,
		&r.Settings, &r.Plans, asJSON{&p.Sources}, asJSON{&p.Network}, asJSON{&p.Settings}, asJSON{&p.Preferences},
	}
}

// Projects returns every project, deleted ones too, the last changed first.
func (t *Tx) Projects() ([]Project, error) {
	return all(t, (*Project).columns, `SELECT `+projectColumns+` FROM projects ORDER BY updated_at DESC, id`)
}

// Project returns a project that is not deleted.
func (t *Tx) Project(id string) (Project, error) {
	return one(t, "project", (*Project).columns, `SELECT `+projectColumns+` FROM projects WHERE id = ? AND deleted_at IS NULL`, id)
}

// SaveProject adds or updates a project.
func (t *Tx) SaveProject(p *Project) error {
	return t.exec(`INSERT INTO projects (opened, `+projectColumns+`) VALUES (0, ?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14)
		ON CONFLICT (id) DO UPDATE SET (`+projectColumns+`) = (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14)`, p.columns()...)
}

// CopyContents gives the project to, which must be new, the forest, marks and plans of the project from.
func (t *Tx) CopyContents(from, to string) error {
	for _, query := range []string{
		`INSERT INTO forests (project_id, drawing, forest) SELECT ?2, drawing, forest FROM forests WHERE project_id = ?1`,
		`INSERT INTO marks (project_id, segment, mark) SELECT ?2, segment, mark FROM marks WHERE project_id = ?1`,
		`INSERT INTO plans (project_id, id, record, routes) SELECT ?2, id, record, routes FROM plans WHERE project_id = ?1 ORDER BY rowid`,
	} {
		if err := t.exec(query, from, to); err != nil {
			return err
		}
	}
	return nil
}

// RestoreProject takes back the deletion of a project.
func (t *Tx) RestoreProject(id string) error {
	return t.execOne("project", `UPDATE projects SET deleted_at = NULL WHERE id = ?`, id)
}

// EraseProject removes a deleted project for good.
func (t *Tx) EraseProject(id string) error {
	return t.execOne("project among the deleted ones", `DELETE FROM projects WHERE id = ? AND deleted_at IS NOT NULL`, id)
}

// EraseDeleted removes for good the projects that were deleted before a time.
func (t *Tx) EraseDeleted(before time.Time) error {
	return t.exec(`DELETE FROM projects WHERE deleted_at < ?`, asMillis{&before})
}

// NoteOpened records that someone is looking at a project.
func (t *Tx) NoteOpened(id string) error {
	return t.exec(`UPDATE projects SET opened = (SELECT max(opened) + 1 FROM projects) WHERE id = ?`, id)
}

// LastOpened returns the id of the project that was looked at last.
func (t *Tx) LastOpened() (string, error) {
	return one(t, "project", itself[string], `SELECT id FROM projects WHERE deleted_at IS NULL ORDER BY opened DESC, updated_at DESC LIMIT 1`)
}

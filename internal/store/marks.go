package store

import (
	"reflect"

	"github.com/graderoute/graderoute/internal/worklist"
)

// Marks returns a project's work list.
func (t *Tx) Marks(projectID string) (worklist.List, error) {
	return t.marks(`SELECT segment, mark FROM marks WHERE project_id = ?`, projectID)
}

// MarksOf returns the marks of some segments.
func (t *Tx) MarksOf(projectID string, segments []int) (worklist.List, error) {
	return t.marks(`SELECT segment, mark FROM marks WHERE project_id = ? AND segment IN (SELECT value FROM json_each(?))`,
		projectID, asJSON{segments})
}

func (t *Tx) marks(query string, args ...any) (worklist.List, error) {
	type row struct {
		segment int
		mark    worklist.Mark
	}
	rows, err := all(t, func(r *row) []any { return []any{&r.segment, asJSON{&r.mark}} }, query, args...)
	list := make(worklist.List, len(rows))
	for _, r := range rows {
		list[r.segment] = r.mark
	}
	return list, err
}

// SaveMarks stores the given marks, and leaves those of other segments alone. A zero Mark is removed.
func (t *Tx) SaveMarks(projectID string, marks worklist.List) error {
	kept, removed := worklist.List{}, []int{}
	for segment, mark := range marks {
		if reflect.ValueOf(mark).IsZero() {
			removed = append(removed, segment)
		} else {
			kept[segment] = mark
		}
	}
	err := t.exec(`DELETE FROM marks WHERE project_id = ? AND segment IN (SELECT value FROM json_each(?))`, projectID, asJSON{removed})
	if err != nil {
		return err
	}
	return t.exec(`INSERT OR REPLACE INTO marks (project_id, segment, mark) SELECT ?, CAST(key AS INTEGER), value FROM json_each(?)`,
		projectID, asJSON{kept})
}

// ReplaceMarks makes list a project's whole work list.
func (t *Tx) ReplaceMarks(projectID string, list worklist.List) error {
	if err := t.exec(`DELETE FROM marks WHERE project_id = ?`, projectID); err != nil {
		return err
	}
	return t.SaveMarks(projectID, list)
}

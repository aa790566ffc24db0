package store

import "time"

// Job is an import or a solve that has been asked for and has not ended.
type Job struct {
	ID        string    `json:"id"`
	ProjectID string    `json:"-"`
	Kind      string    `json:"kind"`
	Title     string    `json:"title"`
	CreatedAt time.Time `json:"created_at"`
}

func (j *Job) columns() []any {
	return []any{&j.ID, &j.ProjectID, &j.Kind, &j.Title, asMillis{&j.CreatedAt}}
}

// Jobs returns the jobs of all projects, the oldest first.
func (t *Tx) Jobs() ([]Job, error) {
	return all(t, (*Job).columns, `SELECT id, project_id, kind, title, created_at FROM jobs ORDER BY rowid`)
}

// AddJob records that a job has been asked for.
func (t *Tx) AddJob(j *Job) error {
	return t.exec(`INSERT INTO jobs (id, project_id, kind, title, created_at) VALUES (?, ?, ?, ?, ?)`, j.columns()...)
}

// DeleteJob records that a job has ended.
func (t *Tx) DeleteJob(id string) error {
	return t.exec(`DELETE FROM jobs WHERE id = ?`, id)
}

package store

import (
	"crypto/rand"
	"time"
)

// Link lets whoever has its Token read one day of one plan.
type Link struct {
	ID        string
	Token     string
	ProjectID string
	PlanID    string
	Day       int
	CreatedAt time.Time
}

const selectLinks = `SELECT id, token, project_id, plan_id, day, created_at FROM links `

func (l *Link) columns() []any {
	return []any{&l.ID, &l.Token, &l.ProjectID, &l.PlanID, &l.Day, asMillis{&l.CreatedAt}}
}

// Links returns a project's links.
func (t *Tx) Links(projectID string) ([]Link, error) {
	return all(t, (*Link).columns, selectLinks+`WHERE project_id = ? ORDER BY plan_id, day`, projectID)
}

// Link returns one of a project's links.
func (t *Tx) Link(projectID, id string) (Link, error) {
	return one(t, "cab link", (*Link).columns, selectLinks+`WHERE project_id = ? AND id = ?`, projectID, id)
}

// LinkByToken returns the link that has a token.
func (t *Tx) LinkByToken(token string) (Link, error) {
	return one(t, "cab link", (*Link).columns, selectLinks+`WHERE token = ?`, token)
}

// LinkDay returns the link of a day, which it makes where there is none.
func (t *Tx) LinkDay(projectID, planID string, day int) (Link, error) {
	fresh := Link{NewID(), rand.Text(), projectID, planID, day, Now()}
	err := t.exec(`INSERT INTO links (id, token, project_id, plan_id, day, created_at) VALUES (?, ?, ?, ?, ?, ?)
		ON CONFLICT (project_id, plan_id, day) DO NOTHING`, fresh.columns()...)
	if err != nil {
		return Link{}, err
	}
	return one(t, "cab link", (*Link).columns, selectLinks+`WHERE project_id = ? AND plan_id = ? AND day = ?`, projectID, planID, day)
}

// DeleteLink revokes a link.
func (t *Tx) DeleteLink(projectID, id string) error {
	return t.execOne("cab link", `DELETE FROM links WHERE project_id = ? AND id = ?`, projectID, id)
}

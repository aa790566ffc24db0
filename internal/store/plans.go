package store

import (
	"time"

	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/worklist"
)

// Plan is what is known of a kept plan besides its routes. Its JSON is part of an exported file.
type Plan struct {
	ID        string    `json:"id"`
	Name      string    `json:"name"`
	CreatedAt time.Time `json:"created_at"`
	After     string    `json:"after,omitempty"` // the ID of the plan whose finished work this one follows
	Figures   Figures   `json:"figures"`
	Basis     Basis     `json:"basis"`

	Done     map[int][]int `json:"done"`               // leg numbers by day number
	WorkedAt time.Time     `json:"worked_at,omitzero"` // when Done last changed
	// Before holds the marks that finishing legs has replaced, so that it can be taken back.
	// Its ids are those of the project's present network.
	Before worklist.List `json:"before,omitempty"`
}

// Figures are what plans are compared by.
type Figures struct {
	plan.Totals
	GreedyS     float64        `json:"greedy_s"`
	LowerBoundS float64        `json:"lower_bound_s"`
	GapPercent  *float64       `json:"gap_percent"`
	Optimal     bool           `json:"optimal"`
	Quality     string         `json:"quality"`
	Days        int            `json:"days"`     // grader-days
	Workdays    int            `json:"workdays"` // until the last grader is finished
	Graders     int            `json:"graders"`
	Overnight   plan.Overnight `json:"overnight"`
	Currency    string         `json:"currency"`
	UnservedM   float64        `json:"unserved_m"`
	LastDate    string         `json:"last_date,omitempty"`
}

// Basis is what a plan was made from. The plan is out of date where the project now differs.
type Basis struct {
	NetworkVersion int           `json:"network_version"`
	NetworkDigest  string        `json:"network_digest"`
	Work           WorkDigest    `json:"work"`
	Settings       plan.Settings `json:"settings"`
}

// WorkDigest stands for the parts of a work list that bear on a plan.
type WorkDigest struct {
	Selection string `json:"selection"` // what is to be graded
	Rules     string `json:"rules"`     // passes, one-ways, closures and the like
}

func (p *Plan) columns() []any { return []any{asJSON{p}} }

// Plans returns a project's plans, the newest first.
func (t *Tx) Plans(projectID string) ([]Plan, error) {
	return all(t, (*Plan).columns, `SELECT record FROM plans WHERE project_id = ? ORDER BY rowid DESC`, projectID)
}

// CountPlans returns how many plans a project has.
func (t *Tx) CountPlans(projectID string) (int, error) {
	return one(t, "project", itself[int], `SELECT count(*) FROM plans WHERE project_id = ?`, projectID)
}

// Plan returns one of a project's plans.
func (t *Tx) Plan(projectID, id string) (Plan, error) {
	return one(t, "plan", (*Plan).columns, `SELECT record FROM plans WHERE project_id = ? AND id = ?`, projectID, id)
}

// Routes returns the packed plan.Plan of one of a project's plans.
func (t *Tx) Routes(projectID, id string) (Packed, error) {
	return one(t, "plan", itself[[]byte], `SELECT routes FROM plans WHERE project_id = ? AND id = ?`, projectID, id)
}

// AddPlan keeps a new plan.
func (t *Tx) AddPlan(projectID string, p *Plan, routes Packed) error {
	return t.exec(`INSERT INTO plans (project_id, id, record, routes) VALUES (?, ?, ?, ?)`, projectID, p.ID, asJSON{p}, []byte(routes))
}

// SavePlan updates a plan. Its routes never change.
func (t *Tx) SavePlan(projectID string, p *Plan) error {
	return t.execOne("plan", `UPDATE plans SET record = ? WHERE project_id = ? AND id = ?`, asJSON{p}, projectID, p.ID)
}

// DeletePlan removes a plan and its cab links.
func (t *Tx) DeletePlan(projectID, id string) error {
	return t.execOne("plan", `DELETE FROM plans WHERE project_id = ? AND id = ?`, projectID, id)
}

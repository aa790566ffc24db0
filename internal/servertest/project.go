package servertest

import (
	"slices"

	"github.com/graderoute/graderoute/internal/jobs"
	"github.com/graderoute/graderoute/internal/project"
	"github.com/graderoute/graderoute/internal/store"
	"github.com/graderoute/graderoute/internal/worklist"
)

// Project is a Client for one project: its paths follow /api/projects/ID.
type Project struct {
	*Client
	ID string
}

// State is a project as the API shows it.
type State struct {
	store.Project
	Jobs []jobs.Status `json:"jobs"`
}

// Project returns the project with an id.
func (c *Client) Project(id string) Project {
	inner := *c
	inner.URL += "/api/projects/" + id
	return Project{&inner, id}
}

// NewProject makes an empty project.
func (c *Client) NewProject(name string) Project {
	c.T.Helper()
	return c.Project(Call[State](c, "POST", "/api/projects", map[string]any{"name": name}).ID)
}

// Demo returns the demo forest of a first start.
func (c *Client) Demo() Project {
	c.T.Helper()
	list := Call[[]project.Summary](c, "GET", "/api/projects", nil)
	i := slices.IndexFunc(list, func(p project.Summary) bool { return p.Demo })
	if i < 0 {
		c.T.Fatal("there is no demo forest")
	}
	return c.Project(list[i].ID)
}

// State returns the project as it is now.
func (p Project) State() State {
	p.T.Helper()
	return Call[State](p.Client, "GET", "", nil)
}

// Start makes a call that starts a job.
func (p Project) Start(method, path string, body any) jobs.Status {
	p.T.Helper()
	return Call[jobs.Status](p.Client, method, path, body)
}

// Wait returns a job once it has ended, however it has.
func (p Project) Wait(job jobs.Status) jobs.Status {
	p.T.Helper()
	for {
		job = Call[jobs.Status](p.Client, "GET", "/jobs/"+job.ID+"?wait=60", nil)
		if job.State != jobs.Queued && job.State != jobs.Running {
			return job
		}
	}
}

// Run starts a job that must end as done.
func (p Project) Run(method, path string, body any) jobs.Status {
	p.T.Helper()
	job := p.Wait(p.Start(method, path, body))
	if job.State != jobs.Done {
		p.T.Fatalf("%s: %s: %v", job.Title, job.State, job.Error)
	}
	return job
}

// Mark sets some fields of some segments' marks.
func (p Project) Mark(set map[string]any, segments ...int) project.MarksChanged {
	p.T.Helper()
	return p.Change([]map[string]any{{"segments": segments, "set": set}})
}

// Change sends a list of changes to the marks.
func (p Project) Change(changes any) project.MarksChanged {
	p.T.Helper()
	body := map[string]any{"network_version": p.State().Revisions.Network, "changes": changes}
	return Call[project.MarksChanged](p.Client, "PATCH", "/marks", body)
}

// Marks returns the work list.
func (p Project) Marks() worklist.List {
	p.T.Helper()
	return Call[project.Marks](p.Client, "GET", "/marks", nil).Marks
}

// Plans returns the kept plans, the newest first.
func (p Project) Plans() []project.PlanSummary {
	p.T.Helper()
	return Call[[]project.PlanSummary](p.Client, "GET", "/plans", nil)
}

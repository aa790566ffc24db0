package jobs

import (
	"context"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/store"
)

// The kinds of job. Each has a queue of its own.
const (
	Import = "import"
	Solve  = "plan"
)

// State says how far a job has come. Only one that is Done has changed its project.
type State string

// The states of a job.
const (
	Queued      State = "queued"
	Running     State = "running"
	Done        State = "done"
	Failed      State = "failed"
	Stopped     State = "stopped"
	Interrupted State = "interrupted" // the server went down first
)

func (s State) ended() bool { return s != Queued && s != Running }

// Status is what is known of a job at one moment.
type Status struct {
	store.Job
	State    State        `json:"state"`
	Stage    string       `json:"stage"`
	Fraction float64      `json:"fraction"`
	Error    *fault.Error `json:"error,omitempty"`

	Rejected []*fault.Error `json:"rejected,omitempty"` // files that an import left out
	Changes  string         `json:"changes,omitempty"`  // what an import changed in the roads
	Edit     string         `json:"edit,omitempty"`     // the id of the edit that an import added

	Improvements int            `json:"improvements,omitempty"`
	Best         *store.Figures `json:"best,omitempty"`
	BestPlan     *plan.Plan     `json:"-"`              // only while the solve runs
	Plan         string         `json:"plan,omitempty"` // the id of the plan that a solve kept
}

// Work is what a job does. It makes its change through Job.Commit.
type Work func(ctx context.Context, j *Job) error

// Job is a job as its Work sees it.
type Job struct {
	queue   *Queue
	work    Work
	cleanUp func()
	cancel  context.CancelFunc // set once it runs
	ended   chan struct{}
	status  Status // guarded by the queue's mutex
}

// Report changes what others see of the job.
func (j *Job) Report(change func(*Status)) {
	j.queue.mu.Lock()
	defer j.queue.mu.Unlock()
	change(&j.status)
}

// Progress reports the stage that the job is at, and the share of it all that is done.
func (j *Job) Progress(stage string, fraction float64) {
	j.Report(func(s *Status) { s.Stage, s.Fraction = stage, min(max(fraction, 0), 1) })
}

// Commit makes the job's change and records its end in one transaction, so that a job
// is found interrupted only where it has changed nothing.
func (j *Job) Commit(ctx context.Context, change func(*store.Tx) error) error {
	return j.queue.store.Write(ctx, func(tx *store.Tx) error {
		if err := change(tx); err != nil {
			return err
		}
		return tx.DeleteJob(j.status.ID)
	})
}

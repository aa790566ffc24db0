package jobs

import (
	"context"
	"slices"
	"time"

	"github.com/graderoute/graderoute/internal/fault"
)

// Unfinished returns a project's jobs that are queued, running or interrupted, the oldest first.
func (q *Queue) Unfinished(projectID string) []Status {
	q.mu.Lock()
	defer q.mu.Unlock()
	list := []Status{}
	for _, j := range q.jobs {
		if s := j.status; s.ProjectID == projectID && (!s.State.ended() || s.State == Interrupted) {
			list = append(list, s)
		}
	}
	return list
}

// Wait returns a job's status once the job has ended, patience has run out, or ctx is cancelled.
func (q *Queue) Wait(ctx context.Context, projectID, id string, patience time.Duration) (Status, error) {
	j, err := q.find(projectID, id)
	if err != nil {
		return Status{}, err
	}
	select {
	case <-j.ended:
	case <-ctx.Done():
	case <-time.After(patience):
	}
	q.mu.Lock()
	defer q.mu.Unlock()
	return j.status, nil
}

// Stop asks a job to end soon.
func (q *Queue) Stop(projectID, id string) (Status, error) {
	j, err := q.find(projectID, id)
	if err != nil {
		return Status{}, err
	}
	q.mu.Lock()
	defer q.mu.Unlock()
	q.stop(j)
	return j.status, nil
}

// StopAll asks all of a project's jobs to end soon.
func (q *Queue) StopAll(projectID string) {
	q.mu.Lock()
	defer q.mu.Unlock()
	for _, j := range q.jobs {
		if j.status.ProjectID == projectID {
			q.stop(j)
		}
	}
}

// Dismiss forgets a job that has ended.
func (q *Queue) Dismiss(ctx context.Context, projectID, id string) error {
	status, err := q.Wait(ctx, projectID, id, 0)
	if err != nil {
		return err
	}
	if !status.State.ended() {
		return fault.New(fault.Conflict, "This job has not ended. Stop it first.")
	}
	if err := q.forget(ctx, id); err != nil {
		return err
	}
	q.mu.Lock()
	defer q.mu.Unlock()
	q.jobs = slices.DeleteFunc(q.jobs, func(j *Job) bool { return j.status.ID == id })
	return nil
}

func (q *Queue) find(projectID, id string) (*Job, error) {
	q.mu.Lock()
	defer q.mu.Unlock()
	for _, j := range q.jobs {
		if j.status.ID == id && j.status.ProjectID == projectID {
			return j, nil
		}
	}
	return nil, fault.New(fault.NotFound, "There is no such job. The server may have been restarted since it ended.")
}

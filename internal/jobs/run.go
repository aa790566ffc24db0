package jobs

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"time"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/store"
)

// start runs a queued job. The caller holds the mutex.
func (q *Queue) start(j *Job) {
	ctx, cancel := context.WithCancel(context.Background())
	j.cancel = cancel
	j.status.State, j.status.Stage = Running, "Starting"
	q.running.Go(func() {
		defer cancel()
		began := time.Now()
		err := j.run(ctx)
		if err != nil && ctx.Err() != nil && fault.CodeOf(err) != fault.DiskFull {
			err = context.Canceled
		}
		state := q.finish(j, err)
		q.log.Info("job ended", "kind", j.status.Kind, "project", j.status.ProjectID, "state", state, "ms", time.Since(began).Milliseconds())
	})
}

// stop cancels a job that has not ended. The caller holds the mutex.
func (q *Queue) stop(j *Job) {
	if j.status.State == Queued {
		j.work = func(context.Context, *Job) error { return context.Canceled }
		q.start(j)
	}
	if j.status.State == Running {
		j.cancel()
	}
}

// run keeps a panic over one file from taking down everyone's server.
func (j *Job) run(ctx context.Context) (err error) {
	defer j.cleanUp()
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		}
	}()
	return j.work(ctx, j)
}

func (q *Queue) finish(j *Job, err error) State {
	q.mu.Lock()
	closed := q.closed
	q.mu.Unlock()

	state := Done
	var problem *fault.Error
	switch {
	case errors.Is(err, context.Canceled) && closed:
		state = Interrupted
	case errors.Is(err, context.Canceled):
		state = Stopped
	case err != nil:
		state, problem = Failed, ForUser(err)
		if problem.Code == fault.Internal {
			q.log.Error("job failed", "kind", j.status.Kind, "project", j.status.ProjectID, "error", err)
		}
	}
	if state == Stopped || state == Failed {
		if err := q.forget(context.Background(), j.status.ID); err != nil {
			q.log.Warn("a job that ended will show as interrupted after a restart", "error", err)
		}
	}

	q.mu.Lock()
	defer q.mu.Unlock()
	j.status.State, j.status.Error, j.status.Stage, j.status.BestPlan = state, problem, "", nil
	if state == Done {
		j.status.Fraction = 1
	}
	j.work, j.cleanUp = nil, nil // they may hold a whole forest
	close(j.ended)
	q.dispatch()
	return state
}

func (q *Queue) forget(ctx context.Context, id string) error {
	return q.store.Write(ctx, func(tx *store.Tx) error { return tx.DeleteJob(id) })
}

// ForUser returns the fault in err's chain. Where there is none it hides the details, which belong in the log.
func ForUser(err error) *fault.Error {
	if e, ok := errors.AsType[*fault.Error](store.Explain(err)); ok {
		return e
	}
	return fault.New(fault.Internal, "Something went wrong inside graderoute, and nothing was changed. The server's log has the details.")
}

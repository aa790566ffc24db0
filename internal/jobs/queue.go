// Package jobs runs imports and solves in the background, a few at a time, and says how they are going.
package jobs

import (
	"context"
	"log/slog"
	"slices"
	"sync"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/store"
)

// MaxQueued is how many jobs may wait their turn.
const MaxQueued = 32

// keptEnded is how many jobs can still be asked about after they have ended.
const keptEnded = 500

// Queue runs jobs in the order given. A project has at most one of each kind running.
type Queue struct {
	store  *store.Store
	log    *slog.Logger
	atOnce map[string]int // by kind

	submitting sync.Mutex // makes the check against MaxQueued exact
	running    sync.WaitGroup

	mu     sync.Mutex
	jobs   []*Job // the oldest first
	closed bool
}

// Open returns a Queue that runs so many jobs of each kind at once. It shows as Interrupted
// those that the last one left unfinished.
func Open(ctx context.Context, s *store.Store, atOnce map[string]int, log *slog.Logger) (*Queue, error) {
	left, err := store.Read(ctx, s, (*store.Tx).Jobs)
	if err != nil {
		return nil, err
	}
	q := &Queue{store: s, log: log, atOnce: atOnce}
	for _, record := range left {
		j := &Job{queue: q, ended: make(chan struct{}), status: Status{Job: record, State: Interrupted}}
		close(j.ended)
		q.jobs = append(q.jobs, j)
	}
	return q, nil
}

// Submit queues work for a project. cleanUp, if not nil, is called once, whether or not the work runs.
func (q *Queue) Submit(ctx context.Context, projectID, kind, title string, work Work, cleanUp func()) (Status, error) {
	if cleanUp == nil {
		cleanUp = func() {}
	}
	q.submitting.Lock()
	defer q.submitting.Unlock()
	record := store.Job{ID: store.NewID(), ProjectID: projectID, Kind: kind, Title: title, CreatedAt: store.Now()}
	err := q.CheckRoom()
	if err == nil {
		err = q.store.Write(ctx, func(tx *store.Tx) error {
			if _, err := tx.Project(projectID); err != nil {
				return err
			}
			return tx.AddJob(&record)
		})
	}
	if err != nil {
		cleanUp()
		return Status{}, err
	}
	j := &Job{queue: q, work: work, cleanUp: cleanUp, ended: make(chan struct{})}
	j.status = Status{Job: record, State: Queued, Stage: "Waiting for other work to finish"}

	q.mu.Lock()
	defer q.mu.Unlock()
	q.jobs = append(q.jobs, j)
	q.dispatch()
	return j.status, nil
}

// CheckRoom returns an error where no further job can be taken now.
func (q *Queue) CheckRoom() error {
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.closed {
		return fault.New(fault.Busy, "The server is shutting down. Try again when it is back.")
	}
	if q.count(func(s *Status) bool { return s.State == Queued }) >= MaxQueued {
		return fault.New(fault.Busy, "%d imports and plans are waiting already. Try again when some have finished.", MaxQueued)
	}
	return nil
}

// dispatch starts every job whose turn has come, and forgets the oldest that have ended.
func (q *Queue) dispatch() {
	for _, j := range q.jobs {
		if q.closed || j.status.State != Queued {
			continue
		}
		sameKind := func(s *Status) bool { return s.State == Running && s.Kind == j.status.Kind }
		sameProject := func(s *Status) bool { return sameKind(s) && s.ProjectID == j.status.ProjectID }
		if q.count(sameKind) < q.atOnce[j.status.Kind] && q.count(sameProject) == 0 {
			q.start(j)
		}
	}
	forgettable := func(s *Status) bool { return s.State.ended() && s.State != Interrupted }
	spare := q.count(forgettable) - keptEnded
	q.jobs = slices.DeleteFunc(q.jobs, func(j *Job) bool {
		if spare <= 0 || !forgettable(&j.status) {
			return false
		}
		spare--
		return true
	})
}

func (q *Queue) count(counts func(*Status) bool) int {
	n := 0
	for _, j := range q.jobs {
		if counts(&j.status) {
			n++
		}
	}
	return n
}

// Close stops the running jobs and waits for them. A solve keeps its best plan; the rest
// are found Interrupted at the next Open.
func (q *Queue) Close() {
	q.mu.Lock()
	q.closed = true
	for _, j := range q.jobs {
		q.stop(j)
	}
	q.mu.Unlock()
	q.running.Wait()
}

package jobs

import (
	"context"
	"log/slog"
	"strings"
	"testing"
	"time"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/store"
)

type fixture struct {
	*Queue
	t *testing.T
}

// newFixture has the projects a, b and c, and runs two imports and one solve at once.
func newFixture(t *testing.T) *fixture {
	s, err := store.Open(t.Context(), t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	for _, id := range []string{"a", "b", "c"} {
		p := &store.Project{ID: id, CreatedAt: store.Now(), UpdatedAt: store.Now()}
		if err := s.Write(t.Context(), func(tx *store.Tx) error { return tx.SaveProject(p) }); err != nil {
			t.Fatal(err)
		}
	}
	f := &fixture{t: t}
	f.open(s)
	t.Cleanup(func() { f.Close(); s.Close() })
	return f
}

func (f *fixture) open(s *store.Store) {
	var err error
	if f.Queue, err = Open(f.t.Context(), s, map[string]int{Import: 2, Solve: 1}, slog.New(slog.DiscardHandler)); err != nil {
		f.t.Fatal(err)
	}
}

func (f *fixture) submit(projectID, kind string, work Work) Status {
	f.t.Helper()
	status, err := f.Submit(f.t.Context(), projectID, kind, "", work, nil)
	if err != nil {
		f.t.Fatal(err)
	}
	return status
}

func (f *fixture) expect(job Status, want State) Status {
	f.t.Helper()
	patience := time.Duration(0)
	if want.ended() {
		patience = time.Minute
	}
	got, err := f.Wait(f.t.Context(), job.ProjectID, job.ID, patience)
	if err != nil || got.State != want {
		f.t.Fatalf("the %s of %s is %s, %v; want %s", job.Kind, job.ProjectID, got.State, err, want)
	}
	return got
}

func untilStopped(ctx context.Context, _ *Job) error {
	<-ctx.Done()
	return ctx.Err()
}

func keepsItsBest(ctx context.Context, j *Job) error {
	<-ctx.Done()
	return j.Commit(ctx, func(*store.Tx) error { return nil })
}

func TestJobsTakeTurns(t *testing.T) {
	f := newFixture(t)
	a1, a2 := f.submit("a", Import, untilStopped), f.submit("a", Import, untilStopped)
	b, c := f.submit("b", Import, untilStopped), f.submit("c", Import, untilStopped)
	solveA, solveB := f.submit("a", Solve, keepsItsBest), f.submit("b", Solve, keepsItsBest)
	for _, job := range []Status{a1, b, solveA} {
		f.expect(job, Running)
	}
	for _, job := range []Status{a2, c, solveB} {
		f.expect(job, Queued)
	}
	f.StopAll("b")
	f.expect(b, Stopped)
	f.expect(solveB, Stopped)
	f.expect(c, Running)
	f.expect(a2, Queued)
	if _, err := f.Stop("a", solveA.ID); err != nil {
		t.Fatal(err)
	}
	f.expect(solveA, Done)
}

func TestAFullQueueRefusesAndCleansUp(t *testing.T) {
	f := newFixture(t)
	for range MaxQueued + 1 {
		f.submit("a", Solve, untilStopped)
	}
	cleaned := false
	_, err := f.Submit(t.Context(), "b", Solve, "", untilStopped, func() { cleaned = true })
	if fault.CodeOf(err) != fault.Busy || !cleaned {
		t.Errorf("got %v; cleaned up: %t", err, cleaned)
	}
}

func TestAPanicFailsOneJob(t *testing.T) {
	f := newFixture(t)
	failed := f.expect(f.submit("a", Import, func(context.Context, *Job) error { panic("/secret/path") }), Failed)
	if failed.Error.Code != fault.Internal || strings.Contains(failed.Error.Message, "secret") {
		t.Errorf("got %+v", failed.Error)
	}
	f.expect(f.submit("a", Import, untilStopped), Running)
}

func TestAShutdownLeavesUnfinishedJobsInterrupted(t *testing.T) {
	f := newFixture(t)
	running, queued := f.submit("a", Import, untilStopped), f.submit("a", Import, untilStopped)
	f.submit("a", Solve, keepsItsBest)
	f.Close()
	f.open(f.store)
	f.expect(running, Interrupted)
	f.expect(queued, Interrupted)
	if err := f.Dismiss(t.Context(), "a", running.ID); err != nil {
		t.Fatal(err)
	}
	f.open(f.store)
	if left := f.Unfinished("a"); len(left) != 1 || left[0].ID != queued.ID {
		t.Errorf("got %+v", left)
	}
}

// Package project carries out all that a user can do with a project, whatever asks for it.
package project

import (
	"context"
	"log/slog"
	"runtime"
	"time"

	"github.com/graderoute/graderoute/internal/cache"
	"github.com/graderoute/graderoute/internal/jobs"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/store"
)

// importsAtOnce lets a small edit pass another project's long import.
const importsAtOnce = 2

// keptDeleted is how long a deleted project can be restored.
const keptDeleted = 30 * 24 * time.Hour

// What is kept in memory.
const (
	cachedSegments = 250_000
	cachedMarks    = 200_000
	cachedLegs     = 50_000
	cachedBytes    = 96 << 20
)

// Service works on the projects of one data folder. It is safe for concurrent use.
type Service struct {
	Jobs *jobs.Queue

	store    *store.Store
	log      *slog.Logger
	networks *cache.Cache[string, *network]
	works    *cache.Cache[workKey, *work]
	routes   *cache.Cache[planKey, *plan.Plan]
	bodies   *cache.Cache[string, []byte] // what the map asks for often and is slow to make
	terrains terrains
	drawing  chan struct{} // a place for each tile being drawn
}

// Open returns the Service of a store. It runs so many solves at once, and queues the rest.
func Open(ctx context.Context, st *store.Store, solvesAtOnce int, log *slog.Logger) (*Service, error) {
	queue, err := jobs.Open(ctx, st, map[string]int{jobs.Import: importsAtOnce, jobs.Solve: solvesAtOnce}, log)
	if err != nil {
		return nil, err
	}
	s := &Service{
		Jobs: queue, store: st, log: log,
		networks: cache.New[string](cachedSegments, func(n *network) int { return len(n.forest.Segments) + 1000 }),
		works:    cache.New[workKey](cachedMarks, func(w *work) int { return len(w.list) + 1000 }),
		routes:   cache.New[planKey](cachedLegs, countLegs),
		bodies:   cache.New[string](cachedBytes, func(body []byte) int { return len(body) + 1000 }),
		drawing:  make(chan struct{}, runtime.NumCPU()),
	}
	// A full disk must not keep the server from starting: its plans can still be printed.
	if err := st.Write(ctx, func(tx *store.Tx) error { return tx.EraseDeleted(time.Now().Add(-keptDeleted)) }); err != nil {
		log.Warn("erasing old deleted projects", "error", err)
	}
	s.sweep(ctx)
	return s, nil
}

// Close stops the jobs and closes the elevation files. The store stays open.
func (s *Service) Close() {
	s.Jobs.Close()
	s.terrains.closeIdle(0)
}

// sweep frees the disk of uploads that no project uses. What fails now is tried again next time.
func (s *Service) sweep(ctx context.Context) {
	if err := s.store.Sweep(context.WithoutCancel(ctx)); err != nil {
		s.log.Warn("removing unused uploads", "error", err)
	}
}

// update changes a project in one transaction, and returns it as changed.
func (s *Service) update(ctx context.Context, id string, change func(*store.Tx, *store.Project) error) (store.Project, error) {
	var p store.Project
	err := s.store.Write(ctx, func(tx *store.Tx) (err error) {
		p, err = updateIn(tx, id, change)
		return err
	})
	return p, err
}

func updateIn(tx *store.Tx, id string, change func(*store.Tx, *store.Project) error) (store.Project, error) {
	p, err := tx.Project(id)
	if err != nil {
		return p, err
	}
	if err := change(tx, &p); err != nil {
		return p, err
	}
	p.UpdatedAt = store.Now()
	return p, tx.SaveProject(&p)
}

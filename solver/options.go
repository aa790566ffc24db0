package solver

import (
	"runtime"
	"time"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// Algorithm is a way to solve a Problem.
type Algorithm string

// The algorithms. The zero value means Auto.
const (
	Auto   Algorithm = "auto"   // exact where that is quick, else a search with a lower bound beside it
	Tabu   Algorithm = "tabu"   // the tabu search of Thompson et al. (2007), as published
	Greedy Algorithm = "greedy" // nearest road next
)

// Options says how to solve and for how long. The zero value runs Auto for ten seconds on every core.
type Options struct {
	Algorithm Algorithm
	// Time is how long Solve may take. It takes longer only to reach its first plan.
	Time time.Duration
	// Iterations, when not 0, ends the search after so many steps on each thread. With no Time
	// the answer then depends on Seed and Threads alone.
	Iterations int
	Seed       uint64
	Threads    int // 0 is one for each core
	// Start is an earlier plan for Auto to improve. Only its days' graders and the order of
	// their grade steps matter. What no longer fits is dropped, and what is missing is added.
	Start *Solution
	// Improved, when not nil, receives better and better plans, a few a second at most, and at last the answer.
	// Each is checked, and is the receiver's to keep. Calls never overlap, and none follows Solve's return.
	Improved func(*Solution)
	// Cache, when not nil, saves work where the same roads and work are solved again.
	Cache *Cache
}

// Cache keeps the travel times between the edges to grade from one Solve to the next. On a large
// network they take most of the time to a first plan. They are used again only where they still hold.
// The zero value is ready, and serves one Solve at a time.
type Cache struct{ tables model.Cache }

func (c *Cache) open() model.Cache {
	if c == nil {
		return nil
	}
	if c.tables == nil {
		c.tables = model.Cache{}
	}
	return c.tables
}

const defaultTime = 10 * time.Second

func (o Options) withDefaults() Options {
	if o.Algorithm == "" {
		o.Algorithm = Auto
	}
	if o.Time == 0 && o.Iterations <= 0 {
		o.Time = defaultTime
	}
	if o.Threads <= 0 {
		o.Threads = runtime.GOMAXPROCS(0)
	}
	return o
}

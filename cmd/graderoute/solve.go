package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"time"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/solver"
)

type solveCmd struct {
	Instance   string         `arg:"" help:"The instance, in JSON; - is standard input."`
	Algorithm  string         `enum:"auto,tabu,greedy" default:"auto" help:"auto, tabu (the paper's search) or greedy (nearest road next)."`
	Time       *time.Duration `placeholder:"10s" help:"How long the whole run may take. With --iterations there is no limit unless this is given."`
	Iterations int            `placeholder:"N" help:"Stop after so many steps. The answer then depends on the seed and threads alone."`
	Seed       uint64         `default:"1" help:"Seed of the search."`
	Threads    int            `placeholder:"N" help:"Threads to use (default: one for each core)."`
}

// Run solves the instance and writes the solution as JSON.
func (c *solveCmd) Run(ctx context.Context, con console) error {
	started := time.Now()
	limit, err := c.timeLimit()
	if err != nil {
		return err
	}
	name := filepath.Base(c.Instance)
	if c.Instance == "-" {
		name = "standard input"
	}
	problem, err := c.read()
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return fault.New(fault.Invalid, "%s cannot be read: %v; check the path", name, pathErr.Err)
	}
	if err != nil {
		return fault.New(fault.Invalid, "%s: %v", name, err)
	}
	options := solver.Options{Algorithm: solver.Algorithm(c.Algorithm), Iterations: c.Iterations, Seed: c.Seed, Threads: c.Threads}
	if limit > 0 {
		// Starting the process and writing the answer take about as long as reading did, and a little more.
		options.Time = max(time.Nanosecond, limit-2*time.Since(started)-min(limit/20, 40*time.Millisecond))
	}
	solution, err := solver.Solve(ctx, problem, options)
	if err != nil {
		return fault.New(fault.Invalid, "%s: %v", name, err)
	}
	if err := json.NewEncoder(con.out).Encode(solution); err != nil {
		return fmt.Errorf("the solution could not be written: %w", err)
	}
	fmt.Fprintln(con.err, solveSummary(solution))
	return nil
}

// timeLimit checks the numeric flags, and returns 0 for no limit.
func (c *solveCmd) timeLimit() (time.Duration, error) {
	switch {
	case c.Iterations < 0:
		return 0, fault.New(fault.Invalid, "--iterations is %d; it cannot be negative", c.Iterations)
	case c.Threads < 0 || c.Threads > mostThreads:
		return 0, fault.New(fault.Invalid, "--threads is %d; it must be from 1 to %d", c.Threads, mostThreads)
	case c.Time != nil && *c.Time <= 0:
		return 0, fault.New(fault.Invalid, "--time is %v; give a positive time, such as 10s", *c.Time)
	case c.Time != nil:
		return *c.Time, nil
	case c.Iterations > 0:
		return 0, nil
	}
	return 10 * time.Second, nil
}

func (c *solveCmd) read() (*solver.Problem, error) {
	if c.Instance == "-" {
		return solver.ReadProblem(os.Stdin)
	}
	file, err := os.Open(c.Instance)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return solver.ReadProblem(file)
}

func solveSummary(s *solver.Solution) string {
	number := func(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }
	text := fmt.Sprintf("Total %s in %d days", number(s.Total), len(s.Days))
	if len(s.Days) == 1 {
		text = text[:len(text)-1]
	}
	if quality := s.Quality(); quality != "" {
		text += ": " + quality
	}
	if len(s.Skipped) > 0 {
		text += fmt.Sprintf(". Edges left out to meet the budget: %d", len(s.Skipped))
	}
	if s.OverBudget > 0 {
		text += ". The required edges alone are over budget by " + number(s.OverBudget)
	}
	return text + "."
}

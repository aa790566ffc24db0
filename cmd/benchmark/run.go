package main

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"math"
	"os/exec"
	"strconv"
	"time"

	"github.com/graderoute/graderoute/solver"
)

// runs is what some runs on one instance gave, seed by seed.
type runs struct {
	totals, seconds, megabytes []float64
	certified                  []float64 // percent between the total and the bound
	proved                     int
}

// repeat solves an instance in a process of its own for each seed, and checks every answer.
func (b *benchmark) repeat(ctx context.Context, in *instance, algorithm string, limit time.Duration, seeds int) (r runs, err error) {
	for seed := 1; seed <= seeds; seed++ {
		command := exec.CommandContext(ctx, b.Program, "solve", in.path, "--algorithm", algorithm,
			"--time", limit.String(), "--seed", strconv.Itoa(seed), "--threads", strconv.Itoa(b.Threads))
		var messages bytes.Buffer
		command.Stderr = &messages
		start := time.Now()
		answer, err := command.Output()
		r.seconds = append(r.seconds, time.Since(start).Seconds())
		var s solver.Solution
		if err == nil {
			err = json.Unmarshal(answer, &s)
		}
		if err == nil {
			err = solver.Check(in.problem, &s)
		}
		if best := in.figure("best_known"); err == nil && s.LowerBound > best+1e-6 {
			err = fmt.Errorf("the bound %v is above the known total %v", s.LowerBound, best)
		}
		if err != nil {
			return r, fmt.Errorf("%s, seed %d: %w\n%s", in.name, seed, err, &messages)
		}
		r.totals, r.megabytes = append(r.totals, s.Total), append(r.megabytes, peakMegabytes(command.ProcessState))
		if s.LowerBound > 0 {
			r.certified = append(r.certified, 100*s.Gap())
		}
		if s.Optimal {
			r.proved++
		}
	}
	return r, nil
}

// mean leaves out NaNs, and is NaN where nothing is left.
func mean(values []float64) float64 {
	var sum, count float64
	for _, x := range values {
		if !math.IsNaN(x) {
			sum, count = sum+x, count+1
		}
	}
	return sum / count
}

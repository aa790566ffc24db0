// Command benchmark runs "graderoute solve" on instances, checks each answer, and prints a
// Markdown table beside the best known totals and those of other solvers.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"slices"
	"time"

	"github.com/alecthomas/kong"
)

type benchmark struct {
	Instances []string        `arg:"" help:"Instance files, folders of them, or names of instances or sets in the bench folder."`
	Bench     string          `default:"../shared/bench" help:"The folder with best-known.csv and peers.csv."`
	Time      []time.Duration `default:"10s" help:"Time for each whole process. Several, as in 1s,10s, give a table each."`
	Seeds     int             `default:"3" help:"Runs of each instance, with seeds from 1."`
	Threads   int             `default:"1" help:"Threads for each run."`
	Algorithm string          `default:"auto" enum:"auto,tabu,greedy" help:"auto, tabu or greedy."`
	Plot      string          `placeholder:"FILE.svg" help:"Also plot the mean gap against time."`
	Paper     int             `placeholder:"RUNS" help:"Repeat the paper's experiment instead, with so many runs of tabu and of auto. The paper made 50."`
	Program   string          `placeholder:"FILE" help:"The graderoute program to run (default: build it from this checkout)."`
}

func main() {
	var b benchmark
	command := kong.Parse(&b, kong.Description("Measures the solver on benchmark instances."))
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := b.run(ctx, os.Stdout)
	stop()
	command.FatalIfErrorf(err)
}

func (b *benchmark) run(ctx context.Context, out io.Writer) error {
	if b.Seeds < 1 || b.Threads < 1 || b.Paper < 0 || len(b.Time) == 0 || slices.Min(b.Time) <= 0 {
		return errors.New("--seeds, --threads, --time and --paper must be positive")
	}
	instances, err := findInstances(b.Instances, b.Bench)
	if err != nil {
		return err
	}
	if b.Program == "" {
		dir, err := os.MkdirTemp("", "graderoute-benchmark")
		if err != nil {
			return err
		}
		defer os.RemoveAll(dir)
		b.Program = filepath.Join(dir, "graderoute.exe")
		build := exec.CommandContext(ctx, "go", "build", "-o", b.Program, "github.com/graderoute/graderoute/cmd/graderoute")
		if text, err := build.CombinedOutput(); err != nil {
			return fmt.Errorf("graderoute did not build (run this in its checkout, or give --program): %w\n%s", err, text)
		}
	}
	if b.Paper > 0 {
		return b.paperTable(ctx, out, instances)
	}
	ours := curve{name: "graderoute"}
	for _, limit := range slices.Sorted(slices.Values(b.Time)) {
		gap, err := b.table(ctx, out, instances, limit)
		if err != nil {
			return err
		}
		ours.add(limit.Seconds(), gap)
	}
	if b.Plot == "" {
		return nil
	}
	if len(ours.points) == 0 {
		return errors.New("there is nothing to plot: no instance has a best known total")
	}
	return os.WriteFile(b.Plot, plot(append(peerCurves(instances), ours)), 0o644)
}

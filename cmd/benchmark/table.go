package main

import (
	"context"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
)

// table prints a row for each instance as it is done, and returns the mean gap.
func (b *benchmark) table(ctx context.Context, out io.Writer, instances []*instance, limit time.Duration) (float64, error) {
	fmt.Fprintf(out, "%s, %v, threads: %d, seeds: %d. Gaps are percent above the best known; * marks a new record.\n\n",
		b.Algorithm, limit, b.Threads, b.Seeds)
	header(out, "instance", "best known", "our best", "our mean gap", "HGS 10 s", "PyVRP 10 s", "certified gap", "proved", "most s", "most MB")
	var columns [4][]float64
	for _, in := range instances {
		r, err := b.repeat(ctx, in, b.Algorithm, limit, b.Seeds)
		if err != nil {
			return 0, err
		}
		best := number(slices.Min(r.totals), -1)
		if in.gap(slices.Min(r.totals)) < -1e-9 {
			best += "*"
		}
		cells := []string{in.name, in.known["best_known"], best}
		for i, gap := range []float64{in.gap(mean(r.totals)), in.gap(in.figure("hgs_10s")), in.gap(in.figure("pyvrp_10s")), mean(r.certified)} {
			columns[i], cells = append(columns[i], gap), append(cells, number(gap, 2))
		}
		row(out, append(cells, fmt.Sprintf("%d/%d", r.proved, b.Seeds), number(slices.Max(r.seconds), 2), number(slices.Max(r.megabytes), 0))...)
	}
	cells := []string{"mean", "", ""}
	for _, column := range columns {
		cells = append(cells, number(mean(column), 2))
	}
	row(out, append(cells, "", "", "")...)
	fmt.Fprintln(out)
	return mean(columns[0]), nil
}

// paperTable repeats the experiment of the paper's table 6. It measures against the best known
// total, where the paper had only the best of its own runs.
func (b *benchmark) paperTable(ctx context.Context, out io.Writer, instances []*instance) error {
	fmt.Fprintf(out, "%d runs each. Deviation is percent above the best known; saving is percent below nearest-road-next.\n\n", b.Paper)
	header(out, "instance", "algorithm", "times best found", "mean deviation", "mean saving", "mean s")
	for _, in := range instances {
		baseline, err := b.repeat(ctx, in, "greedy", b.Time[0], 1)
		if err != nil {
			return err
		}
		for _, algorithm := range []string{"tabu", "auto"} {
			r, err := b.repeat(ctx, in, algorithm, b.Time[0], b.Paper)
			if err != nil {
				return err
			}
			best := in.figure("best_known")
			if math.IsNaN(best) {
				best = slices.Min(r.totals)
			}
			found := slices.DeleteFunc(slices.Clone(r.totals), func(total float64) bool { return total > best+1e-6 })
			row(out, in.name, algorithm, strconv.Itoa(len(found)), number(100*(mean(r.totals)/best-1), 2),
				number(100*(1-mean(r.totals)/baseline.totals[0]), 1), number(mean(r.seconds), 2))
		}
	}
	return nil
}

func header(out io.Writer, titles ...string) {
	row(out, titles...)
	fmt.Fprintln(out, "| --- |"+strings.Repeat(" ---: |", len(titles)-1))
}

func row(out io.Writer, cells ...string) { fmt.Fprintln(out, "| "+strings.Join(cells, " | ")+" |") }

// number is blank for NaN, and never a negative zero.
func number(x float64, decimals int) string {
	if math.IsNaN(x) {
		return ""
	}
	text := strconv.FormatFloat(x, 'f', decimals, 64)
	if strings.Trim(text, "-0.") == "" {
		return strings.TrimPrefix(text, "-")
	}
	return text
}

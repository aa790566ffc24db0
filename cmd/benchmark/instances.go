package main

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/graderoute/graderoute/solver"
)

// instance is a problem file and what is known about it.
type instance struct {
	name, path string
	problem    *solver.Problem
	known      map[string]string // the columns of its rows in the two tables
}

// figure is a number from the tables, or NaN.
func (in *instance) figure(column string) float64 {
	x, err := strconv.ParseFloat(in.known[column], 64)
	if err != nil {
		return math.NaN()
	}
	return x
}

// gap is a total's distance above the best known, in percent, or NaN.
func (in *instance) gap(total float64) float64 { return 100 * (total/in.figure("best_known") - 1) }

func findInstances(arguments []string, bench string) (instances []*instance, err error) {
	known := map[string]map[string]string{}
	for _, table := range []string{"best-known.csv", "peers.csv"} {
		if err := readKnown(filepath.Join(bench, table), known); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return nil, fmt.Errorf("%s: %w", table, err)
		}
	}
	for _, argument := range arguments {
		paths := expand(argument, bench)
		if len(paths) == 0 {
			return nil, fmt.Errorf("%s is not an instance, a folder of them, or a name in %s", argument, bench)
		}
		for _, path := range paths {
			in := &instance{name: strings.TrimSuffix(filepath.Base(path), ".json"), path: path}
			if in.problem, err = readProblem(path); err != nil {
				return nil, fmt.Errorf("%s: %w", path, err)
			}
			in.known, instances = known[in.name], append(instances, in)
		}
	}
	return instances, nil
}

func expand(argument, bench string) []string {
	if info, err := os.Stat(argument); err == nil && !info.IsDir() {
		return []string{argument}
	}
	for _, pattern := range []string{
		filepath.Join(argument, "*.json"), filepath.Join(bench, argument, "*.json"), filepath.Join(bench, "*", argument+".json"),
	} {
		if paths, _ := filepath.Glob(pattern); len(paths) > 0 {
			return paths
		}
	}
	return nil
}

func readProblem(path string) (*solver.Problem, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return solver.ReadProblem(file)
}

// readKnown adds a table's rows to known, by their second column, the instance.
func readKnown(path string, known map[string]map[string]string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil {
		return err
	}
	if len(rows) == 0 || len(rows[0]) < 2 || rows[0][1] != "instance" {
		return errors.New(`the second column must be "instance"`)
	}
	for _, row := range rows[1:] {
		if known[row[1]] == nil {
			known[row[1]] = map[string]string{}
		}
		for i, column := range rows[0] {
			known[row[1]][column] = row[i]
		}
	}
	return nil
}

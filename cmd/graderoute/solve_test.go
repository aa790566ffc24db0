package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/internal/testenv"
)

const contractExample = `{"name": "example", "vertices": 3, "depot": 0, "day_limit": 28800,
 "edges": [{"from": 0, "to": 1, "travel": [60, 60]}, {"from": 1, "to": 2, "travel": [180, 180], "grade": [900, 600]}]}`

func solved(t *testing.T, args ...string) (out, errs string, status int) {
	var stdout, stderr bytes.Buffer
	status = run(t.Context(), append([]string{"solve"}, args...), console{&stdout, &stderr})
	return stdout.String(), stderr.String(), status
}

func savedInstance(t *testing.T, text string) string {
	path := filepath.Join(t.TempDir(), "job.json")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestSolveWritesTheSolutionAndItsQuality(t *testing.T) {
	out, errs, status := solved(t, savedInstance(t, contractExample))
	if status != 0 || !strings.HasPrefix(out, `{"total":900,"lower_bound":900,"optimal":true,"days":[{"time":900,"steps":[{"edge":0,`) ||
		errs != "Total 900 in 1 day: the best possible, proved.\n" {
		t.Errorf("status %d, output %s, errors %s", status, out, errs)
	}
}

func TestSolveFailsWithOnePlainMessage(t *testing.T) {
	good := savedInstance(t, contractExample)
	for want, args := range map[string][]string{
		"absent.json cannot be read":          {filepath.Join(t.TempDir(), "absent.json")},
		"job.json: the instance is cut off":   {savedInstance(t, contractExample[:90])},
		"job.json: edges[0].travel[0] is -60": {savedInstance(t, strings.Replace(contractExample, "[60", "[-60", 1))},
		"edge 1 needs a day of 900":           {savedInstance(t, strings.Replace(contractExample, "28800", "899", 1))},
		"--time is 0s":                        {good, "--time", "0s"},
		"--threads is -1":                     {good, "--threads=-1"},
		"--iterations is -1":                  {good, "--iterations=-1"},
		"--algorithm must be one of":          {good, "--algorithm", "best"},
	} {
		if out, errs, status := solved(t, args...); status == 0 || out != "" || !strings.Contains(errs, want) || strings.Count(errs, "\n") != 1 {
			t.Errorf("want %q: status %d, output %q, errors %q", want, status, out, errs)
		}
	}
}

func TestSolveRepeatsItselfAndPassesAnOutsideCheck(t *testing.T) {
	python, checker := testenv.Program(t, "python3"), testenv.Shared(t, "tools", "check-solution")
	for _, name := range []string{"paper/small-4", "forest/spearfish-40", "mval/mval1A", "lpr/Lpr-a-01"} {
		instance := testenv.Shared(t, "bench", name+".json")
		for algorithm, iterations := range map[string]string{"auto": "2000", "tabu": "5", "greedy": "1"} {
			args := []string{instance, "--algorithm", algorithm, "--iterations", iterations, "--threads", "2"}
			out, errs, _ := solved(t, args...)
			if again, _, _ := solved(t, args...); again != out {
				t.Errorf("%s by %s differs between runs", name, algorithm)
			}
			check := exec.Command(python, checker, instance, "-")
			check.Stdin = strings.NewReader(out)
			if verdict, err := check.CombinedOutput(); err != nil {
				t.Errorf("%s by %s: %s %s", name, algorithm, errs, verdict)
			}
		}
	}
}

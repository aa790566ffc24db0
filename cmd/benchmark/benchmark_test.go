package main

import (
	"bytes"
	"encoding/xml"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// The contract's example, whose optimum is 60 + 180 + 600 + 60.
const example = `{"vertices": 3, "depot": 0, "edges": [{"from": 0, "to": 1, "travel": [60, 60]},
	{"from": 1, "to": 2, "travel": [180, 180], "grade": [900, 600]}]}`

func TestBenchmark(t *testing.T) {
	dir := t.TempDir()
	write := func(name, text string) {
		t.Helper()
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	write("set/example.json", example)
	write("best-known.csv", "set,instance,best_known\nset,example,1000\n")
	write("peers.csv", "set,instance,hgs_10s\nset,example,1050\n")
	b := benchmark{
		Instances: []string{"set"}, Bench: dir, Time: []time.Duration{time.Minute}, Seeds: 2, Threads: 1,
		Algorithm: "auto", Plot: filepath.Join(dir, "gap.svg"),
	}
	want := func(b benchmark, text string) {
		t.Helper()
		var out bytes.Buffer
		if err := b.run(t.Context(), &out); err != nil {
			out.WriteString(err.Error())
		}
		if !strings.Contains(out.String(), text) {
			t.Errorf("want %q in:\n%s", text, &out)
		}
	}
	want(b, "| example | 1000 | 900* | -10.00 | 5.00 |  | 0.00 | 2/2 |")
	svg, err := os.ReadFile(b.Plot)
	if err != nil || xml.Unmarshal(svg, new(struct{})) != nil || !bytes.Contains(svg, []byte("HGS-CARP")) {
		t.Errorf("the plot is %s (%v)", svg, err)
	}

	write("best-known.csv", "set,instance,best_known\nset,example,900\n")
	b.Paper = 2
	want(b, "| example | tabu | 2 | 0.00 |")

	b.Instances = []string{"absent"}
	want(b, "absent is not an instance")
}

//go:build linux

package main

import (
	"fmt"
	"maps"
	"math"
	"net/http"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"testing"
	"time"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/jobs"
	"github.com/graderoute/graderoute/internal/servertest"
	"github.com/graderoute/graderoute/internal/store"
)

// snapshot returns all that the API shows of a project, but its jobs.
func snapshot(p servertest.Project) []any {
	return []any{p.State().Project, p.Network(), p.Marks(), p.Plans()}
}

func TestAKillDuringAnImportOrAnEditLeavesTheProjectWhole(t *testing.T) {
	dir := t.TempDir()
	server := startProcess(t, dir)
	p := server.NewGrid(2000, "lot=0")
	selectedM := func() (sum float64) {
		lengths := p.Network().LengthM
		for segment := range p.Marks() {
			sum += lengths[segment]
		}
		return sum
	}
	wantM, interrupted := selectedM(), map[string]int{}
	stages := []func(jobs.Status) bool{
		func(jobs.Status) bool { return true },
		func(job jobs.Status) bool { return job.Fraction > 0.2 },
		func(job jobs.Status) bool { return job.Stage == "Saving" },
	}
	// A job may win the race with its kill, so this goes on until each kind has lost it.
	for round := 0; round < 2*len(stages) || len(interrupted) < 2; round++ {
		before := snapshot(p)
		var job jobs.Status
		kind, depot := []string{"import", "edit"}[round%2], *p.State().Settings.Graders[0].Depot
		sin, cos := math.Sincos(0.7 + float64(round))
		link := orb.LineString{depot, {depot[0] + 0.001*cos, depot[1] + 0.001*sin}}
		if kind == "import" {
			job = p.Start("POST", "/files", []servertest.File{servertest.RoadFile(fmt.Sprint(round, ".geojson"), servertest.Road{Line: link})})
		} else {
			job = p.Start("POST", "/edits", forest.Edit{Kind: forest.EditLink, Points: link})
		}
		waitUntil(p, job, stages[round/2%len(stages)])
		server.kill()

		server = startProcess(t, dir)
		p = server.Project(p.ID)
		switch state := p.State(); {
		case len(state.Jobs) == 1 && state.Jobs[0].State == jobs.Interrupted && state.Jobs[0].Title == job.Title:
			if interrupted[kind]++; !reflect.DeepEqual(snapshot(p), before) {
				t.Fatalf("an interrupted %s changed the project", kind)
			}
			p.Do("DELETE", "/jobs/"+job.ID, nil)
		case len(state.Jobs) > 0 || len(p.Network().Name) <= before[0].(store.Project).Network.Segments:
			t.Fatalf("the %s is neither interrupted nor done: %+v", kind, state.Jobs)
		}
		if gotM := selectedM(); math.Abs(gotM-wantM) > 1 {
			t.Fatalf("%.0f m are selected, not %.0f", gotM, wantM)
		}
	}
	p.Run("PATCH", "/options", map[string]any{"snap_m": 6})
	folders, _ := os.ReadDir(filepath.Join(dir, "graderoute-uploads"))
	if len(folders) != len(p.State().Files) {
		t.Errorf("%d upload folders for %d files", len(folders), len(p.State().Files))
	}
}

func TestAKillAmidClicksKeepsEachThatWasAnswered(t *testing.T) {
	dir := t.TempDir()
	server := startProcess(t, dir)
	p := server.NewGrid(1000, "all")
	segments := slices.Collect(maps.Keys(p.Marks()))
	answered, killed := 0, make(chan struct{})
	for {
		change := map[string]any{"segments": segments, "set": map[string]any{"roughness": answered + 1}}
		got, err := p.Try(p.NewRequest("PATCH", "/marks", map[string]any{"network_version": 1, "changes": []any{change}}))
		if err != nil {
			break
		}
		if got.Status != http.StatusOK {
			t.Fatalf("%d %s", got.Status, got.Body)
		}
		if answered++; answered == 3 {
			time.AfterFunc(15*time.Millisecond, func() { server.kill(); close(killed) })
		}
	}
	<-killed
	marks := startProcess(t, dir).Project(p.ID).Marks()
	last := *marks[0].Roughness
	if last != float64(answered) && last != float64(answered+1) {
		t.Errorf("change %v is there, but %d was answered", last, answered)
	}
	for _, segment := range segments {
		if *marks[segment].Roughness != last {
			t.Fatalf("change %v was made in part", last)
		}
	}
}

func TestASolveIsInterruptedByAKillAndKeptByAShutdown(t *testing.T) {
	dir := t.TempDir()
	server := startProcess(t, dir)
	p := server.NewGrid(1000, "all")
	before := snapshot(p)
	waitUntil(p, p.Start("POST", "/plans", map[string]any{"search_s": 3600}), hasAPlan)
	server.kill()

	server = startProcess(t, dir)
	p = server.Project(p.ID)
	if left := p.State().Jobs; len(left) != 1 || left[0].State != jobs.Interrupted || !reflect.DeepEqual(snapshot(p), before) {
		t.Fatalf("the project has changed, or its jobs are wrong: %+v", left)
	}
	waitUntil(p, p.Start("POST", "/plans", map[string]any{"search_s": 3600}), hasAPlan)
	server.terminate()
	if plans := startProcess(t, dir).Project(p.ID).Plans(); len(plans) != 1 || plans[0].Figures.Days == 0 {
		t.Errorf("the plans are %+v", plans)
	}
}

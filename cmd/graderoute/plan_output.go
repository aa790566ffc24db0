package main

import (
	"bytes"
	"encoding/json"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/graderoute/graderoute/internal/export"
	"github.com/graderoute/graderoute/internal/plan"
)

// planReport is plan.json: the plan without its legs, which routes.geojson holds.
// Its keys are a promise to scripts.
type planReport struct {
	*plan.Plan
	Days []dayReport `json:"days"`
}

type dayReport struct {
	plan.Day
	TimeS      float64 `json:"time_s"`
	GPX        string  `json:"gpx"`
	Grader     int     `json:"grader"` // from 1
	GraderName string  `json:"grader_name"`
	Legs       int     `json:"legs"`
}

func writePlanJSON(w io.Writer, job export.Job) error {
	report := planReport{Plan: job.Plan, Days: []dayReport{}}
	for _, day := range job.Plan.Days {
		name := job.Plan.Settings.Graders[day.Grader].Name
		report.Days = append(report.Days, dayReport{day, day.TotalS, export.GPXName(day.Number), day.Grader + 1, name, len(day.Legs)})
	}
	return printIndented(w, report)
}

// writeRoutes puts a plan's files into a folder. All are written aside first, so that a failure
// leaves an earlier plan there whole.
func writeRoutes(dir string, job export.Job) error {
	files := map[string]func(io.Writer, export.Job) error{
		"plan.json": writePlanJSON, "routes.geojson": export.GeoJSON, "routes.pdf": export.PDF,
		"routes.kml": export.KML, "routes.xlsx": export.Workbook, "routes.csv": export.CSV,
	}
	for _, day := range job.Plan.Days {
		files[export.GPXName(day.Number)] = func(w io.Writer, job export.Job) error { return export.GPX(w, job, day.Number) }
	}
	aside, err := os.MkdirTemp(dir, ".unfinished-")
	if err != nil {
		return unwritable(dir, err)
	}
	defer os.RemoveAll(aside)
	for name, write := range files {
		var content bytes.Buffer
		if err := write(&content, job); err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Join(aside, name), content.Bytes(), 0o644); err != nil {
			return unwritable(filepath.Join(dir, name), err)
		}
	}
	earlierDays := daysPlannedIn(dir)
	// Backwards, because the office files are the ones that another program may hold open.
	for _, name := range slices.Backward(slices.Sorted(maps.Keys(files))) {
		if err := os.Rename(filepath.Join(aside, name), filepath.Join(dir, name)); err != nil {
			return unwritable(filepath.Join(dir, name), err)
		}
	}
	// A day left over from a longer plan must not reach the cab.
	for day := len(job.Plan.Days) + 1; day <= earlierDays; day++ {
		path := filepath.Join(dir, export.GPXName(day))
		if err := os.Remove(path); err != nil && !os.IsNotExist(err) {
			return unwritable(path, err)
		}
	}
	return nil
}

// daysPlannedIn returns the number of days of the plan that a folder already holds.
func daysPlannedIn(dir string) int {
	var earlier struct{ Days []struct{} }
	if text, err := os.ReadFile(filepath.Join(dir, "plan.json")); err != nil || json.Unmarshal(text, &earlier) != nil {
		return 0
	}
	return len(earlier.Days)
}

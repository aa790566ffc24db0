// Package export writes a plan as GPX, PDF, KML, GeoJSON, CSV and a workbook.
package export

import (
	"slices"

	"github.com/graderoute/graderoute/geo/dem"
	"github.com/graderoute/graderoute/internal/export/itinerary"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/plan"
)

// Job says what to export. Only Plan is required.
// Every format checks its Job before it writes anything.
type Job struct {
	Title   string
	Plan    *plan.Plan
	Forest  *forest.Forest // the other roads on printed maps
	Terrain *dem.Model     // hillshade and contours on printed maps
	Days    []int          // day numbers; none means all

	GPXProfile GPXProfile
	Paper      Paper
	// CabURL gives the address of a day's cab page, printed as a QR code unless it is empty.
	CabURL func(day int) string
}

// days returns the chosen days in the plan's order.
func (j Job) days() ([]*plan.Day, error) {
	for _, number := range j.Days {
		if !slices.ContainsFunc(j.Plan.Days, func(d plan.Day) bool { return d.Number == number }) {
			return nil, fault.New(fault.NotFound, "This plan has no day %d. Choose one of its %d days.", number, len(j.Plan.Days))
		}
	}
	var days []*plan.Day
	for i := range j.Plan.Days {
		if day := &j.Plan.Days[i]; j.whole() || slices.Contains(j.Days, day.Number) {
			days = append(days, day)
		}
	}
	return days, nil
}

// whole says whether the job covers the plan, with what it leaves out, rather than some days.
func (j Job) whole() bool { return len(j.Days) == 0 }

func (j Job) title() string {
	if j.Title == "" {
		return "Grading routes"
	}
	return j.Title
}

// DayColor returns the colour of a day on screen, on paper and in files, as "#0062b1".
func DayColor(day int) string { return itinerary.Hex(day) }

// Palette returns the colours of the days from day 1. Later days repeat them.
func Palette() []string {
	colours := make([]string, itinerary.Colours)
	for i := range colours {
		colours[i] = DayColor(i + 1)
	}
	return colours
}

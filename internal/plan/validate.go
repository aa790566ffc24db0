package plan

import (
	"cmp"
	"slices"
	"time"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
)

// The limits of a plan.
const (
	MaxWork    = 10000 // segments to grade
	MaxGraders = 20
	MaxPlaces  = 2000
	MaxSpeeds  = 20 // points of a speed table
)

const secondsPerDay = 24 * 3600

// Validate returns the first thing that is wrong with the settings. A missing depot is not wrong yet.
func (s Settings) Validate() error {
	checks := []error{
		require(s.Units == Metric || s.Units == US, "Units must be metric or us."),
		between(float64(len(s.Graders)), 1, MaxGraders, "The number of graders", ""),
		between(float64(s.Passes), 1, forest.MaxPasses, "The number of passes", ""),
		between(s.SteepPercent, 0, 100, "The slope above which roads are graded one way", "%"),
		require(slices.Contains([]SteepWay{"", Downhill, Uphill}, s.SteepWay), "Steep roads must be graded downhill or uphill."),
		between(s.TurnAroundS/60, 0, 60, "The time to turn around", " minutes"),
		between(float64(len(s.Places)), 0, MaxPlaces, "The number of marked places", ""),
		require(slices.Contains([]Overnight{AtDepot, InField, AtParking}, s.Overnight), "Nights must be spent at the depot, in the field or at parking places."),
		offOrBetween(s.CrewDriveKMH, 1, 150, "The crew's driving speed", " km/h"),
		between(s.OvertimeS/3600, 0, 12, "Overtime", " hours a day"),
		between(s.OvertimePremium*100, 0, 500, "The overtime premium", "%"),
		offOrBetween(s.BudgetS/60, 1, 6e6, "The budget", " minutes"),
		offOrBetween(s.BudgetCost, 1, 1e11, "The budget", ""),
		require(s.BudgetS == 0 || s.BudgetCost == 0, "Set the budget in hours or in money, not both."),
		between(float64(len([]rune(s.Currency))), 0, 8, "The currency's symbol", " characters"),
		require(s.StartDate == "" || isDate(s.StartDate), "The start date must be written like 2027-05-31."),
		require(len(s.Weekdays) > 0 && slices.Min(s.Weekdays) >= 0 && slices.Max(s.Weekdays) <= 6, "Choose at least one working day of the week."),
		require(s.DayStartS >= 0 && s.DayStartS < secondsPerDay, "The day must start between 00:00 and 23:59."),
	}
	for _, passes := range s.ClassPasses {
		checks = append(checks, between(float64(passes), 1, forest.MaxPasses, "The number of passes for a road class", ""))
	}
	for _, g := range s.Graders {
		checks = append(checks, g.validate())
	}
	for _, p := range s.Places {
		checks = append(checks,
			require(slices.Contains([]PlaceKind{Turnout, NoTurn, Parking}, p.Kind), "A marked place must be a turnout, no_turn or parking."),
			between(float64(len([]rune(p.Name))), 0, 100, "A place's name", " characters"))
	}
	return cmp.Or(checks...)
}

func (g Grader) validate() error {
	checks := []error{
		between(float64(len([]rune(g.Name))), 1, 100, "A grader's name", " characters"),
		require(g.DayS >= 60 && g.DayS <= secondsPerDay, "The day's length must be from 1 minute to 24 hours."),
		between(g.HourlyCost, 0.01, 1e7, "The hourly cost", ""),
		between(g.TravelKMH, 1, 100, "The travel speed", " km/h"),
		between(float64(len(g.Speeds)), 1, MaxSpeeds, "The table of grading speeds", " rows"),
	}
	for i, speed := range g.Speeds {
		checks = append(checks,
			between(speed.KMH, 0.1, 100, "A grading speed", " km/h"),
			between(speed.SlopePercent, -100, 100, "A slope in the table of grading speeds", "%"),
			require(i == 0 || speed.SlopePercent > g.Speeds[i-1].SlopePercent, "List the grading speeds in rising order of slope, each slope once."))
	}
	return cmp.Or(checks...)
}

func require(holds bool, message string) error {
	if holds {
		return nil
	}
	return fault.New(fault.Invalid, "%s", message)
}

func between(value, low, high float64, what, unit string) error {
	if value >= low && value <= high {
		return nil
	}
	return fault.New(fault.Invalid, "%s must be from %g to %.0f%s, not %.6g.", what, low, high, unit, value)
}

func offOrBetween(value, low, high float64, what, unit string) error {
	if value == 0 {
		return nil
	}
	return between(value, low, high, what, unit)
}

func isDate(text string) bool {
	_, err := time.Parse(time.DateOnly, text)
	return err == nil
}

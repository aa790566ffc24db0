package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/plan"
)

// settingsFlags change the settings. A flag that is nil or empty was not given, and changes nothing.
type settingsFlags struct {
	Depot    []position     `placeholder:"LON,LAT" sep:"none" help:"Where the grader starts and ends. Repeat it to give each grader its own."`
	Day      *time.Duration `placeholder:"8h" help:"The most that a day may take, travel included."`
	Units    *plan.Units    `placeholder:"metric|us" help:"The units that results are shown in."`
	Settings string         `placeholder:"FILE" help:"Settings as JSON: speeds, unlike graders and all the rest. Flags override it."`

	Passes      *int           `placeholder:"1" help:"Passes over each road."`
	ClassPasses map[string]int `placeholder:"CLASS=N" mapsep:"," help:"Passes for a class of road."`
	Steep       *float64       `placeholder:"PERCENT" help:"Grade roads steeper than this downhill only."`
	TurnAround  *time.Duration `placeholder:"2m" help:"The time to turn around."`
	Turnout     []position     `placeholder:"LON,LAT" sep:"none" help:"A further place to turn around."`
	NoTurn      []position     `placeholder:"LON,LAT" sep:"none" help:"A place where the grader cannot turn around."`

	Overnight *plan.Overnight `placeholder:"depot|field" help:"Where the grader spends the night."`
	Parking   []position      `placeholder:"LON,LAT" sep:"none" help:"Spend nights in the field only at these places."`
	CrewSpeed *float64        `placeholder:"KMH" help:"Count the crew's drive to the grader against the day, at this speed."`
	Stands    []position      `placeholder:"LON,LAT" sep:"none" help:"Where the grader is now. Repeat it for each grader."`

	Graders         *int           `placeholder:"N" help:"How many graders there are."`
	EarliestFinish  bool           `help:"Finish as early as possible, rather than at the least cost."`
	HourlyCost      *float64       `placeholder:"150" help:"What an hour of a grader costs."`
	Overtime        *time.Duration `placeholder:"30m" help:"The most overtime in a day. It is used only where it pays."`
	OvertimePremium *float64       `placeholder:"0.5" help:"The extra cost of overtime; 0.5 is time and a half."`
	Budget          *time.Duration `placeholder:"16h" help:"Grade the most that fits in this time."`
	BudgetCost      *float64       `placeholder:"MONEY" help:"Grade the most that this much money pays for."`

	StartDate *string  `placeholder:"YYYY-MM-DD" help:"The date of the first day."`
	StartTime string   `placeholder:"07:00" help:"When each day starts."`
	Weekdays  []string `placeholder:"mon,tue,..." help:"The working days (default: mon to fri)."`
}

// applyTo returns the settings as the file and then the flags change them.
func (f *settingsFlags) applyTo(s plan.Settings) (plan.Settings, error) {
	s, err := readSettings(f.Settings, s)
	if err != nil {
		return s, err
	}
	if f.Budget != nil && *f.Budget <= 0 || f.BudgetCost != nil && *f.BudgetCost <= 0 {
		return s, fault.New(fault.Invalid, "The budget must be more than nothing. Leave the flag out to plan with no budget.")
	}
	override(&s.Units, f.Units)
	override(&s.Passes, f.Passes)
	override(&s.SteepPercent, f.Steep)
	override(&s.TurnAroundS, seconds(f.TurnAround))
	override(&s.Overnight, f.Overnight)
	override(&s.CrewDriveKMH, f.CrewSpeed)
	override(&s.OvertimeS, seconds(f.Overtime))
	override(&s.OvertimePremium, f.OvertimePremium)
	override(&s.BudgetS, seconds(f.Budget))
	override(&s.BudgetCost, f.BudgetCost)
	override(&s.StartDate, f.StartDate)
	s.EarliestFinish = s.EarliestFinish || f.EarliestFinish
	if len(f.ClassPasses) > 0 {
		s.ClassPasses = f.ClassPasses
	}
	s.Places = slices.Concat(s.Places, places(plan.Turnout, f.Turnout), places(plan.NoTurn, f.NoTurn), places(plan.Parking, f.Parking))
	if len(f.Parking) > 0 && (f.Overnight == nil || *f.Overnight == plan.InField) {
		s.Overnight = plan.AtParking
	}
	if err := cmp.Or(f.applyGraders(&s), f.applyCalendar(&s)); err != nil {
		return s, err
	}
	return s, s.Validate()
}

func (f *settingsFlags) applyGraders(s *plan.Settings) error {
	count := max(len(s.Graders), len(f.Depot))
	override(&count, f.Graders)
	if count < max(1, len(f.Depot), len(f.Stands)) || count > plan.MaxGraders {
		return fault.New(fault.Invalid, "--graders must be from 1 to %d, with at most one --depot and one --stands for each.", plan.MaxGraders)
	}
	s.Graders = slices.Clone(s.Graders[:min(count, len(s.Graders))])
	for len(s.Graders) < count {
		twin := s.Graders[0]
		twin.Name, twin.Depot, twin.Stands = fmt.Sprintf("Grader %d", len(s.Graders)+1), nil, nil
		s.Graders = append(s.Graders, twin)
	}
	for i := range s.Graders {
		g := &s.Graders[i]
		override(&g.DayS, seconds(f.Day))
		override(&g.HourlyCost, f.HourlyCost)
		if i < len(f.Depot) {
			g.Depot = new(orb.Point(f.Depot[i]))
		}
		if i < len(f.Stands) {
			g.Stands = new(orb.Point(f.Stands[i]))
		}
	}
	return nil
}

func (f *settingsFlags) applyCalendar(s *plan.Settings) error {
	if f.StartTime != "" {
		clock, err := time.Parse("15:04", f.StartTime)
		if err != nil {
			return fault.New(fault.Invalid, "--start-time %q is not a time of day. Write it like 06:30.", f.StartTime)
		}
		s.DayStartS = 3600*clock.Hour() + 60*clock.Minute()
	}
	if len(f.Weekdays) > 0 {
		s.Weekdays = nil
	}
	for _, name := range f.Weekdays {
		day := slices.Index([]string{"sun", "mon", "tue", "wed", "thu", "fri", "sat"}, strings.ToLower(strings.TrimSpace(name)))
		if day < 0 {
			return fault.New(fault.Invalid, "--weekdays has %q. Write the days like mon,tue,wed.", name)
		}
		s.Weekdays = append(s.Weekdays, day)
	}
	return nil
}

func override[T any](setting, flag *T) {
	if flag != nil {
		*setting = *flag
	}
}

func seconds(d *time.Duration) *float64 {
	if d == nil {
		return nil
	}
	return new(d.Seconds())
}

func places(kind plan.PlaceKind, positions []position) (list []plan.Place) {
	for _, p := range positions {
		list = append(list, plan.Place{Kind: kind, At: orb.Point(p)})
	}
	return list
}

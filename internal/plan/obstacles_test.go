package plan

import (
	"maps"
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/worklist"
)

func TestEachRoadLeftOutHasItsReason(t *testing.T) {
	s := newSketch()
	s.rough("Fine", at(0, 0), at(1000, 0))
	island := s.rough("Island", at(0, 3000), at(1000, 3000))
	pocket := s.rough("Pocket", at(1000, 0), at(2000, 0))
	s.forest.Segments[pocket].OneWay = forest.Forward
	s.mark(s.rough("Closed", at(0, 0), at(0, 500)), func(m *worklist.Mark) { m.Closed = true })
	behind := s.rough("Behind", at(0, 500), at(0, 900))
	s.mark(s.rough("Contrary", at(0, 0), at(500, -500), at(1000, 0)), func(m *worklist.Mark) { m.OneWay, m.GradeOnly = forest.Forward, forest.Backward })
	s.road("Highway", at(0, 0), at(-90000, 0))
	s.rough("Far", at(-90000, 0), at(-91000, 0))

	p := s.plan(t)
	got := map[string]Obstacle{}
	for _, u := range p.Unserved {
		got[u.Road] = u.Kind
		if u.Reason == "" {
			t.Errorf("%s has no reason", u.Road)
		}
	}
	want := map[string]Obstacle{"Island": Unreachable, "Behind": Unreachable, "Pocket": NoWayBack, "Closed": ClosedRoad, "Contrary": NoDirection, "Far": TooFar}
	if !maps.Equal(got, want) {
		t.Errorf("left out %v, want %v", got, want)
	}
	wantNear(t, "the graded length", p.GradedM, 1000, 0.1)

	cutOff := map[int]Obstacle{island: Unreachable, behind: Unreachable, pocket: NoWayBack}
	if got := Reach(&s.forest, s.work, s.settings); !maps.Equal(got, cutOff) {
		t.Errorf("Reach gives %v, want %v", got, cutOff)
	}
}

func TestASegmentTooLongForADayIsSplit(t *testing.T) {
	s := newSketch()
	s.rough("Long Road", at(0, 0), at(50000, 0))
	if p := s.plan(t); len(p.Unserved) > 0 || len(p.Days) != 2 {
		t.Errorf("%d days, and %v left out", len(p.Days), p.Unserved)
	}
}

func TestOnlyTheFarEndOfAnEndlessRoadIsLeftOut(t *testing.T) {
	s := newSketch()
	s.rough("Long Road", at(0, 0), at(12000, 0))
	s.settings.Graders[0].DayS = 3600
	p := s.plan(t)
	// An hour, less a turn-around, drives to 9,667 m and back.
	wantNear(t, "the graded length", p.GradedM, 9667-100, 100)
	if len(p.Unserved) != 1 || p.Unserved[0].Kind != TooFar {
		t.Errorf("left out %+v", p.Unserved)
	}
}

func TestTheDepotMovesOntoTheMiddleOfARoad(t *testing.T) {
	s := newSketch()
	s.rough("", at(-400, 300), at(600, 300))
	p := s.plan(t)
	if depot := *p.Settings.Graders[0].Depot; !near(depot, at(0, 300)) {
		t.Errorf("the depot is at %v", depot)
	}
	wantNear(t, "the total", p.TotalS, 600+180+2*120, 0.3)
	if *s.settings.Graders[0].Depot != (orb.Point{}) {
		t.Error("the caller's settings were changed")
	}
}

func TestRequestsThatCannotBePlannedSayWhy(t *testing.T) {
	for want, spoil := range map[string]func(*sketch){
		"Nothing is selected":                func(s *sketch) { s.work = nil },
		"no depot":                           func(s *sketch) { s.settings.Graders[0].Depot = nil },
		"is 5.0 km from the nearest road":    func(s *sketch) { *s.settings.Graders[0].Depot = at(50000, 5000) },
		"look swapped":                       func(s *sketch) { *s.settings.Graders[0].Depot = at(0, 50300) },
		"not a longitude and latitude":       func(s *sketch) { *s.settings.Graders[0].Depot = orb.Point{598000, 4915000} },
		"day's length":                       func(s *sketch) { s.settings.Graders[0].DayS = 0 },
		"grading speed must be from 0.1":     func(s *sketch) { s.settings.Graders[0].Speeds[1].KMH = 0 },
		"rising order":                       func(s *sketch) { s.settings.Graders[0].Speeds[1].SlopePercent = 30 },
		"passes must be from 1 to 20, not 0": func(s *sketch) { s.settings.Passes = 0 },
		"not both":                           func(s *sketch) { s.settings.BudgetS, s.settings.BudgetCost = 3600, 100 },
		"start date":                         func(s *sketch) { s.settings.StartDate = "31/05/2027" },
		"working day":                        func(s *sketch) { s.settings.Weekdays = nil },
		"cannot get back": func(s *sketch) {
			s.road("Island", at(50000, 900), at(51000, 900))
			s.settings.Graders[0].Stands = new(at(50500, 900))
		},
	} {
		s := newSketch()
		s.rough("", at(50000, 0), at(51000, 0))
		*s.settings.Graders[0].Depot = at(50000, 0)
		spoil(s)
		_, err := Make(t.Context(), s.request())
		if fault.CodeOf(err) != fault.Invalid || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want a message with %q", err, want)
		}
	}
}

func TestWorkPastTheSolversMemoryIsRefusedInPlainWords(t *testing.T) {
	s := newSketch()
	for i := range 5000 { // a comb of 50 teeth
		x, y := 100*float64(i/100), 100*float64(i%100)
		if s.rough("", at(x, y), at(x, y+100)); y == 0 {
			s.road("", at(x, 0), at(x+100, 0))
		}
	}
	for kmh := 21.0; kmh < 33; kmh++ { // each travel speed takes a table of 400 MB
		other := s.settings.Graders[0]
		other.TravelKMH = kmh
		s.settings.Graders = append(s.settings.Graders, other)
	}
	if _, err := Make(t.Context(), s.request()); fault.CodeOf(err) != fault.TooLarge || !strings.Contains(err.Error(), "in parts") {
		t.Errorf("got %v", err)
	}
}

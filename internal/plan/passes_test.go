package plan

import (
	"slices"
	"testing"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/worklist"
)

// On the level a kilometre takes 600 s to grade and 180 s to drive, and a turn-around 120 s.

func TestAnEvenNumberOfPassesEndsWhereItBegan(t *testing.T) {
	s := newSketch()
	s.rough("Elk Road", at(0, 0), at(0, 1000))
	s.settings.Passes = 2
	p := s.plan(t)
	wantCues(t, p, "Head north and grade Elk Road, 2 passes")
	wantNear(t, "the total", p.TotalS, 600+120+600, 0.1)
	wantNear(t, "turning", p.TurnS, 120, 0)
	wantNear(t, "the graded length", p.GradedM, 1000, 0.1)
	if leg := p.Days[0].Legs[0]; !slices.Equal(leg.Reversals, []int{1}) || leg.Line[1] != at(0, 1000) {
		t.Errorf("the leg turns at %v of %v", leg.Reversals, leg.Line)
	}
}

func TestPassesRunOverAWholeStretchWithoutAJunction(t *testing.T) {
	s := newSketch()
	s.rough("Elk Road", at(0, 0), at(0, 500))
	s.rough("Elk Road", at(0, 1500), at(0, 500)) // drawn the other way
	s.rough("Elk Road", at(0, 1500), at(0, 2000))
	s.settings.Passes = 3
	p := s.plan(t)
	wantNear(t, "the total", p.TotalS, 3*1200+3*120+360, 0.2)
	wantNear(t, "turning", p.TurnS, 3*120, 0)
}

func TestTheMostSpecificNumberOfPassesWins(t *testing.T) {
	settings := DefaultSettings()
	settings.Passes, settings.ClassPasses = 2, map[string]int{"main": 4}
	for want, got := range map[int]int{
		2: Passes(&forest.Segment{Class: "spur"}, worklist.Mark{}, settings),
		3: Passes(&forest.Segment{Class: "spur", Passes: 3}, worklist.Mark{}, settings),
		4: Passes(&forest.Segment{Class: "main", Passes: 3}, worklist.Mark{}, settings),
		5: Passes(&forest.Segment{Class: "main", Passes: 3}, worklist.Mark{Passes: 5}, settings),
	} {
		if got != want {
			t.Errorf("got %d passes, want %d", got, want)
		}
	}
}

func TestASteepRoadIsGradedOneWayWithTheBladeUpBetweenPasses(t *testing.T) {
	s := newSketch()
	s.shape(s.rough("Cliff Road", at(0, 0), at(1000, 0)), func(m float64) float64 { return 0.14 * m })
	s.settings.Passes, s.settings.SteepPercent = 2, 12
	p := s.plan(t)
	wantCues(t, p, "Head east and travel along Cliff Road", "Turn around and grade Cliff Road, pass 1 of 2",
		"Turn around and travel along Cliff Road", "Turn around and grade Cliff Road, pass 2 of 2")
	wantNear(t, "the total", p.TotalS, 2*180+2*720+3*120, 0.5) // 5 km/h at 14% down
	if got := p.Days[0].Legs[1].Warning; got != "Steep: 14% down" {
		t.Errorf("the warning is %q", got)
	}

	s.settings.SteepWay = Uphill
	wantNear(t, "grading uphill at 3.25 km/h", s.plan(t).GradeS, 2*3600/3.25, 0.5)
}

func TestAOneWayRoadIsCircledBetweenPasses(t *testing.T) {
	s := newSketch()
	id := s.rough("Chute", at(0, 0), at(1000, 0))
	s.forest.Segments[id].OneWay = forest.Forward
	s.road("Ring", at(1000, 0), at(1000, 500), at(0, 500), at(0, 0))
	s.settings.Passes = 2
	p := s.plan(t)
	wantNear(t, "the total", p.TotalS, 2*600+2*360, 0.2)
	wantNear(t, "turning", p.TurnS, 0, 0)
}

func TestAGraderTurnsOnlyWhereItMay(t *testing.T) {
	s := newSketch()
	s.rough("", at(0, 0), at(1000, 0))
	s.road("", at(1000, 0), at(2000, 0))
	s.road("", at(2000, 0), at(3000, 0))
	wantNear(t, "turning at the end of the work", s.plan(t).TotalS, 600+120+180, 0.2)

	s.settings.Places = []Place{{Kind: NoTurn, At: at(1010, 5)}}
	wantNear(t, "turning at the dead end", s.plan(t).TotalS, 600+360+120+540, 0.2)

	s.settings.Places = append(s.settings.Places, Place{Kind: Turnout, At: at(1500, 20)})
	wantNear(t, "turning at the turnout", s.plan(t).TotalS, 600+90+120+270, 0.2)

	s.settings.Passes = 2
	p := s.plan(t)
	wantNear(t, "two passes with the turnout between them", p.TotalS, 600+90+120+90+600, 0.2)
	wantCues(t, p, "Head east and grade, pass 1 of 2", "Go straight on and travel", "Turn around and travel", "Go straight on and grade, pass 2 of 2")
}

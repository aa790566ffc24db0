package plan

import (
	"math"
	"testing"
)

func TestSpeedsAreLinearBetweenPointsAndLevelBeyond(t *testing.T) {
	speeds := DefaultSettings().Graders[0].Speeds
	for slope, want := range map[float64]float64{-30: 4, -14: 5, -3: 6, 4: 5, 8: 4, 14: 3.25, 45: 2.5} {
		wantNear(t, "the speed", speeds.KMH(slope), want, 1e-9)
	}
}

func TestAKilometreAtEightPercentTakesFifteenMinutesUpAndTenDown(t *testing.T) {
	s := newSketch()
	s.shape(s.rough("Hill Road", at(0, 0), at(1000, 0)), func(m float64) float64 { return 0.08 * m })
	times := PassTimes(&s.forest.Segments[0], s.settings.Graders[0])
	wantNear(t, "uphill", times[0], 900, 0.5)
	wantNear(t, "downhill", times[1], 600, 0.5)

	p := s.plan(t) // up in 3 minutes, 2 to turn, 10 down
	wantNear(t, "the total", p.TotalS, 900, 0.5)
	wantNear(t, "the baseline, which grades uphill", p.GreedyS, 1200, 0.5)
	wantNear(t, "the cost at 150 an hour", p.Cost, 37.5, 0.05)
	wantCues(t, p, "Head east and travel along Hill Road", "Turn around and grade Hill Road")
	if !p.Optimal || p.LowerBoundS != p.TotalS {
		t.Errorf("one segment is not proved optimal: %+v", p)
	}
}

func TestARoadOverAHillIsSlowBothWays(t *testing.T) {
	s := newSketch()
	s.shape(s.rough("", at(0, 0), at(2000, 0)), func(m float64) float64 { return 80 - 0.08*math.Abs(m-1000) })
	for _, seconds := range PassTimes(&s.forest.Segments[0], s.settings.Graders[0]) {
		wantNear(t, "a pass", seconds, 900+600, 15) // the crest is rounded over the window
	}
}

func TestAnOwnTimeReplacesTheComputedOne(t *testing.T) {
	s := newSketch()
	id := s.rough("", at(0, 0), at(1000, 0))
	mark := s.work[id]
	mark.PassS = [2]float64{100, 2000}
	s.work[id] = mark
	wantNear(t, "the grading time", s.plan(t).GradeS, 100, 0)
}

package plan

import (
	"testing"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/worklist"
)

func TestCuesNameTheTurnsAndJoinTheSegmentsOfARoad(t *testing.T) {
	s := newSketch()
	s.road("Main Road", at(0, 0), at(0, 500))
	s.road("Side Road", at(0, 500), at(300, 500))
	s.road("Main Road", at(0, 500), at(0, 1000))
	s.road("Main Road", at(0, 1000), at(0, 1500))
	id := s.rough("Owl Spur", at(0, 1000), at(-400, 1000))
	s.forest.Segments[id].Number = "507.1"
	s.mark(id, func(m *worklist.Mark) { m.GradeOnly = forest.Forward })
	p := s.plan(t)
	wantCues(t, p, "Head north and travel along Main Road", "Turn left and grade Owl Spur (507.1)",
		"Turn around and travel along Owl Spur (507.1)", "Turn right and travel along Main Road")
	wantNear(t, "the start of the third leg", p.Days[0].Legs[2].StartS, 180+240, 0.2)
	wantNear(t, "the length of the first leg", p.Days[0].Legs[0].LengthM, 1000, 0.1)
}

func TestUnnamedRoadsGetACueWhereThereIsAChoice(t *testing.T) {
	s := newSketch()
	s.road("", at(0, 0), at(0, 500))
	s.road("", at(0, 500), at(500, 500)) // a bend, with no other road
	s.road("", at(500, 500), at(1000, 560))
	s.road("", at(500, 500), at(1000, 440))
	s.mark(s.rough("", at(1000, 440), at(1500, 440)), func(m *worklist.Mark) { m.GradeOnly = forest.Forward })
	wantCues(t, s.plan(t), "Head north and travel", "Bear right and travel", "Go straight on and grade", "Turn around and travel")
}

func TestOnlyASustainedSlopeIsWarnedOf(t *testing.T) {
	for pitchM, want := range map[float64]string{100: "", 400: "Steep: 15% up"} {
		s := newSketch()
		s.shape(s.rough("", at(0, 0), at(2000, 0)), func(m float64) float64 { return 0.15 * min(max(m-500, 0), pitchM) })
		if got := s.plan(t).Days[0].Legs[0].Warning; got != want {
			t.Errorf("a pitch of %.0f m gives the warning %q, want %q", pitchM, got, want)
		}
	}
}

func TestLegsCarryAHeightForEveryPoint(t *testing.T) {
	s := newSketch()
	s.shape(s.rough("", at(0, 0), at(600, 0)), func(m float64) float64 { return 100 + 0.05*m })
	for _, leg := range s.plan(t).Days[0].Legs {
		if len(leg.HeightsM) != len(leg.Line) || len(leg.Line) < 5 {
			t.Fatalf("%d heights for %d points", len(leg.HeightsM), len(leg.Line))
		}
		for i, p := range leg.Line {
			wantNear(t, "a height", float64(leg.HeightsM[i]), 100+0.05*p[0]/at(1, 0)[0], 0.06)
		}
	}
}

func TestLengthsAndTimesAreWrittenAsPeopleSayThem(t *testing.T) {
	for want, got := range map[string]string{
		"850 m": Metric.Distance(847), "1.0 km": Metric.Distance(997), "4 m": Metric.Distance(4.2),
		"330 ft": US.Distance(100), "2.0 mi": US.Distance(3219),
		"45 min": Duration(2700), "1 h 00 min": Duration(3590), "00:30": Clock(24.5 * 3600),
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

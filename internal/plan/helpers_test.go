package plan

import (
	"math"
	"slices"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/dem"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/ground"
	"github.com/graderoute/graderoute/internal/worklist"
)

// at returns the point so many metres east and north of where the equator meets Greenwich.
func at(eastM, northM float64) orb.Point { return orb.Point{eastM / 111319.4908, northM / 110574.2758} }

// sketch is a small forest drawn by a test, with the depot at the origin.
type sketch struct {
	forest   forest.Forest
	work     worklist.List
	settings Settings
}

func newSketch() *sketch {
	s := &sketch{work: worklist.List{}, settings: DefaultSettings()}
	s.settings.Graders[0].Depot = &orb.Point{}
	return s
}

// road adds a level segment that is only driven, and returns its id.
func (s *sketch) road(name string, line ...orb.Point) int {
	vertex := func(p orb.Point) int {
		if !slices.Contains(s.forest.Vertices, p) {
			s.forest.Vertices = append(s.forest.Vertices, p)
		}
		return slices.Index(s.forest.Vertices, p)
	}
	id := len(s.forest.Segments)
	s.forest.Roads = append(s.forest.Roads, forest.Road{})
	s.forest.Segments = append(s.forest.Segments, forest.Segment{
		From: vertex(line[0]), To: vertex(line[len(line)-1]), Road: id, Name: name, Line: line, LengthM: ground.Length(line),
	})
	return id
}

// rough adds a level segment that is to be graded, and returns its id.
func (s *sketch) rough(name string, line ...orb.Point) int {
	id := s.road(name, line...)
	s.work[id] = worklist.Mark{Selected: true}
	return id
}

// shape gives a segment the heights of a function of the metres along it.
func (s *sketch) shape(id int, height func(alongM float64) float64) {
	segment := &s.forest.Segments[id]
	segment.Profile = dem.Profile{WindowM: 60, Coverage: 1}
	for i := range 101 {
		segment.Profile.HeightsM = append(segment.Profile.HeightsM, float32(height(segment.LengthM*float64(i)/100)))
	}
}

func (s *sketch) mark(id int, change func(*worklist.Mark)) {
	mark := s.work[id]
	change(&mark)
	s.work[id] = mark
}

func (s *sketch) request() Request {
	return Request{Forest: &s.forest, Work: s.work, Settings: s.settings, Iterations: 2000, Seed: 1, Threads: 1}
}

// plan makes the plan, and checks what must hold of every one.
func (s *sketch) plan(t testing.TB) *Plan {
	t.Helper()
	p, err := Make(t.Context(), s.request())
	if err != nil {
		t.Fatal(err)
	}
	if problem := s.flaw(p); problem != "" {
		t.Fatal(problem, "\n", cuesOf(p))
	}
	return p
}

func (s *sketch) flaw(p *Plan) string {
	accountedM := p.GradedM
	for _, u := range p.Unserved {
		accountedM += u.LengthM
	}
	for id, mark := range s.work {
		if mark.Selected {
			accountedM -= s.forest.Segments[id].LengthM
			for _, done := range mark.Done {
				accountedM += done.ToM - done.FromM
			}
		}
	}
	if math.Abs(accountedM) > 0.01 {
		return "the graded and unserved metres are not the selected ones"
	}
	var stands []orb.Point
	for _, g := range p.Settings.Graders {
		if stands = append(stands, *g.Depot); g.Stands != nil {
			stands[len(stands)-1] = *g.Stands
		}
	}
	for _, day := range p.Days {
		for _, leg := range day.Legs {
			if ground.Distance(stands[day.Grader], leg.Line[0]) > 1.01 {
				return "the route jumps"
			}
			if math.Abs(ground.Length(leg.Line)-leg.DrivenM) > 0.1 {
				return "a leg's line is not as long as it says"
			}
			stands[day.Grader] = leg.Line[len(leg.Line)-1]
		}
		if day.TotalS+day.CrewDriveS > p.Settings.Graders[day.Grader].DayS+p.Settings.OvertimeS+0.01 {
			return "a day is too long"
		}
	}
	for g, grader := range p.Settings.Graders {
		if ground.Distance(stands[g], *grader.Depot) > 1.01 {
			return "a grader is not brought home"
		}
	}
	return ""
}

func cuesOf(p *Plan) (cues []string) {
	for _, day := range p.Days {
		for _, leg := range day.Legs {
			cues = append(cues, leg.Cue)
		}
	}
	return cues
}

func wantNear(t testing.TB, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %.1f, want %.1f", what, got, want)
	}
}

func wantCues(t testing.TB, p *Plan, want ...string) {
	t.Helper()
	if got := cuesOf(p); !slices.Equal(got, want) {
		t.Errorf("the cues are\n%q, want\n%q", got, want)
	}
}

func near(a, b orb.Point) bool { return ground.Distance(a, b) < 1 }

package solver

import (
	"math"
	"strings"
	"testing"
)

// twoSpurs is the roads 1–0–2–3 with the depot at 0, and a plan that grades 0–1 on one day and 2–3 on the next.
func twoSpurs() (*Problem, *Solution) {
	p := &Problem{Vertices: 4, DayLimit: 30, TurnAround: 2, Edges: []Edge{
		{From: 0, To: 1, Travel: Times{3, 4}, Grade: &Times{10, 12}, Load: 5},
		{From: 0, To: 2, Travel: Times{1, 1}},
		{From: 2, To: 3, Travel: Times{5, 5}, Grade: &Times{20, 20}, Returns: true},
	}}
	return p, &Solution{Total: 38, Time: 38, Days: []Day{
		{Time: 16, Steps: []Step{{Edge: 0, Grade: true}, {Edge: 0, Reverse: true, Turn: true}}},
		{Time: 22, Steps: []Step{{Edge: 1}, {Edge: 2, Grade: true}, {Edge: 1, Reverse: true}}},
	}}
}

// sleepAtTheEnd moves the first night to vertex 1, and the turn there into the second day.
func sleepAtTheEnd(p *Problem, s *Solution) {
	p.FieldNights = true
	first, second := s.Days[0].Steps, s.Days[1].Steps
	s.Days = []Day{{Time: 10, Steps: first[:1]}, {Time: 28, Steps: append(first[1:], second...)}}
}

func skipTheFarSpur(p *Problem, s *Solution) {
	p.TimeBudget, p.Edges[2].Optional = 20, true
	s.Days, s.Skipped, s.Total, s.Time = s.Days[:1], []int{2}, 16, 16
}

func TestCheck(t *testing.T) {
	type change = func(p *Problem, s *Solution)
	for _, c := range []struct {
		want   string // part of the error; empty for a valid plan
		first  change
		change change
	}{
		{"", nil, func(*Problem, *Solution) {}},
		{"depot is 9", nil, func(p *Problem, _ *Solution) { p.Depot = 9 }},
		{"day 1 step 1 jumps", nil, func(p *Problem, _ *Solution) { p.Depot = 2 }},
		{"uses edge 3, and there is none", nil, func(_ *Problem, s *Solution) { s.Days[0].Steps[0].Edge = 3 }},
		{"closed direction", nil, func(p *Problem, _ *Solution) { p.Edges[0].Travel[1] = Closed }},
		{"closed direction", nil, func(p *Problem, _ *Solution) { p.Edges[0].Grade[0] = Closed }},
		{"needs no grading", nil, func(_ *Problem, s *Solution) { s.Days[1].Steps[0].Grade = true }},
		{"a second time", nil, func(_ *Problem, s *Solution) { s.Days[0].Steps[1].Grade = true }},
		{"edge 1 is not graded", nil, func(p *Problem, _ *Solution) { p.Edges[1].Grade = &Times{1, 1} }},
		{"day 2 step 3 jumps", nil, func(p *Problem, _ *Solution) { p.Edges[2].Returns = false }},
		{"has no steps", nil, func(_ *Problem, s *Solution) { s.Days = append(s.Days, Day{}) }},
		{"may not stay", nil, func(_ *Problem, s *Solution) { s.Days[0].Steps = s.Days[0].Steps[:1] }},
		{"", nil, func(p *Problem, _ *Solution) { p.DayLimit, p.Capacity = 22, 5 }},
		{"day 2 is over the limit", nil, func(p *Problem, _ *Solution) { p.DayLimit = 21.999 }},
		{"over capacity", nil, func(p *Problem, _ *Solution) { p.Capacity = 4.999 }},
		{"day 1 reports a time", nil, func(_ *Problem, s *Solution) { s.Days[0].Time += 0.001 }},
		{"plan reports a time", nil, func(_ *Problem, s *Solution) { s.Time-- }},
		{"reports a total", nil, func(_ *Problem, s *Solution) { s.Total = math.NaN() }},
		{"reports a total of 38, but costs 52", nil, func(p *Problem, _ *Solution) { p.DayCost = 7 }},
		{"lower bound 39", nil, func(_ *Problem, s *Solution) { s.LowerBound = 39 }},
		{"called optimal", nil, func(_ *Problem, s *Solution) { s.LowerBound, s.Optimal = 37, true }},

		{"forbidden", nil, func(p *Problem, _ *Solution) { p.NoTurn = []int{1} }},
		{"", nil, func(p *Problem, _ *Solution) { p.NoTurn = []int{0, 2, 3} }},
		{"not marked so", nil, func(_ *Problem, s *Solution) { s.Days[0].Steps[1].Turn = false }},
		{"but is none", nil, func(_ *Problem, s *Solution) { s.Days[1].Steps[2].Turn = true }},
		{"step 3 turns around", nil, func(_ *Problem, s *Solution) { s.Days[1].Steps[2] = Step{Edge: 2} }},

		{"", sleepAtTheEnd, func(*Problem, *Solution) {}},
		{"day 2 step 1 turns around at vertex 1", sleepAtTheEnd, func(p *Problem, _ *Solution) { p.NoTurn = []int{1} }},
		{"day 1 ends at vertex 1", sleepAtTheEnd, func(p *Problem, _ *Solution) { p.Parking = []int{2} }},
		{"", sleepAtTheEnd, func(p *Problem, s *Solution) {
			p.Parking, s.Days[1].Steps[0].Turn, s.Days[1].Time, s.Time, s.Total = []int{1}, false, 26, 36, 36
		}},
		{"not at its depot", sleepAtTheEnd, func(_ *Problem, s *Solution) { s.Days = s.Days[:1] }},
		{"day 2 is over the limit: 31", sleepAtTheEnd, func(p *Problem, _ *Solution) {
			p.Graders = []Grader{{DayLimit: 30, CrewDrive: []float64{0, 3, 0, 0}}}
		}},
		{"crew cannot reach", sleepAtTheEnd, func(p *Problem, _ *Solution) { p.Graders = []Grader{{CrewDrive: []float64{0, Closed, 0, 0}}} }},

		{"for grader 1, and there is none", nil, func(_ *Problem, s *Solution) { s.Days[0].Grader = 1 }},
		{"", nil, func(p *Problem, s *Solution) {
			p.Graders, s.Days[1].Grader, s.Total = []Grader{{}, {Rate: 2}}, 1, 16+2*22
		}},
		{"day 2 is over the limit", nil, func(p *Problem, s *Solution) { p.Graders, s.Days[1].Grader = []Grader{{}, {DayLimit: 20}}, 1 }},
		{"but takes 17", nil, func(p *Problem, _ *Solution) { p.Graders = []Grader{{Travel: []Times{{3, 5}, {1, 1}, {5, 5}}}} }},
		{"but takes 15", nil, func(p *Problem, _ *Solution) { p.Graders = []Grader{{Grade: []Times{{9, 9}, {}, {20, 20}}}} }},
		{"jumps from vertex 2", nil, func(p *Problem, _ *Solution) { p.Graders = []Grader{{Start: new(2)}} }},
		{"grader 1 ends at vertex 2", nil, func(p *Problem, _ *Solution) { p.Graders = []Grader{{}, {Start: new(2)}} }},
		{"calendar order", nil, func(p *Problem, s *Solution) {
			p.Graders, s.Days = []Grader{{}, {}}, append(s.Days, Day{Grader: 1, Steps: []Step{{}}})
		}},

		{"", nil, func(p *Problem, s *Solution) {
			p.DayLimit, p.Overtime, p.OvertimePremium, s.Days[1].Overtime, s.Total = 20, 2, 0.5, 2, 39
		}},
		{"over the limit", nil, func(p *Problem, _ *Solution) { p.DayLimit, p.Overtime = 20, 1 }},
		{"reports overtime of 0, but has 2", nil, func(p *Problem, _ *Solution) { p.DayLimit, p.Overtime = 20, 2 }},

		{"", skipTheFarSpur, func(_ *Problem, s *Solution) { s.MoreBudget = []BudgetPoint{{Adds: []int{2}}} }},
		{"not left to add", skipTheFarSpur, func(_ *Problem, s *Solution) { s.MoreBudget = []BudgetPoint{{Adds: []int{0}}} }},
		{"there is no budget", skipTheFarSpur, func(p *Problem, _ *Solution) { p.TimeBudget = 0 }},
		{"not optional", skipTheFarSpur, func(p *Problem, _ *Solution) { p.Edges[2].Optional = false }},
		{"edge 2 is not graded", skipTheFarSpur, func(_ *Problem, s *Solution) { s.Skipped = nil }},
		{"already accounted for", skipTheFarSpur, func(_ *Problem, s *Solution) { s.Skipped = []int{2, 2} }},
		{"", skipTheFarSpur, func(p *Problem, s *Solution) { p.TimeBudget, s.OverBudget = 10, 6 }},
		{"but is 6 over", skipTheFarSpur, func(p *Problem, _ *Solution) { p.TimeBudget = 10 }},
		{"but is 1 over", skipTheFarSpur, func(p *Problem, s *Solution) { p.TimeBudget, p.CostBudget, p.DayCost, s.Total = 0, 20, 5, 21 }},
		{"grades the optional edge 0", skipTheFarSpur, func(p *Problem, s *Solution) {
			p.TimeBudget, p.Edges[0].Optional, s.OverBudget = 10, true, 6
		}},
	} {
		p, s := twoSpurs()
		if c.first != nil {
			c.first(p, s)
		}
		c.change(p, s)
		if err := Check(p, s); (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func TestQuality(t *testing.T) {
	for _, c := range []struct {
		s    Solution
		want string
	}{
		{Solution{Total: 1018, LowerBound: 1000}, "at most 1.8% from the best possible"},
		{Solution{Total: 1017.01, LowerBound: 1000}, "at most 1.8% from the best possible"},
		{Solution{Total: 1000.001, LowerBound: 1000}, "at most 0.1% from the best possible"},
		{Solution{Total: 1200, LowerBound: 1000}, "at most 20% from the best possible"},
		{Solution{Total: 5, LowerBound: 5, Optimal: true}, "the best possible, proved"},
		{Solution{Total: 5}, ""},
	} {
		if got := c.s.Quality(); got != c.want {
			t.Errorf("%v over %v: got %q, want %q", c.s.Total, c.s.LowerBound, got, c.want)
		}
	}
}

package solver

import (
	"context"
	"errors"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"
)

// gridProblem is a square of roads with seeded times in seconds, a share of them to grade,
// and days of about thirty edges.
func gridProblem(side int, share float64) *Problem {
	r := rand.New(rand.NewPCG(1, uint64(side)))
	p := &Problem{Vertices: side * side, DayLimit: float64(9000 + 200*side), TurnAround: 120}
	for v := range p.Vertices {
		for _, to := range []int{v + 1, v + side} {
			if to >= p.Vertices || to == v+1 && to%side == 0 {
				continue
			}
			t := float64(20000+r.IntN(60000)) / 1000
			e := Edge{From: v, To: to, Travel: Times{t, t}}
			if r.Float64() < share {
				e.Grade = &Times{float64(200 + r.IntN(200)), float64(200 + r.IntN(200))}
			}
			p.Edges = append(p.Edges, e)
		}
	}
	return p
}

func mustSolve(t *testing.T, p *Problem, o Options) *Solution {
	t.Helper()
	s, err := Solve(t.Context(), p, o)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func daysByGrader(p *Problem, s *Solution) []int {
	days := make([]int, len(p.Graders))
	for _, d := range s.Days {
		days[d.Grader]++
	}
	return days
}

func TestIterationsMakeTheAnswerRepeatable(t *testing.T) {
	p := gridProblem(10, 0.6)
	for _, threads := range []int{1, 3} {
		o := Options{Iterations: 2000, Seed: 7, Threads: threads}
		first := mustSolve(t, p, o)
		o.Improved = func(*Solution) {}
		if second := mustSolve(t, p, o); !reflect.DeepEqual(first, second) {
			t.Errorf("with %d threads the totals are %v and %v", threads, first.Total, second.Total)
		}
	}
}

func TestCancelKeepsTheBestReported(t *testing.T) {
	p := gridProblem(14, 0.6)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var reports []*Solution
	s, err := Solve(ctx, p, Options{Iterations: 1 << 40, Threads: 2, Improved: func(s *Solution) {
		if reports = append(reports, s); len(reports) == 2 {
			cancel()
		}
	}})
	if err != nil {
		t.Fatal(err)
	}
	for i, report := range reports {
		if err := Check(p, report); err != nil || i > 0 && report.Total > reports[i-1].Total {
			t.Errorf("report %d costs %v: %v", i, report.Total, err)
		}
	}
	if last := reports[len(reports)-1]; last.Total != s.Total || s.Total >= reports[0].Total {
		t.Errorf("the answer costs %v, the first report %v and the last %v", s.Total, reports[0].Total, last.Total)
	}
}

func TestNoTimeStillGivesAPlan(t *testing.T) {
	p := gridProblem(10, 0.6)
	if err := Check(p, mustSolve(t, p, Options{Time: time.Nanosecond})); err != nil {
		t.Error(err)
	}
}

func TestStartIsKeptOrBettered(t *testing.T) {
	p := gridProblem(10, 0.6)
	good := mustSolve(t, p, Options{Iterations: 5000, Threads: 1})
	cold := mustSolve(t, p, Options{Iterations: 1, Threads: 1})
	if s := mustSolve(t, p, Options{Iterations: 1, Threads: 1, Start: good}); s.Total > good.Total {
		t.Errorf("a start of %v became %v", good.Total, s.Total)
	}
	// A start with a step missing, a step twice, and an edge and a grader that are not there.
	worn := good.clone()
	at := slices.IndexFunc(worn.Days[0].Steps, func(s Step) bool { return s.Grade })
	worn.Days[0].Steps[at].Edge = 1 << 20
	worn.Days = append(worn.Days, Day{Grader: 9, Steps: worn.Days[1].Steps})
	if s := mustSolve(t, p, Options{Iterations: 1, Threads: 1, Start: worn}); s.Total >= (good.Total+cold.Total)/2 {
		t.Errorf("a worn start of %v gave %v, and none %v", good.Total, s.Total, cold.Total)
	}
}

func TestImpossibleErrorNamesEveryEdge(t *testing.T) {
	work := &Times{1, 1}
	_, err := Solve(t.Context(), &Problem{Vertices: 5, DayLimit: 10, Capacity: 1, Edges: []Edge{
		{From: 0, To: 1, Grade: &Times{Closed, Closed}},
		{From: 2, To: 3, Grade: work},
		{From: 0, To: 4, Travel: Times{1, Closed}, Grade: &Times{1, Closed}},
		{From: 0, To: 1, Grade: &Times{11, 12}},
		{From: 0, To: 1, Grade: work, Load: 2},
	}}, Options{})
	want := []Obstacle{{0, NoDirection, 0}, {1, Unreachable, 0}, {2, NoWayBack, 0}, {3, TooLong, 11}, {4, TooHeavy, 1}}
	if e, ok := errors.AsType[*ImpossibleError](err); !ok || !slices.Equal(e.Obstacles, want) || !strings.Contains(e.Error(), "edge 3 needs a day of 11") {
		t.Errorf("the error is %#v", err)
	}
}

func TestTimesTooLongForTheTableAreRoundedSafely(t *testing.T) {
	p := &Problem{Vertices: 3, Edges: []Edge{
		{From: 0, To: 1, Travel: Times{900_000_000.001, 900_000_000.002}},
		{From: 1, To: 2, Travel: Times{1, 1}, Grade: &Times{50.004, 90}},
	}}
	if s := mustSolve(t, p, Options{Iterations: 100}); s.Total != 1_800_000_051.007 {
		t.Errorf("the total is %v", s.Total)
	}
}

func TestDaysOfTravelReachFarWork(t *testing.T) {
	for name, parking := range map[string][]int{"anywhere": nil, "parking": {1, 2, 3}} {
		road := Times{7, 7}
		p := &Problem{Vertices: 5, DayLimit: 8, FieldNights: true, Parking: parking, Edges: []Edge{
			{From: 0, To: 1, Travel: road}, {From: 1, To: 2, Travel: road}, {From: 2, To: 3, Travel: road},
			{From: 3, To: 4, Travel: Times{2, 2}, Grade: &Times{6, 6}},
		}}
		if s := mustSolve(t, p, Options{Iterations: 200}); s.Total != 50 || len(s.Days) != 7 {
			t.Errorf("%s: %v in %d days, want 50 in 7", name, s.Total, len(s.Days))
		}
	}
}

func TestLikeGradersShareTheDays(t *testing.T) {
	p := gridProblem(11, 0.8)
	p.Graders = []Grader{{DayLimit: p.DayLimit}, {DayLimit: p.DayLimit, Rate: 2}, {DayLimit: p.DayLimit}}
	days := daysByGrader(p, mustSolve(t, p, Options{Iterations: 2000, Threads: 1}))
	if days[1] != 0 || max(days[0]-days[2], days[2]-days[0]) > 1 {
		t.Errorf("the graders have %v days", days)
	}
}

func TestEarliestFinishUsesDearGraders(t *testing.T) {
	for name, change := range map[string]func(*Problem){
		"depot":    func(*Problem) {},
		"anywhere": func(p *Problem) { p.FieldNights = true },
		"parking":  func(p *Problem) { p.FieldNights, p.Parking = true, []int{20, 60, 100} },
	} {
		p := gridProblem(11, 0.8)
		change(p)
		p.Graders = []Grader{{DayLimit: p.DayLimit}, {Depot: 120, DayLimit: p.DayLimit, Rate: 2}, {Depot: 10, DayLimit: p.DayLimit, Rate: 3}}
		cheapest := mustSolve(t, p, Options{Iterations: 3000, Threads: 1})
		p.EarliestFinish = true
		days := daysByGrader(p, mustSolve(t, p, Options{Iterations: 6000, Threads: 1}))
		if want := (len(cheapest.Days) + 2) / 3; slices.Max(days) > want {
			t.Errorf("%s: the graders have %v days, where %d each would do", name, days, want)
		}
	}
}

func TestBudgetBuysValueAndPricesTheRest(t *testing.T) {
	p := gridProblem(10, 0.6)
	var worth float64
	for i := range p.Edges {
		if e := &p.Edges[i]; e.Grade != nil {
			e.Optional, e.Value = true, float64(1+99*(i%4/3))
			worth += e.Value
		}
	}
	p.TimeBudget = 20000
	s := mustSolve(t, p, Options{Iterations: 5000, Threads: 1})
	if s.Time < 0.97*p.TimeBudget || slices.ContainsFunc(s.Skipped, func(e int) bool { return p.Edges[e].Value > 1 }) {
		t.Errorf("the plan takes %v and skips %v", s.Time, s.Skipped)
	}
	var added []int
	last := BudgetPoint{Time: s.Time}
	for _, point := range s.MoreBudget {
		if point.Time <= last.Time || point.Value <= last.Value {
			t.Errorf("%+v follows %+v", point, last)
		}
		last, added = point, append(added, point.Adds...)
	}
	if slices.Sort(added); len(s.MoreBudget) < 6 || last.Value != worth || !slices.Equal(added, s.Skipped) {
		t.Errorf("%d points end at a value of %v, not %v, or add %v", len(s.MoreBudget), last.Value, worth, added)
	}
}

func TestUrgentDaysComeFirst(t *testing.T) {
	p := gridProblem(10, 0.6)
	for _, urgent := range []int{0, len(p.Edges) - 1} {
		p.Edges[urgent].Grade, p.Edges[urgent].Urgency = &Times{300, 300}, float64(1+urgent)
		s := mustSolve(t, p, Options{Iterations: 500, Threads: 1})
		if !slices.ContainsFunc(s.Days[0].Steps, func(s Step) bool { return s.Grade && s.Edge == urgent }) {
			t.Errorf("edge %d is not graded on the first day", urgent)
		}
	}
}

// BenchmarkFirstPlan times the travel table and one step on 100,000 edges with 2,000 to grade.
func BenchmarkFirstPlan(b *testing.B) {
	p := gridProblem(224, 0.02)
	for b.Loop() {
		if _, err := Solve(b.Context(), p, Options{Iterations: 1}); err != nil {
			b.Fatal(err)
		}
	}
}

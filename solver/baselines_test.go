package solver

import (
	"context"
	"errors"
	"reflect"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/solver/internal/tabu"
)

// paperNetwork is the paper's figure 1 and table 1. Its vertices are the depot, A, B, C and D.
func paperNetwork() *Problem {
	road := func(from, to int, travel float64, grade *Times) Edge {
		return Edge{From: from, To: to, Travel: Times{travel, travel}, Grade: grade}
	}
	return &Problem{Vertices: 5, Edges: []Edge{
		road(0, 1, 1.7, nil), road(0, 2, 1.3, nil), road(1, 2, 1.5, &Times{4.5, 3}), road(1, 3, 2.3, nil),
		road(1, 4, 2.4, nil), road(2, 4, 1.8, nil), road(3, 4, 2.8, &Times{8.4, 5.6}),
	}}
}

// gradingOrder writes each graded edge as two letters, as the paper does, and a night as a slash.
func gradingOrder(p *Problem, s *Solution) string {
	var days []string
	for _, day := range s.Days {
		var roads []string
		for _, step := range day.Steps {
			from, to := p.Edges[step.Edge].From, p.Edges[step.Edge].To
			if step.Reverse {
				from, to = to, from
			}
			if step.Grade {
				roads = append(roads, string([]byte{"0ABCDEF"[from], "0ABCDEF"[to]}))
			}
		}
		days = append(days, strings.Join(roads, " "))
	}
	return strings.Join(days, " / ")
}

// With no iterations the tabu search returns its random first tour, so enough seeds give all eight.
func TestToursOfThePapersFigure2(t *testing.T) {
	p, totals := paperNetwork(), map[string]float64{}
	m, err := prepareModel(p, Options{})
	if err != nil {
		t.Fatal(err)
	}
	for seed := range uint64(100) {
		plan := tabu.Search(t.Context(), m, 0, seed, func(func() *tabu.Plan) {})
		s, err := newSolution(p, withModes(m, plan.Modes), plan.Routes)
		if err != nil {
			t.Fatal(err)
		}
		totals[gradingOrder(p, s)] = s.Total
	}
	for tour, want := range map[string]float64{"AB CD": 21.5, "BA CD": 18.1, "CD AB": 20.6, "DC AB": 16.8} {
		if totals[tour] != want {
			t.Errorf("%s takes %v, want %v", tour, totals[tour], want)
		}
	}
}

func TestAlgorithmsOnThePapersNetwork(t *testing.T) {
	for algorithm, want := range map[Algorithm]float64{Auto: 16.3, Tabu: 16.3, Greedy: 18.1} {
		s, err := Solve(t.Context(), paperNetwork(), Options{Algorithm: algorithm})
		if err != nil || s.Total != want || s.Optimal != (algorithm == Auto) {
			t.Errorf("%s: got %+v, %v; want %v", algorithm, s, err, want)
		}
	}
}

// threeSpurs has a spur of 1, 2 and 3 to the roads AB, CD and EF, each 1 to travel and 4 to grade.
func threeSpurs() *Problem {
	p := &Problem{Vertices: 7}
	for i := 2; i >= 0; i-- {
		spur := float64(i + 1)
		p.Edges = append(p.Edges,
			Edge{To: 2*i + 1, Travel: Times{spur, spur}},
			Edge{From: 2*i + 1, To: 2*i + 2, Travel: Times{1, 1}, Grade: &Times{4, 4}})
	}
	return p
}

// The three round trips take 7, 9 and 11.
func TestGreedyTakesTheNearestRoadNext(t *testing.T) {
	for want, change := range map[string]func(p *Problem){
		"AB CD EF":     func(*Problem) {},
		"AB CD / EF":   func(p *Problem) { p.DayLimit = 20 },
		"AB / CD / EF": func(p *Problem) { p.DayLimit, p.Overtime = 10, 10 },
		"AB / CD EF":   func(p *Problem) { p.Graders = []Grader{{DayLimit: 8}, {DayLimit: 20}} },
		"AB CD / EF /": func(p *Problem) { p.DayLimit, p.FieldNights = 13, true },
	} {
		p := threeSpurs()
		change(p)
		s, err := Solve(t.Context(), p, Options{Algorithm: Greedy})
		if err != nil {
			t.Fatal(err)
		}
		if got := strings.TrimSpace(gradingOrder(p, s)); got != want || s.Time != 27 {
			t.Errorf("got %s in %v, want %s in 27", got, s.Time, want)
		}
	}
}

// One step from any first tour must grade a chain in one go, as only the insertion of passed roads can.
func TestTabuGradesWhatItPasses(t *testing.T) {
	p := &Problem{Vertices: 13}
	for i := range 12 {
		p.Edges = append(p.Edges, Edge{From: i, To: i + 1, Travel: Times{1, 1}, Grade: &Times{3, Closed}})
	}
	for seed := range uint64(10) {
		if s, err := Solve(t.Context(), p, Options{Algorithm: Tabu, Iterations: 1, Seed: seed}); err != nil || s.Total != 12*3+12 {
			t.Errorf("seed %d: got %+v, %v", seed, s, err)
		}
	}
}

// After the near road, a first day as long as it can be costs 24 + 20 or 23 + 21; an early night, 3 + 23.
func TestTabuEndsADayEarlyWhereThatPays(t *testing.T) {
	p := &Problem{Vertices: 6, DayLimit: 24, Edges: []Edge{
		{From: 0, To: 1, Travel: Times{1, 1}, Grade: &Times{2, Closed}},
		{From: 0, To: 2, Travel: Times{9, 9}},
		{From: 2, To: 3, Travel: Times{0, 0}, Grade: &Times{3, Closed}},
		{From: 2, To: 4, Travel: Times{0, 0}, Grade: &Times{2, Closed}},
	}}
	m, err := prepareModel(p, Options{})
	if err != nil {
		t.Fatal(err)
	}
	seen := false
	for seed := range uint64(30) {
		plan := tabu.Search(t.Context(), m, 0, seed, func(func() *tabu.Plan) {})
		s, err := newSolution(p, m, plan.Routes)
		if err != nil {
			t.Fatal(err)
		}
		if order := gradingOrder(p, s); strings.HasPrefix(order, "0A") {
			if seen = true; s.Total != 26 {
				t.Errorf("%s takes %v", order, s.Total)
			}
		}
	}
	if !seen {
		t.Error("no tour began with the near road")
	}
}

func TestTabuIsRepeatableAndCanBeCancelled(t *testing.T) {
	p := threeSpurs()
	first, _ := Solve(t.Context(), p, Options{Algorithm: Tabu, Iterations: 50, Seed: 7})
	second, _ := Solve(t.Context(), p, Options{Algorithm: Tabu, Iterations: 50, Seed: 7})
	if first == nil || !reflect.DeepEqual(first, second) {
		t.Errorf("got %+v, then %+v", first, second)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if s, err := Solve(ctx, p, Options{Algorithm: Tabu, Iterations: 1 << 60, Improved: func(*Solution) { cancel() }}); err != nil || Check(p, s) != nil {
		t.Errorf("got %+v, %v", s, err)
	}
}

func TestBaselinesNameWhatTheyDoNotCover(t *testing.T) {
	p := threeSpurs()
	p.FieldNights, p.TimeBudget = true, 100
	for algorithm, want := range map[Algorithm]string{Tabu: "field_nights, time_budget", Greedy: "budget"} {
		if _, err := Solve(t.Context(), p, Options{Algorithm: algorithm}); !errors.Is(err, ErrUnsuited) || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", algorithm, err)
		}
	}
}

package solver

import (
	"context"
	"errors"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/graderoute/graderoute/solver/internal/exact"
)

// judge fails unless s is a valid plan that claims only what is true. It reports whether s is the best.
func judge(t *rapid.T, p *Problem, s *Solution, all map[int]front) bool {
	if err := Check(p, s); err != nil {
		t.Fatal(err)
	}
	graded, got := outcomeOf(s)
	own, valid := scoreOf(p, graded, got)
	best, possible := bestScore(p, all)
	if !valid || !possible || own.compare(best) < 0 {
		t.Fatalf("the plan scores %+v, but brute force finds at best %+v (possible: %v)", own, best, possible)
	}
	if s.Optimal && own.compare(best) != 0 {
		t.Fatalf("%+v is called optimal, but brute force finds %+v", own, best)
	}
	for _, o := range all[graded] {
		if other, _ := scoreOf(p, graded, o); o.cost < s.LowerBound-1e-5 && other.overBudget <= own.overBudget && other.days <= own.days {
			t.Fatalf("the lower bound is %v, but the same work can cost %v", s.LowerBound, o.cost)
		}
	}
	if own.compare(best) != 0 {
		t.Logf("the plan scores %+v, and the best %+v", own, best)
	}
	return own.compare(best) == 0
}

func TestExactMatchesBruteForce(t *testing.T) {
	forEachRuleSet(t, 120, tiny, ^withNights, func(t *rapid.T, p *Problem) {
		all := bruteForce(p)
		_, possible := bestScore(p, all)
		s := solveExactly(t, p)
		if s != nil {
			s.Optimal, s.LowerBound = true, s.Total
			judge(t, p, s, all)
		} else if mayDecline := p.TimeBudget > 0 && (p.Graders != nil || p.DayCost+p.Overtime > 0) ||
			p.EarliestFinish && p.TimeBudget+p.CostBudget > 0; possible && !mayDecline {
			t.Fatal("no plan, but brute force finds one")
		}
	})
}

func solveExactly(t *rapid.T, p *Problem) *Solution {
	m, err := prepareModel(p, Options{})
	if err != nil {
		return nil
	}
	routes, ok := exact.Solve(context.Background(), m)
	if !ok {
		return nil
	}
	s, err := newSolution(p, m, routes)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func boundWithin(p *Problem, skipped []int, work int64) float64 {
	return lowerBound(p, skipped, func(_ float64, done int64) bool { return done < work }, nil)
}

func TestBoundIsBelowBruteForce(t *testing.T) {
	forEachRuleSet(t, 80, tiny, -1, func(t *rapid.T, p *Problem) {
		for graded, outcomes := range bruteForce(p) {
			var skipped []int
			for i, e := range p.Edges {
				if e.Grade != nil && graded>>i&1 == 0 {
					skipped = append(skipped, i)
				}
			}
			if len(skipped) > 1 {
				continue
			}
			bound := boundWithin(p, skipped, 2e6)
			if i := slices.IndexFunc(outcomes, func(o outcome) bool { return o.cost < bound-1e-7 }); i >= 0 {
				t.Fatalf("without %v the bound is %v, but a plan costs %v", skipped, bound, outcomes[i].cost)
			}
		}
	})
}

// Networks too large for brute force have vertices to remove, fractional counts and several days.
func TestBoundIsBelowExactAndNearIt(t *testing.T) {
	var bounds, totals float64
	forEachRuleSet(t, 80, problemSize{30, 10}, ^(withNights | withBudget | withEarliest), func(t *rapid.T, p *Problem) {
		if s := solveExactly(t, p); s != nil && s.Total > 0 {
			bound := boundWithin(p, nil, 1e7)
			if bound > s.Total+1e-6 {
				t.Fatalf("the bound is %v, but a plan costs %v", bound, s.Total)
			}
			bounds, totals = bounds+bound/s.Total, totals+1
		}
	})
	t.Logf("the bound is %.4f of the optimum, on average over %v problems", bounds/totals, totals)
	if bounds < 0.9*totals {
		t.Error("the bound is too weak")
	}
}

func TestBaselinesGiveValidPlans(t *testing.T) {
	for algorithm, allowed := range map[Algorithm]rules{Greedy: ^withBudget, Tabu: paperRules} {
		t.Run(string(algorithm), func(t *testing.T) {
			forEachRuleSet(t, 100, tiny, allowed, func(t *rapid.T, p *Problem) {
				all := bruteForce(p)
				s, err := Solve(context.Background(), p, Options{Algorithm: algorithm, Iterations: 60, Threads: 1})
				if err == nil {
					judge(t, p, s, all)
					return
				}
				_, possible := bestScore(p, all)
				_, impossible := errors.AsType[*ImpossibleError](err)
				// Where each edge can be graded in a day of its own, no order of them is a trap.
				easy := !p.FieldNights && !gradingHelps(p) && !slices.ContainsFunc(p.Graders, func(g Grader) bool { return g.Start != nil })
				if impossible && possible || !impossible && (!errors.Is(err, ErrUnsuited) || easy) {
					t.Fatalf("%v (possible: %v)", err, possible)
				}
			})
		})
	}
}

// gradingHelps reports whether grading some edge can be a better way to move than travel is.
func gradingHelps(p *Problem) bool {
	return slices.ContainsFunc(p.Edges, func(e Edge) bool {
		if e.Grade != nil && e.Returns {
			return len(p.NoTurn) > 0 || min(e.Grade[0], e.Grade[1]) < e.Travel[0]+e.Travel[1]+p.TurnAround-1e-9
		}
		return e.Grade != nil && (e.Grade[0] < e.Travel[0] || e.Grade[1] < e.Travel[1])
	})
}

func TestObstaclesMatchBruteForce(t *testing.T) {
	forEachRuleSet(t, 80, tiny, ^withBudget, func(t *rapid.T, p *Problem) {
		all, gradable := bruteForce(p), 0
		for graded := range all {
			gradable |= graded
		}
		obstacles, err := Obstacles(p)
		if _, alone := all[0]; err != nil && len(all) > 0 || err == nil && !alone && !gradingHelps(p) {
			t.Fatalf("the error is %v, but brute force can grade %d sets", err, len(all))
		}
		for i, e := range p.Edges {
			at := slices.IndexFunc(obstacles, func(o Obstacle) bool { return o.Edge == i })
			switch can := gradable>>i&1 == 1; {
			case at >= 0 && can:
				t.Fatalf("%v, but brute force grades it", obstacles[at])
			case at < 0 && !can && e.Grade != nil && err == nil && !gradingHelps(p):
				t.Fatalf("edge %d is no obstacle, but brute force cannot grade it", i)
			case at >= 0 && obstacles[at].Kind == TooLong && p.Graders == nil && p.Parking == nil && p.Capacity == 0 && !gradingHelps(p):
				wantShortestDay(t, *p, obstacles[at])
			}
		}
	})
}

func wantShortestDay(t *rapid.T, p Problem, o Obstacle) {
	for _, shorter := range []float64{0, 0.001} {
		p.DayLimit, p.Overtime = math.Max(0.001, o.Least-shorter), 0
		if _, can := bruteForce(&p)[1<<o.Edge]; can != (shorter == 0) {
			t.Fatalf("%v, but with a day of %v brute force says %v", o, p.DayLimit, can)
		}
	}
}

// Auto may miss the best plan where it has to search, but what it claims must hold.
func TestAutoClaimsOnlyWhatIsTrue(t *testing.T) {
	forEachRuleSet(t, 60, tiny, -1, func(t *rapid.T, p *Problem) {
		all := bruteForce(p)
		s, err := Solve(context.Background(), p, Options{Iterations: 300, Threads: 1})
		if err == nil {
			judge(t, p, s, all)
			return
		}
		impossible, ok := errors.AsType[*ImpossibleError](err)
		if _, possible := bestScore(p, all); !ok || possible && (len(impossible.Obstacles) > 0 || !gradingHelps(p)) {
			t.Fatalf("%v (possible: %v)", err, possible)
		}
	})
}

// Times and rates at the ends of their ranges must not overflow into a false claim or a failed check.
func TestExtremeNumbers(t *testing.T) {
	forEachRuleSet(t, 15, problemSize{8, 6}, -1, func(t *rapid.T, p *Problem) {
		factor, rate := rapid.SampledFrom([]float64{1, 1e3, 2e5}).Draw(t, "factor"), rapid.SampledFrom([]float64{1e-9, 1, 1e6}).Draw(t, "rate")
		stretch := func(times ...*float64) {
			for _, time := range times {
				if *time != Closed && *time != 0 {
					*time = tidy(*time*factor + 0.001)
				}
			}
		}
		stretch(&p.DayLimit, &p.DayCost, &p.TurnAround, &p.Overtime, &p.TimeBudget, &p.CostBudget)
		for i := range p.Edges {
			e := &p.Edges[i]
			if stretch(&e.Travel[0], &e.Travel[1]); e.Grade != nil {
				stretch(&e.Grade[0], &e.Grade[1])
			}
		}
		for i := range p.Graders {
			stretch(&p.Graders[i].DayLimit)
			p.Graders[i].Rate *= rate
		}
		s, err := Solve(context.Background(), p, Options{Iterations: 100, Threads: 1})
		if _, impossible := errors.AsType[*ImpossibleError](err); impossible {
			return
		} else if err != nil {
			t.Fatal(err)
		}
		if bound := boundWithin(p, s.Skipped, 1e7); bound > s.Total*(1+1e-12)+1e-6 {
			t.Fatalf("the bound is %v, but a plan costs %v", bound, s.Total)
		}
	})
}

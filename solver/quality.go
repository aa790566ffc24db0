package solver

import (
	"fmt"
	"math"
)

// Gap returns the most by which Total can exceed the least possible, as a share of that least.
// It is +Inf where no bound is known.
func (s *Solution) Gap() float64 {
	switch {
	case s.Optimal:
		return 0
	case s.LowerBound <= 0:
		return math.Inf(1)
	}
	return max(0, s.Total/s.LowerBound-1)
}

// Quality says the Gap in a manager's words: "at most 1.8% from the best possible", rounded up,
// or "the best possible, proved". It is empty where no bound is known.
func (s *Solution) Quality() string {
	gap := s.Gap()
	switch {
	case s.Optimal:
		return "the best possible, proved"
	case math.IsInf(gap, 1):
		return ""
	}
	tenths := max(1, math.Ceil(gap*1000-1e-9))
	return fmt.Sprintf("at most %g%% from the best possible", tenths/10)
}

// certify records a bound from lowerBound for the work that s grades. Reaching it proves s optimal
// only where cost is the whole objective: not where work is left out, or days come first.
func (s *Solution) certify(p *Problem, bound float64) {
	s.LowerBound = math.Floor(bound*1e6+1e-3) / 1e6 // as precise as Total
	if s.LowerBound >= s.Total-1e-6 && agrees(s.LowerBound, s.Total) {
		s.LowerBound, s.Optimal = s.Total, len(s.Skipped) == 0 && s.OverBudget == 0 && !p.EarliestFinish
	}
}

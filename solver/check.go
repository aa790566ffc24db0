package solver

import (
	"errors"
	"fmt"
	"math"
)

// Check walks every step of s and returns the first rule of p that it breaks, or nil.
// It shares no code with the algorithms, so that a fault in them cannot hide itself.
func Check(p *Problem, s *Solution) error {
	if err := p.Validate(); err != nil {
		return err
	}
	if s == nil {
		return errors.New("there is no plan")
	}
	c := newChecker(p)
	for i, day := range s.Days {
		if err := c.day(day); err != nil {
			return fmt.Errorf("day %d %w", i+1, err)
		}
	}
	for i, g := range c.graders {
		if g.at != g.Depot {
			return fmt.Errorf("grader %d ends at vertex %d, not at its depot", i, g.at)
		}
	}
	if err := c.work(s); err != nil {
		return err
	}
	if err := c.totals(s); err != nil {
		return err
	}
	return c.budget(s)
}

// checker is the state of the fleet and the roads after the days walked so far.
type checker struct {
	p               *Problem
	graders         []checkedGrader
	graded          []bool
	noTurn, parking map[int]bool
	date            int // of the last day walked, from 1
	time, total     float64
}

type checkedGrader struct {
	Grader
	at, days int
	edge     int // the one last driven; -1 where it may face any way
	reverse  bool
}

func newChecker(p *Problem) *checker {
	c := &checker{p: p, graded: make([]bool, len(p.Edges)), noTurn: map[int]bool{}, parking: map[int]bool{}}
	for _, at := range p.NoTurn {
		c.noTurn[at] = true
	}
	for _, at := range p.Parking {
		c.parking[at] = true
	}
	fleet := p.Graders
	if len(fleet) == 0 {
		fleet = []Grader{{Depot: p.Depot, DayLimit: p.DayLimit}}
	}
	for _, g := range fleet {
		at := g.Depot
		if g.Start != nil {
			at = *g.Start
		}
		if g.Rate == 0 {
			g.Rate = 1
		}
		c.graders = append(c.graders, checkedGrader{Grader: g, at: at, edge: -1})
	}
	return c
}

// work checks that every edge is either graded or rightly skipped.
func (c *checker) work(s *Solution) error {
	skipped := map[int]bool{}
	for _, e := range s.Skipped {
		switch {
		case c.p.TimeBudget == 0 && c.p.CostBudget == 0:
			return fmt.Errorf("edge %d is skipped, but there is no budget", e)
		case e < 0 || e >= len(c.p.Edges) || c.p.Edges[e].Grade == nil || !c.p.Edges[e].Optional:
			return fmt.Errorf("edge %d is skipped, but is not optional work", e)
		case c.graded[e] || skipped[e]:
			return fmt.Errorf("edge %d is skipped, but is already accounted for", e)
		}
		skipped[e] = true
	}
	for e, edge := range c.p.Edges {
		if edge.Grade != nil && !c.graded[e] && !skipped[e] {
			return fmt.Errorf("edge %d is not graded", e)
		}
	}
	for _, point := range s.MoreBudget {
		for _, e := range point.Adds {
			if !skipped[e] {
				return fmt.Errorf("more budget is said to add edge %d, which is not left to add", e)
			}
			delete(skipped, e)
		}
	}
	return nil
}

func (c *checker) totals(s *Solution) error {
	switch {
	case !agrees(s.Time, c.time):
		return fmt.Errorf("the plan reports a time of %v, but takes %v", s.Time, c.time)
	case !agrees(s.Total, c.total):
		return fmt.Errorf("the plan reports a total of %v, but costs %v", s.Total, c.total)
	case !(s.LowerBound >= 0) || s.LowerBound > c.total && !agrees(s.LowerBound, c.total):
		return fmt.Errorf("the lower bound %v is not between 0 and the total %v", s.LowerBound, c.total)
	case s.Optimal && !agrees(s.LowerBound, c.total):
		return fmt.Errorf("the plan is called optimal, but its lower bound %v is below its total %v", s.LowerBound, c.total)
	}
	return nil
}

func (c *checker) budget(s *Solution) error {
	budget, spent := c.p.TimeBudget, c.time
	if c.p.CostBudget > 0 {
		budget, spent = c.p.CostBudget, c.total
	}
	over := 0.0
	if budget > 0 && !agrees(spent, budget) {
		over = max(0, spent-budget)
	}
	if !agrees(budget+s.OverBudget, budget+over) {
		return fmt.Errorf("the plan reports %v over budget, but is %v over", s.OverBudget, over)
	}
	for e, edge := range c.p.Edges {
		if over > 0 && edge.Optional && c.graded[e] {
			return fmt.Errorf("the plan is over budget, but grades the optional edge %d", e)
		}
	}
	return nil
}

// agrees allows a reported figure to be rounded to three decimals, and no more.
func agrees(reported, walked float64) bool {
	return math.Abs(reported-walked) <= 0.00051+1e-11*math.Abs(walked)
}

package solver

import (
	"errors"
	"fmt"
	"math"
)

// walk is one day in progress. Sums are in thousandths, so that limits are compared exactly.
type walk struct{ time, load int64 }

func inThousandths(x float64) int64 { return int64(math.Round(x * 1000)) }

func (c *checker) day(day Day) error {
	if day.Grader < 0 || day.Grader >= len(c.graders) {
		return fmt.Errorf("is for grader %d, and there is none", day.Grader)
	}
	if len(day.Steps) == 0 {
		return errors.New("has no steps")
	}
	g := &c.graders[day.Grader]
	if g.days++; g.days < c.date {
		return errors.New("is out of calendar order")
	}
	c.date = g.days

	if anywhere := c.p.FieldNights && len(c.parking) == 0; !anywhere {
		g.edge = -1
	}
	first, w := g.at, walk{}
	for i, step := range day.Steps {
		if err := c.step(g, &w, step); err != nil {
			return fmt.Errorf("step %d %w", i+1, err)
		}
	}
	if mayStay := c.p.FieldNights && (len(c.parking) == 0 || c.parking[g.at]); g.at != g.Depot && !mayStay {
		return fmt.Errorf("ends at vertex %d, where the grader may not stay", g.at)
	}
	if c.p.Capacity > 0 && w.load > inThousandths(c.p.Capacity) {
		return fmt.Errorf("is over capacity: %v", float64(w.load)/1000)
	}
	overtime, err := c.overtime(g, first, w.time)
	if err != nil {
		return err
	}
	time := float64(w.time) / 1000
	if !agrees(day.Time, time) {
		return fmt.Errorf("reports a time of %v, but takes %v", day.Time, time)
	}
	if !agrees(day.Overtime, overtime) {
		return fmt.Errorf("reports overtime of %v, but has %v", day.Overtime, overtime)
	}
	c.time += time
	c.total += g.Rate*(time+c.p.OvertimePremium*overtime) + c.p.DayCost
	return nil
}

// overtime returns how far a day from first to where g now stands runs past g's limit.
func (c *checker) overtime(g *checkedGrader, first int, time int64) (float64, error) {
	if len(g.CrewDrive) > 0 {
		for _, at := range []int{first, g.at} {
			if g.CrewDrive[at] == Closed {
				return 0, fmt.Errorf("starts or ends at vertex %d, which the crew cannot reach", at)
			}
			time += inThousandths(g.CrewDrive[at])
		}
	}
	if g.DayLimit == 0 {
		return 0, nil
	}
	over := max(0, time-inThousandths(g.DayLimit))
	if over > inThousandths(c.p.Overtime) {
		return 0, fmt.Errorf("is over the limit: %v", float64(time)/1000)
	}
	return float64(over) / 1000, nil
}

func (c *checker) step(g *checkedGrader, w *walk, step Step) error {
	if step.Edge < 0 || step.Edge >= len(c.p.Edges) {
		return fmt.Errorf("uses edge %d, and there is none", step.Edge)
	}
	edge := &c.p.Edges[step.Edge]
	from, to, way := edge.From, edge.To, 0
	if step.Reverse {
		from, to, way = to, from, 1
	}
	if from != g.at {
		return fmt.Errorf("jumps from vertex %d to vertex %d", g.at, from)
	}
	if err := c.turn(g, w, step); err != nil {
		return err
	}
	g.at, g.edge, g.reverse = to, step.Edge, step.Reverse

	times := edge.Travel
	if len(g.Travel) > 0 {
		times = g.Travel[step.Edge]
	}
	if step.Grade {
		if edge.Grade == nil {
			return fmt.Errorf("grades edge %d, which needs no grading", step.Edge)
		}
		if c.graded[step.Edge] {
			return fmt.Errorf("grades edge %d a second time", step.Edge)
		}
		c.graded[step.Edge] = true
		w.load += inThousandths(edge.Load)
		if times = *edge.Grade; len(g.Grade) > 0 {
			times = g.Grade[step.Edge]
		}
		if edge.Returns {
			g.at, g.reverse = from, !step.Reverse
		}
	}
	if times[way] == Closed {
		return fmt.Errorf("uses edge %d in a closed direction", step.Edge)
	}
	w.time += inThousandths(times[way])
	return nil
}

// turn charges the turn-around before step, if it needs one.
// Where turns are free everywhere, a plan need not mark them.
func (c *checker) turn(g *checkedGrader, w *walk, step Step) error {
	turns := step.Edge == g.edge && step.Reverse != g.reverse
	switch {
	case !turns && step.Turn:
		return errors.New("is marked as a turn-around, but is none")
	case !turns:
		return nil
	case c.noTurn[g.at]:
		return fmt.Errorf("turns around at vertex %d, where that is forbidden", g.at)
	case !step.Turn && (c.p.TurnAround > 0 || len(c.noTurn) > 0):
		return errors.New("turns around, but is not marked so")
	}
	w.time += inThousandths(c.p.TurnAround)
	return nil
}

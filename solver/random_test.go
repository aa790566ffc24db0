package solver

import (
	"encoding/json"
	"flag"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"
)

// rules is a set of the options that a random problem may use.
type rules int

const (
	withTurns rules = 1 << iota
	withCapacity
	withDayCost
	withNights
	withParking
	withFleet
	withStarts
	withCrew
	withEarliest
	withOvertime
	withBudget
	withShortcuts // grading may be quicker than travel, or the only way through

	paperRules = withTurns | withCapacity | withDayCost | withShortcuts
)

// ruleSets has each option with what it needs, and then every mix of them.
var ruleSets = []struct {
	name         string
	always, some rules
}{
	{"plain", 0, 0},
	{"shortcuts", withShortcuts, 0},
	{"turns", withTurns, 0},
	{"capacity", withCapacity, withDayCost},
	{"nights", withNights, withTurns},
	{"parking", withNights | withParking, withTurns},
	{"crew", withNights | withCrew, withParking},
	{"fleet", withFleet, withTurns},
	{"starts", withStarts, withFleet | withNights},
	{"earliest", withFleet | withEarliest, withOvertime},
	{"overtime", withOvertime, withDayCost},
	{"budget", withBudget, withTurns},
	{"mixed", 0, ^withShortcuts},
	{"everything", 0, -1},
}

// forEachRuleSet checks a property on so many problems of each set, the same ones on every run.
// The flags -rapid.seed and -rapid.checks try others.
func forEachRuleSet(t *testing.T, checks int, size problemSize, allowed rules, property func(*rapid.T, *Problem)) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": strconv.Itoa(checks), "rapid.nofailfile": "true"} {
		if f := flag.Lookup(name); f.Value.String() == f.DefValue {
			_ = flag.Set(name, value)
			t.Cleanup(func() { _ = flag.Set(name, f.DefValue) })
		}
	}
	for _, set := range ruleSets {
		if set.always&^allowed != 0 {
			continue
		}
		t.Run(set.name, rapid.MakeCheck(func(t *rapid.T) {
			// Sizes are drawn so that they shrink. The rest comes from a seed, since rapid favours
			// extreme values, and those make most networks impossible.
			size := problemSize{rapid.IntRange(1, size.vertices).Draw(t, "vertices"), size.tasks - rapid.IntRange(0, size.tasks).Draw(t, "fewer tasks")}
			d := dice{rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), uint64(size.vertices*100+size.tasks))), 1}
			p := d.problem(size, (set.always|set.some&rules(d.Int()))&allowed)
			text, _ := json.Marshal(p)
			t.Logf("%s", text)
			property(t, p)
		}))
	}
}

type problemSize struct{ vertices, tasks int }

var tiny = problemSize{6, 5}

// dice draws the parts of a problem.
type dice struct {
	*rand.Rand
	grain float64
}

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }
func (d dice) time(least, most int) float64 {
	return tidy(float64(least+d.IntN(most-least+1)) * d.grain)
}
func tidy(x float64) float64 { return math.Round(x*1000) / 1000 }

func (d dice) vertices(n, oneIn int) (chosen []int) {
	for v := range n {
		if d.oneIn(oneIn) {
			chosen = append(chosen, v)
		}
	}
	return chosen
}

// problem draws a network with one-ways, loops, parallel edges, zero times, even passes and tight limits.
func (d dice) problem(size problemSize, r rules) *Problem {
	d.grain = []float64{1, 1, 0.1, 0.007, 60}[d.IntN(5)]
	p := &Problem{Vertices: size.vertices, Depot: d.IntN(size.vertices)}
	if r&withTurns != 0 {
		if p.TurnAround = d.time(0, 6); d.oneIn(2) {
			p.NoTurn = d.vertices(p.Vertices, 4)
		}
	}
	for i := range max(size.tasks, p.Vertices-1) + d.IntN(2+p.Vertices/2) {
		e := Edge{From: d.IntN(p.Vertices), To: d.IntN(p.Vertices), Travel: Times{d.time(0, 6), d.time(0, 6)}}
		if d.oneIn(2) {
			e.Travel[1] = e.Travel[0]
		}
		if i+1 < p.Vertices { // a tree comes first
			e.From, e.To = i+1, max(0, i-d.IntN(4))
		}
		if d.oneIn(4) && (i+1 >= p.Vertices || d.oneIn(p.Vertices)) {
			e.Travel[d.IntN(2)] = Closed
		}
		p.Edges = append(p.Edges, e)
	}
	for _, i := range d.Perm(len(p.Edges))[:size.tasks] {
		d.work(p, &p.Edges[i], r)
	}
	p.DayLimit = d.dayLimit(p, r)
	d.options(p, r)
	return p
}

func (d dice) work(p *Problem, e *Edge, r rules) {
	e.Grade, e.Returns = &Times{Closed, Closed}, d.oneIn(4)
	for way, least := range e.Travel {
		if e.Returns && r&withShortcuts == 0 {
			least = min(Closed, e.Travel[0]+e.Travel[1]+p.TurnAround)
			e.Returns = least != Closed && len(p.NoTurn) == 0
			if !e.Returns {
				least = e.Travel[way]
			}
		}
		if r&withShortcuts != 0 && d.oneIn(2) {
			least = 0
		}
		if least != Closed {
			e.Grade[way] = tidy(least + d.time(0, 6))
		}
	}
	if way := d.IntN(2); d.oneIn(6) && (e.Grade[1-way] != Closed || d.oneIn(5)) {
		e.Grade[way] = Closed
	}
	if r&withCapacity != 0 {
		e.Load = float64(d.IntN(5))
	}
	if r&withBudget != 0 {
		e.Optional, e.Value, e.Urgency = !d.oneIn(4), float64(d.IntN(5)), float64(d.IntN(3))
	}
}

func (d dice) dayLimit(p *Problem, r rules) float64 {
	switch {
	case d.oneIn(6):
		return 0
	case r&withNights != 0 && d.oneIn(2):
		return d.time(9, 22)
	}
	return tidy(d.time(12+2*p.Vertices, 24+4*p.Vertices) + p.TurnAround)
}

func (d dice) options(p *Problem, r rules) {
	if r&withCapacity != 0 {
		p.Capacity = float64(3 + d.IntN(7))
	}
	if r&withDayCost != 0 {
		p.DayCost = d.time(0, 9)
	}
	if p.FieldNights = r&withNights != 0; r&withParking != 0 {
		p.Parking = append(d.vertices(p.Vertices, 3), d.IntN(p.Vertices))
	}
	if r&withOvertime != 0 {
		p.Overtime, p.OvertimePremium = d.time(1, 10), float64(d.IntN(5))/2
	}
	if p.EarliestFinish = r&withEarliest != 0; r&withBudget != 0 {
		*[]*float64{&p.TimeBudget, &p.CostBudget}[d.IntN(2)] = d.time(5, 60)
	}
	if r&(withFleet|withStarts|withCrew) != 0 {
		p.Graders = []Grader{d.grader(p, r)}
	}
	for r&withFleet != 0 && len(p.Graders) < 2+d.IntN(2) {
		p.Graders = append(p.Graders, d.grader(p, r))
	}
}

func (d dice) grader(p *Problem, r rules) Grader {
	g := Grader{Depot: d.IntN(p.Vertices), DayLimit: d.dayLimit(p, r)}
	if r&withStarts != 0 && !d.oneIn(3) {
		g.Start = new(d.IntN(p.Vertices))
	}
	if r&withFleet != 0 {
		g.Rate = []float64{0, 1, 0.5, 1.3, 2}[d.IntN(5)]
	}
	slower := func(times Times, by float64) Times {
		for way, time := range times {
			if time != Closed {
				times[way] = tidy(time * by)
			}
		}
		return times
	}
	if r&withFleet != 0 && d.oneIn(2) {
		travel, grade := float64(1+d.IntN(2)), 2.0
		for _, e := range p.Edges {
			g.Travel, g.Grade = append(g.Travel, slower(e.Travel, travel)), append(g.Grade, Times{})
			if e.Grade != nil {
				g.Grade[len(g.Grade)-1] = slower(*e.Grade, grade)
			}
		}
	}
	if r&withCrew != 0 {
		g.CrewDrive = slices.Repeat([]float64{0}, p.Vertices)
		for v := range g.CrewDrive {
			if g.CrewDrive[v] = d.time(0, 4); v == g.Depot {
				g.CrewDrive[v] = 0
			} else if d.oneIn(10) {
				g.CrewDrive[v] = Closed
			}
		}
	}
	return g
}

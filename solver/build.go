package solver

import (
	"math"
	"slices"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// builder turns a valid Problem into a model.
type builder struct {
	p    *Problem
	m    *model.Model
	tick int64 // thousandths
}

// newModel restates the problem for the given edges to grade, without its tables.
func newModel(p *Problem, work func(edge int) bool, tick int64) *model.Model {
	b := builder{p, &model.Model{Tick: tick, Rounded: tick > exactTick(p)}, tick}
	b.network()
	b.rules()
	graders := p.Graders
	if len(graders) == 0 {
		graders = []Grader{{Depot: p.Depot, DayLimit: p.DayLimit}}
	}
	for _, i := range b.m.DepthFirst(graders[0].Depot) {
		if e := &p.Edges[i]; e.Grade != nil && work(i) {
			b.m.Tasks = append(b.m.Tasks, model.Task{
				Edge: i, Returns: e.Returns, Load: inThousandths(e.Load),
				Optional: e.Optional && b.m.Budgeted(), Value: e.Value, Urgency: e.Urgency,
			})
		}
	}
	for _, g := range graders {
		b.addGrader(g)
	}
	if b.m.Nights == model.AtParking {
		for _, v := range slices.Compact(slices.Sorted(slices.Values(p.Parking))) {
			b.m.Parking = append(b.m.Parking, b.place(v))
		}
	}
	return b.m
}

// exactTick is the longest tick, up to a whole unit, of which every time is a multiple.
func exactTick(p *Problem) int64 {
	tick := int64(1000)
	fit := func(times ...float64) {
		for _, t := range times {
			for t != Closed && inThousandths(t)%tick != 0 {
				tick /= 10
			}
		}
	}
	fit(p.DayLimit, p.DayCost, p.TurnAround, p.Overtime)
	for _, e := range p.Edges {
		if fit(e.Travel[:]...); e.Grade != nil {
			fit(e.Grade[:]...)
		}
	}
	for _, g := range p.Graders {
		fit(g.DayLimit)
		fit(g.CrewDrive...)
		for _, t := range slices.Concat(g.Travel, g.Grade) {
			fit(t[:]...)
		}
	}
	return tick
}

// time rounds up and limit rounds down, so that a plan for the model is one for the problem.
func (b *builder) time(t float64) int64 {
	if t == Closed {
		return model.Never
	}
	return (inThousandths(t) + b.tick - 1) / b.tick
}

func (b *builder) limit(t float64) int64 {
	if t == 0 {
		return model.Never
	}
	return inThousandths(t) / b.tick
}

func (b *builder) network() {
	tails := make([]int32, 0, 2*len(b.p.Edges))
	for _, e := range b.p.Edges {
		tails = append(tails, int32(e.From), int32(e.To))
	}
	n := model.NewNetwork(b.p.Vertices, tails)
	n.TurnAround = b.time(b.p.TurnAround)
	if len(b.p.NoTurn) > 0 {
		n.NoTurn = make([]bool, n.Vertices)
		for _, v := range b.p.NoTurn {
			n.NoTurn[v] = true
		}
	}
	b.m.Network = n
}

func (b *builder) rules() {
	p, m := b.p, b.m
	m.DayCost = float64(inThousandths(p.DayCost)) / float64(b.tick)
	m.Overtime, m.Premium = inThousandths(p.Overtime)/b.tick, p.OvertimePremium
	m.EarliestFinish = p.EarliestFinish
	m.Capacity, m.TimeBudget, m.CostBudget = model.Never, b.limit(p.TimeBudget), math.Inf(1)
	if p.Capacity > 0 {
		m.Capacity = inThousandths(p.Capacity)
	}
	if p.CostBudget > 0 {
		m.CostBudget = (p.CostBudget*1000 + 1e-4) / float64(b.tick) // a sum of costs may be off in its last bits
	}
	switch {
	case p.FieldNights && len(p.Parking) > 0:
		m.Nights = model.AtParking
	case p.FieldNights:
		m.Nights = model.Anywhere
	}
}

// place returns the node of a vertex, and adds it if it is new.
func (b *builder) place(vertex int) int {
	i := slices.Index(b.m.Places, vertex)
	if i < 0 {
		i, b.m.Places = len(b.m.Places), append(b.m.Places, vertex)
	}
	return len(b.m.Tasks) + i
}

func (b *builder) addGrader(from Grader) {
	g := model.Grader{Depot: b.place(from.Depot), Limit: b.limit(from.DayLimit), Rate: from.Rate}
	if g.Start = g.Depot; from.Start != nil {
		g.Start = b.place(*from.Start)
	}
	if g.Rate == 0 {
		g.Rate = 1
	}
	g.Travel = make([]int64, 0, b.m.Arcs())
	for i, e := range b.p.Edges {
		if len(from.Travel) > 0 {
			e.Travel = from.Travel[i]
		}
		g.Travel = append(g.Travel, b.time(e.Travel[0]), b.time(e.Travel[1]))
	}
	for _, other := range b.m.Graders {
		if slices.Equal(g.Travel, other.Travel) {
			g.Travel = other.Travel
		}
	}
	for _, t := range b.m.Tasks {
		times := *b.p.Edges[t.Edge].Grade
		if len(from.Grade) > 0 {
			times = from.Grade[t.Edge]
		}
		g.Grade = append(g.Grade, [2]int64{b.time(times[0]), b.time(times[1])})
	}
	for _, t := range from.CrewDrive {
		g.Crew = append(g.Crew, b.time(t))
	}
	b.m.Graders = append(b.m.Graders, g)
}

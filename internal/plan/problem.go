package plan

import (
	"math"
	"slices"

	"github.com/graderoute/graderoute/internal/worklist"
	"github.com/graderoute/graderoute/solver"
)

// Under a budget a metre of a should is worth three of a could.
var valuePerM = map[worklist.Priority]float64{worklist.Should: 3, worklist.Could: 1}

// One must outweighs all the shoulds that fit in a day.
var urgency = map[worklist.Priority]float64{worklist.Must: 10000, worklist.Should: 1}

// problem puts the model into numbers, with times in seconds. Edge i is m.edges[i].
func (m *model) problem() *solver.Problem {
	s := &m.settings
	p := &solver.Problem{
		Vertices:       len(m.arms),
		Depot:          m.depots[0],
		DayLimit:       tenths(s.Graders[0].DayS),
		Edges:          make([]solver.Edge, len(m.edges)),
		TurnAround:     tenths(s.TurnAroundS),
		FieldNights:    s.Overnight != AtDepot,
		EarliestFinish: s.EarliestFinish && len(s.Graders) > 1,
		Overtime:       tenths(s.OvertimeS),
		TimeBudget:     tenths(s.BudgetS),
		CostBudget:     math.Floor(s.BudgetCost * 3600 / s.Graders[0].HourlyCost * m.rate(0)),
	}
	if p.Overtime > 0 {
		p.OvertimePremium = math.Round(s.OvertimePremium*1000) / 1000
	}
	for i := range m.edges {
		p.Edges[i] = m.solverEdge(i)
	}
	for v, forbidden := range m.noTurn {
		if forbidden {
			p.NoTurn = append(p.NoTurn, v)
		}
	}
	if s.Overnight == AtParking {
		p.Parking = m.placesOf(Parking)
		p.FieldNights = len(p.Parking) > 0
	}
	if len(s.Graders) > 1 || m.starts[0] != m.depots[0] || m.countsCrewDrive() {
		for g := range s.Graders {
			p.Graders = append(p.Graders, m.solverGrader(g))
		}
	}
	return p
}

func (m *model) solverEdge(i int) solver.Edge {
	e := &m.edges[i]
	out := solver.Edge{From: e.from, To: e.to, Travel: m.travelTimes(i, 0)}
	if grade := m.gradeTimes(i, 0); grade != neitherWay {
		out.Grade = &grade
		out.Returns = e.alternates() && e.passes%2 == 0
		out.Optional = e.priority != worklist.Must
		out.Urgency = urgency[e.priority]
		if out.Optional {
			out.Value = math.Ceil(e.lengthM()) * valuePerM[e.priority]
		}
	}
	return out
}

func (m *model) solverGrader(g int) solver.Grader {
	grader, first := m.settings.Graders[g], m.settings.Graders[0]
	out := solver.Grader{Depot: m.depots[g], DayLimit: tenths(grader.DayS), Rate: m.rate(g)}
	if m.starts[g] != m.depots[g] {
		out.Start = &m.starts[g]
	}
	if grader.TravelKMH != first.TravelKMH || !slices.Equal(grader.Speeds, first.Speeds) {
		for i := range m.edges {
			out.Travel, out.Grade = append(out.Travel, m.travelTimes(i, g)), append(out.Grade, m.gradeTimes(i, g))
		}
	}
	if m.countsCrewDrive() {
		for _, metres := range m.distancesFrom(m.depots[g], false) {
			// A drive of a whole day rules a place out as well as an endless one.
			out.CrewDrive = append(out.CrewDrive, tenths(min(driveS(metres, m.settings.CrewDriveKMH), secondsPerDay)))
		}
	}
	return out
}

func (m *model) countsCrewDrive() bool {
	return m.settings.CrewDriveKMH > 0 && m.settings.Overnight != AtDepot
}

// rate is the solver's cost of a grader's second: 1 where all cost the same, so that cost is time.
func (m *model) rate(g int) float64 {
	if m.sameHourlyCost() {
		return 1
	}
	return math.Round(m.settings.Graders[g].HourlyCost*100) / 100
}

func (m *model) sameHourlyCost() bool {
	graders := m.settings.Graders
	return !slices.ContainsFunc(graders, func(g Grader) bool { return g.HourlyCost != graders[0].HourlyCost })
}

// money turns one of the solver's costs into the manager's currency.
func (m *model) money(cost float64) float64 {
	return cost / m.rate(0) * m.settings.Graders[0].HourlyCost / 3600
}

var neitherWay = solver.Times{solver.Closed, solver.Closed}

func (m *model) travelTimes(edge, grader int) solver.Times {
	times := neitherWay
	for way, open := range m.edges[edge].drive {
		if open {
			times[way] = m.moveS(move{arc: arc{edge: edge}}, grader)
		}
	}
	return times
}

func (m *model) gradeTimes(edge, grader int) solver.Times {
	times := neitherWay
	if !m.edges[edge].isWork() {
		return times
	}
	for _, first := range []arc{{edge, false}, {edge, true}} {
		if moves, ok := m.routines[first]; ok {
			seconds := 0.0
			for _, mv := range moves {
				seconds += m.moveS(mv, grader) + m.turnS(mv)
			}
			times[first.way()] = tenths(seconds)
		}
	}
	return times
}

// without returns a copy of a problem in which some edges need no grading.
func without(p *solver.Problem, edges []int) *solver.Problem {
	rest := *p
	rest.Edges, rest.Graders = slices.Clone(p.Edges), slices.Clone(p.Graders)
	for _, i := range edges {
		e := p.Edges[i]
		rest.Edges[i] = solver.Edge{From: e.From, To: e.To, Travel: e.Travel}
	}
	for g := range rest.Graders {
		if grader := &rest.Graders[g]; grader.Grade != nil {
			grader.Grade = slices.Clone(grader.Grade)
			for _, i := range edges {
				grader.Grade[i] = neitherWay
			}
		}
	}
	return &rest
}

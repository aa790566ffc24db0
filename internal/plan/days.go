package plan

import (
	"cmp"
	"math"
	"slices"

	"github.com/graderoute/graderoute/solver"
)

const theDepot = "the depot"

// days turns a solution into the days that the operators drive.
func (m *model) days(p *solver.Problem, solution *solver.Solution) []Day {
	days := []Day{}
	workdays := make([]int, len(m.settings.Graders))
	for _, solved := range solution.Days {
		moves, g := m.moves(solved.Steps), solved.Grader
		if len(moves) == 0 {
			continue
		}
		workdays[g]++
		first, last := moves[0].arc, moves[len(moves)-1].flipped()
		day := Day{
			Number: len(days) + 1, Grader: g, Workday: workdays[g], Date: m.settings.dateOf(workdays[g]),
			StartS: float64(m.settings.DayStartS), StartsAt: m.placeName(first, g), EndsAt: m.placeName(last, g),
			Legs: m.legs(moves, g),
		}
		if m.countsCrewDrive() {
			drive := p.Graders[g].CrewDrive
			day.StartS += drive[m.tail(first)]
			day.CrewDriveS = tenths(drive[m.tail(first)] + drive[m.tail(last)])
		}
		for _, leg := range day.Legs {
			day.add(leg.totals())
		}
		day.OvertimeS = solved.Overtime
		paidS := day.TotalS + m.settings.OvertimePremium*day.OvertimeS
		day.Cost = cents(paidS / 3600 * m.settings.Graders[g].HourlyCost)
		days = append(days, day)
	}
	return days
}

// placeName names the place that an arc starts from, for a grader.
func (m *model) placeName(a arc, grader int) string {
	vertex := m.tail(a)
	if vertex == m.depots[grader] {
		return theDepot
	}
	for i, place := range m.settings.Places {
		if m.places[i] == vertex && place.Kind == Parking {
			return cmp.Or(place.Name, "the parking place")
		}
	}
	for _, arm := range slices.Concat([]arc{a}, m.arms[vertex]) {
		if name := m.roadName(arm); name != "" {
			return name
		}
	}
	return "the roadside"
}

func (leg *Leg) totals() Totals {
	t := Totals{TotalS: leg.Seconds, TurnS: leg.TurnS}
	if leg.Action == Travel {
		t.TravelS, t.TravelM = leg.Seconds-leg.TurnS, leg.DrivenM
		return t
	}
	t.GradeS = leg.Seconds - leg.TurnS
	if leg.Pass <= 1 {
		t.GradedM = leg.LengthM
	}
	return t
}

func (t *Totals) add(more Totals) {
	t.TotalS = tenths(t.TotalS + more.TotalS)
	t.GradeS = tenths(t.GradeS + more.GradeS)
	t.TravelS = tenths(t.TravelS + more.TravelS)
	t.TurnS = tenths(t.TurnS + more.TurnS)
	t.OvertimeS = tenths(t.OvertimeS + more.OvertimeS)
	t.GradedM += more.GradedM
	t.TravelM += more.TravelM
	t.Cost = cents(t.Cost + more.Cost)
}

func cents(money float64) float64 { return math.Round(money*100) / 100 }

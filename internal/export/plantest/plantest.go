// Package plantest builds plans by hand, for tests of what is made from them.
package plantest

import (
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/ground"
	"github.com/graderoute/graderoute/internal/plan"
)

// Depot is where the made-up routes start.
var Depot = orb.Point{-103.75, 44.43}

// At returns the position so many metres east and north of the Depot.
func At(eastM, northM float64) orb.Point {
	return ground.Round(ground.ScaleAt(Depot.Lat()).Move(Depot, eastM, northM))
}

// Line joins pairs of metres east and north.
func Line(metres ...float64) orb.LineString {
	var line orb.LineString
	for pair := range slices.Chunk(metres, 2) {
		line = append(line, At(pair[0], pair[1]))
	}
	return line
}

// Back returns a line the other way.
func Back(line orb.LineString) orb.LineString {
	back := line.Clone()
	back.Reverse()
	return back
}

// Leg drives a line at 20 km/h if passes is 0, and otherwise grades it at 5 km/h.
// A turn-around takes two minutes. The ground rises 1 m for each 0.001° north, from 1500 m at the Depot.
func Leg(turn plan.Turn, road string, passes int, line orb.LineString) plan.Leg {
	leg := plan.Leg{
		Action: plan.Travel, Turn: turn, Road: road, Passes: passes, Cue: "Travel " + road,
		Line: line.Clone(), LengthM: ground.Length(line),
	}
	kmh := 20.0
	if passes > 0 {
		leg.Action, leg.Cue, kmh = plan.Grade, "Grade "+road, 5
	}
	if turn == plan.TurnAround {
		leg.TurnS = 120
	}
	for range passes - 1 {
		line = Back(line)
		leg.Reversals = append(leg.Reversals, len(leg.Line)-1)
		leg.Line = append(leg.Line, line[1:]...)
		leg.TurnS += 120
	}
	for _, p := range leg.Line {
		leg.HeightsM = append(leg.HeightsM, float32(1500+1000*(p.Lat()-Depot.Lat())))
	}
	leg.DrivenM = ground.Length(leg.Line)
	leg.Seconds = leg.DrivenM/kmh*3.6 + leg.TurnS
	return leg
}

// Plan numbers and sums up days of legs, at the default 150 an hour.
func Plan(days ...[]plan.Leg) *plan.Plan {
	p := &plan.Plan{Settings: plan.DefaultSettings()}
	p.Settings.Graders[0].Depot = new(Depot)
	for d, legs := range days {
		day := plan.Day{Number: d + 1, Workday: d + 1, StartS: 7 * 3600, StartsAt: "the depot", EndsAt: "the depot"}
		for i, leg := range legs {
			leg.Number, leg.StartS = i+1, day.TotalS
			day.Legs = append(day.Legs, leg)
			add(&day.Totals, leg)
			add(&p.Totals, leg)
		}
		p.Days = append(p.Days, day)
	}
	return p
}

func add(t *plan.Totals, leg plan.Leg) {
	t.TotalS += leg.Seconds
	t.TurnS += leg.TurnS
	t.Cost += leg.Seconds / 3600 * 150
	if leg.Action == plan.Grade {
		t.GradeS, t.GradedM = t.GradeS+leg.Seconds-leg.TurnS, t.GradedM+leg.LengthM
	} else {
		t.TravelS, t.TravelM = t.TravelS+leg.Seconds-leg.TurnS, t.TravelM+leg.LengthM
	}
}

// Spur is a day on a road that runs 3 km east, with a spur of 1 km north from its 2 km post.
// It grades up the spur and travels back, grades the last kilometre twice, and travels home.
func Spur(spurName string) []plan.Leg {
	road, spur := Line(0, 0, 1000, 0, 2000, 0), Line(2000, 0, 2000, 500, 2000, 1000)
	return []plan.Leg{
		Leg(plan.Start, "Main Road", 0, road),
		Leg(plan.Left, spurName, 1, spur),
		Leg(plan.TurnAround, spurName, 0, Back(spur)),
		Leg(plan.Left, "Main Road", 2, Line(2000, 0, 3000, 0)),
		Leg(plan.Straight, "Main Road", 0, Back(road)),
	}
}

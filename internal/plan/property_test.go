package plan

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/worklist"
)

func pick[T any](random *rand.Rand, choices ...T) T { return choices[random.IntN(len(choices))] }

// randomSketch draws a small network with every kind of rule in it.
func randomSketch(random *rand.Rand) *sketch {
	s := newSketch()
	spot := func() orb.Point { return at(1000*float64(random.IntN(3)), 1000*float64(random.IntN(3))) }
	direction := func() forest.Direction { return pick(random, "", "", "", "", "", forest.Forward, forest.Backward) }
	for i := range 3 + random.IntN(8) {
		from := spot()
		if i == 0 {
			from = at(0, 0)
		}
		id := s.road(pick(random, "", "A", "B"), from, at(2000*random.Float64(), 2000*random.Float64()), spot())
		s.forest.Segments[id].OneWay = direction()
		slope := 0.3*random.Float64() - 0.15
		s.shape(id, func(m float64) float64 { return slope * m })
		s.work[id] = worklist.Mark{
			Selected: i == 0 || random.IntN(2) == 0, Closed: random.IntN(12) == 0, Passes: pick(random, 0, 0, 2, 3),
			GradeOnly: direction(), Priority: pick(random, "", worklist.Must, worklist.Could),
		}
	}
	set := &s.settings
	set.Graders[0].DayS, set.TurnAroundS = pick(random, 3600.0, 7200, 28800), pick(random, 0, 120.0)
	set.SteepPercent, set.OvertimeS, set.BudgetS = pick(random, 0, 0, 10.0), pick(random, 0, 0, 900.0), pick(random, 0, 0, 7200.0)
	set.Overnight, set.CrewDriveKMH = pick(random, AtDepot, AtDepot, InField, AtParking), pick(random, 0, 40.0)
	onRoad := func() orb.Point { return pick(random, pick(random, s.forest.Segments...).Line...) }
	for range random.IntN(3) {
		set.Places = append(set.Places, Place{Kind: pick(random, Turnout, NoTurn, Parking), At: onRoad()})
	}
	if random.IntN(3) == 0 {
		set.EarliestFinish = random.IntN(2) == 0
		set.Graders = append(set.Graders, Grader{
			Name: "Other", Depot: new(onRoad()), DayS: 5400, HourlyCost: 99.5, TravelKMH: 25, Speeds: Speeds{{0, 5}},
		})
	}
	return s
}

func TestEveryPlanIsAnUnbrokenWalkThatAccountsForEverySelectedMetre(t *testing.T) {
	for seed := range uint64(150) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			s := randomSketch(rand.New(rand.NewPCG(seed, 7)))
			request := s.request()
			request.Iterations = 100
			p, err := Make(t.Context(), request)
			if err != nil {
				t.Fatal(err)
			}
			if problem := s.flaw(p); problem != "" {
				t.Error(problem)
			}
			wantNear(t, "the sum of the parts", p.GradeS+p.TravelS+p.TurnS, p.TotalS, 0.01)
		})
	}
}

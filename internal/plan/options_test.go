package plan

import (
	"context"
	"slices"
	"testing"

	"github.com/graderoute/graderoute/internal/worklist"
)

// remote is 10 km of approach, half an hour's drive, to four kilometres of work in a row.
func remote() *sketch {
	s := newSketch()
	s.road("Approach", at(0, 0), at(10000, 0))
	for km := 10.0; km < 14; km++ {
		s.rough("Top Road", at(1000*km, 0), at(1000*km+1000, 0))
	}
	s.settings.TurnAroundS, s.settings.Graders[0].DayS = 0, 6000
	return s
}

const (
	twoTripsS = (3600 + 2*780) + (3600 + 720 + 2*780) // the near two kilometres, and the far two
	oneTourS  = 3600 + 4*780
)

func TestNightsInTheFieldSaveTheReturnTrips(t *testing.T) {
	s := remote()
	p := s.plan(t)
	wantNear(t, "the total from the depot", p.TotalS, twoTripsS, 0.5)
	wantNear(t, "the estimate for the field", p.OtherNightsS, oneTourS, 0.5)

	s.settings.Overnight = InField
	p = s.plan(t)
	wantNear(t, "the total in the field", p.TotalS, oneTourS, 0.5)
	wantNear(t, "the estimate for the depot", p.OtherNightsS, twoTripsS, 0.5)
	if len(p.Days) != 2 || p.Days[0].EndsAt == theDepot || p.Days[1].EndsAt != theDepot {
		t.Errorf("the days are %+v", p.Days)
	}
}

func TestAGraderStaysOnlyAtAParkingPlace(t *testing.T) {
	s := remote()
	s.settings.Overnight = AtParking
	wantNear(t, "the total with nowhere to park", s.plan(t).TotalS, twoTripsS, 0.5)

	s.settings.Places = []Place{{Kind: Parking, At: at(12000, 10), Name: "Quarry"}}
	s.settings.CrewDriveKMH = 60
	p := s.plan(t)
	wantNear(t, "the total", p.TotalS, oneTourS, 0.5)
	if p.Days[0].EndsAt != "Quarry" || p.Days[1].StartsAt != "Quarry" {
		t.Errorf("the night is spent at %q", p.Days[0].EndsAt)
	}
	wantNear(t, "the second day's start, after 12 km by pickup", p.Days[1].StartS, 7*3600+720, 0.5)
}

func TestOvertimeIsUsedOnlyWhereItPays(t *testing.T) {
	s := remote()
	s.settings.OvertimeS = 1800
	p := s.plan(t)
	wantNear(t, "the overtime", p.OvertimeS, oneTourS-6000, 0.5)
	wantNear(t, "the cost", p.Cost, (oneTourS+0.5*720)/3600*150, 0.05)

	s = fan("", "", "") // a further day adds no travel here
	s.settings.Graders[0].DayS, s.settings.OvertimeS = 1000, 1800
	wantNear(t, "needless overtime", s.plan(t).OvertimeS, 0, 0)
}

func TestTheCheaperGraderWorksUnlessTheFinishMatters(t *testing.T) {
	s := remote()
	second := s.settings.Graders[0]
	second.Name, second.Depot, second.HourlyCost = "Hired", nil, 300
	s.settings.Graders = append(s.settings.Graders, second)
	s.settings.StartDate = "2027-01-01" // a Friday
	schedule := func() (days []string) {
		for _, day := range s.plan(t).Days {
			days = append(days, day.Date+" "+s.settings.Graders[day.Grader].Name)
		}
		return days
	}
	if got := schedule(); !slices.Equal(got, []string{"2027-01-01 Grader 1", "2027-01-04 Grader 1"}) {
		t.Errorf("the least cost gives %q", got)
	}
	s.settings.EarliestFinish = true
	if got := schedule(); !slices.Equal(got, []string{"2027-01-01 Grader 1", "2027-01-01 Hired"}) {
		t.Errorf("the earliest finish gives %q", got)
	}
}

func TestEachGraderKeepsItsOwnDepotAndSpeeds(t *testing.T) {
	s := remote()
	s.settings.Graders = append(s.settings.Graders, Grader{
		Name: "Local", Depot: new(at(14000, 0)), DayS: 6000, HourlyCost: 150, TravelKMH: 40, Speeds: Speeds{{0, 12}},
	})
	wantNear(t, "the total", s.plan(t).TotalS, 4*(300+90), 0.5)
}

// fan is three spurs of a kilometre from the depot, each 900 s to grade and come back from.
func fan(priorities ...worklist.Priority) *sketch {
	s := newSketch()
	for i, end := range [][2]float64{{1000, 0}, {0, 1000}, {-1000, 0}} {
		s.mark(s.rough(string(priorities[i]), at(0, 0), at(end[0], end[1])), func(m *worklist.Mark) { m.Priority = priorities[i] })
	}
	return s
}

func TestABudgetBuysTheMustsAndThenTheMostValuable(t *testing.T) {
	s := fan(worklist.Could, worklist.Must, worklist.Should)
	s.settings.BudgetCost = 80 // 1,920 s
	p := s.plan(t)
	if len(p.Unserved) != 1 || p.Unserved[0].Road != "could" || p.Unserved[0].Kind != OverBudget {
		t.Fatalf("left out %+v", p.Unserved)
	}
	all := p.Budget.More[len(p.Budget.More)-1]
	wantNear(t, "the length that more would buy", all.GradedM, 3000, 0.1)
	wantNear(t, "the cost of that", all.Cost, 112.5, 0.05)
	wantNear(t, "the baseline for the same work", p.GreedyS, 1800, 0.5)

	s.settings.BudgetCost, s.settings.BudgetS = 0, 600
	wantNear(t, "the shortfall", s.plan(t).Budget.ShortS, 300, 0.5)
}

func TestUrgentDaysComeFirst(t *testing.T) {
	s := fan(worklist.Could, worklist.Must, worklist.Should)
	s.settings.Graders[0].DayS = 1000
	var order []string
	for _, day := range s.plan(t).Days {
		order = append(order, day.Legs[0].Road)
	}
	if !slices.Equal(order, []string{"must", "should", "could"}) {
		t.Errorf("the days grade %q", order)
	}
}

func TestTheRestIsPlannedFromWhereTheGraderStands(t *testing.T) {
	s := remote()
	s.settings.Overnight, s.settings.StartDate = InField, "2027-01-01"
	first := s.plan(t)
	legs := first.Days[0].Legs
	after := s.settings.After(first, map[int][]int{1: {1, len(legs)}})
	end := legs[len(legs)-1].Line
	if stands := after.Graders[0].Stands; stands == nil || *stands != end[len(end)-1] || after.StartDate != "2027-01-04" {
		t.Errorf("afterwards the grader stands at %v on %s", stands, after.StartDate)
	}
	if home := s.settings.After(first, map[int][]int{2: {len(first.Days[1].Legs)}}); home.Graders[0].Stands != nil {
		t.Error("a grader that is home stands in the field")
	}

	s.settings.Graders[0].Stands = new(at(13400, 0))
	s.work = worklist.List{4: {Selected: true, Done: []worklist.Span{{FromM: 0, ToM: 400}}}}
	wantNear(t, "the last 600 m and the way home", s.plan(t).TotalS, 360+14*180, 0.5)
}

func TestACancelledSearchKeepsItsStartingPlan(t *testing.T) {
	s := newSketch()
	for i := range 30 {
		x := 700 * float64(i)
		s.road("", at(x, 0), at(x+700, 0))
		s.rough("", at(x, 0), at(x, float64(300+i*i%11*400)))
	}
	s.settings.Graders[0].DayS = 4 * 3600
	earlier := s.plan(t)
	request := s.request()
	request.Earlier = earlier
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	again, err := Make(ctx, request)
	if err != nil || again.TotalS > earlier.TotalS || earlier.TotalS >= earlier.GreedyS {
		t.Errorf("baseline %.0f, earlier plan %.0f, then %+v, %v", earlier.GreedyS, earlier.TotalS, again, err)
	}
}

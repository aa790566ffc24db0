package browser

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/graderoute/graderoute/internal/plan"
)

func TestPassesAndTurningPlacesShapeThePlan(t *testing.T) {
	a := openSmall(t)
	a.click(elkSouth)
	a.Press("Plan")
	a.Press("Passes")
	a.set("Class 1", "2")
	a.plan("Plan routes")
	a.WaitText(".headline", "in all 27 min") // up 15, a turn, down 10

	a.Press("Settings")
	a.Press("Passes")
	a.set("Class 1", "1")
	a.Press("Turn-arounds")
	a.set("Time to turn around", "5")
	a.Press("Show everything")
	a.Press("Forbid turning")
	a.click(at(1, 1))
	a.Press("Mark a turnout")
	a.click(at(1, 1.05))
	a.wantText(".panel", "No turning on", "Turnout on Elk Road")
	a.Wait(`document.querySelector(".pin.no_turn") && document.querySelector(".pin.turnout")`)
	a.CheckAccessibility()
	a.plan("Plan again")
	if got := a.lastPlan(); got.TurnS != 300 || got.TravelM < 1080 || got.TravelM > 1120 {
		t.Errorf("%g s of turning and %g m of travel; want one turn at the turnout, 50 m on", got.TurnS, got.TravelM)
	}
}

func TestNightsFleetsDatesAndOvertime(t *testing.T) {
	a := openSmall(t)
	a.click(bearSouth, bearNorth, spur)
	a.Press("Plan")
	a.set("Length of a day", "0.75")
	a.plan("Plan routes")
	a.WaitText(".merits", "Nights in the field would save")
	atDepot := a.lastPlan()
	a.plan("Plan that way")
	if inField := a.lastPlan(); inField.Settings.Overnight != plan.InField || inField.TotalS >= atDepot.TotalS {
		t.Errorf("nights %q take %g s, against %g at the depot", inField.Settings.Overnight, inField.TotalS, atDepot.TotalS)
	}

	a.Press("Settings")
	a.Press("Nights")
	a.Press("Only at marked parking places")
	a.Press("Mark a parking place")
	a.click(at(3, 1))
	a.set("Crew drives out at", "40")
	a.Press("Graders")
	a.Press("Add a grader")
	a.Press("Earliest finish")
	a.Press("Grader 2")
	a.Press("Give it its own depot")
	a.click(at(3, 0))
	a.Wait(`document.querySelectorAll(".pin.depot").length === 2 && document.querySelector(".pin.parking")`)
	a.Press("Dates")
	a.Press("First day")
	a.Keys("06052027") // a Saturday
	a.Press("Mon")
	a.Press("Overtime")
	a.set("Most in a day", "10")
	a.CheckAccessibility()
	a.plan("Plan again")
	a.wantText(".panel", "Tue, Jun 8", "Grader 2")
	got := a.lastPlan().Settings
	if got.Overnight != plan.AtParking || got.CrewDriveKMH != 40 || !got.EarliestFinish || got.OvertimeS != 600 {
		t.Errorf("the plan was made with %+v", got)
	}
}

func TestABudgetKeepsTheMustsAndSaysWhatMoreWouldBuy(t *testing.T) {
	a := openSmall(t)
	a.click(elkSouth, spur)
	a.Press("Priorities")
	a.Choose("Priority of "+spurName+" (510)", "Must")
	a.WaitText(".legend", "Must")
	a.Press("Plan")
	a.Press("Budget")
	a.set("In hours", "0.6") // the spur alone takes 9 + 10 + 2 + 12 minutes
	a.plan("Plan routes")
	a.wantText(".panel", "in all 33 min", "more would grade the other 1.0 km")
	a.Wait(`document.querySelector('[aria-label="What more budget would buy"]')`)
	a.Press("Beyond the budget")
	a.WaitText(".fold", "Elk Road")

	a.Press("Settings")
	a.Press("Budget")
	a.set("In hours", "0.5")
	a.plan("Plan again")
	a.WaitText(".panel", "The musts alone go 3 min over the budget")
}

func TestWorkDoneIsRecordedAndPlannedAround(t *testing.T) {
	a := openSmall(t)
	a.click(elkSouth, elkNorth, cross)
	a.plan("Plan routes")
	a.Press("Day 1")
	a.Press("Work done")
	a.Press("Mark the whole day done")
	a.WaitText(".panel", "All of it")
	a.Press("Work")
	a.wantWork("0 km", 0)
	a.Choose("Colour by", "Last graded")
	a.WaitText(".legend", "Under 14 days ago")
	a.wantColor("roads", cross, "#6fb7c9")

	a.Press("By when last graded")
	a.WaitText(".rule-result", "4.0 km 4 segments")
	a.Press("Add to the work")
	a.wantWork("4.0 km", 4)
	a.Press("By when last graded")

	a.Press("Record work done")
	a.Upload("[name=track]", writeFile(t, "cab.gpx", trackUpBearRoad()))
	a.wantText(".rule-result", "The track graded 2.0 km", "Bear Road")
	a.Press("Record as graded")
	a.wantWork("2.0 km", 2)

	a.plan("Plan routes")
	a.Press("Day 1")
	a.Press("Work done")
	a.Press("Leg 1 is done")
	a.WaitText(".panel", "1 of")
	a.Press("All days")
	stands := a.lastPlan().Days[0].Legs[1].Line[0]
	a.plan("Plan the rest")
	if from := a.lastPlan().Days[0].Legs[0].Line[0]; from != stands {
		t.Errorf("the rest starts at %v, but the grader stands at %v", from, stands)
	}
}

// trackUpBearRoad is a GPX with a fix every 20 m, at a grading pace.
func trackUpBearRoad() string {
	var gpx strings.Builder
	gpx.WriteString(`<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1"><trk><trkseg>`)
	began := time.Date(2026, 6, 1, 15, 0, 0, 0, time.UTC)
	for i := range 101 {
		fix, when := at(3, float64(i)*0.02), began.Add(time.Duration(i)*18*time.Second)
		fmt.Fprintf(&gpx, `<trkpt lat="%f" lon="%f"><time>%s</time></trkpt>`, fix.Lat(), fix.Lon(), when.Format(time.RFC3339))
	}
	return gpx.String() + "</trkseg></trk></gpx>"
}

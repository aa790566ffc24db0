package web_test

import (
	"fmt"
	"net/http"
	"path"
	"testing"
	"time"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/project"
	"github.com/graderoute/graderoute/internal/servertest"
	"github.com/graderoute/graderoute/internal/worklist"
)

func markDone(p servertest.Project, planPath string, day int, change object) project.PlanSummary {
	return servertest.Call[project.PlanSummary](p.Client, "PATCH", fmt.Sprintf("%s/days/%d/done", planPath, day), change)
}

func TestADayIsMarkedDoneAndTakenBack(t *testing.T) {
	p, planPath, routes := twoDays(start(t))
	road := nameOf(routes.Days[0])
	p.Mark(object{"last_graded": "2030-01-02"}, p.Named(road)...)
	summary := markDone(p, planPath, 1, object{"done": true, "date": "2030-05-06"})
	equal(t, "legs done", len(summary.Done[1]), len(routes.Days[0].Legs))
	equal(t, "out of date", summary.Outdated, []string{})
	equal(t, "the mark", p.Marks()[p.Named(road)[0]], worklist.Mark{LastGraded: "2030-05-06"})

	_, rest := p.Plan()
	equal(t, "what is left", []any{len(rest.Days), gradedRoad(rest.Days[0]).Road}, []any{1, gradedRoad(routes.Days[1]).Road})
	equal(t, "the finished day", get[plan.Plan](p, planPath), routes)

	// It can be taken back even once the segment has been cut in two.
	p.Run("POST", "/edits", object{"kind": "split", "points": []orb.Point{gradedRoad(routes.Days[0]).Line.Bound().Center()}})
	equal(t, "legs done", markDone(p, planPath, 1, object{"done": false}).Done, map[int][]int{})
	for _, half := range p.Named(road) {
		equal(t, "the mark", p.Marks()[half], worklist.Mark{Selected: true, LastGraded: "2030-01-02"})
	}
	p.Refused(http.StatusBadRequest, "PATCH", planPath+"/days/1/done", object{"done": true, "legs": []int{99}})
	p.Refused(http.StatusBadRequest, "PATCH", planPath+"/days/1/done", object{"done": true, "date": "6 May"})
	p.Refused(http.StatusNotFound, "PATCH", planPath+"/days/3/done", object{"done": true})
	equal(t, "legs done after refusals", p.Plans()[1].Done, map[int][]int{})
}

func TestReplanningStartsWhereTheGraderStands(t *testing.T) {
	p, planPath, routes := twoDays(start(t))
	p.Adjust(func(s *plan.Settings) { s.Graders[0].DayS = 8 * 3600 })
	leg := gradedRoad(routes.Days[0])
	markDone(p, planPath, 1, object{"done": true, "legs": []int{leg.Number}})
	startOf := func(r plan.Plan) orb.Point { return r.Days[0].Legs[0].Line[0] }
	for range 2 {
		_, rest := p.Plan()
		equal(t, "the start", startOf(rest), leg.Line[len(leg.Line)-1])
		equal(t, "follows", p.Plans()[0].After, path.Base(planPath))
	}
	afresh := p.Run("POST", "/plans", object{"search_s": 0.2, "after": ""})
	equal(t, "the start when asked", startOf(get[plan.Plan](p, "/plans/"+afresh.Plan)), servertest.Depot)
}

func TestOnlyTheLastPassFinishesARoad(t *testing.T) {
	p := start(t).NewSmallForest("Ours")
	spur := p.Named("North Spur")[0]
	p.Mark(object{"selected": true, "passes": 2, "grade_only": "backward"}, spur)
	planPath, routes := p.Plan()
	var selected []bool
	for _, leg := range routes.Days[0].Legs {
		if leg.Action == plan.Grade {
			markDone(p, planPath, 1, object{"done": true, "legs": []int{leg.Number}})
			selected = append(selected, p.Marks()[spur].Selected)
		}
	}
	equal(t, "still to grade after each pass", selected, []bool{true, false})
}

func TestPartsOfASegmentAreTakenBackInAnyOrder(t *testing.T) {
	p := start(t).NewSmallForest("Ours")
	spur := p.Named("North Spur")[0]
	p.Mark(object{"selected": true, "passes": 4}, spur)
	p.Adjust(func(s *plan.Settings) { s.Graders[0].DayS = 3000 })
	planPath, routes := p.Plan()
	if len(routes.Days) < 2 || len(routes.Unserved) > 0 {
		t.Fatalf("%d days, and %v left out", len(routes.Days), routes.Unserved)
	}
	for _, day := range routes.Days {
		markDone(p, planPath, day.Number, object{"done": true, "date": "2030-05-06"})
	}
	equal(t, "all done", p.Marks()[spur], worklist.Mark{Passes: 4, LastGraded: "2030-05-06"})
	leftM := 0.0
	for _, day := range routes.Days {
		markDone(p, planPath, day.Number, object{"done": false})
		leftM += day.GradedM
		gotM := 0.0
		for _, span := range p.Marks()[spur].Remaining(1111.2) {
			gotM += span.LengthM()
		}
		near(t, "left to grade", gotM, leftM, 2)
	}
	equal(t, "none done", p.Marks()[spur], worklist.Mark{Passes: 4, Selected: true})
}

func TestARecordedTrackIsProposedThenConfirmed(t *testing.T) {
	p, planPath, routes := twoDays(start(t))
	before, day := p.Marks(), routes.Days[1]
	track := `<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1"><trk><trkseg>`
	noon := time.Date(2030, 5, 6, 12, 0, 0, 0, time.Local)
	for _, leg := range day.Legs {
		const fixes = 40
		from, to := leg.Line[0], leg.Line[len(leg.Line)-1]
		for i := range fixes + 1 {
			share := float64(i) / fixes
			at := noon.Add(time.Duration(leg.StartS+leg.TurnS+share*(leg.Seconds-leg.TurnS)) * time.Second)
			track += fmt.Sprintf(`<trkpt lon="%f" lat="%f"><time>%s</time></trkpt>`, from[0]+share*(to[0]-from[0]), from[1]+share*(to[1]-from[1]), at.Format(time.RFC3339))
		}
	}
	match := servertest.Call[project.TrackMatch](p.Client, "POST", "/tracks", files{{Name: "cab.gpx", Content: []byte(track + "</trkseg></trk></gpx>")}})
	near(t, "graded", match.LengthM, 1111, 60)
	equal(t, "before it is confirmed", p.Marks(), before)

	p.Do("POST", "/graded", object{"network_version": match.NetworkVersion, "stretches": match.Stretches, "plan": path.Base(planPath)})
	equal(t, "the mark", p.Marks()[p.Named(nameOf(day))[0]], worklist.Mark{LastGraded: "2030-05-06"})
	done := p.Plans()[0].Done
	equal(t, "legs done by day", []int{len(done[1]), len(done[2])}, []int{0, len(day.Legs)})
	markDone(p, planPath, 2, object{"done": false})
	equal(t, "taken back", p.Marks(), before)
}

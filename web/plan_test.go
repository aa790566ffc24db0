package web_test

import (
	"fmt"
	"mime"
	"net/http"
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/jobs"
	"github.com/graderoute/graderoute/internal/plan"
)

func TestAPlanByHand(t *testing.T) {
	s := start(t)
	p := s.NewSmallForest("Ours")
	mentions(t, p.Refused(http.StatusBadRequest, "POST", "/plans", nil).Message, "selected")
	p.Select("North Spur", "Island Road")
	p.Refused(http.StatusBadRequest, "POST", "/plans", object{"search_s": 1e9})
	job := p.Run("POST", "/plans", object{"search_s": 0.2, "name": "Spring"})

	// Out and back along half of Main Road (2 × 143 s), up the spur (200 s), turn (120 s), grade down (667 s).
	near(t, "total", job.Best.TotalS, 1273.4, 2)
	near(t, "left out", job.Best.UnservedM, 780, 1)
	equal(t, "the job's plan", get[plan.Plan](p, "/jobs/"+job.ID+"/plan"), get[plan.Plan](p, "/plans/"+job.Plan))
	p.Plan()
	p.Do("PATCH", "/plans/"+job.Plan, object{"name": "Summer"})
	equal(t, "names", []string{p.Plans()[0].Name, p.Plans()[1].Name}, []string{"Plan 2", "Summer"})
	s.NewProject("Other").Refused(http.StatusNotFound, "GET", "/plans/"+job.Plan, nil)
	p.Do("DELETE", "/plans/"+job.Plan, nil)
	p.Refused(http.StatusNotFound, "GET", "/plans/"+job.Plan, nil)
}

func TestAPlanSaysWhyItIsOutOfDate(t *testing.T) {
	p, _, _ := twoDays(start(t))
	expect := func(words ...string) {
		t.Helper()
		reasons := p.Plans()[0].Outdated
		equal(t, fmt.Sprint(reasons), len(reasons), len(words))
		mentions(t, strings.Join(reasons, " "), words...)
	}
	p.Adjust(func(s *plan.Settings) { s.Units = plan.US })
	p.Mark(object{"roughness": 3}, 0)
	expect()
	changed := p.Mark(object{"selected": true, "closed": true}, p.Named("Island Road")...)
	expect("work list", "closure")
	p.Change(changed.Undo)
	edit := p.Run("POST", "/edits", object{"kind": "split", "points": []orb.Point{{-103.74, 44.435}}}).Edit
	expect("roads")
	p.Run("DELETE", "/edits/"+edit, nil)
	expect()
	p.Do("PUT", "/depot", object{"at": orb.Point{-103.745, 44.43}})
	expect("depot")
	p.Adjust(func(s *plan.Settings) { s.Passes = 2 })
	expect("depot", "settings")
}

func TestASolveShowsItsBestAndKeepsItWhenStopped(t *testing.T) {
	s := start(t)
	p := s.NewGrid(1500, "all")
	job := p.Start("POST", "/plans", object{"search_s": 3600})
	small := s.NewSmallForest("Waits its turn")
	small.Select("North Spur")
	queued := small.Start("POST", "/plans", nil)
	equal(t, "the second solve", queued.State, jobs.Queued)
	small.Refused(http.StatusNotFound, "GET", "/jobs/"+queued.ID+"/plan", nil)
	small.Refused(http.StatusConflict, "DELETE", "/jobs/"+queued.ID, nil)

	for job.Improvements == 0 && job.State == jobs.Running {
		job = get[jobs.Status](p, "/jobs/"+job.ID+"?wait=0.05")
	}
	live := get[plan.Plan](p, "/jobs/"+job.ID+"/plan")
	p.Do("POST", "/jobs/"+job.ID+"/stop", nil)
	job = p.Wait(job)
	if job.State != jobs.Done || job.Best.Cost > live.Cost || job.Best.GradedM < 0.999*p.State().Network.LengthM {
		t.Errorf("%s with %+v, after %+v", job.State, job.Best, live.Totals)
	}
	equal(t, "the second solve", small.Wait(queued).State, jobs.Done)
}

func TestDownloads(t *testing.T) {
	p, planPath, routes := twoDays(start(t))
	p.Do("PATCH", "", object{"name": `Forêt "Nord"/1`})
	second := gradedRoad(routes.Days[1]).Road
	for query, want := range map[string][]string{
		"gpx": {"PK", "day-01.gpx", "day-02.gpx"}, "gpx&day=2&gpx=plain": {"<gpx", second}, "pdf": {"%PDF"}, "kml": {"<kml", second},
		"geojson&day=2": {"FeatureCollection", second}, "csv": {second}, "days-csv": {"Grader 1"}, "xlsx": {"xl/workbook.xml"},
	} {
		got := p.Do("GET", planPath+"/download?format="+query, nil)
		mentions(t, string(got.Body), want...)
		kind, parameters, err := mime.ParseMediaType(got.Header.Get("Content-Disposition"))
		if err != nil || kind != "attachment" || strings.ContainsAny(parameters["filename"], `"/`) {
			t.Errorf("%s: %s, %v", query, got.Header.Get("Content-Disposition"), err)
		}
	}
	p.Adjust(func(s *plan.Settings) { s.Units = plan.US })
	mentions(t, string(p.Do("GET", planPath+"/download?format=csv", nil).Body), "mi")
	for _, query := range []string{"doc", "pdf&paper=a0", "gpx&gpx=other", "gpx&day=one"} {
		p.Refused(http.StatusBadRequest, "GET", planPath+"/download?format="+query, nil)
	}
	p.Refused(http.StatusNotFound, "GET", planPath+"/download?format=gpx&day=3", nil)
}

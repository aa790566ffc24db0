package web_test

import (
	"bytes"
	"image/png"
	"net/http"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/servertest"
)

type link struct{ ID, URL string }

func createLink(p servertest.Project, planPath string, day int) link {
	return servertest.Call[link](p.Client, "POST", "/links", object{"plan": path.Base(planPath), "day": day})
}

func tokenOf(l link) string { return path.Base(l.URL) }

// twoDays returns a project whose plan grades one spur on each of two days.
func twoDays(s *servertest.Server) (servertest.Project, string, plan.Plan) {
	p := s.NewSmallForest("Spurs")
	p.Select("North Spur", "South Spur")
	p.Adjust(func(s *plan.Settings) { s.Graders[0].DayS = 1800 })
	path, routes := p.Plan()
	if len(routes.Days) != 2 {
		s.T.Fatalf("%d days", len(routes.Days))
	}
	return p, path, routes
}

func gradedRoad(day plan.Day) plan.Leg {
	return day.Legs[slices.IndexFunc(day.Legs, func(l plan.Leg) bool { return l.Action == plan.Grade })]
}

// nameOf returns the name of the road that a day grades, without its number.
func nameOf(day plan.Day) string {
	name, _, _ := strings.Cut(gradedRoad(day).Road, " (")
	return name
}

func TestACabLinkOpensItsOwnDayUntilRevoked(t *testing.T) {
	var log bytes.Buffer
	s := startLocked(t, "https://roads.example", &log)
	p, planPath, routes := twoDays(s)
	l := createLink(p, planPath, 2)
	equal(t, "asked again", createLink(p, planPath, 2), l)
	equal(t, "listed", get[[]link](p, "/links"), []link{l})
	mentions(t, l.URL, "https://roads.example/cab/")
	if _, err := png.Decode(bytes.NewReader(p.Do("GET", "/links/"+l.ID+"/qr", nil).Body)); err != nil {
		t.Error(err)
	}
	p.Refused(http.StatusNotFound, "POST", "/links", object{"plan": path.Base(planPath), "day": 3})

	phone := &servertest.Client{T: t, URL: s.URL + "/cab/" + tokenOf(l)}
	status := func() int { return phone.Send(phone.NewRequest("GET", "/", nil)).Status }
	phone.Do("GET", "/day.json", nil)
	gpx := string(phone.Do("GET", "/day.gpx?day=1", nil).Body)
	mentions(t, gpx, gradedRoad(routes.Days[1]).Cue)
	if strings.Contains(gpx, nameOf(routes.Days[0])) {
		t.Error("the link gave away another day")
	}
	p.Do("DELETE", "", nil)
	equal(t, "with the project deleted", status(), http.StatusNotFound)
	p.Do("POST", "/restore", nil)
	equal(t, "with it restored", status(), http.StatusOK)
	p.Do("DELETE", "/links/"+l.ID, nil)
	equal(t, "revoked", status(), http.StatusNotFound)
	if createLink(p, planPath, 2).URL == l.URL {
		t.Error("a revoked link came back")
	}
	s.Stop()
	mentions(t, log.String(), "/cab/:token")
	if strings.Contains(log.String(), tokenOf(l)) {
		t.Error("the log holds a cab link")
	}
}

func TestAPDFHasCabLinksOnlyWhereAPhoneCanReachTheServer(t *testing.T) {
	for s, want := range map[*servertest.Server]bool{start(t): false, startLocked(t, "https://roads.example", nil): true} {
		info := servertest.Call[struct{ Reachable, HTTPS bool }](s.Client, "GET", "/api/server", nil)
		equal(t, "reachable", info.Reachable, want)
		equal(t, "https", info.HTTPS, want)
		p, planPath, _ := twoDays(s)
		mentions(t, string(p.Do("GET", planPath+"/download?format=pdf&day=1&paper=a4", nil).Body[:5]), "%PDF")
		equal(t, "a link was made", len(get[[]link](p, "/links")) == 1, want)
	}
}

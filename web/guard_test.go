package web_test

import (
	"io"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/access"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/servertest"
)

const (
	password = "correct horse"
	token    = "a-token-for-the-scripts"
)

func startLocked(t *testing.T, publicURL string, log io.Writer) *servertest.Server {
	return startWith(t, servertest.Options{NoDemo: true, Log: log, Access: access.Config{Password: password, Token: token, PublicURL: publicURL}})
}

// eachRoute calls visit with a maker of requests for every route, on a project that exists.
func eachRoute(s *servertest.Server, projectID string, visit func(route *echo.Route, request func() *http.Request)) {
	if len(s.App.Routes()) < 50 {
		s.T.Fatal("the routes were not found")
	}
	for _, route := range s.App.Routes() {
		path := routeParameter.ReplaceAllString(strings.NewReplacer(":project", projectID, "*", "app.js").Replace(route.Path), "1")
		visit(route, func() *http.Request { return s.NewRequest(route.Method, path, object{"name": "changed"}) })
	}
}

func TestEveryRouteRefusesForeignHostsAndCrossSiteWrites(t *testing.T) {
	for _, s := range []*servertest.Server{start(t), startLocked(t, "", nil)} {
		p := s.NewProject("Ours")
		before := p.State()
		eachRoute(s, p.ID, func(route *echo.Route, request func() *http.Request) {
			tries := map[string]*http.Request{"a foreign host": request()}
			tries["a foreign host"].Host = "other.example"
			if route.Method != "GET" && route.Method != "HEAD" {
				tries["a foreign origin"], tries["another site"] = request(), request()
				tries["a foreign origin"].Header.Set("Origin", "https://other.example")
				tries["another site"].Header.Set("Sec-Fetch-Site", "cross-site")
			}
			for name, r := range tries {
				if got := s.Send(r); got.Status != http.StatusForbidden {
					t.Errorf("%s %s from %s: %d", route.Method, route.Path, name, got.Status)
				}
			}
		})
		equal(t, "the project", p.State(), before)
	}
}

func TestEveryRouteNeedsALoginButThese(t *testing.T) {
	open := []string{"/healthz", "/login", "/static/*", "/cab/:token", "/cab/:token/*"}
	s := startLocked(t, "", io.Discard)
	p := s.NewSmallForest("Ours")
	p.Select("North Spur")
	path, _ := p.Plan()
	cabToken := tokenOf(createLink(p, path, 1))
	before := p.State()
	eachRoute(s, p.ID, func(route *echo.Route, request func() *http.Request) {
		if slices.Contains(open, route.Path) {
			return
		}
		for name, header := range map[string]http.Header{
			"nothing":           {},
			"a wrong token":     {"Authorization": {"Bearer " + strings.ToUpper(token)}},
			"an empty token":    {"Authorization": {"Bearer "}},
			"a cab link":        {"Authorization": {"Bearer " + cabToken}},
			"a made-up session": {"Cookie": {"graderoute_session=" + cabToken}},
		} {
			r := request()
			r.Header = header
			got := s.Send(r)
			if got.Status != http.StatusUnauthorized && (got.Status != http.StatusSeeOther || !strings.HasPrefix(got.Header.Get("Location"), "/login?")) {
				t.Errorf("%s %s with %s: %d", route.Method, route.Path, name, got.Status)
			}
		}
	})
	equal(t, "the project", p.State(), before)
}

func TestPagesForbidInlineCodeAndKeepNamesAsText(t *testing.T) {
	s := start(t)
	p := s.NewProject("</title><script>x</script>")
	page := s.Do("GET", "/projects/"+p.ID, nil)
	policy := page.Header.Get("Content-Security-Policy")
	mentions(t, policy, "default-src 'none'", "script-src 'self';", "style-src 'self';", "frame-ancestors 'none'")
	equal(t, "referrer policy", page.Header.Get("Referrer-Policy"), "strict-origin-when-cross-origin")
	mentions(t, string(page.Body), `<div id="app">`, "&lt;/title&gt;&lt;script&gt;")
	mentions(t, s.Do("GET", "/static/app.js", nil).Header.Get("Content-Type"), "text/javascript")

	missing := s.Send(s.NewRequest("GET", "/projects/absent", nil))
	equal(t, "status", missing.Status, http.StatusNotFound)
	mentions(t, string(missing.Body), "<html", "no such project")
	equal(t, "code", s.Refused(http.StatusNotFound, "GET", "/api/absent", nil).Code, fault.NotFound)
	s.Refused(http.StatusMethodNotAllowed, "PUT", "/api/projects", nil)
}

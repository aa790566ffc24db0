package web_test

import (
	"bytes"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/internal/servertest"
)

func logIn(s *servertest.Server, password, next, client string) servertest.Response {
	r := s.NewRequest("POST", "/login", url.Values{"password": {password}, "next": {next}}.Encode())
	r.Header = http.Header{"Content-Type": {"application/x-www-form-urlencoded"}, "X-Forwarded-For": {client}}
	return s.Send(r)
}

func TestLogInAndOut(t *testing.T) {
	var log bytes.Buffer
	s := startLocked(t, "https://roads.example", &log)
	next := "/projects/" + s.NewProject("Ours").ID + "?plan=1"
	wrong := logIn(s, "wrong horse", next, "192.0.2.1")
	equal(t, "status", wrong.Status, http.StatusUnauthorized)
	mentions(t, string(wrong.Body), "not the password")

	right := logIn(s, password, next, "192.0.2.1")
	equal(t, "where to", right.Header.Get("Location"), next)
	mentions(t, right.Header.Get("Set-Cookie"), "HttpOnly", "Secure", "SameSite=Lax")
	cookie, _, _ := strings.Cut(right.Header.Get("Set-Cookie"), ";")
	withCookie := func(method, path string) int {
		r := s.NewRequest(method, path, nil)
		r.Header = http.Header{"Cookie": {cookie}}
		return s.Send(r).Status
	}
	equal(t, "logged in", withCookie("GET", "/api/projects"), http.StatusOK)
	withCookie("POST", "/logout")
	equal(t, "logged out", withCookie("GET", "/api/projects"), http.StatusUnauthorized)

	for _, elsewhere := range []string{"//other.example", "https://other.example/", `/\other.example`, ""} {
		equal(t, elsewhere, logIn(s, password, elsewhere, "192.0.2.1").Header.Get("Location"), "/")
	}
	s.Stop()
	mentions(t, log.String(), "route=/login status=401", "client=192.0.2.1")
	for _, secret := range []string{"horse", token, strings.TrimPrefix(cookie, "graderoute_session=")} {
		if strings.Contains(log.String(), secret) {
			t.Errorf("the log holds %q", secret)
		}
	}
}

func TestWrongPasswordsAreLimitedByClient(t *testing.T) {
	s := startLocked(t, "", nil)
	for i := range 5 {
		// The proxy adds the last address. What comes before it is the client's own word.
		equal(t, "a wrong password", logIn(s, "wrong horse", "", fmt.Sprintf("198.51.100.%d, 192.0.2.1", i)).Status, http.StatusUnauthorized)
	}
	equal(t, "the sixth try", logIn(s, password, "", "192.0.2.1").Status, http.StatusTooManyRequests)
	equal(t, "another client", logIn(s, password, "", "192.0.2.2").Status, http.StatusSeeOther)
}

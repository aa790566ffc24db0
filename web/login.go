package web

import (
	"net/http"
	"net/url"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/access"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/store"
	"github.com/graderoute/graderoute/templates"
)

const maxLoginBytes = 1 << 20

func (s *Server) showLogin(c echo.Context) error {
	next := localPath(c.QueryParam("next"))
	if s.logins == nil {
		return c.Redirect(http.StatusSeeOther, next)
	}
	return sendPage(c, http.StatusOK, templates.Login(next, ""))
}

func (s *Server) logIn(c echo.Context) error {
	if err := limitBody(c, maxLoginBytes); err != nil {
		return err
	}
	r := c.Request()
	next := localPath(r.PostFormValue("next"))
	if s.logins == nil {
		return c.Redirect(http.StatusSeeOther, next)
	}
	session, err := s.logins.LogIn(r.Context(), c.RealIP(), r.PostFormValue("password"))
	if fault.CodeOf(err) != fault.Internal {
		problem, status := describe(err)
		return sendPage(c, status, templates.Login(next, problem.Message))
	}
	if err != nil {
		return err
	}
	s.setSession(c, session, int(access.SessionLife.Seconds()))
	return c.Redirect(http.StatusSeeOther, next)
}

func (s *Server) setSession(c echo.Context, session string, seconds int) {
	c.SetCookie(&http.Cookie{
		Name: sessionCookie, Value: session, Path: "/", MaxAge: seconds,
		HttpOnly: true, Secure: s.config.Access.HTTPS(), SameSite: http.SameSiteLaxMode,
	})
}

// localPath returns where to go after a login: one of our own pages, and never another site.
func localPath(next string) string {
	u, err := url.Parse(next)
	if err != nil || u.Path != "/projects" && !store.IsID(strings.TrimPrefix(u.Path, "/projects/")) || !strings.HasPrefix(u.Path, "/") {
		return "/"
	}
	return (&url.URL{Path: u.Path, RawQuery: u.Query().Encode()}).String()
}

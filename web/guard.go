package web

import (
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/fault"
)

const sessionCookie = "graderoute_session"

// contentPolicy lets a page run only our own script. Images may come from any HTTPS host,
// because the user can name a tile server.
const contentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; connect-src 'self'; " +
	"img-src 'self' data: blob: https:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"

func setHeaders(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		h := c.Response().Header()
		h.Set("Content-Security-Policy", contentPolicy)
		h.Set("X-Content-Type-Options", "nosniff")
		h.Set("X-Frame-Options", "DENY")
		h.Set("Cross-Origin-Opener-Policy", "same-origin")
		h.Set("Cross-Origin-Resource-Policy", "same-origin")
		h.Set("Referrer-Policy", "strict-origin-when-cross-origin") // OpenStreetMap refuses tiles without a Referer
		h.Set("Cache-Control", "no-store")
		return next(c)
	}
}

// guard stands before every route, so a new one needs a login unless it is put in openRoutes.
func (s *Server) guard(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		if err := s.config.Access.Check(c.Request()); err != nil {
			return err
		}
		if s.logins == nil || slices.Contains(openRoutes, c.Path()) {
			return next(c)
		}
		switch known, err := s.isLoggedIn(c.Request()); {
		case err != nil:
			return err
		case known:
			return next(c)
		case !isAPI(c) && c.Request().Method == http.MethodGet:
			return c.Redirect(http.StatusSeeOther, "/login?next="+url.QueryEscape(c.Request().URL.RequestURI()))
		}
		c.Response().Header().Set("WWW-Authenticate", "Bearer")
		return fault.New(fault.Unauthorized, "Log in first. A script sends the header Authorization: Bearer TOKEN.")
	}
}

func (s *Server) isLoggedIn(r *http.Request) (bool, error) {
	if scheme, token, _ := strings.Cut(r.Header.Get("Authorization"), " "); strings.EqualFold(scheme, "Bearer") {
		return s.logins.IsToken(token), nil
	}
	if cookies := r.CookiesNamed(sessionCookie); len(cookies) > 0 {
		return s.logins.IsSession(r.Context(), cookies[0].Value)
	}
	return false, nil
}

func isAPI(c echo.Context) bool { return strings.HasPrefix(c.Request().URL.Path, "/api/") }

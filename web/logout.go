package web

import (
	"net/http"

	"github.com/labstack/echo/v4"
)

func (s *Server) logOut(c echo.Context) error {
	if cookie, err := c.Cookie(sessionCookie); err == nil && s.logins != nil {
		if err := s.logins.LogOut(c.Request().Context(), cookie.Value); err != nil {
			return err
		}
	}
	s.setSession(c, "", -1)
	return c.Redirect(http.StatusSeeOther, "/login")
}

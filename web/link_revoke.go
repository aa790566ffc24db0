package web

import "github.com/labstack/echo/v4"

func (s *Server) revokeLink(c echo.Context) error {
	return sendNothing(c, s.projects.RevokeLink(c.Request().Context(), c.Param("project"), c.Param("link")))
}

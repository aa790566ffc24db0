package web

import (
	"net/http"

	"github.com/labstack/echo/v4"
)

func (s *Server) deleteProject(c echo.Context) error {
	if c.QueryParam("forever") == "true" {
		return sendNothing(c, s.projects.Erase(c.Request().Context(), c.Param("project")))
	}
	return sendNothing(c, s.projects.Delete(c.Request().Context(), c.Param("project")))
}

func (s *Server) restoreProject(c echo.Context) error {
	p, err := s.projects.Restore(c.Request().Context(), c.Param("project"))
	return s.sendProject(c, http.StatusOK, p, err)
}

package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/project"
)

func (s *Server) markGraded(c echo.Context) error {
	graded, err := readJSON[project.Graded](c)
	if err != nil {
		return err
	}
	changed, err := s.projects.MarkGraded(c.Request().Context(), c.Param("project"), graded)
	return sendJSON(c, http.StatusOK, changed, err)
}

package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/project"
)

func (s *Server) markDone(c echo.Context) error {
	day, err := wholeNumber("day", c.Param("day"))
	if err != nil {
		return err
	}
	change, err := readJSON[project.DoneChange](c)
	if err != nil {
		return err
	}
	summary, err := s.projects.MarkDone(c.Request().Context(), c.Param("project"), c.Param("plan"), day, change)
	return sendJSON(c, http.StatusOK, summary, err)
}

package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/project"
)

func (s *Server) startPlan(c echo.Context) error {
	request, err := readJSON[project.PlanRequest](c)
	if err != nil {
		return err
	}
	job, err := s.projects.StartPlan(c.Request().Context(), c.Param("project"), request)
	return sendJSON(c, http.StatusAccepted, job, err)
}

package web

import (
	"net/http"

	"github.com/labstack/echo/v4"
)

func (s *Server) listPlans(c echo.Context) error {
	plans, err := s.projects.Plans(c.Request().Context(), c.Param("project"))
	return sendJSON(c, http.StatusOK, plans, err)
}

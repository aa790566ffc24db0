package web

import (
	"net/http"

	"github.com/labstack/echo/v4"
)

func (s *Server) showPlan(c echo.Context) error {
	body, err := s.projects.RoutesJSON(c.Request().Context(), c.Param("project"), c.Param("plan"))
	if err != nil {
		return err
	}
	return sendGzipped(c, http.StatusOK, echo.MIMEApplicationJSON, body)
}

package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/worklist"
)

func (s *Server) selectByRule(c echo.Context) error {
	rule, err := readJSON[worklist.Rule](c)
	if err != nil {
		return err
	}
	selection, err := s.projects.Select(c.Request().Context(), c.Param("project"), rule)
	return sendJSON(c, http.StatusOK, selection, err)
}

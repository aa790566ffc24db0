package web

import (
	"net/http"

	"github.com/labstack/echo/v4"
)

func (s *Server) renamePlan(c echo.Context) error {
	body, err := readJSON[named](c)
	if err != nil {
		return err
	}
	summary, err := s.projects.RenamePlan(c.Request().Context(), c.Param("project"), c.Param("plan"), body.Name)
	return sendJSON(c, http.StatusOK, summary, err)
}

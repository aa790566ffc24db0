package web

import (
	"net/http"

	"github.com/labstack/echo/v4"
)

func (s *Server) listProjects(c echo.Context) error {
	list, err := s.projects.List(c.Request().Context())
	return sendJSON(c, http.StatusOK, list, err)
}

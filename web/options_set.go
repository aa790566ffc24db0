package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/project"
)

func (s *Server) setImportOptions(c echo.Context) error {
	change, err := readJSON[project.OptionsChange](c)
	if err != nil {
		return err
	}
	job, err := s.projects.SetOptions(c.Request().Context(), c.Param("project"), change)
	return sendJSON(c, http.StatusAccepted, job, err)
}

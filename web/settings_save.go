package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/project"
)

func (s *Server) saveSettings(c echo.Context) error {
	change, err := readJSON[project.SettingsChange](c)
	if err != nil {
		return err
	}
	p, err := s.projects.SaveSettings(c.Request().Context(), c.Param("project"), change)
	return s.sendProject(c, http.StatusOK, p, err)
}

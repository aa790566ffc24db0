package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/project"
)

func (s *Server) importProject(c echo.Context) error {
	return s.withFile(c, project.MaxArchiveBytes, func(path string) error {
		p, err := s.projects.Import(c.Request().Context(), path)
		return s.sendProject(c, http.StatusCreated, p, err)
	})
}

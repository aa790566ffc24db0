package web

import (
	"net/http"

	"github.com/labstack/echo/v4"
)

func (s *Server) renameProject(c echo.Context) error {
	body, err := readJSON[named](c)
	if err != nil {
		return err
	}
	p, err := s.projects.Rename(c.Request().Context(), c.Param("project"), body.Name)
	return s.sendProject(c, http.StatusOK, p, err)
}

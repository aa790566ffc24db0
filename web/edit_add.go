package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/forest"
)

func (s *Server) addEdit(c echo.Context) error {
	edit, err := readJSON[forest.Edit](c)
	if err != nil {
		return err
	}
	job, err := s.projects.AddEdit(c.Request().Context(), c.Param("project"), edit)
	return sendJSON(c, http.StatusAccepted, job, err)
}

func (s *Server) undoEdit(c echo.Context) error {
	job, err := s.projects.UndoEdit(c.Request().Context(), c.Param("project"), c.Param("edit"))
	return sendJSON(c, http.StatusAccepted, job, err)
}

package web

import (
	"net/http"

	"github.com/labstack/echo/v4"
)

func (s *Server) showMarks(c echo.Context) error {
	marks, err := s.projects.Marks(c.Request().Context(), c.Param("project"))
	return sendJSON(c, http.StatusOK, marks, err)
}

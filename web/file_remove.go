package web

import (
	"net/http"

	"github.com/labstack/echo/v4"
)

func (s *Server) removeFile(c echo.Context) error {
	job, err := s.projects.RemoveFile(c.Request().Context(), c.Param("project"), c.Param("file"))
	return sendJSON(c, http.StatusAccepted, job, err)
}

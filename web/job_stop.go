package web

import (
	"net/http"

	"github.com/labstack/echo/v4"
)

func (s *Server) stopJob(c echo.Context) error {
	job, err := s.projects.Jobs.Stop(c.Param("project"), c.Param("job"))
	return sendJSON(c, http.StatusAccepted, job, err)
}

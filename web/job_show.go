package web

import (
	"net/http"
	"time"

	"github.com/labstack/echo/v4"
)

const maxWaitS = 60

func (s *Server) showJob(c echo.Context) error {
	seconds, err := optionalAmount(c, "wait")
	if err != nil {
		return err
	}
	patience := time.Duration(min(seconds, maxWaitS) * float64(time.Second))
	job, err := s.projects.Jobs.Wait(c.Request().Context(), c.Param("project"), c.Param("job"), patience)
	return sendJSON(c, http.StatusOK, job, err)
}

func (s *Server) showJobPlan(c echo.Context) error {
	body, err := s.projects.LiveJSON(c.Request().Context(), c.Param("project"), c.Param("job"))
	if err != nil {
		return err
	}
	return sendGzipped(c, http.StatusOK, echo.MIMEApplicationJSON, body)
}

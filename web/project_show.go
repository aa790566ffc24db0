package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/jobs"
	"github.com/graderoute/graderoute/internal/store"
)

func (s *Server) showProject(c echo.Context) error {
	// The jobs are read first: one that is no longer among them has left its change in the project.
	unfinished := s.projects.Jobs.Unfinished(c.Param("project"))
	p, err := s.projects.Get(c.Request().Context(), c.Param("project"))
	return sendJSON(c, http.StatusOK, projectWithJobs{p, unfinished}, err)
}

type projectWithJobs struct {
	store.Project
	Jobs []jobs.Status `json:"jobs"`
}

// sendProject answers with a project that a request has just changed, unless there is an error.
func (s *Server) sendProject(c echo.Context, status int, p store.Project, err error) error {
	return sendJSON(c, status, projectWithJobs{p, s.projects.Jobs.Unfinished(p.ID)}, err)
}

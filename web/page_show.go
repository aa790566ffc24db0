package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/templates"
)

// showHome leads to the project that was looked at last; at a first start that is the demo.
func (s *Server) showHome(c echo.Context) error {
	id, err := s.projects.LastOpened(c.Request().Context())
	if fault.CodeOf(err) == fault.NotFound {
		return c.Redirect(http.StatusFound, "/projects")
	}
	if err != nil {
		return err
	}
	return c.Redirect(http.StatusFound, "/projects/"+id)
}

func showProjects(c echo.Context) error {
	return sendPage(c, http.StatusOK, templates.App("Projects · graderoute"))
}

func (s *Server) showMap(c echo.Context) error {
	p, err := s.projects.Get(c.Request().Context(), c.Param("project"))
	if err != nil {
		return err
	}
	s.projects.NoteOpened(c.Request().Context(), p.ID)
	return sendPage(c, http.StatusOK, templates.App(p.Name+" · graderoute"))
}

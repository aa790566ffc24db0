package web

import (
	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/project"
	"github.com/graderoute/graderoute/web/cab"
)

// showCab serves the cab page. The token alone says which day: nothing else in the request can.
func (s *Server) showCab(c echo.Context) error {
	ctx, rest := c.Request().Context(), c.Param("*")
	link, err := s.projects.LinkByToken(ctx, c.Param("token"))
	if err == nil {
		_, err = s.projects.Get(ctx, link.ProjectID)
	}
	if fault.CodeOf(err) == fault.NotFound {
		cab.Withdrawn(c.Response(), c.Request())
		return nil
	}
	if err != nil {
		return err
	}
	return s.projects.UsePlan(ctx, link.ProjectID, link.PlanID, cab.NeedsMap(rest), func(e project.Exportable) error {
		return cab.Serve(c.Response(), c.Request(), rest, e.Job, link.Day)
	})
}

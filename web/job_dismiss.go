package web

import "github.com/labstack/echo/v4"

func (s *Server) dismissJob(c echo.Context) error {
	return sendNothing(c, s.projects.Jobs.Dismiss(c.Request().Context(), c.Param("project"), c.Param("job")))
}

package web

import "github.com/labstack/echo/v4"

func (s *Server) deletePlan(c echo.Context) error {
	return sendNothing(c, s.projects.DeletePlan(c.Request().Context(), c.Param("project"), c.Param("plan")))
}

package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/mapview"
)

func (s *Server) showFields(c echo.Context) error {
	v, err := s.projects.View(c.Request().Context(), c.Param("project"))
	if err != nil {
		return err
	}
	return sendJSON(c, http.StatusOK, mapview.NewFields(v.Forest()), nil)
}

func (s *Server) showValues(c echo.Context) error {
	v, err := s.projects.View(c.Request().Context(), c.Param("project"))
	if err != nil {
		return err
	}
	values, err := mapview.Values(v.Forest(), c.QueryParam("field"))
	return sendJSON(c, http.StatusOK, values, err)
}

package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/mapview"
)

func (s *Server) showSegment(c echo.Context) error {
	segment, err := wholeNumber("segment", c.Param("segment"))
	if err != nil {
		return err
	}
	v, err := s.projects.View(c.Request().Context(), c.Param("project"))
	if err != nil {
		return err
	}
	card, err := mapview.NewCard(v.Forest(), v.Revisions.Network, segment, v.Settings.Graders[0])
	return sendJSON(c, http.StatusOK, card, err)
}

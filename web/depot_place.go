package web

import (
	"net/http"

	"github.com/labstack/echo/v4"
	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/fault"
)

func (s *Server) placeDepot(c echo.Context) error {
	body, err := readJSON[struct {
		At     []float64 `json:"at"`
		Grader int       `json:"grader"`
	}](c)
	if err != nil {
		return err
	}
	if len(body.At) != 2 {
		return fault.New(fault.Invalid, "Give the depot's position as \"at\": [longitude, latitude].")
	}
	p, err := s.projects.PlaceDepot(c.Request().Context(), c.Param("project"), body.Grader, orb.Point(body.At))
	return s.sendProject(c, http.StatusOK, p, err)
}

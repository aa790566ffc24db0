package web

import (
	"net/http"

	"github.com/labstack/echo/v4"
)

func (s *Server) createLink(c echo.Context) error {
	body, err := readJSON[struct {
		Plan string `json:"plan"`
		Day  int    `json:"day"`
	}](c)
	if err != nil {
		return err
	}
	links, err := s.projects.LinkDays(c.Request().Context(), c.Param("project"), body.Plan, []int{body.Day})
	if err != nil {
		return err
	}
	return sendJSON(c, http.StatusOK, s.newLink(c, links[0]), nil)
}

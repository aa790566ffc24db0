package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/project"
)

func (s *Server) changeMarks(c echo.Context) error {
	body, err := readJSON[struct {
		NetworkVersion int                  `json:"network_version"`
		Changes        []project.MarkChange `json:"changes"`
	}](c)
	if err != nil {
		return err
	}
	changed, err := s.projects.ChangeMarks(c.Request().Context(), c.Param("project"), body.NetworkVersion, body.Changes)
	return sendJSON(c, http.StatusOK, changed, err)
}

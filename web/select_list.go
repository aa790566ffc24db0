package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/worklist"
)

func (s *Server) selectByList(c echo.Context) error {
	return s.withFile(c, maxSmallUploadBytes, func(path string) error {
		rule, err := worklist.ReadRoadList(path)
		if err != nil {
			return err
		}
		selection, err := s.projects.Select(c.Request().Context(), c.Param("project"), rule)
		return sendJSON(c, http.StatusOK, selection, err)
	})
}

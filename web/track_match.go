package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/worklist"
)

func (s *Server) matchTrack(c echo.Context) error {
	kmh, err := optionalAmount(c, "grading_kmh")
	if err != nil {
		return err
	}
	return s.withFile(c, maxSmallUploadBytes, func(path string) error {
		match, err := s.projects.MatchTrack(c.Request().Context(), c.Param("project"), path, worklist.TrackOptions{GradingKmh: kmh})
		return sendJSON(c, http.StatusOK, match, err)
	})
}

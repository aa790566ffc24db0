package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/worklist"
)

func (s *Server) uploadReadings(c echo.Context) error {
	options := worklist.ReadingOptions{
		Column: c.QueryParam("column"), Layer: c.QueryParam("layer"), CRS: c.QueryParam("crs"), Encoding: c.QueryParam("encoding"),
	}
	return s.withFile(c, maxSmallUploadBytes, func(path string) error {
		report, err := s.projects.AddReadings(c.Request().Context(), c.Param("project"), path, options)
		return sendJSON(c, http.StatusOK, report, err)
	})
}

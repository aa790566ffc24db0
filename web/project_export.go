package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/export"
)

func (s *Server) exportProject(c echo.Context) error {
	archive, err := s.projects.Export(c.Request().Context(), c.Param("project"))
	if err != nil {
		return err
	}
	defer archive.Close()
	h := c.Response().Header()
	h.Set("Content-Type", "application/octet-stream") // Safari would unpack a zip
	h.Set("Content-Disposition", export.Attachment(archive.Project.Name, "project.graderoute"))
	if err := archive.Write(c.Response()); err != nil {
		s.config.Log.Warn("an export was broken off", "project", archive.Project.ID, "error", err)
		panic(http.ErrAbortHandler) // so that the client sees a failed download, and not a short file
	}
	return nil
}

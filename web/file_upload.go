package web

import (
	"cmp"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/project"
)

func (s *Server) uploadFiles(c echo.Context) error {
	ctx, id := c.Request().Context(), c.Param("project")
	// What would be refused anyway is refused before gigabytes are sent.
	_, err := s.projects.Get(ctx, id)
	if err := cmp.Or(err, s.projects.Jobs.CheckRoom()); err != nil {
		return err
	}
	upload, err := s.readUpload(c, project.MaxUploadBytes)
	if err != nil {
		return err
	}
	job, err := s.projects.AddFiles(ctx, id, upload, c.QueryParam("replace"))
	return sendJSON(c, http.StatusAccepted, job, err)
}

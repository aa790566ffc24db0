package web

import (
	"bytes"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/export"
)

func (s *Server) showLinkQR(c echo.Context) error {
	stored, err := s.projects.Link(c.Request().Context(), c.Param("project"), c.Param("link"))
	if err != nil {
		return err
	}
	var image bytes.Buffer
	if err := export.QRPNG(&image, s.newLink(c, stored).URL); err != nil {
		return err
	}
	return sendBytes(c, http.StatusOK, "image/png", image.Bytes())
}

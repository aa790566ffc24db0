package web

import (
	"context"
	"net/http"

	"github.com/labstack/echo/v4"
)

// showGzipped returns the handler for a part of a project that is kept ready as gzipped JSON.
func showGzipped(part func(ctx context.Context, projectID string) ([]byte, error)) echo.HandlerFunc {
	return func(c echo.Context) error {
		body, err := part(c.Request().Context(), c.Param("project"))
		if err != nil {
			return err
		}
		return sendGzipped(c, http.StatusOK, echo.MIMEApplicationJSON, body)
	}
}

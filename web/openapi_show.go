package web

import (
	_ "embed"
	"net/http"

	"github.com/labstack/echo/v4"
)

// openAPI describes every route under /api.
//
//go:embed openapi.yaml
var openAPI []byte

func showOpenAPI(c echo.Context) error {
	return sendBytes(c, http.StatusOK, "application/yaml", openAPI)
}

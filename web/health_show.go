package web

import (
	"net/http"

	"github.com/labstack/echo/v4"
)

func showHealth(c echo.Context) error { return c.String(http.StatusOK, "ok\n") }

package web

import (
	"fmt"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/geo/crs"
)

const maxSystemsFound = 50

func searchCRS(c echo.Context) error {
	found := []map[string]string{}
	for _, e := range crs.Search(c.QueryParam("q"), maxSystemsFound) {
		found = append(found, map[string]string{"code": fmt.Sprint("EPSG:", e.Code), "name": e.Name, "area": e.Area})
	}
	return sendJSON(c, http.StatusOK, found, nil)
}

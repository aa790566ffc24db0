package web

import (
	"cmp"
	"net/http"

	"github.com/labstack/echo/v4"
	"github.com/paulmach/orb/maptile"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/mapview"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/store"
)

func (s *Server) showHillshade(c echo.Context) error {
	p, tile, err := s.readTile(c)
	if err != nil {
		return err
	}
	image, err := s.projects.Hillshade(c.Request().Context(), &p, tile)
	if err != nil {
		return err
	}
	keepIfVersioned(c, p.Network.Terrain)
	return sendBytes(c, http.StatusOK, "image/png", image)
}

func (s *Server) showContours(c echo.Context) error {
	p, tile, err := s.readTile(c)
	if err != nil {
		return err
	}
	asked := plan.Units(c.QueryParam("units"))
	if asked != "" && asked != plan.Metric && asked != plan.US {
		return fault.New(fault.Invalid, "The units must be metric or us.")
	}
	body, err := s.projects.Contours(c.Request().Context(), &p, tile, cmp.Or(asked, p.Settings.Units))
	if err != nil {
		return err
	}
	if asked != "" {
		keepIfVersioned(c, p.Network.Terrain)
	}
	return sendGzipped(c, http.StatusOK, echo.MIMEApplicationJSON, body)
}

func (s *Server) readTile(c echo.Context) (p store.Project, tile maptile.Tile, err error) {
	z, errZ := wholeNumber("zoom", c.Param("z"))
	x, errX := wholeNumber("tile's x", c.Param("x"))
	y, errY := wholeNumber("tile's y", c.Param("y"))
	tile, err = mapview.NewTile(z, x, y)
	if err = cmp.Or(errZ, errX, errY, err); err == nil {
		p, err = s.projects.Get(c.Request().Context(), c.Param("project"))
	}
	return p, tile, err
}

// keepIfVersioned lets a browser keep a tile for a day where its address says which terrain it shows.
func keepIfVersioned(c echo.Context, terrain *store.Terrain) {
	if c.QueryParam("v") == terrain.Version {
		c.Response().Header().Set("Cache-Control", "private, max-age=86400")
	}
}

package mapview

import (
	"bytes"
	"image/png"
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"
	"github.com/paulmach/orb/simplify"

	"github.com/graderoute/graderoute/geo/dem"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/plan"
)

const (
	tilePixels   = 256
	maxZoom      = 22
	contourZoom  = 11 // the first with contours
	contourCells = 96 // across a tile
	majorEvery   = 5
)

// Contour intervals from contourZoom on; the last serves for every closer zoom.
var (
	metreIntervals = []float64{100, 50, 20, 20, 10, 5}
	footIntervals  = []float64{400, 200, 100, 40, 40, 20}
)

// NewTile returns a Web Mercator tile, or an error where there is no such tile.
func NewTile(z, x, y int) (maptile.Tile, error) {
	if z < 0 || z > maxZoom || min(x, y) < 0 || max(x, y) >= 1<<z {
		return maptile.Tile{}, fault.New(fault.NotFound, "There is no tile %d/%d/%d.", z, x, y)
	}
	return maptile.New(uint32(x), uint32(y), maptile.Zoom(z)), nil
}

// Hillshade returns a tile as a grey PNG.
func Hillshade(m *dem.Model, tile maptile.Tile) ([]byte, error) {
	var file bytes.Buffer
	encoder := png.Encoder{CompressionLevel: png.BestSpeed}
	err := encoder.Encode(&file, m.Hillshade(tile.Bound(), tilePixels, tilePixels))
	return file.Bytes(), err
}

// Contours are those of one tile.
type Contours struct {
	Unit     string    `json:"unit"`
	Interval float64   `json:"interval"`
	Contours []Contour `json:"contours"`
}

// Contour is a line of one height, in the Unit of its Contours.
type Contour struct {
	Height float64        `json:"height"`
	Major  bool           `json:"major"`
	Line   orb.LineString `json:"line"`
}

// NewContours traces a tile at an interval that suits its zoom and is round in the given units.
func NewContours(m *dem.Model, tile maptile.Tile, units plan.Units) *Contours {
	unit, unitM, intervals := "m", 1.0, metreIntervals
	if units == plan.US {
		unit, unitM, intervals = "ft", plan.FootM, footIntervals
	}
	c := &Contours{Unit: unit, Contours: []Contour{}}
	if tile.Z < contourZoom {
		return c
	}
	c.Interval = intervals[min(int(tile.Z-contourZoom), len(intervals)-1)]
	bound := tile.Bound()
	thinner := simplify.DouglasPeucker((bound.Top() - bound.Bottom()) / tilePixels / 4)
	for _, traced := range m.Contours(bound, contourCells, c.Interval*unitM) {
		step := math.Round(traced.HeightM / unitM / c.Interval)
		line := orb.Round(thinner.LineString(traced.Line), perDegree).(orb.LineString)
		c.Contours = append(c.Contours, Contour{Height: step * c.Interval, Major: int(step)%majorEvery == 0, Line: line})
	}
	return c
}

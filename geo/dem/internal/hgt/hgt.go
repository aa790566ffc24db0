// Package hgt reads SRTM tiles: one degree square of big-endian heights, placed by the file's name.
package hgt

import (
	"image"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/graderoute/graderoute/geo/crs"
	"github.com/graderoute/graderoute/geo/dem/internal/raster"
	"github.com/graderoute/graderoute/internal/fault"
)

var namePattern = regexp.MustCompile(`([NS])(\d\d)_?([EW])(\d{3})`)

// Read reads a tile. The name holds its south-west corner, as in "N44W104.hgt".
func Read(name string, data raster.Data) (*raster.Raster, error) {
	m := namePattern.FindStringSubmatch(strings.ToUpper(name))
	if m == nil {
		return nil, fault.New(fault.Invalid, "an .hgt file is placed by its name, and this name does not say where. "+
			"Give it back its original name, such as N44W104.hgt.")
	}
	south, _ := strconv.ParseFloat(m[2], 64)
	west, _ := strconv.ParseFloat(m[4], 64)
	if m[1] == "S" {
		south = -south
	}
	if m[3] == "W" {
		west = -west
	}
	side := int(math.Sqrt(float64(data.Size() / 2)))
	size := image.Pt(side, side)
	switch {
	case south >= 90 || south < -90 || math.Abs(west) > 180:
		return nil, fault.New(fault.Invalid, "%s is not a place on the earth. Give the file back its original name.", m[0])
	case data.Size() == 2*1801*3601: // beyond 50 degrees of latitude
		size = image.Pt(1801, 3601)
	case data.Size() != 2*int64(side)*int64(side) || side%600 != 1 || side == 1:
		return nil, raster.Damaged("%d bytes are not a tile of 1201 or 3601 cells square", data.Size())
	}
	transform := &raster.Affine{west, 1 / float64(size.X-1), 0, south + 1, 0, -1 / float64(size.Y-1)}
	transform.FromCentre()
	return &raster.Raster{
		Format: "SRTM", Transform: transform, System: crs.WGS84(), Whole: true, TrueZero: true,
		Band:   raster.Band{NoData: []float32{math.MinInt16}, Unit: "m"},
		Levels: []raster.Level{raster.Plain(size, raster.Samples{Kind: raster.Signed, Bytes: 2, PerCell: 1, BigEndian: true}, data)},
	}, nil
}

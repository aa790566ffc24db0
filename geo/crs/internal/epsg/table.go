// Package epsg holds the coordinate systems, datums and units of the EPSG Geodetic Parameter
// Dataset, which IOGP owns (https://epsg.org/terms-of-use.html), with Esri's names and codes
// (Apache License 2.0). The table is an extract of PROJ's proj.db; see ./generate.
package epsg

//go:generate go run ./generate /usr/share/proj/proj.db table.gob.gz

import (
	"math"

	"github.com/graderoute/graderoute/geo/crs/internal/projection"
)

// Table is the embedded extract. Every list is sorted by code.
type Table struct {
	Version    string // of the EPSG dataset
	Systems    []System
	Datums     []Datum
	Areas      []Area
	Ellipsoids []Ellipsoid
	Meridians  []Measure // degrees east of Greenwich
	Units      []Measure // metres or degrees
	Verticals  []Measure // metres per unit of a vertical system, negative for depths
	Zones      []Zone
}

// FirstEsriCode is where the codes that Esri assigned begin.
const FirstEsriCode = 32768

// Axes says which way a projected system's first and second coordinates grow in a file.
type Axes int

// Systems that EPSG lists northing first are stored easting first by every GIS, so count as EastNorth.
const (
	EastNorth Axes = iota
	WestSouth
	SouthWest
	WestNorth
)

// System is a geographic, projected or compound coordinate system.
type System struct {
	Code        int
	Name        string
	EsriName    string
	Datum, Area int
	Method      projection.Method // 0 for a geographic system
	Parameters  projection.Parameters
	Unit        float64 // metres, or degrees for a geographic system
	Axes        Axes
	HeightUnit  float64 // metres; 0 unless the system is compound
	Deprecated  bool
}

// Zone is a projection by itself, such as a UTM zone, which GeoTIFF may pair with any datum.
type Zone struct {
	Code       int
	Method     projection.Method
	Parameters projection.Parameters
}

// Datum ties an ellipsoid to the earth.
type Datum struct {
	Code        int
	Names       []string // the official one first
	Ellipsoid   projection.Ellipsoid
	MeridianDeg float64
	Shifts      []Shift // most accurate first
}

// Shift leads from a datum to WGS84 within an area.
type Shift struct {
	Helmert   Helmert
	Box       Box
	AccuracyM float64
}

// Helmert is in the order of TOWGS84: metres along X, Y and Z, arc-seconds about them
// (position vector convention), and parts per million of scale.
type Helmert [7]float64

// Box is in degrees. East exceeds 180 where the box crosses the antimeridian.
type Box struct{ West, South, East, North float64 }

// Size is in square degrees.
func (b Box) Size() float64 { return (b.East - b.West) * (b.North - b.South) }

// Centre returns the longitude and latitude of the box's middle.
func (b Box) Centre() (lon, lat float64) { return (b.West + b.East) / 2, (b.South + b.North) / 2 }

// Outside returns how many degrees of longitude or latitude a position lies outside the box.
func (b Box) Outside(lon, lat float64) float64 {
	east := lon - (b.West+b.East)/2
	east -= 360 * math.RoundToEven(east/360)
	return max(0, b.South-lat, lat-b.North, math.Abs(east)-(b.East-b.West)/2)
}

// Intersect returns what two boxes share, if anything.
func (b Box) Intersect(o Box) (Box, bool) {
	for _, turn := range []float64{0, 360, -360} {
		both := Box{max(b.West, o.West+turn), max(b.South, o.South), min(b.East, o.East+turn), min(b.North, o.North)}
		if both.West < both.East && both.South < both.North {
			return both, true
		}
	}
	return Box{}, false
}

// Area is where a system is meant to be used.
type Area struct {
	Code              int
	Name, Description string
	Box               Box
}

// Ellipsoid is a figure of the earth that has a code.
type Ellipsoid struct {
	Code  int
	Shape projection.Ellipsoid
}

// Measure is a number that has a code.
type Measure struct {
	Code  int
	Value float64
}

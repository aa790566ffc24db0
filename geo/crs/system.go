// Package crs converts between the coordinate systems of GIS files and WGS84.
//
// A point's first coordinate is its easting or longitude and its second its northing or latitude,
// as GIS files store them, whatever order EPSG lists. The few systems that count west and south,
// such as South Africa's Lo, keep their signs.
package crs

import (
	"math"

	"github.com/graderoute/graderoute/geo/crs/internal/epsg"
	"github.com/graderoute/graderoute/geo/crs/internal/projection"
	"github.com/paulmach/orb"
)

// System is a coordinate system. It is safe for concurrent use.
type System struct {
	def        definition
	projection projection.Projection // nil for a geographic system
	shift      *shift                // nil where the datum agrees with WGS84
	warnings   []string
}

var wgs84 = &System{def: definition{name: "WGS 84", code: 4326, ellipsoid: projection.WGS84, unit: 1}}

// WGS84 returns the system of longitude and latitude that GPS uses, EPSG:4326.
func WGS84() *System { return wgs84 }

// Name returns the official name where the system is a registered one, and otherwise the file's own.
func (s *System) Name() string { return s.def.name }

// Code returns the system's EPSG or Esri code, or 0 where it has none.
func (s *System) Code() int { return s.def.code }

// Geographic reports whether coordinates are longitude and latitude.
func (s *System) Geographic() bool { return s.projection == nil }

// UnitM returns the length of one unit of the coordinates in metres, or 0 for a geographic system.
func (s *System) UnitM() float64 {
	if s.Geographic() {
		return 0
	}
	return s.def.unit
}

// HeightUnitM returns the length of one unit of height in metres, or 0 where the system does not
// state it. It is negative where the system counts depths.
func (s *System) HeightUnitM() float64 { return s.def.heightUnit }

// Warnings returns the reasons, if any, why positions may be off.
func (s *System) Warnings() []string { return append([]string(nil), s.warnings...) }

// ToWGS84 returns a point's longitude and latitude. Both are NaN where the point is not on the earth.
func (s *System) ToWGS84(p orb.Point) orb.Point {
	d := &s.def
	lon, lat := p[0]*d.unit, p[1]*d.unit
	if s.projection != nil {
		x, y := lon, lat
		if d.axes == epsg.SouthWest {
			x, y = y, x
		}
		lon, lat = s.projection.Inverse(d.orient(x-d.parameters.Easting, y-d.parameters.Northing))
		lon, lat = lon/projection.Degree, lat/projection.Degree
	}
	if !(math.Abs(lon) <= 360 && math.Abs(lat) <= 90) {
		return orb.Point{math.NaN(), math.NaN()}
	}
	lon += d.parameters.Lon + d.meridian
	if s.shift != nil {
		lon, lat = s.shift.forward(lon, lat)
	}
	return orb.Point{wrap(lon), lat}
}

// FromWGS84 returns the coordinates of a longitude and latitude.
func (s *System) FromWGS84(p orb.Point) orb.Point {
	if s.shift != nil {
		p[0], p[1] = s.shift.inverse(p[0], p[1])
	}
	return s.project(p[0], p[1])
}

// project returns the coordinates of a position on the system's own datum, counted from Greenwich.
func (s *System) project(lon, lat float64) orb.Point {
	d := &s.def
	x, y := wrap(lon-d.meridian-d.parameters.Lon), lat
	if s.projection != nil {
		x, y = d.orient(s.projection.Forward(x*projection.Degree, y*projection.Degree))
		x, y = x+d.parameters.Easting, y+d.parameters.Northing
		if d.axes == epsg.SouthWest {
			x, y = y, x
		}
	}
	return orb.Point{x / d.unit, y / d.unit}
}

// wrap brings a longitude into -180 to 180.
func wrap(lon float64) float64 {
	if math.Abs(lon) <= 180 {
		return lon
	}
	return math.Remainder(lon, 360)
}

package crs

import (
	"cmp"
	"fmt"
	"math"
	"strings"
	"unicode"

	"github.com/graderoute/graderoute/geo/crs/internal/epsg"
	"github.com/graderoute/graderoute/geo/crs/internal/projection"
	"github.com/graderoute/graderoute/internal/fault"
)

// definition is what each notation is read into.
type definition struct {
	name       string
	code       int
	datumName  string
	datum      *epsg.Datum   // nil where it is not in the table
	toWGS84    *epsg.Helmert // the file's own shift, which outranks the table's
	ellipsoid  projection.Ellipsoid
	meridian   float64           // degrees east of Greenwich
	method     projection.Method // 0 for a geographic system
	parameters projection.Parameters
	unit       float64 // metres, or degrees for a geographic system
	axes       epsg.Axes
	heightUnit float64 // metres
	area       *epsg.Area
}

// orient turns east and north into the system's own directions, and back.
func (d *definition) orient(x, y float64) (float64, float64) {
	switch d.axes {
	case epsg.WestSouth, epsg.SouthWest:
		return -x, -y
	case epsg.WestNorth:
		return -x, y
	}
	return x, y
}

func (d *definition) setDatum(datum *epsg.Datum) {
	d.datum, d.datumName, d.ellipsoid, d.meridian = datum, datum.Names[0], datum.Ellipsoid, datum.MeridianDeg
}

// findDatum takes the first datum that goes by one of the names and has the definition's ellipsoid.
func (d *definition) findDatum(names ...string) {
	for _, name := range names {
		for _, datum := range epsg.DatumsNamed(name) {
			if d.datum == nil && datum.Ellipsoid.Near(d.ellipsoid, 2) {
				d.datum = datum
			}
		}
	}
}

func registered(s *epsg.System) definition {
	t := epsg.Load()
	d := definition{name: s.Name, code: s.Code, method: s.Method, parameters: s.Parameters,
		unit: s.Unit, axes: s.Axes, heightUnit: s.HeightUnit, area: t.Area(s.Area)}
	d.setDatum(t.Datum(s.Datum))
	return d
}

// build checks a definition and makes it ready for use.
func (d definition) build() (*System, error) {
	d.name = cmp.Or(printable(d.name), "unnamed")
	s := &System{def: d}
	e := d.ellipsoid
	if !e.Near(projection.WGS84, 50e3) {
		return nil, unusable(d.name, "its ellipsoid is missing or is not the earth's")
	}
	if !(d.unit > 0 && d.unit < 1e6) || !(math.Abs(d.meridian) <= 180) || math.IsNaN(d.heightUnit) {
		return nil, unusable(d.name, "its unit or prime meridian is missing or impossible")
	}
	if d.method != 0 {
		if s.projection = projection.New(d.method, d.parameters, e); s.projection == nil {
			return nil, unusable(d.name, fmt.Sprintf("its projection (EPSG method %d) is not supported", d.method))
		}
		if !s.invertible() {
			return nil, unusable(d.name, "its projection parameters are missing or impossible")
		}
	}
	s.shift, s.warnings = chooseShift(&d)
	return s, nil
}

// invertible tries the projection on a point near its origin.
func (s *System) invertible() bool {
	p := s.def.parameters
	lat := max(-80, min(80, cmp.Or(p.Lat, p.Parallel1))) * projection.Degree
	lon, back := s.projection.Inverse(s.projection.Forward(0.01, lat))
	return math.Abs(lon-0.01) < 1e-6 && math.Abs(back-lat) < 1e-6 && math.Abs(p.Lon) <= 360 &&
		max(math.Abs(p.Lat), math.Abs(p.Parallel1), math.Abs(p.Parallel2)) < 90.0001 && !math.IsNaN(p.Easting+p.Northing)
}

// identify builds a definition that a file spelled out. Where the code or name it gives is that of a
// registered system with the same geometry, it gets that system's official name, code and area.
func (d definition) identify() (*System, error) {
	t := epsg.Load()
	candidates := epsg.SystemsNamed(d.name)
	if claimed := t.System(d.code); claimed != nil {
		candidates = append([]*epsg.System{claimed}, candidates...)
	}
	d.code = 0
	s, err := d.build()
	if err != nil {
		return nil, err
	}
	for _, c := range candidates {
		if known, err := registered(c).build(); err == nil && s.agrees(known) {
			d.name, d.code, d.area, d.datum = c.Name, c.Code, known.def.area, known.def.datum
			return d.build()
		}
	}
	return s, nil
}

// agrees reports whether s gives the coordinates that a registered system gives, over that one's area.
func (s *System) agrees(known *System) bool {
	a, b := &s.def, &known.def
	if b.area == nil || s.Geographic() != known.Geographic() || !a.ellipsoid.Near(b.ellipsoid, 2) ||
		a.datum != nil && a.datum != b.datum {
		return false
	}
	tolerance := 0.1 / a.unit
	if s.Geographic() {
		tolerance = 1e-6
	}
	lon, lat := b.area.Box.Centre()
	for _, step := range []float64{0.1, -0.4} {
		p, q := s.project(lon+step, lat+step), known.project(lon+step, lat+step)
		if !(math.Hypot(p[0]-q[0], p[1]-q[1]) < tolerance) {
			return false
		}
	}
	return true
}

func unusable(name, reason string) error {
	return fault.New(fault.Invalid, "the coordinate system %q cannot be used: %s", printable(name), reason)
}

// printable shortens text from a file and strips what has no place in a message.
func printable(text string) string {
	const most = 120
	runes := []rune(strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r == ' ' || !unicode.IsPrint(r) }), " "))
	if len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return string(runes)
}

package crs

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/graderoute/graderoute/geo/crs/internal/epsg"
	"github.com/graderoute/graderoute/geo/crs/internal/projection"
)

// shift moves positions from a datum to WGS84. An old datum has several Helmert shifts, each
// fitted to a region; the most accurate one at a position applies there.
type shift struct {
	from      projection.Ellipsoid
	regional  []epsg.Shift // most accurate first
	elsewhere epsg.Helmert
	borrowed  bool // no region holds the middle of the system's area
}

const (
	// fadeDeg is how far beyond its region a shift fades out, so that no road is torn at the border.
	fadeDeg = 0.1
	// doubtfulShiftM is the error or disagreement in a shift from which the user is warned.
	doubtfulShiftM = 50
)

// chooseShift returns nil where no shift is needed or none is known, with a warning for the latter.
func chooseShift(d *definition) (*shift, []string) {
	known := registeredShift(d)
	s, name := known, printable(d.datumName)
	var warnings []string
	switch {
	case d.toWGS84 != nil:
		s = &shift{from: d.ellipsoid, elsewhere: *d.toWGS84}
		if gap := s.distanceFrom(known, d.area); gap > doubtfulShiftM {
			warnings = append(warnings, fmt.Sprintf("the file's own shift from the datum %q to WGS84 is used, "+
				"but is %.0f m from the published one; if positions look off, choose the coordinate system by its code", name, gap))
		}
	case known == nil && d.ellipsoid.Near(projection.WGS84, 0.01):
		return nil, []string{fmt.Sprintf("no shift to WGS84 is known for the datum %q; it is taken to be the same as WGS84, "+
			"as most datums on its ellipsoid are to within a few metres", name)}
	case known == nil:
		return nil, []string{fmt.Sprintf("no shift to WGS84 is known for the datum %q, so positions may be off by "+
			"some hundred metres; choose the coordinate system by its code, or export the file in WGS84", name)}
	case d.ellipsoid.Near(projection.WGS84, 0.01): // a modern datum is close to WGS84 wherever it is used
	case known.borrowed:
		warnings = append(warnings, fmt.Sprintf("no shift from the datum %q to WGS84 is published for the middle of this "+
			"system's area; the nearest one is used there, so positions may be off by tens of metres", name))
	case known.regional[0].AccuracyM > doubtfulShiftM:
		warnings = append(warnings, fmt.Sprintf("the shift from the datum %q to WGS84 is of unknown accuracy, "+
			"so positions may be off by tens of metres", name))
	}
	moves := slices.ContainsFunc(s.regional, func(r epsg.Shift) bool { return r.Helmert != epsg.Helmert{} })
	if !moves && s.elsewhere == (epsg.Helmert{}) && d.ellipsoid.Near(projection.WGS84, 0.01) {
		return nil, warnings
	}
	return s, warnings
}

func registeredShift(d *definition) *shift {
	if d.datum == nil || len(d.datum.Shifts) == 0 {
		return nil
	}
	s := &shift{from: d.datum.Ellipsoid, regional: d.datum.Shifts}
	// Outside every region, use the widest shift among those nearest to the system's own area.
	away := func(r epsg.Shift) float64 {
		if d.area == nil {
			return 0
		}
		return r.Box.Outside(d.area.Box.Centre())
	}
	nearest := slices.MinFunc(s.regional, func(a, b epsg.Shift) int {
		return cmp.Or(cmp.Compare(away(a), away(b)), cmp.Compare(b.Box.Size(), a.Box.Size()))
	})
	s.elsewhere, s.borrowed = nearest.Helmert, away(nearest) > 0
	return s
}

// distanceFrom returns how far apart two shifts put the middle of an area, in metres.
func (s *shift) distanceFrom(known *shift, area *epsg.Area) float64 {
	if known == nil {
		return 0
	}
	lon, lat := known.regional[0].Box.Centre()
	if area != nil {
		lon, lat = area.Box.Centre()
	}
	lon1, lat1 := s.forward(lon, lat)
	lon2, lat2 := known.forward(lon, lat)
	return math.Hypot(wrap(lon1-lon2)*math.Cos(lat*projection.Degree), lat1-lat2) * projection.Degree * s.from.RadiusM
}

func (s *shift) helmertAt(lon, lat float64) (h epsg.Helmert) {
	left := 1.0
	add := func(share float64, part *epsg.Helmert) {
		for i := range h {
			h[i] += share * part[i]
		}
		left -= share
	}
	for i := range s.regional {
		if outside := s.regional[i].Box.Outside(lon, lat); outside < fadeDeg {
			if add(left*(1-outside/fadeDeg), &s.regional[i].Helmert); left == 0 {
				return h
			}
		}
	}
	add(left, &s.elsewhere)
	return h
}

func (s *shift) forward(lon, lat float64) (float64, float64) {
	const arcSecond = projection.Degree / 3600
	h := s.helmertAt(lon, lat)
	sinLon, cosLon := math.Sincos(lon * projection.Degree)
	sinLat, cosLat := math.Sincos(lat * projection.Degree)
	e2 := s.from.SquaredEccentricity()
	nu := (1 + h[6]*1e-6) * s.from.RadiusM / math.Sqrt(1-e2*sinLat*sinLat)
	x, y, z := nu*cosLat*cosLon, nu*cosLat*sinLon, nu*(1-e2)*sinLat
	rx, ry, rz := h[3]*arcSecond, h[4]*arcSecond, h[5]*arcSecond
	x, y, z = h[0]+x-rz*y+ry*z, h[1]+y+rz*x-rx*z, h[2]+z-ry*x+rx*y

	// Bowring's formula for the latitude.
	a, e2 := projection.WGS84.RadiusM, projection.WGS84.SquaredEccentricity()
	b, p := a*math.Sqrt(1-e2), math.Hypot(x, y)
	norm := math.Hypot(z*a, p*b)
	sin, cos := z*a/norm, p*b/norm
	return math.Atan2(y, x) / projection.Degree, math.Atan2(z+e2/(1-e2)*b*sin*sin*sin, p-e2*a*cos*cos*cos) / projection.Degree
}

// inverse steps back by the forward shift twice, which settles because the shift varies slowly.
func (s *shift) inverse(lon, lat float64) (float64, float64) {
	x, y := lon, lat
	for range 2 {
		u, v := s.forward(x, y)
		x, y = x-wrap(u-lon), y-(v-lat)
	}
	return x, y
}

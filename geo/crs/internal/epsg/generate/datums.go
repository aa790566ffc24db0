package main

import (
	"cmp"
	"slices"

	"github.com/graderoute/graderoute/geo/crs/internal/epsg"
	"github.com/graderoute/graderoute/geo/crs/internal/projection"
)

func (x *extractor) readFigures() {
	var code, unit int
	var major, flattening, minor float64
	x.each(`select code, semi_major_axis, uom_code, ifnull(inv_flattening, 0), ifnull(semi_minor_axis, 0)
		from ellipsoid t where celestial_body_code = 'EARTH' and `+numbered+` order by code`, func() {
		shape := projection.Ellipsoid{RadiusM: x.convert(major, unit), InverseFlattening: flattening}
		if minor != 0 {
			shape = projection.FromAxes(shape.RadiusM, x.convert(minor, unit))
		}
		x.Ellipsoids = append(x.Ellipsoids, epsg.Ellipsoid{Code: code, Shape: shape})
	}, &code, &major, &unit, &flattening, &minor)

	var lon float64
	x.each(`select code, longitude, uom_code from prime_meridian t where `+numbered+` order by code`, func() {
		x.Meridians = append(x.Meridians, epsg.Measure{Code: code, Value: x.convert(lon, unit)})
	}, &code, &lon, &unit)
}

func (x *extractor) readDatums() {
	var code, ellipsoid, meridian int
	var name string
	x.each(`select code, name, cast(ellipsoid_code as integer), cast(prime_meridian_code as integer)
		from geodetic_datum t where `+numbered+` order by code`, func() {
		lon, known := epsg.Value(x.Meridians, meridian)
		if e := x.Ellipsoid(ellipsoid); e != nil && known {
			x.Datums = append(x.Datums, epsg.Datum{Code: code, Names: []string{name}, Ellipsoid: e.Shape, MeridianDeg: lon})
		}
	}, &code, &name, &ellipsoid, &meridian)
	x.each(`select code, alt_name from alias_name t where table_name = 'geodetic_datum' and `+numbered+` order by 1, 2`, func() {
		if d := x.Datum(code); d != nil {
			d.Names = append(d.Names, name)
		}
	}, &code, &name)
}

// link is a shift from one datum to another.
type link struct {
	epsg.Shift
	to       int
	offshore bool
}

// readShifts gives each datum its shifts to WGS84: the direct ones, or failing those the
// ones through the fewest other datums. They are ranked as PROJ ranks them.
func (x *extractor) readShifts() {
	const wgs84 = 6326
	links := x.readLinks()
	world := epsg.Box{West: -180, South: -90, East: 180, North: 90}
	reached := map[int][]link{wgs84: {{Shift: epsg.Shift{Box: world}}}}
	var member int
	x.each(`select member_code from geodetic_datum_ensemble_member where ensemble_code = 6326`, func() {
		reached[member] = reached[wgs84]
	}, &member)
	for range 3 {
		found := map[int][]link{}
		for _, d := range x.Datums {
			if reached[d.Code] != nil {
				continue
			}
			for _, first := range links[d.Code] {
				for _, rest := range reached[first.to] {
					if both, ok := chain(first, rest); ok {
						found[d.Code] = append(found[d.Code], both)
					}
				}
			}
		}
		for code, list := range found {
			reached[code] = list
		}
	}
	for i, d := range x.Datums {
		x.Datums[i].Shifts = rank(reached[d.Code])
	}
}

// chain joins two shifts. Their angles and scales are so small that the parameters add.
func chain(first, rest link) (link, bool) {
	for i := range first.Helmert {
		first.Helmert[i] += rest.Helmert[i]
	}
	first.AccuracyM += rest.AccuracyM
	first.offshore = first.offshore || rest.offshore
	var overlap bool
	first.Box, overlap = first.Box.Intersect(rest.Box)
	return first, overlap
}

// rank sorts shifts by preference and drops those that a better one hides entirely.
func rank(links []link) []epsg.Shift {
	slices.SortStableFunc(links, func(a, b link) int {
		if a.offshore != b.offshore { // an offshore box takes in land that its shift was not fitted to
			if a.offshore {
				return 1
			}
			return -1
		}
		return cmp.Or(cmp.Compare(a.AccuracyM, b.AccuracyM), cmp.Compare(b.Box.Size(), a.Box.Size()))
	})
	var shifts []epsg.Shift
	for _, l := range links {
		if !slices.ContainsFunc(shifts, func(s epsg.Shift) bool { both, _ := l.Box.Intersect(s.Box); return both == l.Box }) {
			shifts = append(shifts, l.Shift)
		}
	}
	return shifts
}

package main

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/graderoute/graderoute/geo/crs/internal/epsg"
	"github.com/graderoute/graderoute/geo/crs/internal/projection"
)

func (x *extractor) readAreas() {
	var a epsg.Area
	x.each(`select code, name, description, west_lon, south_lat, east_lon, north_lat from extent
		where auth_name = 'EPSG' and west_lon is not null order by code`, func() {
		a.Box = unwrap(a.Box)
		x.Areas = append(x.Areas, a)
	}, &a.Code, &a.Name, &a.Description, &a.Box.West, &a.Box.South, &a.Box.East, &a.Box.North)
}

func (x *extractor) dropUnusedAreas() {
	used := map[int]bool{}
	for _, s := range x.Systems {
		used[s.Area] = true
	}
	x.Areas = slices.DeleteFunc(x.Areas, func(a epsg.Area) bool { return !used[a.Code] })
}

// described selects the code, names, area and deprecation of a system from a table aliased t.
func described(table string) string {
	return fmt.Sprintf(`select t.code, t.name, t.deprecated,
		ifnull((select min(alt_name) from alias_name where table_name = '%[1]s' and source = 'ESRI' and auth_name = t.auth_name and code = t.code), ''),
		ifnull((select min(extent_code) from usage where object_table_name = '%[1]s' and object_auth_name = t.auth_name
			and object_code = t.code and extent_auth_name = 'EPSG'), 0)`, table)
}

func (x *extractor) readSystems() {
	var s epsg.System
	var unit int
	common := []any{&s.Code, &s.Name, &s.Deprecated, &s.EsriName, &s.Area}
	add := func() {
		s.Unit = cmp.Or(x.factors[unit], 1) // sexagesimal systems are stored in degrees
		if x.Datum(s.Datum) != nil {
			x.Systems = append(x.Systems, s)
		}
	}
	x.each(described("geodetic_crs")+`, cast(t.datum_code as integer), a.uom_code from geodetic_crs t
		join axis a on `+ownAxis+` and a.coordinate_system_order = 1 where t.type like 'geographic%' and `+numbered,
		add, append(common, &s.Datum, &unit)...)

	zones := x.readZones()
	var zone, directions string
	x.each(described("projected_crs")+`, cast(g.datum_code as integer), a.uom_code, t.conversion_auth_name || t.conversion_code,
		a.orientation || (select orientation from axis a where `+ownAxis+` and a.coordinate_system_order = 2)
		from projected_crs t join geodetic_crs g on g.auth_name = t.geodetic_crs_auth_name and g.code = t.geodetic_crs_code
		join axis a on `+ownAxis+` and a.coordinate_system_order = 1 where a.uom_auth_name = 'EPSG' and `+numbered, func() {
		s.Method, s.Parameters = zones[zone].Method, zones[zone].Parameters
		s.Axes = map[string]epsg.Axes{"westsouth": epsg.WestSouth, "southwest": epsg.SouthWest, "northwest": epsg.WestNorth}[directions]
		if s.Method != 0 {
			add()
		}
	}, append(common, &s.Datum, &unit, &zone, &directions)...)
	x.sortSystems()

	var compounds []epsg.System
	var horizontal, vertical int
	x.each(described("compound_crs")+`, t.horiz_crs_code, t.vertical_crs_code from compound_crs t where `+numbered, func() {
		if base := x.System(horizontal); base != nil {
			c := *base
			c.Code, c.Name, c.Deprecated, c.EsriName, c.Area = s.Code, s.Name, s.Deprecated, "", s.Area
			c.HeightUnit, _ = epsg.Value(x.Verticals, vertical)
			compounds = append(compounds, c)
		}
	}, append(common, &horizontal, &vertical)...)
	x.Systems = append(x.Systems, compounds...)
	x.sortSystems()
}

func (x *extractor) sortSystems() {
	slices.SortFunc(x.Systems, func(a, b epsg.System) int { return a.Code - b.Code })
}

// readZones returns every projection by authority and code, and lists those that GeoTIFF 1.0 can name.
func (x *extractor) readZones() map[string]epsg.Zone {
	var z epsg.Zone
	var authority, columns string
	var codes, units [7]int
	var values [7]float64
	fields := []any{&authority, &z.Code, &z.Method}
	for i := range codes {
		columns += fmt.Sprintf(", ifnull(param%[1]d_code, 0), ifnull(param%[1]d_value, 0), cast(ifnull(param%[1]d_uom_code, 0) as integer)", i+1)
		fields = append(fields, &codes[i], &values[i], &units[i])
	}
	zones := map[string]epsg.Zone{}
	x.each(`select auth_name, code, method_code`+columns+` from conversion_table
		where auth_name in ('EPSG', 'ESRI') and typeof(code) = 'integer' and method_auth_name = 'EPSG' order by code`, func() {
		z.Parameters = projection.Parameters{Scale: 1}
		for i, code := range codes {
			z.Parameters.Set(code, x.convert(values[i], units[i]))
		}
		zones[fmt.Sprint(authority, z.Code)] = z
		if authority == "EPSG" && z.Code >= 10000 && z.Code < 20000 {
			x.Zones = append(x.Zones, z)
		}
	}, fields...)
	return zones
}

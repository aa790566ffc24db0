package main

import (
	"math"
	"strings"

	"github.com/graderoute/graderoute/geo/crs/internal/epsg"
	"github.com/graderoute/graderoute/geo/crs/internal/projection"
)

// operation selects a current operation's datums, accuracy and area from a table aliased t, newest first.
func operation(table, columns, condition string) string {
	return `select cast(s.datum_code as integer), cast(d.datum_code as integer), ifnull(t.accuracy, 999),
		e.west_lon, e.south_lat, e.east_lon, e.north_lat, e.name` + columns + ` from ` + table + ` t
		join geodetic_crs s on s.auth_name = t.source_crs_auth_name and s.code = t.source_crs_code
		join geodetic_crs d on d.auth_name = t.target_crs_auth_name and d.code = t.target_crs_code
		join usage u on u.object_table_name = '` + table + `' and u.object_auth_name = t.auth_name and u.object_code = t.code
		join extent e on e.auth_name = u.extent_auth_name and e.code = u.extent_code
		where not t.deprecated and ` + condition + `
		and (t.auth_name = 'EPSG' or t.auth_name = 'ESRI' and (s.auth_name = 'ESRI' or d.auth_name = 'ESRI'))
		and not exists (select 1 from supersession where superseded_table_name = '` + table + `' and same_source_target_crs
			and replacement_table_name = superseded_table_name and superseded_auth_name = t.auth_name and superseded_code = t.code)
		order by t.code desc, e.code`
}

// readLinks returns, by datum, the Helmert shifts and changes of prime meridian that lead from it.
func (x *extractor) readLinks() map[int][]link {
	links := map[int][]link{}
	var from int
	var l link
	var area string
	common := []any{&from, &l.to, &l.AccuracyM, &l.Box.West, &l.Box.South, &l.Box.East, &l.Box.North, &area}
	add := func() {
		l.Box, l.offshore = unwrap(l.Box), strings.Contains(area, "- offshore")
		back := l
		back.to = from
		for i := range back.Helmert {
			back.Helmert[i] = -back.Helmert[i]
		}
		links[from], links[l.to] = append(links[from], l), append(links[l.to], back)
	}
	var offset float64
	var offsetUnit int
	x.each(operation("other_transformation", ", param1_value, param1_uom_code", "t.method_code = 9601"), func() {
		if x.Datum(from) == nil || x.Datum(l.to) == nil {
			return
		}
		// What the datums' own meridians do not explain is a turn about the pole, as of Tokyo's in 1918.
		seconds := 3600 * (x.convert(offset, offsetUnit) - x.Datum(from).MeridianDeg + x.Datum(l.to).MeridianDeg)
		if math.Abs(seconds) < 1 { // another measurement of the same meridian
			seconds = 0
		}
		if l.AccuracyM, l.Helmert = 0, (epsg.Helmert{5: seconds}); math.Abs(seconds) < 60 {
			add()
		}
	}, append(common, &offset, &offsetUnit)...)

	var method string
	var raw epsg.Helmert
	var pivot [3]float64
	var lengthUnit, angleUnit, scaleUnit int
	x.each(operation("helmert_transformation", `, method_name, tx, ty, tz, ifnull(rx, 0), ifnull(ry, 0), ifnull(rz, 0),
		ifnull(scale_difference, 0), translation_uom_code, ifnull(rotation_uom_code, 0), ifnull(scale_difference_uom_code, 0),
		ifnull(px, 0), ifnull(py, 0), ifnull(pz, 0)`, "true"), func() {
		sign := 1.0
		if strings.Contains(method, "Coordinate Frame") || strings.Contains(method, "(CF") {
			sign = -1
		}
		var turn [3]float64 // degrees
		for i := range turn {
			turn[i] = sign * x.convert(raw[3+i], angleUnit)
		}
		scale := x.convert(raw[6], scaleUnit)
		for i := range turn { // Molodensky-Badekas turns about a pivot, which moves into the translation
			j, k := (i+1)%3, (i+2)%3
			l.Helmert[i] = x.convert(raw[i], lengthUnit) - scale*pivot[i] - (turn[j]*pivot[k]-turn[k]*pivot[j])*projection.Degree
			l.Helmert[3+i] = turn[i] * 3600
		}
		l.Helmert[6] = scale * 1e6
		add()
	}, append(common, &method, &raw[0], &raw[1], &raw[2], &raw[3], &raw[4], &raw[5], &raw[6],
		&lengthUnit, &angleUnit, &scaleUnit, &pivot[0], &pivot[1], &pivot[2])...)
	return links
}

func unwrap(b epsg.Box) epsg.Box {
	if b.East < b.West {
		b.East += 360
	}
	return b
}

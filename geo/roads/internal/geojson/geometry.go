package geojson

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/paulmach/orb"
	"github.com/tidwall/gjson"

	"github.com/graderoute/graderoute/geo/roads/internal/feature"
)

// geometry adds o to f. esriHasZ says that a third number in Esri JSON is a height, not a measure.
func (r reader) geometry(f *feature.Feature, o *object, esriHasZ bool) error {
	if err := r.declare(o); err != nil {
		return err
	}
	addLine := func(hasZ bool) func(gjson.Result) error {
		return func(v gjson.Result) error {
			line, err := r.line(v, hasZ)
			if len(line.Points) > 0 {
				f.Lines = append(f.Lines, line)
			}
			return err
		}
	}
	if o.coordinates.Type != gjson.Null && !o.coordinates.IsArray() {
		return r.badGeometry(o.coordinates.Raw)
	}
	switch {
	case o.kind == "linestring":
		return addLine(true)(o.coordinates)
	case o.kind == "multilinestring":
		return each(o.coordinates, addLine(true))
	case o.paths.Exists():
		return each(o.paths, addLine(esriHasZ || o.hasZ.Bool()))
	case o.kind == "geometrycollection":
		return each(o.geometries, func(v gjson.Result) error { return r.geometry(f, members(v), false) })
	case o.kind == "point":
		if !o.coordinates.Get("0").Exists() {
			return nil
		}
		return r.points(f, gjson.Parse("["+o.coordinates.Raw+"]"))
	case o.kind == "multipoint":
		return r.points(f, o.coordinates)
	case o.x.Type == gjson.Number && o.y.Type == gjson.Number:
		f.Points = append(f.Points, orb.Point{o.x.Num, o.y.Num})
	case o.kind == "polygon" || o.kind == "multipolygon" || o.rings.Exists():
		f.Polygon = true
	case o.kind != "" || o.coordinates.Exists():
		return r.Invalid("feature %d has the geometry type %.40q, which is not in GeoJSON. Export the file again.",
			len(r.Features)+1, o.kind)
	}
	return nil
}

func (r reader) points(f *feature.Feature, positions gjson.Result) error {
	line, err := r.line(positions, false)
	f.Points = append(f.Points, line.Points...)
	return err
}

func (r reader) line(positions gjson.Result, hasZ bool) (line feature.Line, err error) {
	if positions.Type != gjson.Null && !positions.IsArray() {
		return line, r.badGeometry(positions.Raw)
	}
	err = each(positions, func(position gjson.Result) error {
		if position.IsObject() {
			return r.Invalid("feature %d has a curve, which is not read from JSON. "+
				"Export the layer as a shapefile or GeoPackage.", len(r.Features)+1)
		}
		xyz, n := [3]float64{math.NaN(), math.NaN(), math.NaN()}, 0
		position.ForEach(func(_, v gjson.Result) bool {
			xyz[n] = ordinate(v)
			n++
			return n < 2 || n == 2 && hasZ
		})
		if !feature.Finite(xyz[0]) || !feature.Finite(xyz[1]) {
			return r.badGeometry(position.Raw)
		}
		line.Append(xyz[0], xyz[1], xyz[2])
		return r.Reserve(1)
	})
	return line, err
}

func ordinate(v gjson.Result) float64 {
	if v.Type == gjson.Number {
		return v.Num
	}
	if n, err := strconv.ParseFloat(strings.TrimSpace(v.Str), 64); err == nil {
		return n
	}
	return math.NaN()
}

func (r reader) badGeometry(raw string) error {
	return r.Invalid("feature %d has %.40s where a position such as [-105.5, 40.1] belongs. Export the file again.",
		len(r.Features)+1, raw)
}

// declare takes the coordinate system from a crs member of 2008, or from Esri's spatialReference.
func (r reader) declare(o *object) error {
	var names []string
	add := func(prefix string, v gjson.Result) {
		if v.Type == gjson.String || v.Type == gjson.Number {
			names = append(names, prefix+v.String())
		}
	}
	switch {
	case o.crs.IsObject():
		add("", o.crs.Get("properties.name"))
		add("", o.crs.Get("properties.urn"))
		add("EPSG:", o.crs.Get("properties.code"))
		add("", o.crs.Get("properties.href"))
	case o.spatialReference.IsObject():
		add("EPSG:", o.spatialReference.Get("latestWkid"))
		add("EPSG:", o.spatialReference.Get("wkid"))
		add("ESRI:", o.spatialReference.Get("wkid"))
		add("", o.spatialReference.Get("wkt"))
	default:
		add("", o.crs)
	}
	if len(names) == 0 {
		return nil
	}
	if !r.Assumed && !slices.Contains(r.CRS, names[0]) && !slices.Contains(names, r.CRS[0]) {
		return r.Invalid("it mixes the coordinate systems %.60s and %.60s. Export it in one.", r.CRS[0], names[0])
	}
	r.CRS, r.Assumed = names, false
	return nil
}

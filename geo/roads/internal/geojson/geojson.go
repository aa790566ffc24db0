// Package geojson reads GeoJSON, line-delimited GeoJSON and Esri JSON.
package geojson

import (
	"strings"

	"github.com/tidwall/gjson"

	"github.com/graderoute/graderoute/geo/internal/archive"
	"github.com/graderoute/graderoute/geo/roads/internal/feature"
	"github.com/graderoute/graderoute/internal/charset"
)

// Read reads a file of one or more JSON documents. The zero Charset detects the encoding.
func Read(f *archive.File, encoding charset.Charset) (*feature.Table, error) {
	t := &feature.Table{File: f, CRS: []string{"EPSG:4326"}, Assumed: true}
	text, err := t.Text(encoding)
	if err != nil {
		return nil, err
	}
	r := reader{t}
	return t, r.documents(text, r.document)
}

type reader struct{ *feature.Table }

// object holds the members of a JSON object that mean something here. They may come in any order.
type object struct {
	kind                                                    string
	features, geometry, geometries, coordinates, properties gjson.Result
	id, crs, truncated, failure                             gjson.Result
	attributes, spatialReference, hasZ, paths, rings, x, y  gjson.Result // Esri JSON
}

func members(v gjson.Result) *object {
	o := &object{}
	if !v.IsObject() {
		return o
	}
	v.ForEach(func(key, value gjson.Result) bool {
		if key.Str == "type" {
			o.kind = strings.ToLower(value.Str)
		} else if member := o.member(key.Str); member != nil {
			*member = value
		}
		return true
	})
	return o
}

func (o *object) member(key string) *gjson.Result {
	switch key {
	case "features":
		return &o.features
	case "geometry":
		return &o.geometry
	case "geometries":
		return &o.geometries
	case "coordinates":
		return &o.coordinates
	case "properties":
		return &o.properties
	case "id":
		return &o.id
	case "crs":
		return &o.crs
	case "exceededTransferLimit":
		return &o.truncated
	case "error":
		return &o.failure
	case "attributes":
		return &o.attributes
	case "spatialReference":
		return &o.spatialReference
	case "hasZ":
		return &o.hasZ
	case "paths", "curvePaths":
		return &o.paths
	case "rings", "curveRings":
		return &o.rings
	case "x":
		return &o.x
	case "y":
		return &o.y
	}
	return nil
}

// each calls visit for the elements of an array until one fails.
func each(array gjson.Result, visit func(gjson.Result) error) (err error) {
	if array.IsArray() {
		array.ForEach(func(_, v gjson.Result) bool {
			err = visit(v)
			return err == nil
		})
	}
	return err
}

func (r reader) document(v gjson.Result) error {
	if v.IsArray() {
		return each(v, r.document)
	}
	o := members(v)
	switch {
	case o.kind == "topology":
		return r.Invalid("this is TopoJSON, which is not read. Export it as GeoJSON from QGIS or mapshaper.")
	case o.failure.IsObject():
		return r.Invalid("this is a map server's error message (%.100q), not roads. Download the roads again.",
			o.failure.Get("message").String())
	case o.truncated.Bool() || o.properties.Get("exceededTransferLimit").Bool():
		return r.Invalid("the map server sent only some of the features (exceededTransferLimit). " +
			"Download the whole layer, or a smaller area.")
	case o.features.IsArray():
		if err := r.declare(o); err != nil {
			return err
		}
		return each(o.features, func(v gjson.Result) error { return r.feature(members(v), o.hasZ.Bool()) })
	case o.kind == "feature" || o.geometry.IsObject() || o.isGeometry():
		return r.feature(o, false)
	}
	return r.Invalid("this is JSON but not GeoJSON: it has no features. Export the roads as GeoJSON.")
}

func (o *object) isGeometry() bool {
	return o.coordinates.Exists() || o.geometries.Exists() || o.paths.IsArray() || o.rings.IsArray()
}

func (r reader) feature(o *object, hasZ bool) error {
	var f feature.Feature
	geometry := o
	if !o.isGeometry() {
		if o.geometry.Type != gjson.Null && !o.geometry.IsObject() {
			return r.badGeometry(o.geometry.Raw)
		}
		geometry = members(o.geometry)
	}
	if err := r.declare(o); err != nil {
		return err
	}
	if err := r.geometry(&f, geometry, hasZ); err != nil {
		return err
	}
	for _, properties := range []gjson.Result{o.properties, o.attributes} {
		if properties.IsObject() {
			properties.ForEach(func(key, v gjson.Result) bool {
				r.Set(&f, key.Str, value(v))
				return true
			})
		}
	}
	if _, taken := f.Attributes["id"]; !taken && o.id.Type == gjson.String {
		r.Set(&f, "id", value(o.id))
	}
	return r.Add(f)
}

func value(v gjson.Result) any {
	switch v.Type {
	case gjson.Null:
		return nil
	case gjson.True, gjson.False:
		return v.Bool()
	case gjson.Number:
		n, _ := feature.Number(v.Raw)
		return n
	case gjson.String:
		return strings.Clone(v.Str)
	}
	return strings.Clone(v.Get("@ugly").Raw) // a list or an object stays JSON text
}

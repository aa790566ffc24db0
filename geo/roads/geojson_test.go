package roads_test

import (
	"strings"
	"testing"

	"github.com/paulmach/orb"
	"golang.org/x/text/encoding/unicode"

	"github.com/graderoute/graderoute/geo/crs"
	"github.com/graderoute/graderoute/geo/roads"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/ground"
)

const (
	jsonFeature = `{"type":"Feature","properties":{"name":"Peña","class":4,"width":3.5,"note":null},` +
		`"geometry":{"type":"LineString","coordinates":[[-105.5,40],[-105.4,40.1]]}}`
	jsonCollection = `{"type":"FeatureCollection","features":[` + jsonFeature + `]}`
	esriJSON       = `{"geometryType":"esriGeometryPolyline","hasM":true,"spatialReference":{"wkid":4326},"features":[{` +
		`"attributes":{"name":"Peña","class":4,"width":3.5,"note":null},"geometry":{"paths":[[[-105.5,40,7],[-105.4,40.1,9]]]}}]}`
	metresJSON = `{"type":"LineString","coordinates":[[500000,0],[500000,1000]]}`
)

func utf16(t testing.TB, text string, order unicode.Endianness, mark unicode.BOMPolicy) string {
	encoded, err := unicode.UTF16(order, mark).NewEncoder().String(text)
	check(t, err)
	return encoded
}

func TestGeoJSONHoweverItIsSaved(t *testing.T) {
	want := []roads.Road{{Feature: 1, Lines: []roads.Line{{Points: orb.LineString{{-105.5, 40}, {-105.4, 40.1}}}},
		Attributes: map[string]any{"name": "Peña", "class": int64(4), "width": 3.5}}}
	replace := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(jsonCollection) }
	for name, content := range map[string]string{
		"clean.geojson":    jsonCollection,
		"bom.json":         "\ufeff" + jsonCollection + "\r\n\x1a",
		"utf16.txt":        utf16(t, jsonCollection, unicode.LittleEndian, unicode.UseBOM),
		"utf16be.json":     utf16(t, jsonCollection, unicode.BigEndian, unicode.IgnoreBOM),
		"ansi.json":        replace("ñ", "\xf1"),
		"escaped.json":     replace("ñ", `\u00f1`),
		"sequence.json":    "\x1e" + jsonFeature + "\n",
		"array.json":       "[" + jsonFeature + "]",
		"python.json":      replace("null", "NaN"),
		"infinite.json":    replace("null", "-Infinity"),
		"edited.json":      "// roads\n" + replace("null}", "null, /* none */ }"),
		"flat.json":        replace("40]", "40,0]", "40.1]", "40.1,0]"),
		"eastward.json":    replace("-105.5", "254.5"),
		"esri.json":        esriJSON,
		"misnamed.shp":     jsonCollection,
		"roads.geojson.gz": gzipped(t, jsonCollection),
		"roads.zip":        files{"a/roads.json": jsonCollection, "a/gates.geojson": `{"type":"Point","coordinates":[1,2]}`}.zipped(t),
	} {
		t.Run(name, func(t *testing.T) {
			layer := mustRead(t, name, content)
			equal(t, "roads", layer.Roads, want)
			equal(t, "fields", layer.Fields, []string{"name", "class", "width", "note"})
		})
	}
}

func TestLineDelimitedGeoJSONCountsWhatHasNoLine(t *testing.T) {
	layer := mustRead(t, "roads.ndjson", strings.Join([]string{
		`{"type":"Feature","geometry":null}`,
		`{"type":"Feature","geometry":{"type":"MultiLineString","coordinates":[[],[[1,2]]]}}`,
		`{"type":"Feature","geometry":{"type":"Point","coordinates":[1,2]}}`,
		`{"coordinates":[[[1,2,30],[3,4,40]],[[5,6],[7,8]]],"type":"MultiLineString"}`,
	}, "\n"))
	equal(t, "roads", layer.Roads, []roads.Road{{Feature: 4, Attributes: map[string]any{}, Lines: []roads.Line{
		{Points: orb.LineString{{1, 2}, {3, 4}}, HeightsM: []float64{30, 40}}, {Points: orb.LineString{{5, 6}, {7, 8}}},
	}}})
	equal(t, "empty", layer.Empty, 2)
	wantWarning(t, layer, "not lines were left out (1)")
}

func TestGeoJSONInMetres(t *testing.T) {
	_, err := read(t, "roads.geojson", metresJSON)
	wantFault(t, err, fault.NeedsCRS, "not longitude and latitude")
	_, err = read(t, "roads.geojson", `{"crs":{"type":"name","properties":{"name":"EPSG:4326"}},`+metresJSON[1:])
	wantFault(t, err, fault.NeedsCRS, "not on the earth in WGS 84")

	utm, err := crs.FromEPSG(32613)
	check(t, err)
	for _, c := range []struct {
		member string
		o      roads.Options
	}{
		{"", roads.Options{CRS: utm}},
		{`"crs":{"type":"name","properties":{"name":"EPSG:32612"}},`, roads.Options{CRS: utm}},
		{`"crs":{"type":"EPSG","properties":{"code":32613}},`, roads.Options{}},
		{`"spatialReference":{"wkid":32613},`, roads.Options{}},
	} {
		layer, err := files{"r.json": "{" + c.member + metresJSON[1:]}.read(t, "r.json", c.o)
		check(t, err)
		if p := layer.Roads[0].Lines[0].Points[0]; ground.Distance(p, orb.Point{-105, 0}) > 0.01 {
			t.Errorf("with %q the zone's origin is at %v", c.member, p)
		}
	}

	layer, err := files{"r.json": jsonCollection}.read(t, "r.json", roads.Options{CRS: utm})
	check(t, err)
	equal(t, "degrees under a system meant for another file", layer.Roads[0].Lines[0].Points[0], orb.Point{-105.5, 40})
	wantWarning(t, layer, "was not applied")
}

func TestBadGeoJSON(t *testing.T) {
	for content, words := range map[string]string{
		`{"type":"FeatureCollection","features":[]}`:                    "holds no lines",
		`{"type":"Topology","arcs":[]}`:                                 "TopoJSON",
		`{"name":"package"}`:                                            "not GeoJSON",
		`{"error":{"code":499,"message":"Token Required"}}`:             "Token Required",
		`{"exceededTransferLimit":true,` + esriJSON[1:]:                 "only some of the features",
		`{"type":"LineString","coordinates":[[40,-105],[41,-105]]}`:     "latitude before longitude",
		`{"type":"LineString","coordinates":[[1,2],[3],[5,6]]}`:         "feature 1 has [3]",
		`{"type":"LineString","coordinates":[[[1,2],[3,4]]]}`:           "where a position",
		`{"type":"Line","coordinates":[[1,2],[3,4]]}`:                   "geometry type",
		"{\"type\":\"LineString\",\n\"coordinates\":[[1,2]\n\n [3,4]]}": "line 4 is not valid JSON",
		jsonFeature + "\n<html>":                                        "line 2 has text outside",
	} {
		_, err := read(t, "roads.json", content)
		wantFault(t, err, fault.Invalid, words)
	}
}

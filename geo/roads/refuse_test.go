package roads_test

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"google.golang.org/protobuf/encoding/protowire"

	"github.com/graderoute/graderoute/geo/roads"
	"github.com/graderoute/graderoute/internal/fault"
)

// pbfFile returns one track between two nodes, in blocks that are not compressed.
func pbfFile() string {
	field := func(number protowire.Number, content string) string {
		return string(protowire.AppendString(protowire.AppendTag(nil, number, protowire.BytesType), content))
	}
	blob := func(kind, content string) string {
		content = field(1, content)
		header := field(1, kind) + "\x18" + string(protowire.AppendVarint(nil, uint64(len(content))))
		return bigEndian(len(header)) + header + content
	}
	nodes := field(2, field(1, "\x02\x02")+field(8, "\x00\x14")+field(9, "\x00\x00"))
	way := field(3, "\x08\x07"+field(2, "\x01")+field(3, "\x02")+field(8, "\x02\x02"))
	texts := field(1, field(1, "")+field(1, "highway")+field(1, "track"))
	return blob("OSMHeader", field(4, "DenseNodes")) + blob("OSMData", field(2, nodes)) + blob("OSMData", texts+field(2, way))
}

// samples holds a small whole file of each format that is one file.
func samples(t testing.TB) files {
	return files{
		"r.geojson": jsonCollection, "esri.json": esriJSON, "r.kml": kmlFile, "r.gpx": gpxFile, "r.osm": osmFile,
		"r.osm.pbf": pbfFile(), "r.osm.gz": gzipped(t, osmFile), "r.zip": twoRoads().zipped(t), "r.gpkg": geoPackage(t, ""),
	}
}

func TestEveryCutIsAnError(t *testing.T) {
	for name, whole := range samples(t) {
		mustRead(t, name, whole)
		path := filepath.Join(t.TempDir(), name)
		check(t, os.WriteFile(path, []byte(whole), 0o600))
		for n := len(whole) - 1; n >= 0; n -= 1 + len(whole)/1000 {
			check(t, os.Truncate(path, int64(n)))
			_, err := roads.Read(path, roads.Options{})
			wantFault(t, err, fault.Invalid, name)
		}
	}
}

func TestOtherFormatsAreNamed(t *testing.T) {
	for _, c := range [][3]string{
		{"roads.gdb.zip", files{"Roads.gdb/a00000001.gdbtable": "x", "Roads.gdb/gdb": "x"}.zipped(t), "file geodatabase"},
		{"roads.dxf", "999\ndrawing", "AutoCAD DXF"},
		{"roads.TAB", "!table\n!version 300", "MapInfo"},
		{"roads.xml", `<?xml version="1.0"?><wfs:FeatureCollection>`, "GML"},
		{"roads.lyrx", `{"type":"CIMLayerDocument"}`, "ArcGIS map, layer file"},
		{"roads.xlsx", files{"xl/workbook.xml": "x"}.zipped(t), "a table"},
		{"roads.zip", "<!DOCTYPE html>\n<html>", "a web page"},
		{"roads.shp", "version https://git-lfs", "Git LFS"},
		{"roads.doc", "minutes", "not a road file"},
		{"roads.kml", "", "is empty"},
	} {
		_, err := read(t, c[0], c[1])
		wantFault(t, err, fault.Invalid, c[2])
	}
	folder := filepath.Join(t.TempDir(), "Roads.gdb")
	_, err := roads.Read(folder, roads.Options{})
	wantFault(t, err, fault.NotFound, "no such file")
	check(t, os.Mkdir(folder, 0o700))
	_, err = roads.Read(folder, roads.Options{})
	wantFault(t, err, fault.Invalid, "Export Features")
}

func TestLimitsRefuseWithoutAllocatingWhatIsClaimed(t *testing.T) {
	manyRows := twoRoads()["roads.dbf"]
	manyRows = manyRows[:4] + littleEndian(1<<30) + manyRows[8:]
	manyPoints := shapefile(3, []string{littleEndian(3, [4]float64{}, 1, 1<<30, 0)}, "x")
	bomb := gzipped(t, jsonCollection) + strings.Repeat(gzipped(t, strings.Repeat(" ", 1<<20)), 513)
	for _, c := range []struct {
		name  string
		files files
		code  fault.Code
		words string
	}{
		{"r.json", files{"r.json": strings.Repeat(`{"a":`, 101)}, fault.TooLarge, "100 levels of nesting"},
		{"r.kml", files{"r.kml": strings.Repeat("<Folder>", 101)}, fault.TooLarge, "100 levels of nesting"},
		{"roads.shp", twoRoads().with("roads.dbf", manyRows), fault.TooLarge, "1000000 features"},
		{"roads.shp", manyPoints, fault.Invalid, "damaged"},
		{"r.gz", files{"r.gz": gzipped(t, gzipped(t, gzipped(t, gzipped(t, kmlFile))))}, fault.TooLarge, "3 levels deep"},
		{"r.json.gz", files{"r.json.gz": bomb}, fault.TooLarge, "512 MB"},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := c.files.read(t, c.name, roads.Options{})
		runtime.ReadMemStats(&after)
		wantFault(t, err, c.code, c.words)
		if mb := (after.TotalAlloc - before.TotalAlloc) >> 20; mb > 64 {
			t.Errorf("refusing %s for %q took %d MB", c.name, c.words, mb)
		}
	}
}

package browser

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geojson"
)

// The small forest, with a kilometre between marks. The ground rises 8% to the north, so a kilometre
// takes 15 minutes to grade northwards, and 10 any other way.
//
//	3   Lost
//	    :                        a gap of 20 m
//	2   Elk           Bear
//	1   +--- Cross ---+-- spur
//	    |             |
//	0 --+-------------+-- Highway, paved
//	  0 1      2      3      4
const spurName = `<img src=x onerror=alert(1)> Spur`

// A place in the middle of each segment.
var (
	elkSouth, elkNorth   = at(1, 0.5), at(1, 1.5)
	bearSouth, bearNorth = at(3, 0.5), at(3, 1.5)
	cross, spur, lost    = at(2, 1), at(3.5, 1), at(1, 2.5)
	highway              = at(2, 0)
)

// A degree of longitude and of latitude at 44.5° north on the WGS84 ellipsoid, in kilometres.
const degreeEastKM, degreeNorthKM = 79.529, 111.122

func at(eastKM, northKM float64) orb.Point {
	return orb.Point{-103.5 + eastKM/degreeEastKM, 44.49 + northKM/degreeNorthKM}
}

func road(name, number, class, surface string, line ...orb.Point) *geojson.Feature {
	feature := geojson.NewFeature(orb.LineString(line))
	feature.Properties = geojson.Properties{"name": name, "ref": number, "class": class, "surface": surface, "district": "D" + class}
	return feature
}

func smallRoads() []*geojson.Feature {
	return []*geojson.Feature{
		road("Highway", "14", "5", "asphalt", at(0, 0), at(1, 0), at(3, 0), at(4, 0)),
		road("Elk Road", "507", "1", "gravel", at(1, 0), at(1, 1), at(1, 2)),
		road("Bear Road", "508", "2", "gravel", at(3, 0), at(3, 1), at(3, 2)),
		road("Cross Road", "509", "3", "gravel", at(1, 1), at(3, 1)),
		road(spurName, "510", "3", "dirt", at(3, 1), at(4, 1)),
		road("Lost Road", "511", "3", "dirt", at(1, 2.02), at(1, 3.02)),
	}
}

func writeFile(t testing.TB, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func writeRoads(t testing.TB, name string, roads []*geojson.Feature) string {
	t.Helper()
	content, err := (&geojson.FeatureCollection{Features: roads}).MarshalJSON()
	if err != nil {
		t.Fatal(err)
	}
	return writeFile(t, name, string(content))
}

// smallForest writes the small forest's files.
func smallForest(t testing.TB) []string {
	const cells, cell = 80, 0.001
	corner := at(-1, -2)
	var grid strings.Builder
	fmt.Fprintf(&grid, "ncols %d\nnrows %d\nxllcorner %f\nyllcorner %f\ncellsize %g\n", cells, cells, corner.Lon(), corner.Lat(), cell)
	for row := range cells {
		fmt.Fprintln(&grid, strings.Repeat(fmt.Sprintf("%.3f ", 1500-80*float64(row)*cell*degreeNorthKM), cells))
	}
	const wgs84 = `GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]`
	return []string{writeRoads(t, "roads.geojson", smallRoads()), writeFile(t, "hill.asc", grid.String()), writeFile(t, "hill.prj", wgs84)}
}

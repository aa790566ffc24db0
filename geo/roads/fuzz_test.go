package roads_test

import (
	"math"
	"os"
	"path/filepath"
	"testing"

	"github.com/graderoute/graderoute/geo/roads"
	"github.com/graderoute/graderoute/internal/fault"
)

// checkAnything reads the first of the named files, which must give sound roads or a user's error.
func checkAnything(t *testing.T, dir string, namesAndContents ...string) {
	for i := 0; i < len(namesAndContents); i += 2 {
		check(t, os.WriteFile(filepath.Join(dir, namesAndContents[i]), []byte(namesAndContents[i+1]), 0o600))
	}
	layer, err := roads.Read(filepath.Join(dir, namesAndContents[0]), roads.Options{KeepPoints: true, KeepUndrivable: true})
	if err != nil {
		if fault.CodeOf(err) == fault.Internal {
			t.Fatalf("not an error for a user: %v", err)
		}
		return
	}
	for _, road := range layer.Roads {
		for _, line := range road.Lines {
			n := len(line.Points)
			if n < 2 || line.HeightsM != nil && len(line.HeightsM) != n || line.Times != nil && len(line.Times) != n {
				t.Fatalf("malformed line %v", line)
			}
			for i, p := range line.Points {
				if onEarth := math.Abs(p[0]) <= 180 && math.Abs(p[1]) <= 90; !onEarth || line.HeightsM != nil && math.IsNaN(line.HeightsM[i]) {
					t.Fatalf("point %d of %v is not on the earth", i, line)
				}
			}
		}
	}
}

func fuzzFile(f *testing.F, seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	dir := f.TempDir()
	f.Fuzz(func(t *testing.T, content string) { checkAnything(t, dir, "roads", content) })
}

func FuzzGeoJSON(f *testing.F) {
	fuzzFile(f, jsonCollection, esriJSON, `{"crs":"EPSG:32613","geometries":[`+metresJSON+`,],"type":"GeometryCollection","id":NaN}//`)
}

func FuzzXML(f *testing.F) {
	fuzzFile(f, kmlFile, gpxFile, osmFile, `<kml><Placemark><description><table><tr><td>a</td><td>b</td></tr></table></description>`+
		`<Track><when>2025-05-01T08:00:00Z</when><coord>1 2 3</coord><coord>1 3 4</coord></Track></Placemark></kml>`)
}

func FuzzPBF(f *testing.F) { fuzzFile(f, pbfFile()) }

func FuzzGeoPackage(f *testing.F) { fuzzFile(f, geoPackage(f, "")) }

func FuzzPacked(f *testing.F) {
	fuzzFile(f, twoRoads().zipped(f), gzipped(f, osmFile), files{"a.kmz": files{"doc.kml": kmlFile}.zipped(f), "b.json": esriJSON}.zipped(f))
}

func FuzzShapefile(f *testing.F) {
	withZ := littleEndian(13, [4]float64{}, 2, 4, 0, 2, []float64{1, 2, 3, 4, 5, 6, 7, 8}, [2]float64{}, []float64{1, 2, 3, 4})
	for _, seed := range []files{twoRoads(), shapefile(13, []string{withZ, littleEndian(8, [4]float64{}, 1, 1.0, 2.0)}, "\xe4", "é")} {
		f.Add(seed["roads.shp"], seed["roads.shx"], seed["roads.dbf"])
	}
	dir := f.TempDir()
	f.Fuzz(func(t *testing.T, shp, shx, dbf string) {
		checkAnything(t, dir, "a.shp", shp, "a.shx", shx, "a.dbf", dbf, "a.prj", "EPSG:4326")
		checkAnything(t, dir, "b.shp", shp, "b.prj", "EPSG:4326")
	})
}

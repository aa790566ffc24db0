package roads_test

import (
	"database/sql"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/graderoute/graderoute/geo/roads"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/testenv"
)

const gpkgHeader = "GP\x00\x01\xe6\x10\x00\x00"

var wkbLine = gpkgHeader + "\x01" + littleEndian(2, 2, []float64{10, 50, 10.1, 50})

// geoPackage returns a file with a layer of roads and a layer of gates, changed by more SQL.
func geoPackage(t testing.TB, more string) string {
	path := filepath.Join(t.TempDir(), "made.gpkg")
	db, err := sql.Open("sqlite", path+"?_pragma=synchronous(0)&_pragma=page_size(512)")
	check(t, err)
	_, err = db.Exec(fmt.Sprintf(`
		CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
		CREATE TABLE gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id);
		INSERT INTO gpkg_spatial_ref_sys VALUES (4326, 'epsg', 4326, '');
		INSERT INTO gpkg_geometry_columns VALUES ('my "roads"', 'geom', 'GEOMETRY', 4326), ('gates', 'geom', 'POINT', 4326);
		CREATE TABLE gates (geom);
		CREATE TABLE "my ""roads""" (fid INTEGER PRIMARY KEY, geom, "the name" TEXT, built DATE, open BOOLEAN, photo BLOB);
		INSERT INTO "my ""roads""" VALUES (1, x'%x', 'Upper', '1998-05-01', 1, x'00'), (2, NULL, NULL, NULL, NULL, NULL);`, wkbLine) + more)
	check(t, err)
	check(t, db.Close())
	data, err := os.ReadFile(path)
	check(t, err)
	return string(data)
}

func TestGeoPackageIsReadAndLeftAlone(t *testing.T) {
	content := geoPackage(t, "PRAGMA journal_mode=WAL")
	path := filepath.Join(t.TempDir(), "50% #1 é.gpkg")
	check(t, os.WriteFile(path, []byte(content), 0o400))
	layer, err := roads.Read(path, roads.Options{})
	check(t, err)
	equal(t, "attributes", layer.Roads[0].Attributes, map[string]any{"the name": "Upper", "built": "1998-05-01", "open": true})
	equal(t, "name and empty", []any{layer.Name, layer.Empty}, []any{`my "roads"`, 1})
	entries, err := os.ReadDir(filepath.Dir(path))
	check(t, err)
	equal(t, "files in its folder", len(entries), 1)
	equal(t, "zipped", mustRead(t, "r.zip", files{"r.gpkg": content}.zipped(t)).Roads, layer.Roads)
}

func TestGeoPackageLayers(t *testing.T) {
	two := files{"r.gpkg": geoPackage(t, `CREATE VIEW seen AS SELECT * FROM "my ""roads""";
		INSERT INTO gpkg_geometry_columns VALUES ('seen', 'geom', 'LINESTRING', 4326)`)}
	_, err := two.read(t, "r.gpkg", roads.Options{})
	equal(t, "choices", wantFault(t, err, fault.NeedsLayer, "2 layers"), []string{`my "roads"`, "seen"})
	_, err = two.read(t, "r.gpkg", roads.Options{Layer: "SEEN"})
	wantFault(t, err, fault.Invalid, "is a view")
	_, err = read(t, "r.sqlite", geoPackage(t, "DROP TABLE gpkg_geometry_columns"))
	wantFault(t, err, fault.Invalid, "not a GeoPackage")
}

func TestGeoPackageCurvesWrittenByGDAL(t *testing.T) {
	dir := t.TempDir()
	source, path := filepath.Join(dir, "curves.csv"), filepath.Join(dir, "curves.gpkg")
	check(t, os.WriteFile(source, []byte("id,WKT\n1,\"MULTICURVE ZM (COMPOUNDCURVE ZM ((500000 0 1 9,500000 100 2 9),"+
		"CIRCULARSTRING ZM (500000 100 2 9,500100 200 3 9,500100 0 4 9)))\"\n"), 0o600))
	if out, err := exec.Command(testenv.Program(t, "ogr2ogr"), "-a_srs", "EPSG:32613", path, source).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	layer, err := roads.Read(path, roads.Options{})
	check(t, err)
	// 100 m straight and three quarters of a circle of radius 100 m, at UTM's scale.
	if got, want := lengthM(layer), (100+150*math.Pi)/0.9996; math.Abs(got-want) > 0.2 {
		t.Errorf("length %.2f m, want %.2f", got, want)
	}
	heights := layer.Roads[0].Lines[0].HeightsM
	equal(t, "lines and last height", []any{len(layer.Roads[0].Lines), heights[len(heights)-1]}, []any{1, 4.0})
}

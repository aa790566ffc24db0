package dem

import (
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/geo/crs"
	"github.com/graderoute/graderoute/internal/testenv"
	"github.com/paulmach/orb"
)

// Test grids lie near the middle of UTM zone 13N, where the map's scale is 1 to a part in a million.
const originX, originY = 680_000, 4_900_000

// at returns the position that lies so many metres east and north of the origin.
func at(east, north float64) orb.Point {
	utm, _ := crs.FromEPSG(32613)
	return utm.ToWGS84(orb.Point{originX + east, originY + north})
}

// grid is a square of heights, given as a function of metres east and north of the origin.
type grid struct {
	west, south, cellM float64
	cells              int
	height             func(east, north float64) float64
}

func ramp(east, north float64) float64 { return 1000 + 0.08*east + 0.02*north }

func hills(east, north float64) float64 {
	return 1000 + 40*math.Sin(east/170)*math.Cos(north/230) + 0.03*east
}

func (g grid) text() string {
	var b strings.Builder
	fmt.Fprintf(&b, "ncols %d\nnrows %[1]d\nxllcorner %f\nyllcorner %f\ncellsize %v\nNODATA_value -1234\n", g.cells, originX+g.west, originY+g.south, g.cellM)
	for row := g.cells - 1; row >= 0; row-- {
		for col := range g.cells {
			fmt.Fprintf(&b, "%.8g ", g.height(g.west+(float64(col)+0.5)*g.cellM, g.south+(float64(row)+0.5)*g.cellM))
		}
		b.WriteByte('\n')
	}
	return b.String()
}

// write saves the grid as an ASCII grid with its .prj.
func (g grid) write(t testing.TB) string {
	dir := t.TempDir()
	save(t, dir, "grid.prj", `PROJCS["WGS_1984_UTM_Zone_13N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],`+
		`PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],`+
		`PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",-105.0],PARAMETER["Scale_Factor",0.9996],`+
		`PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]`)
	return save(t, dir, "grid.asc", g.text())
}

func save[T string | []byte](t testing.TB, dir, name string, content T) string {
	t.Helper()
	path := filepath.Join(dir, name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func load(t testing.TB, path string) []byte {
	t.Helper()
	b, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func open(t testing.TB, paths ...string) *Model {
	t.Helper()
	var files []File
	for _, path := range paths {
		files = append(files, File{Path: path})
	}
	return openFiles(t, files...)
}

func openFiles(t testing.TB, files ...File) *Model {
	t.Helper()
	m, err := Open(files...)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = m.Close() })
	return m
}

// gdal has one of GDAL's programs make a GeoTIFF. Options are split at spaces, and a ~ stands for one.
func gdal(t testing.TB, program, from, options string) string {
	t.Helper()
	to, args := filepath.Join(t.TempDir(), "dem.tif"), []string{"-q"}
	for option := range strings.FieldsSeq(options) {
		args = append(args, strings.ReplaceAll(option, "~", " "))
	}
	if out, err := exec.Command(testenv.Program(t, program), append(args, from, to)...).CombinedOutput(); err != nil {
		t.Fatalf("%s %s: %v: %s", program, options, err, out)
	}
	return to
}

func wantHeight(t *testing.T, m *Model, east, north, want, within float64) {
	t.Helper()
	if got, ok := m.At(at(east, north)); !ok || math.Abs(got-want) > within {
		t.Errorf("the height at %v, %v is %v (%v), want %v", east, north, got, ok, want)
	}
}

func wantNoData(t *testing.T, m *Model, east, north float64) {
	t.Helper()
	if got, ok := m.At(at(east, north)); ok {
		t.Errorf("the height at %v, %v is %v, want none", east, north, got)
	}
}

// wantWarning wants no warning at all where words is empty.
func wantWarning(t *testing.T, m *Model, words string) {
	t.Helper()
	if got := strings.Join(m.Warnings(), "\n"); !strings.Contains(got, words) || words == "" && got != "" {
		t.Errorf("the warnings are %q, want %q", got, words)
	}
}

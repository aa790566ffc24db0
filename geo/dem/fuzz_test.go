package dem

import (
	"fmt"
	"testing"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/paulmach/orb"
)

// exercise fails if a file causes a panic, or an error that is not meant for a user.
func exercise(t *testing.T, path string) {
	m, err := Open(File{Path: path})
	if err != nil {
		if fault.CodeOf(err) == fault.Internal {
			t.Fatal(err)
		}
		return
	}
	defer m.Close()
	b := m.Bound()
	if h, ok := m.At(b.Center()); ok && !(h > lowestM && h < highestM) {
		t.Fatalf("a height of %v", h)
	}
	if size := m.Info()[0].Size; size[0]*size[1] < 1<<20 {
		m.Profile(orb.LineString{b.Min, b.Center()})
		m.Hillshade(b, 8, 8)
		m.Contours(b, 8, 100)
	}
}

func FuzzGeoTIFF(f *testing.F) {
	for _, path := range samples(f) {
		f.Add(load(f, path))
	}
	dir := f.TempDir()
	f.Fuzz(func(t *testing.T, content []byte) { exercise(t, save(t, dir, "dem.tif", content)) })
}

func FuzzTextGrid(f *testing.F) {
	f.Add(smallGrid)
	f.Add("north: 50.02\nsouth: 50\neast: 10.03\nwest: 10\nrows: 2\ncols: 3\nmultiplier: 2\n1,5 2e1 3\n4 * 0\n")
	dir := f.TempDir()
	f.Fuzz(func(t *testing.T, text string) { exercise(t, save(t, dir, "dem.asc", text)) })
}

func FuzzSidecars(f *testing.F) {
	f.Add("0.01\n0\n0\n-0.01\n10\n50\n", "")
	f.Add("", `<PAMDataset><SRS>EPSG:26913</SRS><GeoTransform>5e5,30,0,4e6,0,-30</GeoTransform>`+
		`<PAMRasterBand band="1"><NoDataValue>7</NoDataValue><UnitType>ft</UnitType><Scale>2</Scale></PAMRasterBand></PAMDataset>`)
	dir := f.TempDir()
	path := save(f, dir, "dem.tif", load(f, "testdata/unplaced.tif"))
	f.Fuzz(func(t *testing.T, world, aux string) {
		save(t, dir, "dem.tfw", world)
		save(t, dir, "dem.tif.aux.xml", aux)
		exercise(t, path)
	})
}

func FuzzHGTName(f *testing.F) {
	f.Add(uint8(44), uint16(104), true, false)
	f.Add(uint8(90), uint16(180), false, true)
	tile := make([]byte, 2*601*601)
	f.Fuzz(func(t *testing.T, lat uint8, lon uint16, north, east bool) {
		name := fmt.Sprintf("%s%02d%s%03d.hgt", map[bool]string{true: "N", false: "S"}[north], lat, map[bool]string{true: "E", false: "W"}[east], lon)
		exercise(t, save(t, t.TempDir(), name, tile))
	})
}

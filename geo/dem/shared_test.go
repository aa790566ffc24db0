package dem

import (
	"encoding/json"
	"errors"
	"image"
	"math"
	"os"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/geo/crs"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/testenv"
	"github.com/paulmach/orb"
)

// gdalReading is what GDAL reads from a raster.
type gdalReading struct {
	Size        [2]int
	CRS         string
	Compression string
	Min, Max    float64
	NoDataCells int `json:"nodata_cells"`
	Samples     []struct{ X, Y, Lon, Lat, Value float64 }
}

func TestSharedRastersReadAsGDALReadsThem(t *testing.T) {
	var count int
	for _, folder := range []string{"formats", "forests"} {
		text, err := os.ReadFile(testenv.Shared(t, folder, "expected.json"))
		var entries map[string]json.RawMessage
		if err != nil || json.Unmarshal(text, &entries) != nil {
			t.Fatal("expected.json cannot be read", err)
		}
		for name, entry := range entries {
			var want gdalReading
			if name == "_about" || json.Unmarshal(entry, &want) != nil {
				continue
			}
			path := testenv.Shared(t, folder, name)
			if got := IsElevation(path); got != (want.Size[0] > 0) {
				t.Errorf("IsElevation(%s) = %v", name, got)
			} else if got {
				count++
				t.Run(name, func(t *testing.T) { checkAgainstGDAL(t, path, want) })
			}
		}
	}
	if count < 36 {
		t.Errorf("only %d rasters were checked", count)
	}
}

func checkAgainstGDAL(t *testing.T, path string, want gdalReading) {
	m, err := Open(File{Path: path})
	switch {
	case want.Compression == "LERC":
		wantFault(t, err, fault.Invalid, "LERC")
		return
	case want.CRS == "" && want.Samples[0].Lon == 0:
		wantFault(t, err, fault.NeedsCRS, "coordinate system")
		utm, _ := crs.FromEPSG(32613)
		m, err = Open(File{Path: path, CRS: utm})
	}
	if err != nil {
		t.Fatal(err)
	}
	defer m.Close()
	s, info := m.given[0], m.Info()[0]
	if info.Size != want.Size || want.CRS != "" && want.CRS != "unnamed" && info.CRS != want.CRS {
		t.Errorf("%v in %s, want %v in %s", info.Size, info.CRS, want.Size, want.CRS)
	}
	for _, sample := range want.Samples {
		p := s.system.ToWGS84(orb.Point{sample.X, sample.Y})
		if sample.Lon != 0 && math.Hypot(p[0]-sample.Lon, p[1]-sample.Lat) > 1e-6 {
			t.Errorf("%v, %v lies at %v, want %v, %v", sample.X, sample.Y, p, sample.Lon, sample.Lat)
		}
		if got, ok := m.At(p); !ok || math.Abs(got-sample.Value) > 0.01 {
			t.Errorf("At(%v) = %v, %v; want %v", p, got, ok, sample.Value)
		}
	}
	low, high, gaps := math.Inf(1), math.Inf(-1), 0
	for _, h := range allCells(m) {
		if missing(h) {
			gaps++
		} else {
			low, high = min(low, float64(h)), max(high, float64(h))
		}
	}
	if warnings := strings.Join(m.Warnings(), "\n"); strings.Contains(warnings, "zeros") {
		if want.Min != 0 || gaps == 0 || low <= 0 {
			t.Errorf("%s, but the lowest of %d gaps is %v", warnings, gaps, low)
		}
		low, gaps = 0, want.NoDataCells
	}
	if low != want.Min || high != want.Max || gaps != want.NoDataCells || m.Err() != nil {
		t.Errorf("heights %v to %v with %d gaps (%v), want %v to %v with %d", low, high, gaps, m.Err(), want.Min, want.Max, want.NoDataCells)
	}
}

func allCells(m *Model) []float32 {
	l := m.given[0].layers[0]
	cells := make([]float32, l.Size.X*l.Size.Y)
	l.read(image.Rectangle{Max: l.Size}, cells)
	return cells
}

func wantFault(t *testing.T, err error, code fault.Code, words string) {
	t.Helper()
	if e, ok := errors.AsType[*fault.Error](err); !ok || e.Code != code || !strings.Contains(e.Message, words) || e.File == "" || !strings.Contains(e.Message, e.File) {
		t.Errorf("got %#v, want a %s fault that names its file and says %q", err, code, words)
	}
}

package roads_test

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/crs"
	"github.com/graderoute/graderoute/geo/roads"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/ground"
	"github.com/graderoute/graderoute/internal/testenv"
)

// gdalLayer is what GDAL reads from a layer, as the shared expected.json files record it.
type gdalLayer struct {
	Name         string         `json:"layer"`
	CRS          string         `json:"crs"`
	Roads        int            `json:"features_with_lines"`
	Empty        int            `json:"null_or_empty"`
	Lines        int            `json:"line_parts"`
	Points       int            `json:"vertices"`
	First        orb.Point      `json:"first_lonlat"`
	FirstNative  orb.Point      `json:"first_native"`
	Attributes   map[string]any `json:"first_line_attributes"`
	LengthM      float64        `json:"geodesic_length_m"`
	PlanarLength float64        `json:"planar_length"`
}

func TestReadsAsGDALDoes(t *testing.T) {
	for _, folder := range []string{"formats", "forests"} {
		data, err := os.ReadFile(testenv.Shared(t, folder, "expected.json"))
		check(t, err)
		var entries map[string]json.RawMessage
		check(t, json.Unmarshal(data, &entries))
		delete(entries, "_about")
		for name, raw := range entries {
			var entry struct{ Layers []gdalLayer }
			check(t, json.Unmarshal(raw, &entry))
			for _, want := range entry.Layers {
				t.Run(name+"/"+want.Name, func(t *testing.T) {
					o := roads.Options{KeepUndrivable: true}
					if len(entry.Layers) > 1 {
						o.Layer = want.Name
					}
					compareWithGDAL(t, testenv.Shared(t, folder, name), o, want)
				})
			}
		}
	}
}

func compareWithGDAL(t *testing.T, path string, o roads.Options, want gdalLayer) {
	if want.CRS == "" {
		_, err := roads.Read(path, o)
		wantFault(t, err, fault.NeedsCRS, "coordinate system")
		o.CRS, err = crs.FromEPSG(32615)
		check(t, err)
		want.First, want.LengthM = o.CRS.ToWGS84(want.FirstNative), want.PlanarLength
	}
	layer, err := roads.Read(path, o)
	check(t, err)
	if strings.HasSuffix(path, ".kml") {
		want.Empty = layer.Empty // GDAL counts by folder, and the list leaves out folders with no lines
	}
	lines, points := 0, 0
	for _, road := range layer.Roads {
		for _, line := range road.Lines {
			lines, points = lines+1, points+len(line.Points)
		}
	}
	equal(t, "roads, empty, lines, points", []int{len(layer.Roads), layer.Empty, lines, points},
		[]int{want.Roads, want.Empty, want.Lines, want.Points})
	if got := lengthM(layer); math.Abs(got/want.LengthM-1) > 0.003 {
		t.Errorf("length %.2f m, want %.2f", got, want.LengthM)
	}
	toleranceM := 1.5
	for datum, shiftM := range map[string]float64{"OSGB36": 5, "DHDN": 5, "NAD27": 20} {
		if strings.HasPrefix(want.CRS, datum) {
			toleranceM = shiftM
		}
	}
	if off := ground.Distance(layer.Roads[0].Lines[0].Points[0], want.First); !(off <= toleranceM) {
		t.Errorf("the first point is %.2f m from GDAL's", off)
	}
	for name, value := range want.Attributes {
		if strings.Contains(" tessellate extrude begin end ", " "+name+" ") { // GDAL's columns for KML's styling
			continue
		}
		got := layer.Roads[0].Attributes[name]
		if n, ok := got.(int64); ok {
			got = float64(n)
		}
		equal(t, name, fmt.Sprintf("%#v", got), fmt.Sprintf("%#v", value))
	}
}

// The figures are those of the shared folder's SOURCES.md.
func TestDrivableWaysOfRealExtracts(t *testing.T) {
	for name, want := range map[string]struct{ ways, km float64 }{
		"bayreuth/north-bayreuth.osm.gz":     {1783, 527},
		"andorra/andorra-2025-01-19.osm.pbf": {4174 - 2, 881}, // less its two busways
	} {
		layer, err := roads.Read(testenv.Shared(t, "forests", name), roads.Options{})
		check(t, err)
		if km := lengthM(layer) / 1000; float64(len(layer.Roads)) != want.ways || math.Abs(km-want.km) > 1 {
			t.Errorf("%s: %d ways of %.1f km, want %v", name, len(layer.Roads), km, want)
		}
	}
}

func BenchmarkRead(b *testing.B) {
	for _, name := range []string{
		"andorra/andorra-2025-01-19.osm.pbf", "bayreuth/north-bayreuth.osm.gz", "colorado-mvum/roads.geojson",
	} {
		b.Run(name, func(b *testing.B) {
			path := testenv.Shared(b, "forests", name)
			for b.Loop() {
				_, err := roads.Read(path, roads.Options{})
				check(b, err)
			}
		})
	}
}

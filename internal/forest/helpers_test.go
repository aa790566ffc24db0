package forest_test

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/ground"
)

var origin = orb.Point{-103.75, 44.43}

// at returns the point x metres east and y metres north of the origin.
func at(x, y float64) orb.Point { return ground.ScaleAt(origin[1]).Move(origin, x, y) }

// points reads pairs of metres east and north.
func points(xy ...float64) (line orb.LineString) {
	for pair := range slices.Chunk(xy, 2) {
		line = append(line, at(pair[0], pair[1]))
	}
	return line
}

type object = map[string]any

func feature(properties object, kind string, coordinates any) object {
	return object{"type": "Feature", "properties": properties, "geometry": object{"type": kind, "coordinates": coordinates}}
}

func road(properties object, xy ...float64) object {
	return feature(properties, "LineString", points(xy...))
}

// apart returns a road for each set of properties, none touching another.
func apart(properties ...object) (features []object) {
	for i, p := range properties {
		features = append(features, road(p, 0, float64(200*i), 100, float64(200*i)))
	}
	return features
}

func write(t testing.TB, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func geoJSON(t testing.TB, features ...object) string {
	t.Helper()
	text, err := json.Marshal(object{"type": "FeatureCollection", "features": features})
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// roadFiles writes a file for each list of features.
func roadFiles(t testing.TB, files ...[]object) (s forest.Sources) {
	for i, features := range files {
		s.Roads = append(s.Roads, forest.RoadFile{Path: write(t, fmt.Sprintf("roads%d.geojson", i), geoJSON(t, features...))})
	}
	return s
}

func sources(t testing.TB, features ...object) forest.Sources { return roadFiles(t, features) }

// gridText is an ASCII grid of cells about 8 by 11 m, from 200 m south-west of the origin to about 1,200 m east.
// A height of NaN is no data.
func gridText(heightM func(x, y float64) float64) string {
	const columns, rows, cell = 180, 60, 0.0001
	corner := at(-200, -200)
	var text strings.Builder
	fmt.Fprintf(&text, "ncols %d\nnrows %d\nxllcorner %.9f\nyllcorner %.9f\ncellsize %g\nNODATA_value -9999\n", columns, rows, corner[0], corner[1], cell)
	for row := rows - 1; row >= 0; row-- {
		for column := range columns {
			h := heightM(ground.ScaleAt(origin[1]).Offset(origin, orb.Point{corner[0] + cell*(float64(column)+0.5), corner[1] + cell*(float64(row)+0.5)}))
			if math.IsNaN(h) {
				h = -9999
			}
			fmt.Fprintf(&text, "%.2f ", h)
		}
		text.WriteString("\n")
	}
	return text.String()
}

func onTerrain(t testing.TB, s forest.Sources, heightM func(x, y float64) float64) forest.Sources {
	s.DEMs = []forest.DEMFile{{Path: write(t, "hills.asc", gridText(heightM)), CRS: "EPSG:4326"}}
	return s
}

func load(t testing.TB, s forest.Sources) *forest.Forest {
	t.Helper()
	f, err := forest.Import(t.Context(), s, nil)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func wantFault(t *testing.T, err error, code fault.Code, phrases ...string) {
	t.Helper()
	if err == nil || fault.CodeOf(err) != code || !mentions(err.Error(), phrases) {
		t.Errorf("got %v (%s), want %s mentioning %q", err, fault.CodeOf(err), code, phrases)
	}
}

func wantWarning(t *testing.T, f *forest.Forest, phrases ...string) {
	t.Helper()
	if !slices.ContainsFunc(f.Warnings, func(w string) bool { return mentions(w, phrases) }) {
		t.Errorf("no warning mentions %q: %q", phrases, f.Warnings)
	}
}

func mentions(text string, phrases []string) bool {
	return !slices.ContainsFunc(phrases, func(phrase string) bool { return !strings.Contains(text, phrase) })
}

func wantNear(t *testing.T, what string, got, want, within float64) {
	t.Helper()
	if !(math.Abs(got-want) <= within) {
		t.Errorf("%s is %.3f, want %.3f ± %g", what, got, want, within)
	}
}

func found(f *forest.Forest, kind string) []forest.Finding {
	return slices.DeleteFunc(slices.Clone(f.Findings), func(x forest.Finding) bool { return x.Kind != kind })
}

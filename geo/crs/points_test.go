package crs

import (
	"encoding/csv"
	"os"
	"strconv"
	"testing"

	"github.com/graderoute/graderoute/internal/testenv"
	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geo"
)

func mustParse(t testing.TB, text string) *System {
	t.Helper()
	s, err := Parse(text)
	if err != nil {
		t.Fatalf("%.80s: %v", text, err)
	}
	return s
}

func apartM(a, b orb.Point) float64 { return geo.DistanceHaversine(a, b) }

func TestSharedPointsByCodeAndByWKT(t *testing.T) {
	f, err := os.Open(testenv.Shared(t, "formats", "crs", "points.csv"))
	if err != nil {
		t.Fatal(err)
	}
	defer f.Close()
	rows, err := csv.NewReader(f).ReadAll()
	if err != nil || len(rows) < 81 {
		t.Fatalf("%d rows, %v", len(rows), err)
	}
	for _, row := range rows[1:] {
		number := func(i int) float64 { v, _ := strconv.ParseFloat(row[i], 64); return v }
		p, want := orb.Point{number(3), number(4)}, orb.Point{number(5), number(6)}
		for _, text := range []string{"EPSG:" + row[0], row[8]} {
			s := mustParse(t, text)
			got := s.ToWGS84(p)
			if off := apartM(got, want); !(off <= number(7)) {
				t.Errorf("%.50s: %v is %.1f m from %v", text, got, off, want)
			}
			if off := apartM(s.ToWGS84(s.FromWGS84(got)), got); !(off < 0.005) {
				t.Errorf("%.50s: a round trip is %.4f m off", text, off)
			}
			if s.Name() != row[1] || len(s.Warnings()) > 0 {
				t.Errorf("%.50s: name %q, want %q; warnings %q", text, s.Name(), row[1], s.Warnings())
			}
		}
	}
}

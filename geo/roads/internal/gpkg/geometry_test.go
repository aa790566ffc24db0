package gpkg

import (
	"encoding/binary"
	"testing"

	"github.com/graderoute/graderoute/geo/internal/archive"
	"github.com/graderoute/graderoute/geo/roads/internal/feature"
)

func FuzzGeometry(f *testing.F) {
	for _, kind := range []uint32{wkbLineString, wkbCircularString, wkbPolygon} {
		blob := []byte("GP\x00\x00\x00\x00\x00\x00")
		for _, v := range []any{byte(0), []uint32{wkbCompoundCurve, 1}, byte(0), []uint32{kind, 3}, []float64{0, 0, 1, 1, 2, 0}} {
			blob, _ = binary.Append(blob, binary.BigEndian, v)
		}
		f.Add(blob)
	}
	f.Fuzz(func(t *testing.T, blob []byte) {
		got, err := parseGeometry(&feature.Table{File: &archive.File{}}, blob)
		for _, line := range got.Lines {
			if err == nil && line.Heights != nil && len(line.Heights) != len(line.Points) {
				t.Fatalf("%d heights for %d points", len(line.Heights), len(line.Points))
			}
		}
	})
}

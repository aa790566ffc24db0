package gpkg

import (
	"encoding/binary"
	"errors"
	"math"

	"github.com/graderoute/graderoute/geo/roads/internal/feature"
)

// The WKB geometry types. We decode them ourselves because go-geom has no curves, and roads
// that come from a geodatabase are commonly MultiCurves.
const (
	wkbPoint = 1 + iota
	wkbLineString
	wkbPolygon
	wkbMultiPoint
	wkbMultiLineString
	wkbMultiPolygon
	wkbCollection
	wkbCircularString
	wkbCompoundCurve
	wkbCurvePolygon
	wkbMultiCurve
	wkbMultiSurface
)

var errGeometry = errors.New("its geometry is incomplete or of an unknown type")

// parseGeometry decodes a GeoPackage geometry: a header, perhaps an envelope, then WKB.
func parseGeometry(t *feature.Table, blob []byte) (feature.Feature, error) {
	const headerBytes, emptyFlag = 8, 0x10
	envelopeBytes := []int{0, 32, 48, 48, 64}
	if len(blob) == 0 {
		return feature.Feature{}, nil
	}
	if len(blob) < headerBytes || string(blob[:2]) != "GP" {
		return feature.Feature{}, errGeometry
	}
	flags := blob[3]
	if flags&emptyFlag != 0 {
		return feature.Feature{}, nil
	}
	envelope := int(flags >> 1 & 7)
	if envelope >= len(envelopeBytes) || len(blob) < headerBytes+envelopeBytes[envelope] {
		return feature.Feature{}, errGeometry
	}
	w := &wkb{table: t, rest: blob[headerBytes+envelopeBytes[envelope]:]}
	err := w.geometry(1)
	return w.feature, err
}

type wkb struct {
	table   *feature.Table
	rest    []byte
	feature feature.Feature
}

// layout is how the numbers of one geometry are written.
type layout struct {
	order      binary.ByteOrder
	hasZ, hasM bool
}

func (w *wkb) geometry(depth int) error {
	if depth > feature.MaxNesting {
		return w.table.TooMany(feature.MaxNesting, "levels of nesting")
	}
	if len(w.rest) < 9 {
		return errGeometry
	}
	l := layout{order: binary.BigEndian}
	if w.rest[0] == 1 {
		l.order = binary.LittleEndian
	}
	code := l.order.Uint32(w.rest[1:])
	iso := code & 0xffff // the thousands give the dimensions; older writers use the top bits
	l.hasZ, l.hasM = iso/1000&1 != 0 || code>>31 != 0, iso/1000&2 != 0 || code>>30&1 != 0
	kind := iso % 1000
	if w.rest = w.rest[5:]; kind == wkbPoint {
		point, err := w.line(l, 1)
		if err == nil && !math.IsNaN(point.Points[0][0]) {
			w.feature.Points = append(w.feature.Points, point.Points[0])
		}
		return err
	}
	n := int64(l.order.Uint32(w.rest))
	w.rest = w.rest[4:]
	switch kind {
	case wkbLineString, wkbCircularString:
		line, err := w.line(l, n)
		if err == nil && kind == wkbCircularString {
			line, err = flatten(w.table, line)
		}
		if len(line.Points) > 0 {
			w.feature.Lines = append(w.feature.Lines, line)
		}
		return err
	case wkbPolygon:
		w.feature.Polygon = true
		return w.skipRings(l, n)
	case wkbMultiPoint, wkbMultiLineString, wkbMultiPolygon, wkbCollection,
		wkbCompoundCurve, wkbCurvePolygon, wkbMultiCurve, wkbMultiSurface:
		return w.members(kind, n, depth)
	}
	return errGeometry
}

func (w *wkb) members(kind uint32, n int64, depth int) error {
	first := len(w.feature.Lines)
	for range n {
		if err := w.geometry(depth + 1); err != nil {
			return err
		}
	}
	switch parts := w.feature.Lines[first:]; {
	case kind == wkbCurvePolygon:
		w.feature.Lines, w.feature.Polygon = w.feature.Lines[:first], true
	case kind == wkbCompoundCurve && len(parts) > 1:
		w.feature.Lines = append(w.feature.Lines[:first], join(parts))
	}
	return nil
}

func (l layout) pointBytes() int64 {
	switch {
	case l.hasZ && l.hasM:
		return 32
	case l.hasZ || l.hasM:
		return 24
	}
	return 16
}

func (w *wkb) line(l layout, n int64) (line feature.Line, err error) {
	if n*l.pointBytes() > int64(len(w.rest)) {
		return line, errGeometry
	}
	if err := w.table.Reserve(int(n)); err != nil {
		return line, err
	}
	number := func(i int) float64 { return math.Float64frombits(l.order.Uint64(w.rest[8*i:])) }
	for range n {
		z := math.NaN()
		if l.hasZ {
			z = number(2)
		}
		line.Append(number(0), number(1), z)
		w.rest = w.rest[l.pointBytes():]
	}
	return line, nil
}

func (w *wkb) skipRings(l layout, rings int64) error {
	for range rings {
		if len(w.rest) < 4 {
			return errGeometry
		}
		size := 4 + int64(l.order.Uint32(w.rest))*l.pointBytes()
		if size > int64(len(w.rest)) {
			return errGeometry
		}
		w.rest = w.rest[size:]
	}
	return nil
}

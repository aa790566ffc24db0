package shapefile

import (
	"encoding/binary"
	"errors"
	"math"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/internal/archive"
	"github.com/graderoute/graderoute/geo/roads/internal/feature"
)

const (
	recordHeaderBytes = 8
	polyLineZ         = 13
)

var errShape = errors.New("malformed shape")

func kindOf(shapeType uint32) feature.Kind {
	switch shapeType {
	case 1, 11, 21, 8, 18, 28:
		return feature.Points
	case 3, 13, 23:
		return feature.Lines
	case 5, 15, 25, 31:
		return feature.Polygons
	}
	return 0
}

// readShapes returns a feature for each record, null shapes included.
func readShapes(t *feature.Table) ([]feature.Feature, error) {
	data, err := load(t.File)
	if err != nil {
		return nil, err
	}
	offsets, err := recordOffsets(t, data)
	if err != nil {
		return nil, err
	}
	shapes := make([]feature.Feature, len(offsets))
	for i, offset := range offsets {
		record, ok := recordAt(data, offset)
		if err = errShape; ok {
			shapes[i], err = shape(t, record)
		}
		if errors.Is(err, errShape) {
			return nil, feature.Damaged(t.File, "shape %d is incomplete or does not match the .shx", i+1)
		} else if err != nil {
			return nil, err
		}
	}
	return shapes, nil
}

// load returns a .shp or .shx, checked against the length in its header.
func load(f *archive.File) ([]byte, error) {
	data, err := f.Bytes(feature.MaxLoadedBytes)
	if err != nil {
		return nil, err
	}
	if len(data) < headerBytes || !Is(data) {
		return nil, feature.Damaged(f, "it has no shapefile header")
	}
	if claimed := words(data[24:]); claimed > int64(len(data)) {
		return nil, feature.Damaged(f, "it has %d of its %d bytes", len(data), claimed)
	}
	return data, nil
}

// words reads a count of 16-bit words as a count of bytes.
func words(b []byte) int64 { return 2 * int64(binary.BigEndian.Uint32(b)) }

// recordOffsets prefers the index, because editing leaves dead records in a .shp.
func recordOffsets(t *feature.Table, shp []byte) ([]int64, error) {
	var offsets []int64
	if shx := t.File.Sidecar(".shx"); shx != nil {
		index, err := load(shx)
		if err != nil {
			return nil, err
		}
		count := (words(index[24:]) - headerBytes) / 8
		if count > feature.MaxFeatures {
			return nil, t.TooMany(feature.MaxFeatures, "features")
		}
		for i := range count {
			offsets = append(offsets, words(index[headerBytes+8*i:]))
		}
		return offsets, nil
	}
	for offset := int64(headerBytes); offset < words(shp[24:]); {
		if len(offsets) == feature.MaxFeatures {
			return nil, t.TooMany(feature.MaxFeatures, "features")
		}
		offsets = append(offsets, offset)
		record, ok := recordAt(shp, offset)
		if !ok {
			return nil, feature.Damaged(t.File, "shape %d is incomplete", len(offsets))
		}
		offset += recordHeaderBytes + int64(len(record))
	}
	return offsets, nil
}

func recordAt(shp []byte, offset int64) ([]byte, bool) {
	if offset == 0 { // an index entry that was never filled in
		return nil, true
	}
	start := offset + recordHeaderBytes
	if offset < headerBytes || start > int64(len(shp)) {
		return nil, false
	}
	end := start + words(shp[offset+4:])
	if end > int64(len(shp)) {
		return nil, false
	}
	return shp[start:end], true
}

func shape(t *feature.Table, record []byte) (f feature.Feature, err error) {
	if len(record) < 4 {
		return f, nil
	}
	shapeType := binary.LittleEndian.Uint32(record)
	switch kind := kindOf(shapeType); {
	case shapeType == 0:
	case kind == feature.Lines:
		f.Lines, err = polyLine(t, record, shapeType == polyLineZ)
	case kind == feature.Polygons:
		f.Polygon = true
	case kind == feature.Points && shapeType%10 == 1:
		f.Points, err = points(t, record, 4, 1)
	case kind == feature.Points && len(record) >= 40:
		f.Points, err = points(t, record, 40, count(record[36:]))
	default:
		err = errShape
	}
	return f, err
}

func polyLine(t *feature.Table, record []byte, hasZ bool) ([]feature.Line, error) {
	const partsAt = 44 // after the type, the bounding box and the two counts
	if len(record) < partsAt {
		return nil, errShape
	}
	parts, n := count(record[36:]), count(record[40:])
	pointsAt := partsAt + 4*parts
	all, err := points(t, record, pointsAt, n)
	if err != nil || n == 0 {
		return nil, err
	}
	heightsAt := pointsAt + 16*n + 16
	if parts == 0 || hasZ && heightsAt+8*n > int64(len(record)) {
		return nil, errShape
	}
	if err := t.Reserve(int(parts) - 1); err != nil {
		return nil, err
	}
	var lines []feature.Line
	for part := range parts {
		from, to := count(record[partsAt+4*part:]), n
		if part+1 < parts {
			to = count(record[partsAt+4*part+4:])
		}
		if from > to || to > n {
			return nil, errShape
		}
		line := feature.Line{Points: all[from:to:to]}
		for i := from; hasZ && i < to; i++ {
			line.Heights = append(line.Heights, float(record[heightsAt+8*i:]))
		}
		if from < to {
			lines = append(lines, line)
		}
	}
	return lines, nil
}

func points(t *feature.Table, record []byte, at, n int64) ([]orb.Point, error) {
	if at+16*n > int64(len(record)) {
		return nil, errShape
	}
	if err := t.Reserve(int(n)); err != nil {
		return nil, err
	}
	all := make([]orb.Point, n)
	for i := range n {
		all[i] = orb.Point{float(record[at+16*i:]), float(record[at+16*i+8:])}
	}
	return all, nil
}

func count(b []byte) int64   { return int64(binary.LittleEndian.Uint32(b)) }
func float(b []byte) float64 { return math.Float64frombits(binary.LittleEndian.Uint64(b)) }

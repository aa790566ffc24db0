// Package shapefile reads Esri shapefiles with their sidecars.
package shapefile

import (
	"encoding/binary"
	"strings"

	"github.com/graderoute/graderoute/geo/internal/archive"
	"github.com/graderoute/graderoute/geo/roads/internal/feature"
	"github.com/graderoute/graderoute/internal/charset"
)

const (
	headerBytes     = 100
	fileCode        = 9994
	maxSidecarBytes = 1 << 20 // of a .prj or .cpg
)

// Is reports whether a file that starts with head is a .shp or a .shx.
func Is(head []byte) bool { return len(head) >= 4 && binary.BigEndian.Uint32(head) == fileCode }

// Holds returns the geometry type that a .shp's header names.
func Holds(head []byte) feature.Kind {
	if len(head) < headerBytes {
		return 0
	}
	return kindOf(binary.LittleEndian.Uint32(head[32:]))
}

// Read reads a .shp with the .shx, .dbf, .cpg and .prj beside it, each of which may be absent.
// The zero Charset leaves the encoding to the files.
func Read(shp *archive.File, encoding charset.Charset) (*feature.Table, error) {
	t := &feature.Table{File: shp, NoCRS: "there is no " + shp.Stem() + ".prj with it"}
	shapes, err := readShapes(t)
	if err != nil {
		return nil, err
	}
	if t.CRS, err = readPrj(t); err != nil {
		return nil, err
	}
	rows := make([]Row, len(shapes))
	if dbf := shp.Sidecar(".dbf"); dbf == nil {
		t.Warn("there is no %s.dbf with it, so the roads have no names or other attributes.", shp.Stem())
	} else if rows, err = ReadDBF(t, dbf, encoding); err != nil {
		return nil, err
	}
	if len(rows) != len(shapes) {
		return nil, t.Invalid("it has %d shapes but its .dbf has %d rows, so they do not belong together. "+
			"Export the shapefile again.", len(shapes), len(rows))
	}
	for i, shape := range shapes {
		if rows[i].Deleted {
			continue
		}
		shape.Attributes = rows[i].Values
		if err := t.Add(shape); err != nil {
			return nil, err
		}
	}
	return t, nil
}

func readPrj(t *feature.Table) ([]string, error) {
	prj := t.File.Sidecar(".prj")
	if prj == nil {
		return nil, nil
	}
	text, err := sidecarText(prj)
	if text == "" {
		t.NoCRS = "its .prj is empty"
		return nil, err
	}
	return []string{text}, nil
}

func sidecarText(f *archive.File) (string, error) {
	data, err := f.Bytes(maxSidecarBytes)
	if err != nil {
		return "", err
	}
	text, _, err := charset.Decode(data, charset.Charset{})
	if err != nil {
		return "", feature.Damaged(f, "%v", err)
	}
	return strings.Trim(string(text), " \t\r\n\x00\x1a"), nil
}

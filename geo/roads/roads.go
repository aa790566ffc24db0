// Package roads reads lines and their attributes from the files that a forestry office has:
// shapefiles, GeoJSON and Esri JSON, GeoPackage, KML and KMZ, GPX, and OpenStreetMap XML and PBF,
// each loose, zipped or gzipped. The format is told from the content.
//
// An error's message names the file, the cause and what to do, in words fit for a user.
package roads

import (
	"time"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/crs"
	"github.com/graderoute/graderoute/geo/roads/internal/feature"
	"github.com/graderoute/graderoute/internal/charset"
	"github.com/graderoute/graderoute/internal/fault"
)

// Options answer what a file leaves open. The zero Options suit most files.
type Options struct {
	CRS      *crs.System // overrides the file's; KML, GPX and OpenStreetMap are always WGS84
	Layer    string      // which to read of a file that has several; ignored by formats that have one
	Encoding string      // overrides the code page of the text, as in "windows-1250"

	KeepUndrivable bool // also return OpenStreetMap's paths, footways and the like
	KeepPoints     bool // also return point features, and accept a layer that has nothing else
}

// Layer is the content of a file, or of one layer of it.
type Layer struct {
	Name     string
	CRS      *crs.System // what the positions were converted from
	Fields   []string    // in the file's order
	Roads    []Road
	Points   []Point  // only with Options.KeepPoints
	Empty    int      // features that have no geometry
	Warnings []string // whole sentences that name the file
}

// Road is a feature that holds at least one line.
type Road struct {
	Feature int // its place in the layer, from 1
	Lines   []Line
	// Attributes holds a string, int64, float64 or bool for each field that is not empty.
	Attributes map[string]any
	Undrivable bool // only with Options.KeepUndrivable
}

// Line is one unbroken part of a Road, of two points or more.
type Line struct {
	Points   orb.LineString // WGS84
	HeightsM []float64      // one for each point, or nil
	Times    []time.Time    // one for each point of a recorded track, or nil
}

// Point is a point feature, or one point of a feature that has several.
type Point struct {
	Feature    int       // its place in the layer, from 1
	At         orb.Point // WGS84
	Attributes map[string]any
}

// Read reads the roads of a file. It fails on a file that is cut off, holds no lines, has several
// layers of lines and no Options.Layer, or has no coordinate system and no Options.CRS.
func Read(path string, o Options) (*Layer, error) {
	file, err := openPath(path)
	if err != nil {
		return nil, err
	}
	finder := &finder{options: o, unpackLeft: feature.MaxUnpackedBytes}
	defer finder.close()
	if o.Encoding != "" {
		var known bool
		if finder.encoding, known = charset.Named(o.Encoding); !known {
			return nil, file.Fault(fault.Invalid,
				"the encoding %q is not known. Give one such as UTF-8 or windows-1252.", o.Encoding)
		}
	}
	sources, err := finder.layers(file, 0)
	if err != nil {
		return nil, err
	}
	source, err := choose(file, sources, o, finder.layered)
	if err != nil {
		return nil, err
	}
	table, err := source.Read()
	if err != nil {
		return nil, err
	}
	if table.Holds&o.wanted() == 0 {
		return nil, noLines(table.File, table.Holds, o)
	}
	return place(source.Name, table, o)
}

func (o Options) wanted() feature.Kind {
	if o.KeepPoints {
		return feature.Lines | feature.Points
	}
	return feature.Lines
}

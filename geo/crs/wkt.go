package crs

import (
	"cmp"
	"math"
	"regexp"
	"strings"

	"github.com/graderoute/graderoute/geo/crs/internal/epsg"
	"github.com/graderoute/graderoute/geo/crs/internal/projection"
	"github.com/graderoute/graderoute/geo/crs/internal/wkt"
	"github.com/graderoute/graderoute/internal/fault"
)

var (
	wktPattern = regexp.MustCompile(`^\w+\s*[\[(]\s*("|\w+\s*[\[(])`)

	geographicKeywords = []string{"GEOGCS", "GEOGCRS", "GEOGRAPHICCRS", "GEODCRS", "GEODETICCRS", "BASEGEOGCRS", "BASEGEODCRS"}
	unitKeywords       = []string{"UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT"}
)

func parseWKT(text string) (*System, error) {
	nodes, err := wkt.Parse(text)
	if err != nil {
		return nil, fault.New(fault.Invalid, "the coordinate system's definition cannot be read: %v", err)
	}
	var d definition
	if err := d.readNodes(nodes); err != nil {
		return nil, err
	}
	if d.unit == 0 {
		return nil, unusable(nodes[0].Text(0), "it does not say where on the earth its coordinates lie")
	}
	return d.identify()
}

// readNodes reads the horizontal and vertical parts of a system, however they are wrapped.
func (d *definition) readNodes(nodes []*wkt.Node) error {
	for _, n := range nodes {
		var err error
		switch n.Keyword {
		case "COMPD_CS", "COMPOUNDCRS", "HVCOORDSYS", "COORDINATEMETADATA":
			err = d.readNodes(n.Children)
		case "BOUNDCRS":
			err = d.readBound(n)
		case "VERT_CS", "VERTCS", "VERTCRS", "VERTICALCRS":
			d.readVertical(n)
		case "PROJCS", "PROJCRS", "PROJECTEDCRS":
			err = d.readProjected(n)
		case "GEOGCS", "GEOGCRS", "GEOGRAPHICCRS", "GEODCRS", "GEODETICCRS":
			if strings.EqualFold(n.Child("CS").Text(0), "Cartesian") || n.Child("DERIVINGCONVERSION") != nil {
				return unusable(n.Text(0), "it is geocentric or rotated, and not a map's")
			}
			d.name, d.code = n.Text(0), n.Code()
			d.unit, err = d.readGeographic(n)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// unitOf returns the size of a node's unit, or of its first axis's, in metres or radians.
func unitOf(n *wkt.Node, otherwise float64) float64 {
	if unit := cmp.Or(n.Child(unitKeywords...), n.Child("AXIS").Child(unitKeywords...)); unit != nil {
		return unit.Number(1)
	}
	return otherwise
}

// degreesPer returns the size of a node's angular unit in degrees. Files round π/180 in many ways.
func degreesPer(n *wkt.Node, otherwise float64) float64 {
	size := unitOf(n, otherwise*projection.Degree) / projection.Degree
	for _, exact := range []float64{1, 0.9} {
		if math.Abs(size-exact) < 1e-4 {
			return exact
		}
	}
	return size
}

// readGeographic reads the datum, and returns the angular unit in degrees.
func (d *definition) readGeographic(n *wkt.Node) (float64, error) {
	datum := n.Child("DATUM", "GEODETICDATUM", "TRF", "ENSEMBLE")
	shape := datum.Child("SPHEROID", "ELLIPSOID")
	d.datumName = datum.Text(0)
	d.ellipsoid = projection.Ellipsoid{RadiusM: shape.Number(1) * unitOf(shape, 1), InverseFlattening: shape.Number(2)}
	t := epsg.Load()
	if known := t.Datum(datum.Code()); known != nil {
		d.findDatum(known.Names[0])
	}
	d.findDatum(d.datumName)
	if known := t.System(n.Code()); known != nil {
		d.findDatum(t.Datum(known.Datum).Names[0])
	}
	d.findDatum(n.Text(0))

	if given := cmp.Or(datum.Child("TOWGS84"), n.Child("TOWGS84")); given != nil {
		d.toWGS84 = new(epsg.Helmert)
		for i := range min(len(given.Values), len(d.toWGS84)) {
			d.toWGS84[i] = given.Number(i)
		}
		if count := len(given.Values); count != 3 && count != 6 && count != 7 || !plausible(d.toWGS84) {
			return 0, unusable(n.Text(0), "its TOWGS84 is not a datum shift")
		}
	}
	unit := degreesPer(n, 1)
	if meridian := n.Child("PRIMEM", "PRIMEMERIDIAN"); meridian != nil {
		d.meridian = meridian.Number(1) * degreesPer(meridian, 1)
		// The standard has it in the system's unit, but GDAL and ArcGIS write degrees. Only Paris is ever in grads.
		const parisDeg = 2.33722917
		if meridian.Child(unitKeywords...) == nil && math.Abs(d.meridian*unit-parisDeg) < 0.001 {
			d.meridian *= unit
		}
	}
	return unit, nil
}

func plausible(h *epsg.Helmert) bool {
	var sum float64
	for _, v := range h {
		sum += math.Abs(v)
	}
	return sum < 1e4
}

func (d *definition) readVertical(n *wkt.Node) {
	d.heightUnit = unitOf(n, 0)
	down := strings.EqualFold(n.Child("AXIS").Text(1), "down")
	for _, p := range n.All("PARAMETER") {
		down = down || strings.EqualFold(p.Text(0), "Direction") && p.Number(1) < 0
	}
	if down {
		d.heightUnit = -d.heightUnit
	}
}

// readBound reads a WKT 2 system that carries its own shift. A shift by grid, or to a datum
// far from WGS84, is left to the table.
func (d *definition) readBound(n *wkt.Node) error {
	if source := n.Child("SOURCECRS"); source != nil {
		if err := d.readNodes(source.Children); err != nil {
			return err
		}
	}
	var target definition
	if _, err := target.readGeographic(n.Child("TARGETCRS").Child(geographicKeywords...)); err != nil {
		return err
	}
	operation := n.Child("ABRIDGEDTRANSFORMATION")
	method := epsg.Fold(operation.Child("METHOD").Text(0))
	frame := strings.Contains(method, "coordinateframe")
	if !target.ellipsoid.Near(projection.WGS84, 0.01) ||
		!frame && !strings.Contains(method, "positionvector") && !strings.Contains(method, "geocentrictranslation") {
		return nil
	}
	var h epsg.Helmert
	for _, p := range operation.All("PARAMETER") {
		name, value := epsg.Fold(p.Text(0)), p.Number(1)
		switch axis := strings.IndexAny("xyz", name[:min(1, len(name))]); {
		case axis >= 0 && name[1:] == "axistranslation":
			h[axis] = value
		case axis >= 0 && name[1:] == "axisrotation" && frame:
			h[3+axis] = -value
		case axis >= 0 && name[1:] == "axisrotation":
			h[3+axis] = value
		case name == "scaledifference":
			h[6] = (value - 1) * 1e6 // the abridged form gives the ratio
		}
	}
	if d.toWGS84 = &h; !plausible(&h) {
		return unusable(d.name, "its transformation to WGS84 is not a datum shift")
	}
	return nil
}

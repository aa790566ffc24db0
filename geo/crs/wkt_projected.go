package crs

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"github.com/graderoute/graderoute/geo/crs/internal/epsg"
	"github.com/graderoute/graderoute/geo/crs/internal/projection"
	"github.com/graderoute/graderoute/geo/crs/internal/wkt"
)

func (d *definition) readProjected(n *wkt.Node) error {
	d.name, d.code, d.unit = n.Text(0), n.Code(), unitOf(n, math.NaN())
	degrees, err := d.readGeographic(n.Child(geographicKeywords...))
	if err != nil {
		return err
	}
	if vertical := n.Child("VERTCS"); vertical != nil {
		d.readVertical(vertical)
	}
	conversion := cmp.Or(n.Child("CONVERSION"), n)
	method := conversion.Child("PROJECTION", "METHOD")
	if d.method = methodNames[epsg.Fold(method.Text(0))]; d.method == 0 {
		d.method = projection.Method(method.Code())
	}
	if d.method <= 0 {
		return unusable(d.name, fmt.Sprintf("its projection %q is not supported", printable(method.Text(0))))
	}
	given := map[role]float64{}
	for _, p := range conversion.All("PARAMETER") {
		r, known := parameterNames[epsg.Fold(p.Text(0))]
		value := p.Number(1)
		if !known && value != 0 || math.IsNaN(value) || len(p.Values) > 2 { // a decimal comma makes two values
			return unusable(d.name, fmt.Sprintf("its parameter %q is not understood", printable(p.Text(0))))
		}
		switch r {
		case originLat, naturalLat, originLon, parallel1, parallel2, azimuth, skew:
			value *= degreesPer(p, degrees)
		case easting, northing:
			value *= unitOf(p, d.unit)
		case planeHeight, scale:
			value *= unitOf(p, 1)
		}
		given[r] = value
	}
	if len(given) == 0 {
		return unusable(d.name, "its projection has no parameters")
	}
	d.unmaskWebMercator(n.Child("EXTENSION").Text(1))
	if err := d.setParameters(given); err != nil {
		return err
	}
	axes := n.All("AXIS")
	if known := epsg.Load().System(d.code); len(axes) == 0 && known != nil && known.Axes != epsg.EastNorth {
		d.axes = known.Axes // GDAL leaves out the axes of Krovak's original grid
	} else if len(axes) >= 2 {
		switch strings.ToLower(axes[0].Text(1) + axes[1].Text(1)) {
		case "westsouth":
			d.axes = epsg.WestSouth
		case "southwest":
			d.axes = epsg.SouthWest
		case "northwest", "westnorth":
			d.axes = epsg.WestNorth
		}
	}
	return nil
}

// unmaskWebMercator sees through the disguises of Web Mercator in WKT 1 and GeoTIFF, which have
// no word for it. Taking one for the true Mercator would misplace it by 20 km.
func (d *definition) unmaskWebMercator(projString string) {
	const wgs84Datum = 6326
	name := epsg.Fold(d.name)
	if d.method == projection.MercatorA && d.ellipsoid.RadiusM == projection.WGS84.RadiusM &&
		(d.ellipsoid.InverseFlattening == 0 || d.code == 3857 || d.code == 900913 || strings.Contains(projString, "+b=6378137") ||
			strings.Contains(name, "pseudomercator") || strings.Contains(name, "webmercator") || strings.Contains(name, "google")) {
		d.method, d.toWGS84 = projection.PseudoMercator, nil
		d.setDatum(epsg.Load().Datum(wgs84Datum))
	}
}

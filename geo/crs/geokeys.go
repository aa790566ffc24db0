package crs

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"github.com/graderoute/graderoute/geo/crs/internal/epsg"
	"github.com/graderoute/graderoute/geo/crs/internal/projection"
	"github.com/graderoute/graderoute/internal/fault"
)

// GeoKeys are the keys of a GeoTIFF file, by their number in the GeoTIFF standard.
type GeoKeys struct {
	Numbers map[int][]float64
	Texts   map[int]string
}

const (
	keyModelType          = 1024
	keyCitation           = 1026
	keyGeographic         = 2048
	keyGeographicCitation = 2049
	keyDatum              = 2050
	keyMeridian           = 2051
	keyAngularUnit        = 2054
	keyEllipsoid          = 2056
	keySemiMajor          = 2057
	keySemiMinor          = 2058
	keyInverseFlattening  = 2059
	keyMeridianLon        = 2061
	keyToWGS84            = 2062
	keyProjected          = 3072
	keyProjectedCitation  = 3073
	keyZone               = 3074
	keyMethod             = 3075
	keyLinearUnit         = 3076
	keyLinearUnitSize     = 3077
	keyVertical           = 4096
	keyVerticalUnit       = 4099

	userDefined = 32767
)

var geoTIFFMethods = map[int]projection.Method{
	1: projection.TransverseMercator, 3: projection.HotineA, 7: projection.MercatorA, 8: projection.Lambert2SP,
	9: projection.Lambert1SP, 10: projection.AzimuthalEqualArea, 11: projection.Albers, 14: plainStereographic,
	15: projection.PolarStereographicA, 16: projection.ObliqueStereographic, 17: projection.EquidistantCylindrical,
	18: projection.Cassini, 22: projection.Polyconic, 26: projection.NewZealandMapGrid,
	27: projection.TransverseMercatorSouth, 28: projection.CylindricalEqualArea, 9815: projection.HotineB,
}

// geoTIFFParameters lists the keys that writers use for each role.
var geoTIFFParameters = map[role][]int{
	parallel1: {3078}, parallel2: {3079}, originLon: {3080, 3084, 3088, 3095}, originLat: {3081, 3085, 3089},
	easting: {3082, 3086, 3090}, northing: {3083, 3087, 3091}, scale: {3092, 3093}, azimuth: {3094}, skew: {3096},
}

func (k GeoKeys) number(key int) (float64, bool) {
	if values := k.Numbers[key]; len(values) > 0 {
		return values[0], true
	}
	return 0, false
}

// code returns a key's EPSG code, or 0 where it is absent or user-defined.
func (k GeoKeys) code(key int) int {
	if v, _ := k.number(key); v > 0 && v < 1e6 && v != userDefined {
		return int(v)
	}
	return 0
}

// HeightUnitM is System.HeightUnitM for keys that may describe no usable horizontal system.
func (k GeoKeys) HeightUnitM() float64 {
	t := epsg.Load()
	ofSystem, _ := epsg.Value(t.Verticals, k.code(keyVertical))
	if stated, ok := epsg.Value(t.Units, k.code(keyVerticalUnit)); ok {
		return math.Copysign(stated, ofSystem) // lidar pairs the code of NAVD88 in metres with a unit of feet
	}
	return ofSystem
}

// FromGeoKeys returns the system that a GeoTIFF file describes, by code or parameter by parameter.
func FromGeoKeys(k GeoKeys) (*System, error) {
	const projectedModel, geographicModel = 1, 2
	var d definition
	var err error
	model := k.code(keyModelType)
	switch _, esri, hasEsri := strings.Cut(k.Texts[keyProjectedCitation]+k.Texts[keyGeographicCitation], "ESRI PE String = "); {
	case model != geographicModel && k.code(keyProjected) != 0:
		if d, err = lookUp(k.code(keyProjected)); err == nil {
			k.overrideUnit(&d)
			break
		}
		if !hasEsri {
			break
		}
		fallthrough
	case hasEsri:
		var s *System
		if s, err = Parse(esri[:strings.LastIndex(esri, "]")+1]); err == nil {
			d = s.def
		}
	case model == projectedModel || model == 0 && k.code(keyMethod)+k.code(keyZone) != 0:
		err = k.readProjected(&d)
	case model == geographicModel || model == 0 && k.code(keyGeographic) != 0:
		err = k.readGeographic(&d)
	default:
		err = fault.New(fault.Invalid, "its GeoTIFF keys name no coordinate system")
	}
	if err != nil {
		return nil, err
	}
	d.heightUnit = cmp.Or(k.HeightUnitM(), d.heightUnit)
	if h := k.Numbers[keyToWGS84]; len(h) >= 3 {
		d.toWGS84 = new(epsg.Helmert)
		if copy(d.toWGS84[:], h); !plausible(d.toWGS84) {
			return nil, unusable(d.name, "its TOWGS84 is not a datum shift")
		}
	}
	if d.code != 0 {
		return d.build()
	}
	return d.identify()
}

func (k GeoKeys) linearUnit() float64 {
	if size, ok := epsg.Value(epsg.Load().Units, k.code(keyLinearUnit)); ok {
		return size
	}
	size, _ := k.number(keyLinearUnitSize)
	return size
}

// overrideUnit handles files that pair the code of a system in metres with a unit of feet.
func (k GeoKeys) overrideUnit(d *definition) {
	if unit := k.linearUnit(); unit > 0 && d.method != 0 && math.Abs(unit/d.unit-1) > 1e-9 {
		d.unit, d.code = unit, 0
		d.name += fmt.Sprintf(" (in units of %.7g m)", unit)
	}
}

// cited returns a field of a citation such as "GCS Name = NAD83|Datum = North_American_1983|".
func cited(citation, field string) string {
	_, value, found := strings.Cut(citation, field+" = ")
	if !found && strings.Contains(citation, " = ") {
		return ""
	}
	value, _, _ = strings.Cut(cmp.Or(value, citation), "|")
	return value
}

func (k GeoKeys) readGeographic(d *definition) (err error) {
	t := epsg.Load()
	if code := k.code(keyGeographic); code != 0 {
		*d, err = lookUp(code)
		return err
	}
	citation := k.Texts[keyGeographicCitation]
	d.name, d.datumName = cited(citation, "GCS Name"), cited(citation, "Datum")
	d.unit, _ = epsg.Value(t.Units, k.code(keyAngularUnit))
	d.unit = cmp.Or(d.unit, 1)
	if datum := t.Datum(k.code(keyDatum)); datum != nil {
		d.setDatum(datum)
	} else {
		major, _ := k.number(keySemiMajor)
		flattening, _ := k.number(keyInverseFlattening)
		d.ellipsoid = projection.Ellipsoid{RadiusM: major, InverseFlattening: flattening}
		if minor, ok := k.number(keySemiMinor); ok && flattening == 0 {
			d.ellipsoid = projection.FromAxes(major, minor)
		}
		if e := t.Ellipsoid(k.code(keyEllipsoid)); e != nil {
			d.ellipsoid = e.Shape
		}
		d.findDatum(d.datumName, d.name)
	}
	if lon, ok := epsg.Value(t.Meridians, k.code(keyMeridian)); ok {
		d.meridian = lon
	} else if lon, ok := k.number(keyMeridianLon); ok && d.meridian == 0 {
		d.meridian = lon * d.unit
	}
	return nil
}

func (k GeoKeys) readProjected(d *definition) error {
	if err := k.readGeographic(d); err != nil {
		return err
	}
	d.name = cmp.Or(cited(k.Texts[keyProjectedCitation], "PCS Name"), cited(k.Texts[keyCitation], "PCS Name"))
	d.code, d.area, d.unit = 0, nil, cmp.Or(k.linearUnit(), 1)
	if zone := epsg.Load().Zone(k.code(keyZone)); zone != nil {
		if d.method, d.parameters = zone.Method, zone.Parameters; d.method == projection.TransverseMercatorSouth {
			d.axes = epsg.WestSouth
		}
		return nil
	}
	if d.method = geoTIFFMethods[k.code(keyMethod)]; d.method == 0 {
		return unusable(d.name, fmt.Sprintf("its projection (GeoTIFF method %d) is not supported", k.code(keyMethod)))
	}
	given := map[role]float64{}
	for r, keys := range geoTIFFParameters {
		for _, key := range keys {
			if v, ok := k.number(key); ok && given[r] == 0 {
				given[r] = v
			}
		}
	}
	given[easting] *= d.unit
	given[northing] *= d.unit
	d.unmaskWebMercator("")
	return d.setParameters(given)
}

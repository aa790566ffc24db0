package crs

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/graderoute/graderoute/geo/crs/internal/epsg"
	"github.com/graderoute/graderoute/geo/crs/internal/projection"
)

var arcInfoPattern = regexp.MustCompile(`(?i)^projection\s+\w`)

const usFootM = 1200.0 / 3937

// arcInfoMethods gives each projection's parameters in the order of their lines.
var arcInfoMethods = map[string]struct {
	method projection.Method
	roles  []role
}{
	"ALBERS":     {projection.Albers, []role{parallel1, parallel2, originLon, originLat, easting, northing}},
	"LAMBERT":    {projection.Lambert2SP, []role{parallel1, parallel2, originLon, originLat, easting, northing}},
	"TRANSVERSE": {projection.TransverseMercator, []role{scale, originLon, originLat, easting, northing}},
	"MERCATOR":   {projection.MercatorB, []role{originLon, parallel1, easting, northing}},
	"POLYCONIC":  {projection.Polyconic, []role{originLon, originLat, easting, northing}},
}

var (
	arcInfoDatums = map[string]string{"HPGN": "NAD83(HARN)", "NAR_C": "NAD83", "NAS_C": "NAD27", "WGE": "WGS 84",
		"EUR_M": "ED50", "EUR": "ED50", "OGB_M": "OSGB36"}
	arcInfoSpheroids = map[string]int{"CLARKE1866": 7008, "GRS80": 7019, "GRS1980": 7019, "WGS84": 7030, "WGS72": 7043,
		"INT1909": 7022, "INTERNATIONAL1909": 7022, "BESSEL": 7004, "AIRY": 7001, "KRASOVSKY": 7024, "CLARKE1880": 7034}
)

// parseArcInfo reads the .prj of ArcInfo Workstation: lines of a keyword and a value, then the parameters.
func parseArcInfo(text string) (*System, error) {
	fields, values := splitArcInfo(text)
	kind := fields["PROJECTION"]
	d := definition{name: strings.TrimSpace(fields["DATUM"] + " " + kind), datumName: cmp.Or(fields["DATUM"], "unstated")}
	t := epsg.Load()
	if named := epsg.DatumsNamed(cmp.Or(arcInfoDatums[fields["DATUM"]], fields["DATUM"])); len(named) > 0 {
		d.setDatum(named[0])
	} else if e := t.Ellipsoid(arcInfoSpheroids[cmp.Or(fields["SPHEROID"], "CLARKE1866")]); e != nil {
		d.ellipsoid = e.Shape
	}
	d.heightUnit = map[string]float64{"METERS": 1, "FEET": usFootM}[fields["ZUNITS"]]
	d.unit = map[string]float64{"": 1, "METERS": 1, "FEET": usFootM, "DD": 1, "DS": 1.0 / 3600}[fields["UNITS"]]
	if perMetre, err := strconv.ParseFloat(fields["UNITS"], 64); err == nil {
		d.unit = 1 / perMetre
	}
	zone, _ := strconv.Atoi(fields["ZONE"])
	var err error
	switch form, known := arcInfoMethods[kind]; {
	case kind == "GEOGRAPHIC":
		return d.identify()
	case kind == "UTM" && zone != 0 && zone >= -60 && zone <= 60:
		d.name, d.method = fmt.Sprintf("%s / UTM zone %dN", fields["DATUM"], zone), projection.TransverseMercator
		d.parameters = projection.Parameters{Lon: math.Abs(float64(zone))*6 - 183, Scale: 0.9996, Easting: 500e3}
		if zone < 0 {
			d.name, d.parameters.Northing = fmt.Sprintf("%s / UTM zone %dS", fields["DATUM"], -zone), 10e6
		}
	case kind == "STATEPLANE":
		err = d.readStatePlane(fields["FIPSZONE"])
	case known && len(values) == len(form.roles):
		given := map[role]float64{}
		for i, r := range form.roles {
			given[r] = values[i]
		}
		d.method = form.method
		err = d.setParameters(given)
	default:
		err = unusable(d.name, "its projection is not supported, or lacks its zone or parameters")
	}
	if err != nil {
		return nil, err
	}
	d.parameters.Easting += arcInfoNumber(strings.Fields(fields["XSHIFT"])) * d.unit
	d.parameters.Northing += arcInfoNumber(strings.Fields(fields["YSHIFT"])) * d.unit
	return d.identify()
}

func splitArcInfo(text string) (fields map[string]string, parameters []float64) {
	fields = map[string]string{}
	for _, line := range strings.FieldsFunc(strings.ToUpper(text), func(r rune) bool { return r == '\n' || r == '\r' }) {
		line, _, _ = strings.Cut(line, "/*")
		switch words := strings.Fields(line); {
		case len(words) == 0:
		case words[0][0] < 'A':
			parameters = append(parameters, arcInfoNumber(words))
		case len(words) > 1:
			fields[words[0]] = words[1]
		}
	}
	return fields, parameters
}

// arcInfoNumber reads a plain number, or degrees, minutes and seconds. It is NaN for anything else.
func arcInfoNumber(words []string) float64 {
	var sum float64
	for i, word := range words {
		v, err := strconv.ParseFloat(word, 64)
		if err != nil || math.IsInf(v, 0) {
			return math.NaN()
		}
		sum += math.Abs(v) / math.Pow(60, float64(i))
	}
	if len(words) > 0 && words[0][0] == '-' {
		return -sum
	}
	return sum
}

// readStatePlane takes the projection of the system whose Esri name carries the zone's FIPS number.
func (d *definition) readStatePlane(fips string) error {
	zone, _ := strconv.Atoi(fips)
	suffix := fmt.Sprintf("_FIPS_%04d", zone)
	for _, s := range epsg.Load().Systems {
		if d.datum != nil && s.Datum == d.datum.Code && !s.Deprecated && strings.HasSuffix(s.EsriName, suffix) {
			d.name, d.method, d.parameters = s.EsriName, s.Method, s.Parameters
			if math.Abs(d.unit-s.Unit) > 1e-9 {
				d.name += "_" + map[bool]string{true: "Meters", false: "Feet"}[d.unit == 1]
			}
			return nil
		}
	}
	return unusable(d.name, "its State Plane zone is not given by a known FIPS number")
}

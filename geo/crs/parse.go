package crs

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/graderoute/graderoute/geo/crs/internal/epsg"
	"github.com/graderoute/graderoute/internal/charset"
	"github.com/graderoute/graderoute/internal/fault"
)

// maxTextBytes is many times the longest real definition.
const maxTextBytes = 256 << 10

var (
	// EPSG:26913, ESRI:102003, urn:ogc:def:crs:EPSG:6.18:3005, http://www.opengis.net/def/crs/EPSG/0/4326
	// and the like, with an optional vertical system as in EPSG:26910+6360.
	codePattern = regexp.MustCompile(`(?i)^(?:(?:urn:(?:x-)?ogc:def:crs:|https?://\S+/|\+init=)?(?:epsg|esri)(?:\.xml#|[:/][\d.]*[:/]|\s*[:=_-]?\s*))?` +
		`(\d{4,6})(?:\s*\+\s*(?:epsg:)?(\d{4,6}))?$`)
	ogcPattern = regexp.MustCompile(`(?i)^(?:urn:ogc:def:crs:ogc:[\d.]*:|https?://\S+/|ogc:)?crs:?(84|83|27)h?$`)
)

// Parse reads a coordinate system: a code such as "EPSG:26913", an OGC URN or URL, a registered
// name, or the contents of a .prj file in Esri or OGC WKT 1, WKT 2 or the old ArcInfo form.
func Parse(text string) (*System, error) {
	if len(text) > maxTextBytes {
		return nil, fault.New(fault.Invalid, "the coordinate system's definition is longer than %d KB, so it cannot be one", maxTextBytes>>10)
	}
	decoded, _, err := charset.Decode([]byte(text), charset.Charset{})
	if err != nil {
		return nil, fault.New(fault.Invalid, "the coordinate system's definition cannot be read: %v", err)
	}
	text = strings.Trim(string(decoded), " \t\r\n\x00\x1a\u00a0\ufeff")
	if m := codePattern.FindStringSubmatch(text); m != nil {
		code, _ := strconv.Atoi(m[1])
		vertical, _ := strconv.Atoi(m[2])
		return fromCodes(code, vertical)
	}
	if m := ogcPattern.FindStringSubmatch(text); m != nil {
		return FromEPSG(map[string]int{"84": 4326, "83": 4269, "27": 4267}[m[1]])
	}
	switch {
	case text == "":
		return nil, fault.New(fault.Invalid, "the coordinate system is blank")
	case arcInfoPattern.MatchString(text):
		return parseArcInfo(text)
	case wktPattern.MatchString(text):
		return parseWKT(text)
	}
	if named := epsg.SystemsNamed(text); len(named) > 0 {
		return FromEPSG(named[0].Code)
	}
	return nil, fault.New(fault.Invalid, "%q is not a coordinate system: give a code such as EPSG:26913, or the text of a .prj file", printable(text))
}

// FromEPSG returns the system that has an EPSG code, or one of Esri's codes above them.
func FromEPSG(code int) (*System, error) { return fromCodes(code, 0) }

func fromCodes(code, vertical int) (*System, error) {
	if code == 4326 && vertical == 0 {
		return wgs84, nil
	}
	d, err := lookUp(code)
	if err != nil {
		return nil, err
	}
	if vertical != 0 {
		var ok bool
		if d.heightUnit, ok = epsg.Value(epsg.Load().Verticals, vertical); !ok {
			return nil, fault.New(fault.Invalid, "EPSG:%d is not a known system of heights", vertical)
		}
	}
	return d.build()
}

func lookUp(code int) (definition, error) {
	switch code {
	case 3785, 102100, 102113, 900913: // earlier codes of Web Mercator
		code = 3857
	}
	t := epsg.Load()
	s := t.System(code)
	if s == nil {
		return definition{}, fault.New(fault.Invalid,
			"EPSG:%d is not a geographic or projected coordinate system in EPSG %s: check the code, or give the text of a .prj file", code, t.Version)
	}
	return registered(s), nil
}

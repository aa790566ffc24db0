package dem

import (
	"cmp"
	"math"
	"strings"

	"github.com/graderoute/graderoute/geo/crs"
)

// HeightUnit is the unit of a file's heights.
type HeightUnit string

// The units that a user may name.
const (
	Metres       HeightUnit = "m"
	Feet         HeightUnit = "ft"
	USSurveyFeet HeightUnit = "us-ft"
)

const footM, usFootM = 0.3048, 1200.0 / 3937

var unitLengths = map[HeightUnit]float64{Metres: 1, Feet: footM, USSurveyFeet: usFootM}

// unitNamed returns the nearest unit. Centimetres and the like count as metres with a scale.
func unitNamed(lengthM float64) HeightUnit {
	switch lengthM = math.Abs(lengthM); {
	case math.Abs(lengthM-usFootM) < 1e-7:
		return USSurveyFeet
	case math.Abs(lengthM-footM) < 1e-3:
		return Feet
	}
	return Metres
}

// statedUnit returns the length in metres of a unit of height as the user or the file states it, or 0.
func (s *source) statedUnit(given File, own *crs.System) float64 {
	if given.HeightUnit != "" {
		return unitLengths[given.HeightUnit]
	}
	var ofSystem float64
	if keys := s.raster.Keys; keys != nil {
		ofSystem = keys.HeightUnitM()
	}
	if own != nil {
		ofSystem = cmp.Or(own.HeightUnitM(), ofSystem)
	}
	if given.CRS != nil && s.raster.System == nil {
		ofSystem = cmp.Or(given.CRS.HeightUnitM(), ofSystem)
	}
	ofBand := parseUnit(s.raster.Unit)
	switch {
	case ofBand == 0 && s.raster.Unit != "" && ofSystem == 0:
		s.warn("its values are in %.30q, which is not a known unit of height. Check that it is a DEM.", s.raster.Unit)
	case ofBand != 0 && ofSystem != 0 && math.Abs(ofBand/math.Abs(ofSystem)-1) > 0.01:
		s.warn("its coordinate system and its band disagree on the unit of height; the band's %.30q is used. If that is wrong, set the unit.", s.raster.Unit)
	}
	return math.Copysign(cmp.Or(ofBand, ofSystem), ofSystem)
}

// parseUnit reads free text such as "metre", "US survey foot" or "Foot_US". It returns 0 for anything else.
func parseUnit(text string) float64 {
	text = strings.ToLower(text)
	for _, word := range strings.FieldsFunc(text, func(r rune) bool { return r < 'a' }) {
		switch strings.Replace(strings.TrimSuffix(word, "s"), "meter", "metre", 1) {
		case "m", "metre", "mètre", "metro":
			return 1
		case "dm", "decimetre":
			return 0.1
		case "cm", "centimetre":
			return 0.01
		case "mm", "millimetre":
			return 0.001
		case "ft", "foot", "feet", "ftu", "usft", "usfeet", "footu":
			if strings.Contains(text, "us") || strings.Contains(text, "survey") {
				return usFootM
			}
			return footM
		}
	}
	return 0
}

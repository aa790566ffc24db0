package raster

import (
	"errors"
	"math"
	"strconv"
	"strings"
)

// Number reads a number as grids and their sidecars spell it: with a decimal point or comma, a
// Fortran exponent, or one of the words for "not a number". One too large to hold is infinite.
func Number(text string) (float64, bool) {
	v, err := strconv.ParseFloat(text, 64)
	if err == nil {
		return v, true
	}
	text = strings.ToLower(strings.Trim(text, " \t\r\n\x00"))
	switch word := strings.TrimLeft(text, "+-"); {
	case word == "nan", word == "nan(ind)", word == "null", word == "na", word == "*", strings.HasPrefix(word, "1.#"):
		return math.NaN(), true
	}
	v, err = strconv.ParseFloat(spellings.Replace(text), 64)
	return v, err == nil || errors.Is(err, strconv.ErrRange)
}

var spellings = strings.NewReplacer(",", ".", "d", "e", "−", "-")

// Set takes a band's property by the name that GDAL gives it, in a GeoTIFF or in an .aux.xml file.
func (b *Band) Set(name, value string) error {
	name, value = strings.ToLower(name), strings.Trim(value, " \t\r\n\x00")
	if value == "" {
		return nil
	}
	v, ok := Number(value)
	switch name {
	case "unittype":
		b.Unit = value
	case "units", "unit", "z_units", "zunits", "vertical_units", "elevation_units":
		if b.Unit == "" {
			b.Unit = value
		}
	case "nodatavalue":
		if ok { // words such as "none" declare nothing
			b.NoData = append(b.NoData, float32(v))
		}
	case "scale", "offset":
		if !ok || math.IsNaN(v) || math.IsInf(v, 0) {
			return Damaged("its %s is not a number", name)
		}
		if name == "scale" {
			b.Scale = v
		} else {
			b.Offset = v
		}
	}
	return nil
}

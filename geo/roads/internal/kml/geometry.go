package kml

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/graderoute/graderoute/geo/roads/internal/feature"
	"github.com/graderoute/graderoute/geo/roads/internal/xmlwalk"
)

var spacedComma = regexp.MustCompile(`\s+,\s*|,[ \t]+`)

func (r *reader) geometry(f *feature.Feature, e xmlwalk.Element) error {
	switch e.Name {
	case "MultiGeometry", "MultiTrack":
		return e.Children(func(child xmlwalk.Element) error { return r.geometry(f, child) })
	case "Polygon":
		f.Polygon = true
	case "Point":
		line, err := r.line(e)
		f.Points = append(f.Points, line.Points...)
		return err
	case "LineString", "LinearRing", "Track":
		line, err := r.line(e)
		if len(line.Points) > 0 {
			f.Lines = append(f.Lines, line)
		}
		return err
	}
	return nil
}

func (r *reader) line(parent xmlwalk.Element) (line feature.Line, err error) {
	aboveGround := false
	err = parent.Children(func(e xmlwalk.Element) error {
		text, err := e.Text()
		if err != nil {
			return err
		}
		switch e.Name {
		case "altitudeMode":
			aboveGround = strings.HasPrefix(text, "relative")
		case "when":
			line.Times = append(line.Times, xmlwalk.Time(text))
		case "coord":
			if text != "" { // a track may have a time with no position
				return r.position(&line, e, strings.Join(strings.Fields(text), ","))
			}
		case "coordinates":
			if strings.Contains(text, ", ") || strings.Contains(text, " ,") {
				text = spacedComma.ReplaceAllString(text, ",")
			}
			for tuple := range strings.FieldsSeq(text) {
				if err := r.position(&line, e, tuple); err != nil {
					return err
				}
			}
		}
		return nil
	})
	if aboveGround {
		line.Heights = nil
	}
	if len(line.Times) != len(line.Points) || slices.ContainsFunc(line.Times, time.Time.IsZero) {
		line.Times = nil
	}
	return line, err
}

func (r *reader) position(line *feature.Line, e xmlwalk.Element, tuple string) error {
	xyz := [3]float64{math.NaN(), math.NaN(), math.NaN()}
	numbers := strings.SplitN(strings.TrimSuffix(tuple, ","), ",", len(xyz)+1)
	for i, text := range numbers[:min(len(numbers), len(xyz))] {
		xyz[i] = xmlwalk.Number(text)
	}
	if len(numbers) > len(xyz) || !feature.Finite(xyz[0]) || !feature.Finite(xyz[1]) {
		return r.Invalid("line %d has %.60q where a position such as -105.5,40.1,0 belongs. "+
			"Export the file again, with decimal points.", e.Line(), tuple)
	}
	line.Append(xyz[0], xyz[1], xyz[2])
	return r.Reserve(1)
}

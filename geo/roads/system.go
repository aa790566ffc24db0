package roads

import (
	"fmt"
	"math"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/crs"
	"github.com/graderoute/graderoute/geo/roads/internal/feature"
	"github.com/graderoute/graderoute/internal/fault"
)

const chooseSystem = "Name its coordinate system, or export it again with one."

// systemOf returns the system that a table's positions are in. It never guesses.
func systemOf(t *feature.Table, override *crs.System) (*crs.System, error) {
	if t.Fixed {
		return crs.WGS84(), nil
	}
	extent := extentOf(t)
	own, err := ownSystem(t, extent)
	switch {
	case override == nil:
		return own, err
	case err == nil && own.Geographic() && !override.Geographic() && looksLikeDegrees(extent):
		t.Warn("its positions are longitude and latitude, so %s was not applied to it.", override.Name())
		return own, nil
	case err == nil && !t.Assumed && own.Name() != override.Name():
		t.Warn("it says that it is in %s, but was read in %s as you chose.", own.Name(), override.Name())
	}
	return override, nil
}

func ownSystem(t *feature.Table, extent orb.Bound) (*crs.System, error) {
	example := fmt.Sprintf("%.10g, %.10g", extent.Min[0], extent.Min[1])
	needs := func(format string, args ...any) error {
		e := t.File.Fault(fault.NeedsCRS, format+" "+chooseSystem, args...)
		if looksLikeDegrees(extent) {
			e.Message += " The positions could be longitude and latitude, which is EPSG:4326."
			e.Choices = []string{"EPSG:4326"}
		}
		return e
	}
	if len(t.CRS) == 0 {
		return nil, needs("the coordinate system is unknown, because %s (its positions are like %s).", t.NoCRS, example)
	}
	system, err := crs.Parse(t.CRS[0])
	for _, text := range t.CRS[1:] {
		if err != nil {
			system, err = crs.Parse(text)
		}
	}
	switch {
	case err != nil:
		return nil, needs("its coordinate system cannot be used (%v).", err)
	case system.Geographic() && looksSwapped(extent):
		return nil, t.Invalid("its positions, such as %s, have latitude before longitude. "+
			"Export it again with longitude first (in QGIS, Swap X and Y coordinates).", example)
	case t.Assumed && !fitsDegrees(extent):
		return nil, needs("it names no coordinate system, and its positions (%.10g, %.10g) are not longitude and latitude.",
			extent.Max[0], extent.Max[1])
	case !system.Geographic() && looksLikeDegrees(extent):
		return nil, needs("its coordinate system, %s, does not fit positions like %s.", system.Name(), example)
	}
	return system, nil
}

func extentOf(t *feature.Table) orb.Bound {
	extent := orb.Bound{Min: orb.Point{math.Inf(1), math.Inf(1)}, Max: orb.Point{math.Inf(-1), math.Inf(-1)}}
	extend := func(points []orb.Point) {
		for _, p := range points {
			extent.Min = orb.Point{min(extent.Min[0], p[0]), min(extent.Min[1], p[1])}
			extent.Max = orb.Point{max(extent.Max[0], p[0]), max(extent.Max[1], p[1])}
		}
	}
	for _, f := range t.Features {
		extend(f.Points)
		for _, line := range f.Lines {
			extend(line.Points)
		}
	}
	return extent
}

// fitsDegrees allows longitudes that run from 0 to 360.
func fitsDegrees(b orb.Bound) bool {
	return b.Min[0] >= -180 && b.Max[0] <= 360 && b.Min[1] >= -90 && b.Max[1] <= 90
}

// looksLikeDegrees also asks for an extent that no road network has in metres or feet.
func looksLikeDegrees(b orb.Bound) bool {
	const mostDegrees = 30
	return fitsDegrees(b) && b.Max[0]-b.Min[0] < mostDegrees && b.Max[1]-b.Min[1] < mostDegrees
}

func looksSwapped(b orb.Bound) bool {
	swapped := orb.Bound{Min: orb.Point{b.Min[1], b.Min[0]}, Max: orb.Point{b.Max[1], b.Max[0]}}
	return !fitsDegrees(b) && looksLikeDegrees(swapped) && swapped.Max[0] <= 180
}

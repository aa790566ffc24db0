package roads

import (
	"cmp"
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/crs"
	"github.com/graderoute/graderoute/geo/roads/internal/feature"
	"github.com/graderoute/graderoute/internal/fault"
)

// Heights outside this range stand for "no data".
const (
	lowestM  = -500
	highestM = 9000
)

// place turns a table into a Layer in WGS84, reusing its memory.
func place(name string, t *feature.Table, o Options) (*Layer, error) {
	system, err := systemOf(t, o.CRS)
	if err != nil {
		return nil, err
	}
	for _, warning := range system.Warnings() {
		t.Warn("%s", warning)
	}
	layer := &Layer{Name: name, CRS: system, Fields: t.Fields}
	heightUnitM := cmp.Or(system.HeightUnitM(), system.UnitM(), 1)
	others, hasHeights := 0, false
	for i, f := range t.Features {
		if f.Attributes == nil {
			f.Attributes = map[string]any{}
		}
		road := Road{Feature: i + 1, Attributes: f.Attributes, Undrivable: f.Undrivable}
		for _, line := range f.Lines {
			if len(line.Points) < 2 {
				continue
			}
			if err := toWGS84(t, system, i, line.Points); err != nil {
				return nil, err
			}
			heights := heightsM(line.Heights, heightUnitM)
			road.Lines, hasHeights = append(road.Lines, Line{line.Points, heights, line.Times}), hasHeights || heights != nil
		}
		switch {
		case len(road.Lines) > 0:
			layer.Roads = append(layer.Roads, road)
		case len(f.Points) > 0 && o.KeepPoints:
			if err := toWGS84(t, system, i, f.Points); err != nil {
				return nil, err
			}
			for _, p := range f.Points {
				layer.Points = append(layer.Points, Point{Feature: i + 1, At: p, Attributes: f.Attributes})
			}
		case len(f.Points) > 0 || f.Polygon:
			others++
		default:
			layer.Empty++
		}
	}
	if len(layer.Roads)+len(layer.Points) == 0 {
		return nil, noLines(t.File, t.Holds&^feature.Lines, o)
	}
	if others > 0 {
		t.Warn("features that are not lines were left out (%d).", others)
	}
	if hasHeights && system.HeightUnitM() == 0 && heightUnitM != 1 {
		t.Warn("the unit of its heights is not stated, and is taken to be that of its positions (%.4g m).", heightUnitM)
	}
	layer.Warnings = t.Warnings
	return layer, nil
}

func toWGS84(t *feature.Table, system *crs.System, index int, points []orb.Point) error {
	for i, native := range points {
		if !feature.Finite(native[0]) || !feature.Finite(native[1]) {
			return feature.Damaged(t.File, "feature %d has a position that is not a number", index+1)
		}
		p := system.ToWGS84(native)
		if p[0] > 180 && p[0] <= 360 {
			p[0] -= 360
		}
		if onEarth := math.Abs(p[0]) <= 180 && math.Abs(p[1]) <= 90; !onEarth || system.Geographic() && math.Abs(native[0]) > 400 {
			code, advice := fault.NeedsCRS, chooseSystem
			if t.Fixed {
				code, advice = fault.Invalid, "Export it again with longitude and latitude in their right places."
			}
			return t.File.Fault(code, "feature %d has the position %.10g, %.10g, which is not on the earth in %s. %s",
				index+1, native[0], native[1], system.Name(), advice)
		}
		points[i] = p
	}
	return nil
}

// heightsM returns nil for heights that are all zero or mostly missing, and fills other gaps from
// the points on either side.
func heightsM(heights []float64, unitM float64) []float64 {
	var known []int
	for i := range heights {
		if heights[i] *= unitM; lowestM <= heights[i] && heights[i] <= highestM {
			known = append(known, i)
		}
	}
	if 2*len(known) <= len(heights) || !slices.ContainsFunc(known, func(i int) bool { return heights[i] != 0 }) {
		return nil
	}
	next := 0
	for i := range heights {
		for next < len(known) && known[next] < i {
			next++
		}
		before, after := known[max(next-1, 0)], known[min(next, len(known)-1)]
		if before == after {
			heights[i] = heights[after]
		} else if i != after {
			heights[i] = heights[before] + (heights[after]-heights[before])*float64(i-before)/float64(after-before)
		}
	}
	return heights
}

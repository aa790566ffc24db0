package forest_test

import (
	"math"
	"testing"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
)

func steepest(s forest.Segment) float64 { return s.Profile.Steepest(s.LengthM) }

func TestSlopesComeFromTheDEM(t *testing.T) {
	s := sources(t, road(nil, 0, 0, 1000, 0), road(nil, 1000, 100, 0, 100), road(nil, 0, 200, 7, 200), road(nil, 7, 200, 500, 200))
	f := load(t, onTerrain(t, s, func(x, _ float64) float64 { return 1000 + 0.08*x }))
	for i, want := range []float64{8, -8, 8, 8} {
		wantNear(t, "the slope", steepest(f.Segments[i]), want, 0.2)
	}
	wantNear(t, "the last height", f.Segments[0].Profile.At(1), 1080, 0.1)
	if len(found(f, forest.FindingOffDEM)) > 0 {
		t.Errorf("findings %+v", f.Findings)
	}
}

func TestBridgesAndTunnelsRunStraight(t *testing.T) {
	tunnel := object{"tunnel": "yes"}
	s := sources(t, road(nil, 0, 0, 200, 0), road(tunnel, 200, 0, 300, 0), road(tunnel, 700, 0, 300, 0), road(tunnel, 700, 0, 800, 0), road(nil, 800, 0, 1000, 0))
	f := load(t, onTerrain(t, s, func(x, _ float64) float64 { return 1000 + 0.03*x + max(0, 280-math.Abs(x-500)) }))
	for i, want := range []float64{3, 3, -3, 3, 3} {
		wantNear(t, "the slope", steepest(f.Segments[i]), want, 0.3)
	}
}

// The DEM sees the bank of the river, which falls 2.7 m under the last 15 m of the approach.
func TestAShortLevelApproachIsNotSteep(t *testing.T) {
	s := sources(t, road(nil, 0, 0, 285, 0), road(nil, 285, 0, 300, 0), road(object{"bridge": "yes"}, 300, 0, 400, 0), road(nil, 400, 0, 700, 0))
	f := load(t, onTerrain(t, s, func(x, _ float64) float64 { return 1000 - 0.18*max(0, 65-math.Abs(x-350)) }))
	for _, segment := range f.Segments {
		wantNear(t, "the slope", steepest(segment), 0, 5)
	}
}

func TestOneBadSampleDoesNotMakeARoadSteep(t *testing.T) {
	f := load(t, onTerrain(t, sources(t, road(nil, 0, 5, 1000, 5)), func(x, _ float64) float64 {
		if math.Abs(x-500) < 4 {
			return 1003 // 38% from the cells beside it
		}
		return 1000
	}))
	wantNear(t, "the slope", steepest(f.Segments[0]), 0, 5)
}

func TestRoadsOffTheDEMAreLevelAndReported(t *testing.T) {
	s := sources(t, road(object{"name": "Elk"}, 0, 0, 600, 0), road(nil, 600, 0, 1000, 0))
	f := load(t, onTerrain(t, s, func(x, _ float64) float64 {
		if x > 500 {
			return math.NaN()
		}
		return 1000 + x/20
	}))
	off := found(f, forest.FindingOffDEM)
	if len(off) != 1 || len(off[0].Segments) != 2 {
		t.Fatalf("findings %+v", f.Findings)
	}
	wantNear(t, "the length off the DEM", off[0].LengthM, 500, 20)
	wantNear(t, "the slope on it", steepest(f.Segments[0]), 5, 0.3)
	wantNear(t, "the slope off it", steepest(f.Segments[1]), 0, 0)
	wantWarning(t, f, "% of the roads", "level")
}

func TestADEMOfAnotherPlaceIsAnError(t *testing.T) {
	_, err := forest.Import(t.Context(), onTerrain(t, sources(t, road(nil, 0, -50_200, 600, -50_200)), func(x, _ float64) float64 { return 900 + x }), nil)
	wantFault(t, err, fault.Invalid, "hills.asc", "another place", "50.0 km")
}

func TestOwnHeights(t *testing.T) {
	for name, c := range map[string]struct {
		heightsM [3]float64
		slope    float64
		warning  string
	}{
		"believable":       {[3]float64{1000, 1025, 1050}, 5, "heights in the road file"},
		"one point at 0":   {[3]float64{1000, 0, 1050}, 5, "heights in the road file"},
		"all zero":         {[3]float64{0, 0, 0}, 0, "taken as level"},
		"all the same":     {[3]float64{100, 100, 100}, 0, "taken as level"},
		"measures, not Zs": {[3]float64{1, 501, 1001}, 0, "too steep"},
	} {
		t.Run(name, func(t *testing.T) {
			var line [][3]float64
			for i, h := range c.heightsM {
				p := at(float64(500*i), 0)
				line = append(line, [3]float64{p[0], p[1], h})
			}
			s := sources(t, feature(nil, "LineString", line))
			s.Edits = []forest.Edit{{Kind: forest.EditSplit, Points: points(300, 0)}}
			f := load(t, s)
			for _, segment := range f.Segments {
				wantNear(t, "the slope", steepest(segment), c.slope, 0.1)
			}
			wantWarning(t, f, c.warning)
		})
	}
}

package dem

import (
	"math"
	"slices"
	"testing"

	"github.com/paulmach/orb"
)

func eastward(from, to float64) orb.LineString { return orb.LineString{at(from, 315), at(to, 315)} }

func wantSlopes(t *testing.T, p Profile, lengthM, low, high float64) {
	t.Helper()
	slopes := p.Slopes(lengthM)
	if slopes == nil {
		slopes = []float64{0}
	} else if len(slopes) != len(p.HeightsM)-1 {
		t.Errorf("%d slopes for %d heights", len(slopes), len(p.HeightsM))
	}
	if !(slices.Min(slopes) >= low && slices.Max(slopes) <= high) {
		t.Errorf("the slopes over %v m are %.2f, want %v to %v", lengthM, slopes, low, high)
	}
}

func TestAnEvenSlopeReadsTheSameOnALineOfAnyLength(t *testing.T) {
	for _, cellM := range []float64{5, 30, 90} {
		m := open(t, grid{cellM: cellM, cells: int(1200 / cellM), height: ramp}.write(t))
		for _, lengthM := range []float64{2, 20, 59, 61, 200, 900} {
			up := m.Profile(eastward(200, 200+lengthM))
			wantSlopes(t, up, lengthM, 7.95, 8.05)
			down := m.Profile(eastward(200+lengthM, 200)).Steepest(lengthM)
			if math.Abs(down+8) > 0.05 || up.Coverage != 1 || math.Abs(up.At(0.5)-ramp(200+lengthM/2, 315)) > 0.01 {
				t.Errorf("cells of %v m, line of %v m: %v%% down, and up %+v", cellM, lengthM, down, up)
			}
		}
		if got := m.Profile(eastward(100, 1000)).WindowM; got != max(60, 2*cellM) {
			t.Errorf("cells of %v m have a window of %v m", cellM, got)
		}
	}
}

func TestARoadOverAHillClimbsAndDescends(t *testing.T) {
	m := open(t, grid{cellM: 10, cells: 100, height: func(e, _ float64) float64 { return 900 - 0.1*math.Abs(e-505) }}.write(t))
	p := m.Profile(eastward(105, 905))
	if slopes := p.Slopes(800); math.Abs(slopes[5]-10) > 0.05 || math.Abs(slopes[len(slopes)-5]+10) > 0.05 || math.Abs(p.At(0.5)-900) > 0.05 {
		t.Errorf("slopes %.1f with the top at %v", slopes, p.At(0.5))
	}
}

func TestAShortPieceOverAStepIsNotSteep(t *testing.T) {
	m := open(t, grid{cellM: 5, cells: 100, height: func(e, _ float64) float64 { return 500 + 1.8*math.Floor(e/255) }}.write(t))
	wantSlopes(t, m.Profile(eastward(250, 260)), 10, 2.9, 3.1) // 1.8 m in 60
	wantSlopes(t, m.Profile(eastward(235, 250)), 15, 0, 0)     // the step lies beyond its end
	wantSlopes(t, Straight(500, 501.8), 10, 2.9, 3.1)
	wantSlopes(t, Straight(500, 510), 200, 4.99, 5.01)
}

func TestOneBadCellIsIgnored(t *testing.T) {
	for _, badM := range []float64{40, -15} {
		m := open(t, grid{cellM: 30, cells: 30, height: func(e, n float64) float64 {
			if e == 435 && n == 315 {
				return ramp(e, n) + badM
			}
			return ramp(e, n)
		}}.write(t))
		wantSlopes(t, m.Profile(eastward(100, 800)), 700, 7.95, 8.05)
		wantSlopes(t, m.Profile(eastward(100, 435)), 335, 7.95, 8.05)
	}
}

func TestOffTheDataARoadIsLevelAndSaysSo(t *testing.T) {
	m := open(t, grid{cellM: 10, cells: 50, height: ramp}.write(t))
	p := m.Profile(eastward(100, 900))
	if slopes := p.Slopes(800); math.Abs(p.Coverage-0.5) > 0.02 || math.Abs(slopes[0]-8) > 0.05 || slopes[len(slopes)-1] != 0 {
		t.Errorf("coverage %v, slopes %.1f", p.Coverage, slopes)
	}
	wantSlopes(t, p, 800, 0, 8.05)
	for _, line := range []orb.LineString{eastward(600, 900), eastward(9000, 9900), nil} {
		if p := m.Profile(line); p.HeightsM != nil || p.Coverage != 0 || p.Slopes(300) != nil || p.Steepest(300) != 0 || p.At(0.5) != 0 {
			t.Errorf("%+v", p)
		}
	}
	if p := m.Profile(orb.LineString{at(100, 100)}); len(p.HeightsM) != 2 || p.Slopes(0) != nil {
		t.Errorf("a point has the profile %+v", p)
	}
}

func TestAHoleIsCrossedStraight(t *testing.T) {
	m := open(t, grid{cellM: 10, cells: 100, height: func(e, n float64) float64 {
		if e > 400 && e < 600 {
			return -9999
		}
		return ramp(e, n)
	}}.write(t))
	p := m.Profile(eastward(105, 905))
	if wantSlopes(t, p, 800, 7.5, 8.5); math.Abs(p.Coverage-0.75) > 0.02 {
		t.Errorf("coverage %v", p.Coverage)
	}
}

func TestSteepestMustBeSustained(t *testing.T) {
	heights := make([]float32, 101) // every 10 m, level but for a fall of 6 m in 30
	heights[51], heights[52] = -2, -4
	for i := 53; i < len(heights); i++ {
		heights[i] = -6
	}
	if got := (Profile{HeightsM: heights, WindowM: 60}).Steepest(1000); math.Abs(got+6) > 1e-6 {
		t.Errorf("%v%%, want -6%%", got)
	}
}

func TestALinesOwnHeights(t *testing.T) {
	var line orb.LineString
	for _, east := range []float64{0, 20, 50, 100, 120, 200} {
		line = append(line, at(east, 0))
	}
	for name, c := range map[string]struct {
		heights   []float64
		low, high float64
	}{
		"even":              {[]float64{100, 101, 102.5, 105, 106, 110}, 4.95, 5.05},
		"from sea level":    {[]float64{0, 1, 2.5, 5, 6, 10}, 4.95, 5.05},
		"a bad fix":         {[]float64{100, 101, 140, 105, 106, 110}, 4.95, 5.05},
		"a bad first fix":   {[]float64{160, 101, 102.5, 105, 106, 110}, 3, 5.05},
		"a point left at 0": {[]float64{100, 101, 102.5, 0, 106, 110}, 4.95, 5.05},
		"a gap":             {[]float64{100, 101, math.NaN(), 105, 106, 110}, 4.95, 5.05},
	} {
		t.Run(name, func(t *testing.T) { wantSlopes(t, FromHeights(line, c.heights), 200, c.low, c.high) })
	}
	for _, heights := range [][]float64{nil, {1, 2}, make([]float64, 6)} {
		if p := FromHeights(line, heights); p.HeightsM != nil || p.Coverage != 0 {
			t.Errorf("%v gives %+v", heights, p)
		}
	}
}

package dem

import (
	"image"
	"math"
	"sync"
	"testing"
)

func TestHeightsAreInterpolatedUpToTheEdge(t *testing.T) {
	m := open(t, grid{cellM: 30, cells: 10, height: ramp}.write(t))
	wantHeight(t, m, 101, 77, ramp(101, 77), 0.001)
	wantHeight(t, m, 1, 299, ramp(15, 285), 0.001)
	wantNoData(t, m, -1, 100)
	wantNoData(t, m, math.NaN(), 100)
}

func TestEverySpellingOfNoData(t *testing.T) {
	for _, spelling := range []float64{-1234, -9999, -999, -32768, -32767, 32767, 65535, -99999, -1e37, 3.4028235e38, -3.4028235e38, math.NaN(), math.Inf(1), 0} {
		m := open(t, grid{cellM: 30, cells: 10, height: func(e, n float64) float64 {
			if e < 150 {
				return spelling
			}
			return ramp(e, n)
		}}.write(t))
		wantNoData(t, m, 140, 105)
		wantHeight(t, m, 151, 105, ramp(165, 105), 0.001)
	}
}

func TestZerosThatTheLandComesDownToAreHeights(t *testing.T) {
	for _, height := range []func(e, n float64) float64{
		func(e, _ float64) float64 { return max(0, 0.1*(e-135)) },
		func(_, _ float64) float64 { return 0 },
	} {
		m := open(t, grid{cellM: 30, cells: 10, height: height}.write(t))
		wantHeight(t, m, 50, 105, 0, 0)
		wantWarning(t, m, "")
	}
}

func TestHeightsTooGreatForMetres(t *testing.T) {
	m := open(t, grid{cellM: 30, cells: 10, height: func(e, n float64) float64 { return 10 * ramp(e, n) }}.write(t))
	wantHeight(t, m, 100, 100, 3.048*ramp(100, 100), 0.001)
	wantWarning(t, m, "read as feet")
	wantWarning(t, open(t, grid{cellM: 30, cells: 10, height: func(e, n float64) float64 { return 100 * ramp(e, n) }}.write(t)), "too large")
}

func TestTilesJoinWithoutAStep(t *testing.T) {
	m := open(t, grid{cellM: 30, cells: 10, height: ramp}.write(t), grid{west: 300, cellM: 30, cells: 10, height: ramp}.write(t))
	for east := 280.0; east < 320; east += 2.5 {
		wantHeight(t, m, east, 100, ramp(east, 100), 0.001)
	}
}

func TestTheFinestRasterWithDataCounts(t *testing.T) {
	coarse := save(t, t.TempDir(), "degrees.asc", "ncols 2 nrows 2 xllcorner -102.78 yllcorner 44.2 cellsize 0.04 500 500 500 500\n")
	fine := grid{cellM: 10, cells: 30, height: func(e, n float64) float64 {
		if e > 200 {
			return -1234
		}
		return ramp(e, n)
	}}.write(t)
	m := open(t, coarse, fine)
	wantHeight(t, m, 100, 100, ramp(100, 100), 0.001)
	wantHeight(t, m, 250, 100, 500, 0.001)
	wantHeight(t, m, 900, 100, 500, 0.001)
	if info := m.Info(); info[0].CRS != "WGS 84" || info[1].CRS != "WGS 84 / UTM zone 13N" || math.Abs(info[1].CellM-10) > 0.01 {
		t.Errorf("%+v", info)
	}
}

func TestTheCacheStaysWithinItsBoundUnderConcurrentUse(t *testing.T) {
	m := open(t, grid{cellM: 10, cells: 300, height: ramp}.write(t))
	l := m.given[0].layers[0]
	l.cache = newCache(2 * blockKey{cells: image.Rectangle{Max: l.Block}}.bytes())
	var group sync.WaitGroup
	for worker := range 4 {
		group.Go(func() {
			for i := range 100 {
				east, north := float64(10+(i*1301+worker*700)%2980), float64(10+i*1777%2980)
				wantHeight(t, m, east, north, ramp(east, north), 0.001)
			}
		})
	}
	group.Wait()
	var held int
	for _, e := range l.cache.entries {
		held += 4 * len(e.Value.(*block).heights)
	}
	if held == 0 || held > l.cache.most {
		t.Errorf("the cache holds %d bytes of %d", held, l.cache.most)
	}
}

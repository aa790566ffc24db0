package dem

import (
	"cmp"
	"image"
	"math"
	"slices"

	"github.com/graderoute/graderoute/geo/dem/internal/raster"
)

// No land or sea floor lies outside these heights, so a value beyond them marks no data.
const lowestM, highestM = -11_000, 9000

// customaryNoData are values that files use for no data without saying so, and that could pass for depths.
var customaryNoData = []float32{-32768, -32767, -9999.9, -9999, -999}

// calibration turns a raster's stored values into metres.
type calibration struct {
	noData        []float32
	scale, offset float64
	unit          HeightUnit
	stepM         float64 // between the heights that the file can hold; 0 where it is continuous
}

func (c *calibration) apply(values []float32) {
	for i, v := range values {
		height := float64(v)*c.scale + c.offset
		if !(height > lowestM && height < highestM) || slices.Contains(c.noData, v) || v <= -999 && slices.Contains(customaryNoData, v) {
			values[i] = noData
		} else {
			values[i] = float32(height)
		}
	}
}

// survey is what a sample of a raster's cells shows, in the file's unit of height.
type survey struct {
	cells, zeros, fractions int
	lowest                  float64 // of the magnitudes other than 0
	cliffs, shores          int     // places where a run of zeros meets other values abruptly, and gently
	aboveEverest, aboveUS   int     // changes of value among heights that are possible in feet but not in metres
	impossible              int     // and among those that are possible in neither
}

// calibrated returns the raster's calibration, looking at a sample of its cells the first time.
func (s *source) calibrated() *calibration {
	s.surveyed.Do(func() {
		r, seen := s.raster, s.survey()
		unitM := cmp.Or(s.unitM, 1)
		if s.unitM == 0 {
			unitM = s.guessUnit(seen)
		}
		c := &calibration{noData: slices.Clone(r.NoData), scale: cmp.Or(r.Scale, 1) * unitM, offset: r.Offset * unitM, unit: unitNamed(unitM)}
		if r.Whole || seen.fractions == 0 {
			c.stepM = math.Abs(c.scale)
		}
		if !r.TrueZero && seen.zeroIsNoData() {
			if c.noData = append(c.noData, 0); seen.zeros > 0 {
				s.warn("it has an area of zeros far below the land around it, which is read as no data.")
			}
		}
		if seen.impossible > seen.cells/100 && math.Abs(unitM) > 0.3 {
			s.warn("many of its values are too large to be heights in metres or feet, and are read as no data. Export it with heights in metres.")
		} else if seen.aboveEverest > seen.cells/100 && s.unitM == 1 {
			s.warn("many of its values are too large to be heights in metres, and are read as no data. If they are feet, set the unit.")
		}
		s.calibration.Store(c)
	})
	return s.calibration.Load()
}

// guessUnit takes unstated heights as metres unless they cannot be, and warns where there is doubt.
func (s *source) guessUnit(seen survey) float64 {
	const enough = 8
	inFeet := unitNamed(s.system.UnitM()) != Metres
	switch {
	case seen.impossible > seen.cells/100:
	case seen.aboveEverest >= enough, inFeet && seen.aboveUS >= enough:
		s.warn("it does not state the unit of its heights. They are too great for metres, so they are read as feet.")
		return footM
	case inFeet:
		s.warn("its coordinates are in feet, and it does not state the unit of its heights. They are read as metres; " +
			"if they are feet, set the unit, or every slope will be three times too steep.")
	}
	return 1
}

// zeroIsNoData tells the fill around a clipped raster from a coast, where the land comes down to meet its zeros.
func (v survey) zeroIsNoData() bool {
	const inland = 50
	if v.cliffs+v.shores > 0 {
		return v.cliffs > v.shores
	}
	return v.lowest > inland && !math.IsInf(v.lowest, 1)
}

// survey reads all of a small raster, and of a large one the blocks at its corners, edges and middle.
func (s *source) survey() survey {
	const wholeCells = 2 << 20
	level, seen := s.raster.Levels[0], survey{lowest: math.Inf(1)}
	spread := func(cells, block int) (starts []int) {
		for at := 0; at < cells; at += block {
			starts = append(starts, at)
		}
		if n := len(starts); level.Size.X*level.Size.Y > wholeCells {
			return slices.Compact([]int{0, starts[n/2], starts[n-1]})
		}
		return starts
	}
	var values []float32
	for _, y := range spread(level.Size.Y, level.Block.Y) {
		for _, x := range spread(level.Size.X, level.Block.X) {
			w := level.At(image.Pt(x, y))
			values = slices.Grow(values[:0], area(w))[:area(w)]
			if err := level.Read(w, values); err != nil {
				s.model.fail(named(s.file, err))
				return seen
			}
			seen.add(values, w.Dx(), s.raster, min(max(s.info.CellM, 2), 20))
		}
	}
	return seen
}

func (v *survey) add(values []float32, width int, r *raster.Raster, cliff float64) {
	const highestInUSM = 4500 // outside Alaska, of the country whose maps are in feet
	scale := cmp.Or(r.Scale, 1)
	for i, stored := range values {
		if !(math.Abs(float64(stored)) < 1e8) || slices.Contains(r.NoData, stored) || stored <= -999 && slices.Contains(customaryNoData, stored) {
			values[i] = noData
		}
	}
	for i, stored := range values {
		if missing(stored) {
			continue
		}
		v.cells++
		if stored == 0 {
			v.zeros++
			x := i % width
			for _, step := range []int{1, -1, width, -width} {
				if at := i + 2*step; at >= 0 && at < len(values) && i-step >= 0 && i-step < len(values) && (step*step != 1 || x >= 2 && x < width-2) {
					v.addEdge(values[i-step], float64(values[i+step])*scale, float64(values[at])*scale, cliff)
				}
			}
			continue
		}
		height := float64(stored)*scale + r.Offset
		v.lowest = min(v.lowest, math.Abs(float64(stored)*scale))
		if stored != float32(int32(stored)) {
			v.fractions++
		}
		if height > highestInUSM && i > 0 && values[i-1] != stored && float64(values[i-1])*scale+r.Offset > highestInUSM {
			v.aboveUS++
			if height > highestM/footM {
				v.impossible++
			} else if height > highestM {
				v.aboveEverest++
			}
		}
	}
}

// addEdge looks along four cells in a line, of which the second is 0.
func (v *survey) addEdge(behind float32, next, beyond, cliff float64) {
	switch {
	case next == 0 || math.IsNaN(next+beyond):
	case math.Abs(next) > cliff && math.Abs(next) > 3*math.Abs(beyond-next):
		v.cliffs++
	case behind == 0 || math.Abs(next) <= cliff:
		v.shores++
	}
}

func area(r image.Rectangle) int { return r.Dx() * r.Dy() }

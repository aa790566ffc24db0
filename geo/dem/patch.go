package dem

import (
	"image"
	"math"
	"slices"
)

const (
	splineReach    = 2 // cells on each side that a cubic spline draws on
	fillRings      = 4
	mostSmoothings = 12
	// patchMargin is how far away a cell can still affect the surface.
	patchMargin   = splineReach + 2*fillRings + mostSmoothings + 2
	maxPatchCells = 64 << 20
)

// patch is a window of a layer, prepared for smooth interpolation.
type patch struct {
	window  image.Rectangle
	width   int
	heights []float32
	cover   []float32 // 1 for a cell that is to be drawn, else 0; nil where all are
}

// readPatch returns nil where the window holds no data.
func readPatch(l *layer, w image.Rectangle, around mosaic) *patch {
	if w.Empty() || area(w) > maxPatchCells {
		return nil
	}
	w = w.Inset(-patchMargin)
	p := &patch{window: w, width: w.Dx(), heights: make([]float32, area(w))}
	l.read(w, p.heights)
	if !slices.ContainsFunc(p.heights, func(h float32) bool { return !missing(h) }) {
		return nil
	}
	if slices.ContainsFunc(p.heights, missing) {
		p.fill(func(i int) float32 {
			if len(around) == 1 {
				return noData
			}
			at := l.source.position((float64(w.Min.X+i%p.width)+0.5)*l.scaleX, (float64(w.Min.Y+i/p.width)+0.5)*l.scaleY)
			return around.beside(l.source, at, 1.4*l.cellM())
		})
	}
	// Terraces are as wide as it takes the gentlest slope that shows to climb one step.
	const gentlest = 0.005
	if stepM := l.source.calibrated().stepM / l.scaleX; stepM > 0 {
		p.smoothTerraces(float32(stepM/2), int(min(stepM/gentlest/l.cellM(), mostSmoothings)))
	}
	return p
}

// smoothTerraces undoes the rounding of heights to whole steps: it blurs them, but never
// by more than the rounding could have moved them, so real features stay sharp.
func (p *patch) smoothTerraces(halfStep float32, passes int) {
	if passes == 0 {
		return
	}
	stored, across, w := slices.Clone(p.heights), make([]float32, len(p.heights)), p.width
	for range passes {
		for i := 1; i+1 < len(across); i++ {
			across[i] = (p.heights[i-1] + p.heights[i+1] + 2*p.heights[i]) / 4
		}
		for i := w + 1; i+w+1 < len(across); i++ {
			switch change := (across[i-w]+across[i+w]+2*across[i])/4 - stored[i]; {
			case change > halfStep:
				p.heights[i] = stored[i] + halfStep
			case change < -halfStep:
				p.heights[i] = stored[i] - halfStep
			case !missing(change):
				p.heights[i] = stored[i] + change
			}
		}
	}
}

// at returns the cubic B-spline of the heights, whose slope and curvature have no breaks at the
// cells' edges, and of the cover. The point is in the layer's cells.
func (p *patch) at(col, row float64) (height float64, cover float32) {
	col, row = col-0.5-float64(p.window.Min.X), row-0.5-float64(p.window.Min.Y)
	if !(col >= 1 && row >= 1 && col < float64(p.width-2) && row < float64(p.window.Dy()-2)) {
		return 0, 0
	}
	x, y := int(col), int(row)
	wx, wy, first := splineWeights(col-float64(x)), splineWeights(row-float64(y)), (y-1)*p.width+x-1
	if height = p.weigh(p.heights, first, &wx, &wy); math.IsNaN(height) {
		return 0, 0
	}
	if p.cover == nil {
		return height, 1
	}
	return height, float32(p.weigh(p.cover, first, &wx, &wy))
}

func (p *patch) weigh(values []float32, first int, wx, wy *[4]float64) (sum float64) {
	for j, w := range wy {
		v := values[first+j*p.width:][:4]
		sum += w * (wx[0]*float64(v[0]) + wx[1]*float64(v[1]) + wx[2]*float64(v[2]) + wx[3]*float64(v[3]))
	}
	return sum
}

func splineWeights(t float64) [4]float64 {
	const sixth = 1.0 / 6
	s := 1 - t
	return [4]float64{s * s * s * sixth, 2.0/3 - t*t*(1-t/2), 2.0/3 - s*s*(1-s/2), t * t * t * sixth}
}

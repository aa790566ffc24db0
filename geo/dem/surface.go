package dem

import (
	"image"
	"math"

	"github.com/graderoute/graderoute/internal/ground"
	"github.com/paulmach/orb"
)

const (
	mercatorRadiusM = 6378137
	degree          = math.Pi / 180
)

// lattice is points evenly spaced in Web Mercator, in radians, from the north-west.
type lattice struct {
	west, north, dx, dy float64
	columns, rows       int
}

// latticeOver divides a bound into cells and returns their corners.
func latticeOver(b orb.Bound, across, down int) (lattice, bool) {
	north, south := mercatorY(b.Max[1]), mercatorY(b.Min[1])
	l := lattice{b.Min[0] * degree, north, (b.Max[0] - b.Min[0]) * degree / float64(across), (north - south) / float64(down), across + 1, down + 1}
	return l, l.dx > 0 && l.dy > 0 && l.dx < 7
}

func mercatorY(lat float64) float64 { return math.Asinh(math.Tan(min(max(lat, -89), 89) * degree)) }

func (l lattice) position(col, row float64) orb.Point {
	return orb.Point{(l.west + col*l.dx) / degree, math.Atan(math.Sinh(l.north-row*l.dy)) / degree}
}

// surface is smooth heights at the points of a lattice. They depend on the position and spacing
// alone, so that neighbouring tiles agree along their edge.
type surface struct {
	lattice
	heights []float64 // NaN far from any data
	cover   []float32 // from 0 off the data to 1 on it, passing one half at its edge
}

// surface samples each source from cells of up to coarseness times the lattice's spacing.
func (m *Model) surface(l lattice, coarseness float64) surface {
	f := surface{l, make([]float64, l.columns*l.rows), make([]float32, l.columns*l.rows)}
	b := l.position(0, 0).Bound().Extend(l.position(float64(l.columns-1), float64(l.rows-1)))
	var layers []*layer
	var around mosaic
	for _, s := range m.mosaic {
		layer := s.layerFor(coarseness * max(l.dx, l.dy) * mercatorRadiusM * math.Cos(s.info.Bound.Center()[1]*degree))
		if ground.Pad(s.reach, patchMargin*layer.cellM()).Intersects(b) {
			layers, around = append(layers, layer), append(around, s)
		}
	}
	open := len(f.heights)
	for _, layer := range layers {
		if open -= f.add(layer, around); open == 0 {
			break
		}
	}
	for i, cover := range f.cover {
		f.heights[i] /= float64(cover)
	}
	return f
}

// add blends a layer in where finer ones left room, and returns how many points that completes.
func (f *surface) add(l *layer, around mosaic) (completed int) {
	part := f.indices(ground.Pad(l.source.reach, splineReach*l.cellM()))
	if part.Empty() {
		return 0
	}
	w := newWarp(f.lattice, part, l)
	p := readPatch(l, w.window, around)
	if p == nil {
		return 0
	}
	cells := make([]orb.Point, part.Dx())
	for y := part.Min.Y; y < part.Max.Y; y++ {
		w.row(y-part.Min.Y, cells)
		for x, cell := range cells {
			i := y*f.columns + part.Min.X + x
			if f.cover[i] >= 1 {
				continue
			}
			height, cover := p.at(cell[0], cell[1])
			if share := min(cover, 1-f.cover[i]); share > 0 {
				f.heights[i] += height * float64(share)
				if f.cover[i] += share; f.cover[i] >= 1 {
					completed++
				}
			}
		}
	}
	return completed
}

// indices returns the columns and rows that lie in a bound.
func (l lattice) indices(b orb.Bound) image.Rectangle {
	clamp := func(v float64, most int) int { return int(min(max(math.Ceil(v), 0), float64(most))) }
	return image.Rect(clamp((b.Min[0]*degree-l.west)/l.dx, l.columns), clamp((l.north-mercatorY(b.Max[1]))/l.dy, l.rows),
		clamp((b.Max[0]*degree-l.west)/l.dx, l.columns), clamp((l.north-mercatorY(b.Min[1]))/l.dy, l.rows))
}

// warp maps part of a lattice to a layer's cells, exactly at every few points and linearly between.
type warp struct {
	step, columns int
	knots         []orb.Point
	window        image.Rectangle // the cells that the knots span
}

func newWarp(f lattice, part image.Rectangle, l *layer) warp {
	const straightM = 2000 // over which any projection is linear to a small part of a pixel
	w := warp{step: int(min(max(straightM/(f.dx*mercatorRadiusM), 4), 32))}
	w.step = min(w.step, max(part.Dx(), part.Dy()))
	w.columns = (part.Dx()-1)/w.step + 2
	w.knots = make([]orb.Point, w.columns*((part.Dy()-1)/w.step+2))
	for i := range w.knots {
		col, row := l.source.cell(f.position(float64(part.Min.X+i%w.columns*w.step), float64(part.Min.Y+i/w.columns*w.step)))
		w.knots[i] = orb.Point{col / l.scaleX, row / l.scaleY}
		if !math.IsNaN(col + row) {
			x := int(min(max(w.knots[i][0], -splineReach), float64(l.Size.X+splineReach)))
			y := int(min(max(w.knots[i][1], -splineReach), float64(l.Size.Y+splineReach)))
			w.window = w.window.Union(image.Rect(x, y, x+1, y+1))
		}
	}
	return w
}

func (w warp) row(y int, cells []orb.Point) {
	above, t := w.knots[y/w.step*w.columns:], float64(y%w.step)/float64(w.step)
	for k := 0; k*w.step < len(cells); k++ {
		left, right := ground.Between(above[k], above[k+w.columns], t), ground.Between(above[k+1], above[k+1+w.columns], t)
		dx, dy := (right[0]-left[0])/float64(w.step), (right[1]-left[1])/float64(w.step)
		for i := range min(w.step, len(cells)-k*w.step) {
			cells[k*w.step+i] = orb.Point{left[0] + float64(i)*dx, left[1] + float64(i)*dy}
		}
	}
}

package dem

import (
	"image"
	"math"

	"github.com/graderoute/graderoute/geo/dem/internal/raster"
)

// layer is a source's heights at one resolution. Every layer covers the whole raster exactly.
type layer struct {
	raster.Blocks
	source         *source
	stored         *raster.Level // nil for a layer that is averaged from parent
	parent         *layer
	scaleX, scaleY float64 // cells of the source per cell of the layer
	cache          *cache
}

// makeLayers builds a pyramid that halves at each step, from the file's overviews where it has them.
func (s *source) makeLayers() {
	// A layer is averaged from one at most three steps finer, so that a large raster is read once
	// for all the coarse layers, into a layer small enough to stay in the cache.
	const leap = 3
	levels := s.raster.Levels
	full := levels[0].Size
	var parent *layer
	var sinceParent int
	for size := full; ; size = image.Pt(raster.CeilDiv(size.X, 2), raster.CeilDiv(size.Y, 2)) {
		l := &layer{Blocks: raster.Blocks{Size: size, Block: image.Pt(128, 128)}, source: s, parent: parent, cache: overviewCache}
		for len(levels) > 0 && 4*levels[0].Size.X >= 3*size.X {
			l.stored, l.Blocks, l.cache, levels = &levels[0], levels[0].Blocks, detailCache, levels[1:]
		}
		if sinceParent++; l.stored != nil || sinceParent == leap {
			parent, sinceParent = l, 0
		}
		size = l.Size
		l.scaleX, l.scaleY = float64(full.X)/float64(size.X), float64(full.Y)/float64(size.Y)
		if s.layers = append(s.layers, l); max(size.X, size.Y) <= 2 {
			return
		}
	}
}

// layerFor returns the coarsest layer whose cells are no larger than the given size.
func (s *source) layerFor(cellM float64) *layer {
	best := s.layers[0]
	for _, l := range s.layers {
		if l.cellM() <= cellM {
			best = l
		}
	}
	return best
}

func (l *layer) cellM() float64 { return l.source.info.CellM * max(l.scaleX, l.scaleY) }

// read fills dst with the heights of a window, which may reach beyond the raster.
func (l *layer) read(w image.Rectangle, dst []float32) {
	if !w.In(image.Rectangle{Max: l.Size}) {
		raster.Blank(dst)
	}
	for b := range l.Over(w) {
		heights, both := l.cache.get(blockKey{l, b}), b.Intersect(w)
		for y := both.Min.Y; y < both.Max.Y; y++ {
			copy(dst[(y-w.Min.Y)*w.Dx()+both.Min.X-w.Min.X:][:both.Dx()], heights[(y-b.Min.Y)*b.Dx()+both.Min.X-b.Min.X:])
		}
	}
}

func (l *layer) load(w image.Rectangle) []float32 {
	heights := make([]float32, area(w))
	if l.stored == nil {
		l.average(w, heights)
	} else {
		l.decode(w, heights)
	}
	return heights
}

func (l *layer) decode(w image.Rectangle, dst []float32) {
	if err := l.stored.Read(w, dst); err != nil {
		l.source.model.fail(named(l.source.file, err))
		raster.Blank(dst)
		return
	}
	l.source.calibrated().apply(dst)
}

// average gives each cell the mean of the parent's cells under it, weighted by their overlap.
func (l *layer) average(w image.Rectangle, dst []float32) {
	const hugeCells = 64 << 20
	p := l.parent
	kx, ky := float64(l.Size.X)/float64(p.Size.X), float64(l.Size.Y)/float64(p.Size.Y)
	from := image.Rect(int(float64(w.Min.X)/kx), int(float64(w.Min.Y)/ky),
		min(p.Size.X, int(math.Ceil(float64(w.Max.X)/kx))), min(p.Size.Y, int(math.Ceil(float64(w.Max.Y)/ky))))
	sums := newSums(w, kx)
	if p.stored != nil && p.stored.AnyWindow && p.Size.X*p.Size.Y > hugeCells {
		row := make([]float32, from.Dx()) // one row in several will do, and saves unpacking the others
		for y := w.Min.Y; y < w.Max.Y; y++ {
			middle := int((float64(y) + 0.5) / ky)
			p.decode(image.Rect(from.Min.X, middle, from.Max.X, middle+1), row)
			sums.addRow(row, from.Min.X, y, 1)
		}
	} else {
		for b := range p.Over(from) {
			heights, both := p.cache.get(blockKey{p, b}), b.Intersect(from)
			for y := both.Min.Y; y < both.Max.Y; y++ {
				row := heights[(y-b.Min.Y)*b.Dx()+both.Min.X-b.Min.X:][:both.Dx()]
				first, share := overlap(y, ky)
				sums.addRow(row, both.Min.X, first, share)
				sums.addRow(row, both.Min.X, first+1, 1-share)
			}
		}
	}
	for i, s := range sums.cells {
		dst[i] = float32(s.total / s.weight) // not a number where nothing had data
	}
}

// overlap returns the first coarse cell that a fine cell lies in, and the share of it that does.
func overlap(fine int, ratio float64) (coarse int, share float64) {
	start := float64(fine) * ratio
	coarse = int(start)
	return coarse, min(1, (float64(coarse+1)-start)/ratio)
}

type sums struct {
	window image.Rectangle
	ratioX float64
	cells  []struct{ total, weight float64 }
}

func newSums(w image.Rectangle, ratioX float64) *sums {
	return &sums{w, ratioX, make([]struct{ total, weight float64 }, area(w))}
}

// addRow adds fine cells, the first of them in column fineX, to row y.
func (s *sums) addRow(heights []float32, fineX, y int, weight float64) {
	if y < s.window.Min.Y || y >= s.window.Max.Y || weight < 1e-6 {
		return
	}
	row := s.cells[(y-s.window.Min.Y)*s.window.Dx():][:s.window.Dx()]
	for i, h := range heights {
		if missing(h) {
			continue
		}
		x, share := overlap(fineX+i, s.ratioX)
		if x -= s.window.Min.X; x >= 0 && x < len(row) {
			row[x].total += weight * share * float64(h)
			row[x].weight += weight * share
		}
		if x++; share < 1 && x >= 0 && x < len(row) {
			row[x].total += weight * (1 - share) * float64(h)
			row[x].weight += weight * (1 - share)
		}
	}
}

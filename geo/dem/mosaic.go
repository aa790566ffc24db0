package dem

import (
	"image"
	"math"

	"github.com/paulmach/orb"
)

// mosaic is sources in order of preference.
type mosaic []*source

// within returns the sources that may have data in a bound.
func (m mosaic) within(b orb.Bound) mosaic {
	var near mosaic
	for _, s := range m {
		if s.reach.Intersects(b) {
			near = append(near, s)
		}
	}
	return near
}

// height returns the height at a position and the source that had it, or nil.
func (m mosaic) height(p orb.Point, dropSpikes bool) (float64, *source) {
	for _, s := range m {
		if c, ok := s.layers[0].corners(p, dropSpikes); ok {
			for i, h := range c.heights {
				if missing(h) && len(m) > 1 { // the next tile may have it
					c.heights[i] = m.beside(s, s.position(float64(c.x+i%2)+0.5, float64(c.y+i/2)+0.5), 0)
				}
			}
			return c.blend(), s
		}
	}
	return 0, nil
}

// beside returns the height that the sources other than one have at a position, from cells of up to the given size.
func (m mosaic) beside(not *source, p orb.Point, cellM float64) float32 {
	for _, s := range m {
		if s == not || s.suspect && !not.suspect {
			continue
		}
		if c, ok := s.layerFor(cellM).corners(p, false); ok {
			return float32(c.blend())
		}
	}
	return noData
}

// corners are the four cell centres around a point.
type corners struct {
	x, y         int     // the first cell
	right, below float64 // how far the point is towards the others, from 0 to 1
	heights      [4]float32
}

// corners returns false where the cell that holds the position has no data.
func (l *layer) corners(p orb.Point, dropSpikes bool) (c corners, ok bool) {
	if !l.source.reach.Contains(p) {
		return c, false
	}
	const edge = 1e-6 // cells; the outer edge itself is inside
	col, row := l.source.cell(p)
	col, row = col/l.scaleX, row/l.scaleY
	if !(col > -edge && row > -edge && col < float64(l.Size.X)+edge && row < float64(l.Size.Y)+edge) {
		return c, false
	}
	x, y := math.Floor(col-0.5), math.Floor(row-0.5)
	c = corners{x: int(x), y: int(y), right: col - 0.5 - x, below: row - 0.5 - y}
	if dropSpikes {
		var patch [16]float32
		l.read(image.Rect(c.x-1, c.y-1, c.x+3, c.y+3), patch[:])
		for i, at := range [4]int{5, 6, 9, 10} {
			c.heights[i] = withoutSpike(&patch, at)
		}
	} else {
		l.read(image.Rect(c.x, c.y, c.x+2, c.y+2), c.heights[:])
	}
	ownX, ownY := min(int(col), l.Size.X-1)-c.x, min(int(row), l.Size.Y-1)-c.y
	return c, !missing(c.heights[2*ownY+ownX])
}

// withoutSpike returns a cell of a patch four wide, or its neighbours' mean where it stands far apart from them all.
func withoutSpike(patch *[16]float32, at int) float32 {
	const noiseM = 1.5
	low, high, sum := float32(math.Inf(1)), float32(math.Inf(-1)), float32(0)
	for _, step := range [8]int{-5, -4, -3, -1, 1, 3, 4, 5} {
		h := patch[at+step]
		low, high, sum = min(low, h), max(high, h), sum+h
	}
	if apart := patch[at] - sum/8; max(apart, -apart) > high-low+noiseM {
		return sum / 8
	}
	return patch[at]
}

// blend interpolates among the corners that have data.
func (c *corners) blend() float64 {
	var sum, weights float64
	for i, w := range [4]float64{(1 - c.right) * (1 - c.below), c.right * (1 - c.below), (1 - c.right) * c.below, c.right * c.below} {
		if !missing(c.heights[i]) {
			sum, weights = sum+w*float64(c.heights[i]), weights+w
		}
	}
	return sum / weights
}

package dem

import (
	"image"
	"math"

	"github.com/paulmach/orb"
)

// LevelGrey is the shade of level ground, and of places with no data. Slopes that face the light
// run from it up to white, and the others down to about 80.
const LevelGrey = 226

const (
	darkestGrey = 70
	maxPixels   = 64 << 20
)

// Hillshade returns a shaded relief of a bound, lit from around the north-west, with rows evenly
// spaced in Web Mercator as a map tile's are. Tiles of one size and zoom join without a seam.
// The image is empty if the size is not positive or is over 64 million pixels.
func (m *Model) Hillshade(bound orb.Bound, width, height int) *image.Gray {
	if width <= 0 || height <= 0 || width > maxPixels/height {
		return image.NewGray(image.Rectangle{})
	}
	img := image.NewGray(image.Rect(0, 0, width, height))
	for i := range img.Pix {
		img.Pix[i] = LevelGrey
	}
	l, ok := latticeOver(bound, width, height)
	if !ok {
		return img
	}
	const bandRows = 512 // a printed page is drawn in bands, to bound the memory
	for top := 0; top < height; top += bandRows {
		band := l // the centres of the pixels, with one more all round
		band.west, band.north = l.west-l.dx/2, l.north-(float64(top)-0.5)*l.dy
		band.columns, band.rows = width+2, min(bandRows, height-top)+2
		m.surface(band, 1.2).shade(img.Pix[top*width:])
	}
	return img
}

func (f surface) shade(pixels []uint8) {
	// Averaging flattens the relief of a zoomed-out map, so it is exaggerated to match.
	exaggeration := 1.6 * math.Pow(max(1, f.dx*mercatorRadiusM/40), 0.3)
	w := f.columns
	for y := 1; y+1 < f.rows; y++ {
		scale := exaggeration * math.Cosh(f.north-float64(y)*f.dy) / (2 * mercatorRadiusM)
		perEast, perNorth := scale/f.dx, scale/f.dy
		for x := 1; x+1 < w; x++ {
			i := y*w + x
			east, north := (f.heights[i+1]-f.heights[i-1])*perEast, (f.heights[i-w]-f.heights[i+w])*perNorth
			if math.IsNaN(east+north) || f.cover[i] <= 0.25 {
				continue
			}
			fade := float64(min(1, 2*f.cover[i]-0.5))
			pixels[(y-1)*(w-2)+x-1] = uint8(LevelGrey + 0.5 + fade*fade*(3-2*fade)*tone(east, north))
		}
	}
}

// lights are unit vectors towards the lamps, east and north, with their shares. The side lamps
// give form to ridges that run straight at the main one.
var lights = [...]struct{ east, north, share float64 }{
	{-0.7071, 0.7071, 0.5},
	{-0.9848, -0.1736, 0.25},
	{0.1736, 0.9848, 0.25},
}

// tone returns how much lighter than level ground a slope is, given its rise per run east and north.
func tone(east, north float64) float64 {
	steepness := east*east + north*north
	up := 1 / math.Sqrt(1+steepness)
	var sum float64
	for _, l := range lights {
		// Light gains less than shade loses, each fading towards its limit with no hard edge.
		facing := -(east*l.east + north*l.north) * up * 1.5
		if facing > 0 {
			const room = (255.0 - LevelGrey) / (LevelGrey - darkestGrey)
			sum += l.share * facing * room / (room + facing)
		} else {
			sum += l.share * facing / (1 - 0.45*facing)
		}
	}
	const skyShare = 0.18 // a steep slope sees less of the sky, whichever way it faces
	return (LevelGrey - darkestGrey) * max(-1, sum-skyShare*(1-up))
}

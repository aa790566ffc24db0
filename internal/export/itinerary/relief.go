package itinerary

import (
	"bytes"
	"image"
	"image/color"
	"image/jpeg"
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/project"

	"github.com/graderoute/graderoute/geo/dem"
)

// Rows says how the rows of a picture are spaced on the ground.
type Rows int

// The spacings of rows.
const (
	EvenMercator Rows = iota // as on a web map
	EvenLatitudes
)

// Relief returns a JPEG of the terrain, shaded lightly enough to draw a route over.
func Relief(terrain *dem.Model, bound orb.Bound, width, height int, rows Rows) []byte {
	shade := terrain.Hillshade(bound, width, height)
	tones := reliefTones(shade)
	northing := func(lat float64) float64 { return project.WGS84.ToMercator(orb.Point{0, lat}).Y() }
	top, bottom := northing(bound.Top()), northing(bound.Bottom())

	picture := image.NewRGBA(image.Rect(0, 0, width, height))
	for y := range height {
		row := y
		if rows == EvenLatitudes && top > bottom {
			lat := bound.Top() - (bound.Top()-bound.Bottom())*(float64(y)+0.5)/float64(height)
			row = max(0, min(int((top-northing(lat))/(top-bottom)*float64(height)), height-1))
		}
		for x := range width {
			picture.SetRGBA(x, y, tones[shade.Pix[row*shade.Stride+x]])
		}
	}
	var encoded bytes.Buffer
	_ = jpeg.Encode(&encoded, picture, &jpeg.Options{Quality: 80}) // fails only past 65,535 pixels a side
	return encoded.Bytes()
}

// reliefTones maps grey to a ramp from warm light to cool shadow. The ramp follows the
// picture's own spread, so that low hills still show and mountains do not turn black.
func reliefTones(shade *image.Gray) (tones [256]color.RGBA) {
	squares := 0.0
	for _, grey := range shade.Pix {
		squares += (float64(grey) - dem.LevelGrey) * (float64(grey) - dem.LevelGrey)
	}
	spread := max(math.Sqrt(squares/float64(len(shade.Pix))), 20)
	for grey := range tones {
		dark := 1 / (1 + math.Exp(1.15*(float64(grey)-dem.LevelGrey)/spread+1.6))
		tones[grey] = color.RGBA{R: uint8(255 - 62*dark), G: uint8(255 - 52*dark), B: uint8(249 - 52*dark), A: 255}
	}
	return tones
}

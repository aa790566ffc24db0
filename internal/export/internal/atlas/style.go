package atlas

import (
	"image/color"

	"github.com/graderoute/graderoute/internal/export/internal/pdf"
)

const (
	margin       = 30.0 // beyond what office printers cannot reach
	headerHeight = 46.0
	tickRoom     = 9.0  // around a map, for its degrees
	legendHeight = 72.0 // below a map
)

// Every difference that matters is one of weight, dash or shape, so colour can be lost in printing.
var (
	white     = rgb(0xffffff)
	ink       = rgb(0x1a1d21)
	muted     = rgb(0x565c63)
	rule      = rgb(0xc4c8cc)
	tint      = rgb(0xeceeef)
	land      = rgb(0xf6f6ef)
	roadGrey  = rgb(0x63676b)
	earth     = rgb(0xc0a47c)
	darkEarth = rgb(0x8a683a)
)

var (
	hairline   = pdf.Pen{Colour: rule, Width: 0.4}
	inkLine    = pdf.Pen{Colour: ink, Width: 0.7}
	roadPen    = pdf.Pen{Colour: roadGrey, Width: 0.75}
	pavedPen   = pdf.Pen{Colour: roadGrey, Width: 1.4}
	travelPen  = pdf.Pen{Colour: ink, Width: 1.15, Dash: 2.8, Gap: 2.9}
	leftOutPen = pdf.Pen{Colour: ink, Width: 2.8} // drawn hollow
	detailPen  = pdf.Pen{Colour: ink, Width: 0.8}
	contourPen = pdf.Pen{Colour: earth, Width: 0.22}
	indexPen   = pdf.Pen{Colour: earth, Width: 0.5}
)

const (
	gradeWidth = 3.0
	laneWidth  = 4.4 // between repeated passes
)

var (
	titleFont   = pdf.Font{Face: pdf.Bold, Size: 15, Colour: ink}
	headingFont = pdf.Font{Face: pdf.Bold, Size: 11.5, Colour: ink}
	bodyFont    = pdf.Font{Size: 9.5, Colour: ink}
	strongFont  = pdf.Font{Face: pdf.Bold, Size: 9.5, Colour: ink}
	noteFont    = pdf.Font{Size: 8.5, Colour: muted}
	smallFont   = pdf.Font{Size: 7.5, Colour: ink}
	columnFont  = pdf.Font{Face: pdf.Bold, Size: 7.5, Colour: muted}
	footFont    = pdf.Font{Size: 7, Colour: muted}
	degreeFont  = pdf.Font{Size: 5.8, Colour: muted}

	routeNameFont = pdf.Font{Size: 8, Colour: ink, Halo: 1.1}
	roadNameFont  = pdf.Font{Face: pdf.Italic, Size: 6.8, Colour: muted, Halo: 0.9}
	heightFont    = pdf.Font{Face: pdf.Italic, Size: 6, Colour: darkEarth, Halo: 0.9}
	placeFont     = pdf.Font{Face: pdf.Bold, Size: 8.5, Colour: ink, Halo: 1.3}
)

func rgb(hex uint32) color.RGBA {
	return color.RGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 255}
}

// blend returns the colour that is a share of the way from a to b.
func blend(a, b color.RGBA, share float64) color.RGBA {
	mix := func(from, to uint8) uint8 { return uint8(float64(from) + (float64(to)-float64(from))*share + 0.5) }
	return color.RGBA{R: mix(a.R, b.R), G: mix(a.G, b.G), B: mix(a.B, b.B), A: 255}
}

// Package itinerary describes a plan's days in the words, colours and marks that
// every export and the cab page share.
package itinerary

import (
	"fmt"
	"image/color"
)

// palette starts with four colours in the manner of Okabe and Ito. Each later one is the
// farthest from all before it under normal sight and the three kinds of colour blindness,
// among those dark enough to carry white figures and to print in black and white.
var palette = [...]uint32{
	0x0062b1, 0xd55e00, 0x009e73, 0x882255, 0xa878f0, 0x3c0090, 0x483c00, 0x845430, 0x7878a8, 0x604884,
	0x600060, 0x546ce4, 0xa8486c, 0xe46c84, 0x003ca8, 0x309000, 0xcc60cc, 0x6c0030, 0x6c3c30, 0x9c6c54,
}

// Colours is the number of days after which the colours repeat.
const Colours = len(palette)

// Colour returns the colour of a day, counted from 1.
func Colour(day int) color.RGBA {
	rgb := palette[max(day-1, 0)%Colours]
	return color.RGBA{R: uint8(rgb >> 16), G: uint8(rgb >> 8), B: uint8(rgb), A: 255}
}

// Hex returns the colour of a day as "#0062b1".
func Hex(day int) string {
	c := Colour(day)
	return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B)
}

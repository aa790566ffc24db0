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
	0x0062b1, 0xd55e00, 0x009e73, 0x882255, 0xc06ce4, 0x004800, 0x480090, 0x78540c, 0x906c90, 0x7854d8,
	0xc03c60, 0x542430, 0xf06084, 0x0c6c3c, 0x54486c, 0x9c309c, 0x9c8454, 0x4884b4, 0x0c30a8, 0x840000,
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

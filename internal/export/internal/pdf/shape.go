package pdf

import (
	"bytes"
	"fmt"
	"image/color"
	"math"
	"strconv"

	"codeberg.org/go-pdf/fpdf"
	"github.com/paulmach/orb"
)

// Pen is a way of drawing lines. The zero Pen draws none.
type Pen struct {
	Colour    color.RGBA
	Width     float64
	Dash, Gap float64 // a Gap with no Dash gives dots
}

// NoFill leaves a shape open.
var NoFill color.RGBA

// Stroke draws lines.
func (d *Document) Stroke(pen Pen, lines ...orb.LineString) { d.paint(NoFill, pen, false, lines) }

// Shape fills and outlines polygons.
func (d *Document) Shape(fill color.RGBA, pen Pen, rings ...orb.LineString) {
	d.paint(fill, pen, true, rings)
}

// Box fills and outlines a rectangle.
func (d *Document) Box(fill color.RGBA, pen Pen, box orb.Bound) {
	d.Shape(fill, pen, orb.LineString(box.ToRing()))
}

// Pill fills and outlines a rectangle with round corners, which may make it a circle.
func (d *Document) Pill(fill color.RGBA, pen Pen, box orb.Bound, radius float64) {
	const pull = 1 - 0.5523 // puts a Bézier curve's handles where it best fits a quarter circle
	l, t, r, b, k := box.Min.X(), box.Min.Y(), box.Max.X(), box.Max.Y(), radius*pull
	out := d.begin(fill, pen)
	out = d.appendPoints(out, "m", orb.Point{l + radius, t})
	for _, corner := range [4][4]orb.Point{
		{{r - radius, t}, {r - k, t}, {r, t + k}, {r, t + radius}},
		{{r, b - radius}, {r, b - k}, {r - k, b}, {r - radius, b}},
		{{l + radius, b}, {l + k, b}, {l, b - k}, {l, b - radius}},
		{{l, t + radius}, {l, t + k}, {l + k, t}, {l + radius, t}},
	} {
		out = d.appendPoints(d.appendPoints(out, "l", corner[0]), "c", corner[1:]...)
	}
	d.end(append(out, "h "...), fill, pen)
}

// Disc fills and outlines a circle.
func (d *Document) Disc(fill color.RGBA, pen Pen, centre orb.Point, radius float64) {
	d.Pill(fill, pen, centre.Bound().Pad(radius), radius)
}

// Clipped lets draw mark only the inside of a box.
func (d *Document) Clipped(box orb.Bound, draw func()) {
	d.file.ClipRect(box.Min.X(), box.Min.Y(), box.Max.X()-box.Min.X(), box.Max.Y()-box.Min.Y(), false)
	draw()
	d.file.ClipEnd()
}

// JPEG stretches a picture over a box. A page holds at most one.
func (d *Document) JPEG(picture []byte, box orb.Bound) {
	name, options := strconv.Itoa(d.file.PageNo()), fpdf.ImageOptions{ImageType: "jpg"}
	d.file.RegisterImageOptionsReader(name, options, bytes.NewReader(picture))
	d.file.ImageOptions(name, box.Min.X(), box.Min.Y(), box.Max.X()-box.Min.X(), box.Max.Y()-box.Min.Y(), false, options, 0, "")
}

func (d *Document) paint(fill color.RGBA, pen Pen, closed bool, lines []orb.LineString) {
	if len(lines) == 0 {
		return
	}
	out := d.begin(fill, pen)
	for _, line := range lines {
		operator := "m"
		for _, p := range line {
			out = d.appendPoints(out, operator, p)
			operator = "l"
		}
		if closed {
			out = append(out, "h "...)
		}
	}
	d.end(out, fill, pen)
}

func (d *Document) begin(fill color.RGBA, pen Pen) []byte {
	out := append(d.scratch[:0], "q "...)
	if fill != NoFill {
		out = appendColour(out, fill, "rg")
	}
	if pen.Width > 0 {
		out = fmt.Appendf(appendColour(out, pen.Colour, "RG"), "%.2f w ", pen.Width)
	}
	if pen.Gap > 0 {
		out = fmt.Appendf(out, "[%.2f %.2f] 0 d ", pen.Dash, pen.Gap)
	}
	return out
}

func (d *Document) end(out []byte, fill color.RGBA, pen Pen) {
	operator := "B"
	if fill == NoFill {
		operator = "S"
	} else if pen.Width == 0 {
		operator = "f"
	}
	d.scratch = append(out, operator+" Q"...)
	d.file.RawWriteStr(string(d.scratch))
}

// appendPoints rounds to a twentieth of a point, finer than printers draw, to keep files small.
func (d *Document) appendPoints(out []byte, operator string, points ...orb.Point) []byte {
	for _, p := range points {
		for _, value := range [2]float64{p.X(), d.height - p.Y()} {
			out = append(appendHundredths(out, 5*int64(math.Round(value*20))), ' ')
		}
	}
	return append(append(out, operator...), '\n')
}

func appendHundredths(out []byte, n int64) []byte {
	if n < 0 {
		out, n = append(out, '-'), -n
	}
	return append(strconv.AppendInt(out, n/100, 10), '.', byte('0'+n/10%10), byte('0'+n%10))
}

func appendColour(out []byte, c color.RGBA, operator string) []byte {
	return fmt.Appendf(out, "%.3f %.3f %.3f %s ", float64(c.R)/255, float64(c.G)/255, float64(c.B)/255, operator)
}

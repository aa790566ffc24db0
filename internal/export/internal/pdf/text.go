package pdf

import (
	"fmt"
	"math"

	"github.com/paulmach/orb"
)

// Run is a piece of text whose baseline starts At and heads Angle radians clockwise from the right.
type Run struct {
	Text  string
	At    orb.Point
	Angle float64
}

// Text sets text with its baseline starting at x, y.
func (d *Document) Text(f Font, x, y float64, text string) {
	d.Runs(f, Run{Text: text, At: orb.Point{x, y}})
}

// TextRight sets text with its baseline ending at x, y.
func (d *Document) TextRight(f Font, x, y float64, text string) { d.Text(f, x-f.Width(text), y, text) }

// TextCentred sets text with the middle of its capitals at a point.
func (d *Document) TextCentred(f Font, at orb.Point, text string) {
	d.Text(f, at.X()-f.Width(text)/2, at.Y()+f.Size*CapHeight/2, text)
}

// Runs sets the pieces of one label, such as the letters of a name along a road.
func (d *Document) Runs(f Font, runs ...Run) {
	whole := ""
	for _, run := range runs {
		whole += run.Text
	}
	if whole = Printable(whole); whole == "" {
		return
	}
	d.file.RawWriteStr("q")
	d.file.SetFont(faces[f.face(whole)].name, "", f.Size)
	if f.Halo > 0 {
		// The empty ActualText keeps the outline out of searches and copies.
		d.file.RawWriteStr(fmt.Sprintf("/Span <</ActualText ()>> BDC 1 G %.2f w 1 Tr", 2*f.Halo))
		d.setRuns(runs)
		d.file.RawWriteStr("0 Tr EMC")
	}
	d.file.RawWriteStr(string(appendColour(d.scratch[:0], f.Colour, "rg")))
	d.setRuns(runs)
	d.file.RawWriteStr("Q")
}

func (d *Document) setRuns(runs []Run) {
	for _, run := range runs {
		if run.Angle == 0 {
			d.file.Text(run.At.X(), run.At.Y(), Printable(run.Text))
			continue
		}
		sin, cos := math.Sincos(-run.Angle)
		d.file.RawWriteStr(fmt.Sprintf("q %.3f %.3f %.3f %.3f %.2f %.2f cm", cos, sin, -sin, cos, run.At.X(), d.height-run.At.Y()))
		d.file.Text(0, d.height, Printable(run.Text))
		d.file.RawWriteStr("Q")
	}
}

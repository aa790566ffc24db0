package pdf

import (
	"fmt"
	"image/color"

	"github.com/boombuler/barcode/qr"
	"github.com/paulmach/orb"
)

// QRCode holds the rows of a code's modules; true is dark.
type QRCode [][]bool

// NewQRCode encodes text.
func NewQRCode(text string) (QRCode, error) {
	code, err := qr.Encode(text, qr.M, qr.Auto)
	if err != nil {
		return nil, fmt.Errorf("making a QR code: %w", err)
	}
	rows := make(QRCode, code.Bounds().Dy())
	for y := range rows {
		for x := range code.Bounds().Dx() {
			red, _, _, _ := code.At(x, y).RGBA()
			rows[y] = append(rows[y], red == 0)
		}
	}
	return rows, nil
}

// QR draws a code in a square box, which needs blank paper around it.
func (d *Document) QR(code QRCode, box orb.Bound) {
	side := (box.Max.X() - box.Min.X()) / float64(len(code))
	var modules []orb.LineString
	for row, cells := range code {
		for column, dark := range cells {
			if dark {
				x, y := box.Min.X()+side*float64(column), box.Min.Y()+side*float64(row)
				modules = append(modules, orb.LineString{{x, y}, {x + side, y}, {x + side, y + side}, {x, y + side}})
			}
		}
	}
	d.Shape(color.RGBA{A: 255}, Pen{}, modules...)
}

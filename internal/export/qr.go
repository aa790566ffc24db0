package export

import (
	"image"
	"image/color"
	"image/png"
	"io"

	"github.com/graderoute/graderoute/internal/export/internal/pdf"
)

// QRPNG writes text as a QR code in a PNG picture.
func QRPNG(w io.Writer, text string) error {
	const modulePixels, quietModules = 8, 4
	code, err := pdf.NewQRCode(text)
	if err != nil {
		return err
	}
	side := (len(code) + 2*quietModules) * modulePixels
	picture := image.NewPaletted(image.Rect(0, 0, side, side), color.Palette{color.White, color.Black})
	for y := range len(code) * modulePixels {
		for x := range len(code) * modulePixels {
			if code[y/modulePixels][x/modulePixels] {
				picture.SetColorIndex(x+quietModules*modulePixels, y+quietModules*modulePixels, 1)
			}
		}
	}
	return png.Encode(w, picture)
}

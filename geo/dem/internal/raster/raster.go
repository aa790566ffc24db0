// Package raster is what the readers of elevation formats have in common.
package raster

import (
	"fmt"
	"image"
	"iter"

	"github.com/graderoute/graderoute/geo/crs"
	"github.com/graderoute/graderoute/internal/fault"
)

// The largest raster that is read.
const (
	MaxSide  = 1_000_000
	MaxCells = 20_000_000_000
)

// Raster is the first band of a file, with what the file says about it.
type Raster struct {
	Format    string
	Levels    []Level      // full resolution first, then any overviews, ever coarser
	Transform *Affine      // nil where the file does not say where it lies
	System    *crs.System  // set by a format that has only one
	Keys      *crs.GeoKeys // set by GeoTIFF
	Band
	Whole    bool // the values are whole numbers
	EightBit bool // as a picture's are
	TrueZero bool // the format never uses 0 for no data
}

// Band says how stored values become heights.
type Band struct {
	NoData        []float32
	Scale, Offset float64 // a Scale of 0 is not stated
	Unit          string
}

// Level is a raster at one resolution.
type Level struct {
	Blocks
	// Read fills dst with the stored values of a window, row by row. It is safe for concurrent use.
	Read func(window image.Rectangle, dst []float32) error
	// AnyWindow is false where Read takes only one block, clipped to Size.
	AnyWindow bool
}

// Affine places cells, in GDAL's order: x = a0 + col·a1 + row·a2, y = a3 + col·a4 + row·a5,
// with 0, 0 at the outer corner of the first cell.
type Affine [6]float64

// Apply transforms a point.
func (a *Affine) Apply(col, row float64) (x, y float64) {
	return a[0] + col*a[1] + row*a[2], a[3] + col*a[4] + row*a[5]
}

// Inverse returns the transform from coordinates to cells.
func (a *Affine) Inverse() Affine {
	det := a[1]*a[5] - a[2]*a[4]
	return Affine{(a[2]*a[3] - a[0]*a[5]) / det, a[5] / det, -a[2] / det, (a[0]*a[4] - a[1]*a[3]) / det, -a[4] / det, a[1] / det}
}

// FromCentre corrects a transform that was given for the centre of the first cell.
func (a *Affine) FromCentre() { a[0], a[3] = a.Apply(-0.5, -0.5) }

// CheckSize refuses a raster that is empty or past the limits.
func CheckSize(columns, rows float64) error {
	switch {
	case !(columns >= 1 && rows >= 1):
		return Damaged("it has no rows or no columns")
	case columns > MaxSide || rows > MaxSide || columns*rows > MaxCells:
		return fault.New(fault.TooLarge, "its %.0f by %.0f cells are past the limit of %d a side and %d billion in all. "+
			"Clip it to the forest, or resample it to larger cells.", columns, rows, MaxSide, MaxCells/1_000_000_000)
	}
	return nil
}

// Damaged returns the error for a file that breaks its format. The caller adds the file's name.
func Damaged(format string, args ...any) error {
	return fault.New(fault.Invalid, "the file is cut off or damaged (%s). Copy or download it again.", fmt.Sprintf(format, args...))
}

// Unsupported returns the error for a sound file that cannot be read.
func Unsupported(format string, args ...any) error {
	return fault.New(fault.Invalid, "%s, which cannot be read. Export it as a GeoTIFF with LZW or Deflate compression "+
		"(in QGIS: Export, Save As; in ArcGIS: Export Raster).", fmt.Sprintf(format, args...))
}

// CeilDiv divides positive numbers, rounding up.
func CeilDiv(a, b int) int { return (a + b - 1) / b }

// Blocks divides a grid into blocks.
type Blocks struct{ Size, Block image.Point }

// At returns the block that holds a cell, clipped to the grid.
func (b Blocks) At(cell image.Point) image.Rectangle {
	corner := image.Pt(cell.X-cell.X%b.Block.X, cell.Y-cell.Y%b.Block.Y)
	return image.Rectangle{corner, corner.Add(b.Block)}.Intersect(image.Rectangle{Max: b.Size})
}

// Over yields the blocks that a window touches.
func (b Blocks) Over(window image.Rectangle) iter.Seq[image.Rectangle] {
	return func(yield func(image.Rectangle) bool) {
		w := window.Intersect(image.Rectangle{Max: b.Size})
		for y := w.Min.Y; y < w.Max.Y; y += b.Block.Y - y%b.Block.Y {
			for x := w.Min.X; x < w.Max.X; x += b.Block.X - x%b.Block.X {
				if !yield(b.At(image.Pt(x, y))) {
					return
				}
			}
		}
	}
}

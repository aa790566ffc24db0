package raster

import (
	"encoding/binary"
	"image"
	"math"
)

// Kind is a kind of number, by its code in TIFF.
type Kind int

// The kinds of number.
const (
	Unsigned Kind = 1 + iota
	Signed
	Float
)

// Samples describes stored values.
type Samples struct {
	Kind      Kind
	Bytes     int // 1, 2, 4 or 8
	PerCell   int // interleaved bands, of which the first is read
	BigEndian bool
}

// CellBytes is the distance from one cell's value to the next.
func (s Samples) CellBytes() int { return s.Bytes * s.PerCell }

// Bits returns the value at the start of b, uninterpreted.
func (s Samples) Bits(b []byte) uint64 {
	switch {
	case s.Bytes == 4 && !s.BigEndian:
		return uint64(binary.LittleEndian.Uint32(b))
	case s.Bytes == 2 && !s.BigEndian:
		return uint64(binary.LittleEndian.Uint16(b))
	}
	var v uint64
	for i := range s.Bytes {
		if s.BigEndian {
			v = v<<8 | uint64(b[i])
		} else {
			v |= uint64(b[i]) << (8 * i)
		}
	}
	return v
}

// Value returns the number at the start of b.
func (s Samples) Value(b []byte) float64 {
	bits := s.Bits(b)
	switch {
	case s.Kind == Unsigned:
		return float64(bits)
	case s.Kind == Signed:
		spare := 64 - 8*s.Bytes
		return float64(int64(bits<<spare) >> spare)
	case s.Bytes == 8:
		return math.Float64frombits(bits)
	case s.Bytes == 4:
		return float64(math.Float32frombits(uint32(bits)))
	}
	return halfFloat(bits)
}

func halfFloat(bits uint64) float64 {
	sign, exponent, fraction := 1-2*float64(bits>>15), int(bits>>10&31), float64(bits&1023)
	switch exponent {
	case 31:
		return math.NaN()
	case 0:
		return sign * math.Ldexp(fraction, -24)
	}
	return sign * math.Ldexp(1024+fraction, exponent-25)
}

// Convert fills dst from the cells at the start of src.
func (s Samples) Convert(dst []float32, src []byte) {
	switch s {
	case Samples{Float, 4, 1, false}:
		for i := range dst {
			dst[i] = math.Float32frombits(binary.LittleEndian.Uint32(src[4*i:]))
		}
	case Samples{Signed, 2, 1, false}:
		for i := range dst {
			dst[i] = float32(int16(binary.LittleEndian.Uint16(src[2*i:])))
		}
	case Samples{Signed, 2, 1, true}:
		for i := range dst {
			dst[i] = float32(int16(binary.BigEndian.Uint16(src[2*i:])))
		}
	default:
		for i := range dst {
			dst[i] = float32(s.Value(src[i*s.CellBytes():]))
		}
	}
}

// RowReader fills b from the given offset in a row's bytes. It returns false for a row that is left out of the file.
type RowReader func(row int, offset int64, b []byte) (bool, error)

// Rows returns a level whose rows can be read in part, so that a wide raster is cached in square blocks.
func Rows(size image.Point, s Samples, read RowReader) Level {
	return Level{Blocks: Blocks{size, image.Pt(128, 128)}, AnyWindow: true, Read: func(w image.Rectangle, dst []float32) error {
		b := make([]byte, w.Dx()*s.CellBytes())
		for y := range w.Dy() {
			row := dst[y*w.Dx():][:w.Dx()]
			switch present, err := read(w.Min.Y+y, int64(w.Min.X*s.CellBytes()), b); {
			case err != nil:
				return err
			case present:
				s.Convert(row, b)
			default:
				Blank(row)
			}
		}
		return nil
	}}
}

// Plain returns a level stored row after row with nothing between.
func Plain(size image.Point, s Samples, data Data) Level {
	return Rows(size, s, func(row int, offset int64, b []byte) (bool, error) {
		_, err := data.ReadAt(b, int64(row)*int64(size.X*s.CellBytes())+offset)
		return true, err
	})
}

// Blank marks values as no data.
func Blank(values []float32) {
	for i := range values {
		values[i] = float32(math.NaN())
	}
}

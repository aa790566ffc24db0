package tiff

import (
	"errors"
	"image"
	"io"
	"sync"

	"github.com/graderoute/graderoute/geo/dem/internal/raster"
)

func (m *bitmap) level(scratch *raster.Scratch) raster.Level {
	if m.tiled {
		return raster.Level{Blocks: raster.Blocks{Size: m.size, Block: m.chunk}, Read: m.readTile}
	}
	return m.strips(scratch)
}

func (m *bitmap) readTile(w image.Rectangle, dst []float32) error {
	tile := w.Min.Y/m.chunk.Y*raster.CeilDiv(m.size.X, m.chunk.X) + w.Min.X/m.chunk.X
	if m.lengths[tile] == 0 { // a sparse file leaves empty tiles out
		raster.Blank(dst)
		return nil
	}
	return m.decode(tile, func(row []byte) error {
		m.samples.Convert(dst[:w.Dx()], row)
		dst = dst[w.Dx():]
		return nil
	})
}

// strips unpacks each compressed strip once, on first use. A strip spans the whole width, so
// a cache of strips would decode a wide raster again for every road that runs north.
func (m *bitmap) strips(scratch *raster.Scratch) raster.Level {
	type unpacked struct {
		once sync.Once
		data raster.Data
		err  error
	}
	strips := make([]unpacked, len(m.offsets))
	return raster.Rows(m.size, m.samples, func(row int, offset int64, b []byte) (bool, error) {
		i := row / m.chunk.Y
		if m.lengths[i] == 0 {
			return false, nil
		}
		s := &strips[i]
		s.once.Do(func() {
			if s.data = m.stored(i); m.compression != uncompressed {
				s.data, s.err = scratch.Store(func(w io.Writer) error {
					return m.decode(i, func(row []byte) error { _, err := w.Write(row); return err })
				})
			}
		})
		if s.err != nil {
			return false, s.err
		}
		_, err := s.data.ReadAt(b, int64(row%m.chunk.Y)*int64(m.rowBytes())+offset)
		return true, err
	})
}

func (m *bitmap) stored(chunk int) raster.Data {
	return io.NewSectionReader(m.data, int64(m.offsets[chunk]), int64(m.lengths[chunk]))
}

// decode passes a chunk's rows to use, as an uncompressed file would hold them.
func (m *bitmap) decode(chunk int, use func(row []byte) error) error {
	d := decoders.Get().(*decoder)
	defer decoders.Put(d)
	r, err := d.open(m.compression, m.stored(chunk))
	row, spare := d.rows(m.rowBytes())
	rows := m.rowsIn(chunk)
	for i := 0; i < rows && err == nil; i++ {
		if _, err = io.ReadFull(r, row); err != nil {
			break
		}
		switch m.predictor {
		case 2:
			undoDifferences(row, m.samples)
		case 3:
			undoFloatDifferences(row, spare, m.samples)
		}
		if err := use(row); err != nil {
			return err
		}
	}
	if err == nil && m.compression != uncompressed && m.compression != lzw && m.compression != packBits {
		err = drain(r, int64(m.chunk.Y)*int64(len(row))+1<<20)
	}
	if err != nil {
		return raster.Damaged("block %d cannot be decoded: %v", chunk+1, err)
	}
	return nil
}

// drain reads past a chunk's padding to the checksum at its end.
func drain(r io.Reader, most int64) error {
	switch _, err := io.CopyN(io.Discard, r, most); {
	case err == nil:
		return errors.New("it is too long")
	case !errors.Is(err, io.EOF):
		return err
	}
	return nil
}

package tiff

import (
	"cmp"
	"fmt"
	"image"
	"slices"

	"github.com/graderoute/graderoute/geo/dem/internal/raster"
	"github.com/graderoute/graderoute/internal/fault"
)

const (
	maxTileSide = 4096
	maxBands    = 64
	maxRowBytes = 16 << 20
)

var errCutOff = raster.Damaged("some of its cells lie past its end")

// bitmap is one directory's cells, stored in chunks that are either tiles or strips.
type bitmap struct {
	*file
	size, chunk            image.Point
	tiled                  bool
	samples                raster.Samples
	compression, predictor int
	offsets, lengths       []float64
}

func newImage(d *directory) (*bitmap, error) {
	m := &bitmap{file: d.file, size: image.Pt(d.number(tagWidth, 0), d.number(tagHeight, 0)),
		compression: d.number(tagCompression, uncompressed), predictor: d.number(tagPredictor, 1)}
	if err := cmp.Or(d.err, raster.CheckSize(float64(m.size.X), float64(m.size.Y)), m.readFormat(d)); err != nil {
		return nil, err
	}
	if m.tiled = d.entries[tagTileWidth] != nil; m.tiled {
		m.chunk = image.Pt(d.number(tagTileWidth, 0), d.number(tagTileHeight, 0))
	} else {
		m.chunk = image.Pt(m.size.X, min(m.size.Y, cmp.Or(d.number(tagRowsPerStrip, 0), m.size.Y)))
	}
	switch {
	case m.chunk.X == 0 || m.chunk.Y == 0:
		return nil, raster.Damaged("its tiles have no size")
	case m.tiled && (m.chunk.X > raster.MaxSide || float64(m.chunk.X)*float64(m.chunk.Y) > maxTileSide*maxTileSide):
		return nil, fault.New(fault.TooLarge, "its tiles of %d by %d cells are past the limit of %d square. Save it with tiles of 256 or 512.",
			m.chunk.X, m.chunk.Y, maxTileSide)
	case m.rowBytes() > maxRowBytes:
		return nil, fault.New(fault.TooLarge, "one row of its bands is past the limit of %d MB. Save the band of heights by itself.", maxRowBytes>>20)
	}
	return m, m.readChunks(d)
}

func (m *bitmap) readFormat(d *directory) error {
	const separatePlanes, untyped = 2, 4
	bits, kind, bands := d.number(tagBitsPerSample, 1), raster.Kind(d.number(tagSampleFormat, 1)), d.number(tagSamplesPerPixel, 1)
	if kind == untyped {
		kind = raster.Unsigned
	}
	if d.number(tagPlanar, 1) == separatePlanes { // the first band's chunks come first
		bands = 1
	}
	m.samples = raster.Samples{Kind: kind, Bytes: bits / 8, PerCell: bands, BigEndian: d.bigEndian}
	if m.compression == uncompressed || m.compression == packBits {
		m.predictor = 1
	}
	switch {
	case !slices.Contains(decodable, m.compression):
		return raster.Unsupported("it is compressed with %s", cmp.Or(otherCompressions[m.compression], fmt.Sprint("TIFF method ", m.compression)))
	case kind < raster.Unsigned || kind > raster.Float:
		return raster.Unsupported("it holds complex numbers")
	case bits != 16 && bits != 32 && bits != 64 && (bits != 8 || kind == raster.Float):
		return raster.Unsupported("it holds %d-bit values", bits)
	case bands < 1 || bands > maxBands:
		return raster.Unsupported("it has %d interleaved bands", bands)
	case slices.ContainsFunc(d.numbers(tagBitsPerSample), func(b float64) bool { return b != float64(bits) }):
		return raster.Unsupported("its bands are of different types")
	case m.predictor < 1 || m.predictor > 3:
		return raster.Unsupported("it uses TIFF predictor %d", m.predictor)
	case d.number(tagFillOrder, 1) != 1 || d.number(tagOrientation, 1) > 1:
		return raster.Unsupported("it is stored in a reversed order of bits or rows")
	}
	return nil
}

// readChunks reads where the chunks are, and checks that the file holds them all.
func (m *bitmap) readChunks(d *directory) error {
	if m.offsets, m.lengths = d.numbers(tagTileOffsets), d.numbers(tagTileByteCounts); len(m.offsets) == 0 {
		m.offsets, m.lengths = d.numbers(tagStripOffsets), d.numbers(tagStripByteCounts)
	}
	count := raster.CeilDiv(m.size.X, m.chunk.X) * raster.CeilDiv(m.size.Y, m.chunk.Y)
	if len(m.offsets) < count || len(m.lengths) != len(m.offsets) {
		return cmp.Or(d.err, raster.Damaged("it lists %d of its %d blocks", min(len(m.offsets), len(m.lengths)), count))
	}
	for i, length := range m.lengths {
		if !(m.offsets[i] >= 0 && length >= 0 && m.offsets[i]+length <= float64(m.data.Size())) {
			return errCutOff
		}
		if i < count && m.compression == uncompressed && length > 0 && length < float64(m.rowsIn(i))*float64(m.rowBytes()) {
			return errCutOff
		}
	}
	m.offsets, m.lengths = slices.Clone(m.offsets[:count]), slices.Clone(m.lengths[:count])
	return nil
}

func (m *bitmap) rowBytes() int { return m.chunk.X * m.samples.CellBytes() }

// rowsIn returns how many of a chunk's rows lie within the image.
func (m *bitmap) rowsIn(chunk int) int {
	return min(m.chunk.Y, m.size.Y-chunk/raster.CeilDiv(m.size.X, m.chunk.X)*m.chunk.Y)
}

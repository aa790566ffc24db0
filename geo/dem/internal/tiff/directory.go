package tiff

import (
	"strings"

	"github.com/graderoute/graderoute/geo/dem/internal/raster"
	"github.com/graderoute/graderoute/internal/fault"
)

// maxValues is the most values in one tag, and so the most strips or tiles in an image.
const maxValues = 4 << 20

// file is a TIFF or BigTIFF.
type file struct {
	data      raster.Data
	bigEndian bool
	wordBytes int // of an offset: 4, or 8 in BigTIFF
}

func (f *file) read(offset, length uint64) ([]byte, error) {
	if !f.holds(offset, length) {
		return nil, raster.Damaged("its directory points past its end")
	}
	b := make([]byte, length)
	if _, err := f.data.ReadAt(b, int64(offset)); err != nil && length > 0 {
		return nil, raster.Damaged("%v", err)
	}
	return b, nil
}

func (f *file) holds(offset, length uint64) bool {
	size := uint64(f.data.Size())
	return offset <= size && length <= size-offset
}

func (f *file) unsigned(b []byte, bytes int) uint64 {
	return raster.Samples{Bytes: bytes, BigEndian: f.bigEndian}.Bits(b)
}

// directory is the tags of one image. Reading a tag that is damaged yields nothing and sets err.
type directory struct {
	*file
	entries map[int][]byte
	next    uint64
	err     error
}

func (f *file) directory(offset uint64) (*directory, error) {
	countBytes, entryBytes := 2, 4+2*f.wordBytes
	if f.wordBytes == 8 {
		countBytes = 8
	}
	b, err := f.read(offset, uint64(countBytes))
	if err != nil {
		return nil, err
	}
	count := f.unsigned(b, countBytes)
	if count == 0 || count > 4096 {
		return nil, raster.Damaged("its directory has %d entries", count)
	}
	if b, err = f.read(offset+uint64(countBytes), count*uint64(entryBytes)+uint64(f.wordBytes)); err != nil {
		return nil, err
	}
	d := &directory{file: f, entries: map[int][]byte{}}
	for ; len(b) > f.wordBytes; b = b[entryBytes:] {
		d.entries[int(f.unsigned(b, 2))] = b[2:entryBytes]
	}
	d.next = f.unsigned(b, f.wordBytes)
	for tag := range d.entries { // even a tag that is never read shows a file to be cut off
		if _, offset, length, inline := d.locate(tag); inline == nil && !f.holds(offset, length) {
			return nil, raster.Damaged("its directory points past its end")
		}
	}
	return d, nil
}

var fieldTypes = map[uint64]raster.Samples{
	1: {Kind: raster.Unsigned, Bytes: 1}, 2: {Kind: raster.Unsigned, Bytes: 1}, 7: {Kind: raster.Unsigned, Bytes: 1},
	3: {Kind: raster.Unsigned, Bytes: 2}, 4: {Kind: raster.Unsigned, Bytes: 4}, 16: {Kind: raster.Unsigned, Bytes: 8},
	6: {Kind: raster.Signed, Bytes: 1}, 8: {Kind: raster.Signed, Bytes: 2}, 9: {Kind: raster.Signed, Bytes: 4},
	17: {Kind: raster.Signed, Bytes: 8}, 11: {Kind: raster.Float, Bytes: 4}, 12: {Kind: raster.Float, Bytes: 8},
}

// locate returns a tag's type, and its bytes where they fit in the entry or else their place.
func (d *directory) locate(tag int) (kind raster.Samples, offset, length uint64, inline []byte) {
	entry := d.entries[tag]
	if entry == nil {
		return kind, 0, 0, []byte{}
	}
	kind = fieldTypes[d.unsigned(entry, 2)]
	kind.BigEndian = d.bigEndian
	length, value := min(d.unsigned(entry[2:], d.wordBytes), 1<<50)*uint64(kind.Bytes), entry[2+d.wordBytes:]
	if length <= uint64(d.wordBytes) {
		return kind, 0, length, value[:length]
	}
	return kind, d.unsigned(value, d.wordBytes), length, nil
}

func (d *directory) bytes(tag int) (raster.Samples, []byte) {
	kind, offset, length, b := d.locate(tag)
	switch {
	case b != nil || d.err != nil:
	case length > maxValues*uint64(kind.Bytes):
		d.err = fault.New(fault.TooLarge, "it has more than the limit of %d tiles, strips or other entries. Save it with larger tiles.", maxValues)
	default:
		b, d.err = d.read(offset, length)
	}
	return kind, b
}

// numbers returns a tag's values. A float64 holds any offset in a real file exactly.
func (d *directory) numbers(tag int) []float64 {
	kind, b := d.bytes(tag)
	values := make([]float64, len(b)/max(1, kind.Bytes))
	for i := range values {
		values[i] = kind.Value(b[i*kind.Bytes:])
	}
	return values
}

// number returns a tag's first value as a count or code.
func (d *directory) number(tag, otherwise int) int {
	if values := d.numbers(tag); len(values) > 0 && values[0] >= 0 {
		return int(min(values[0], 1<<31-1))
	}
	return otherwise
}

func (d *directory) text(tag int) string {
	_, b := d.bytes(tag)
	return strings.TrimRight(string(b), "\x00")
}

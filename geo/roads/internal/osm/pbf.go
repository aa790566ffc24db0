package osm

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"slices"

	"github.com/klauspost/compress/zlib"

	"github.com/graderoute/graderoute/geo/internal/archive"
	"github.com/graderoute/graderoute/geo/roads/internal/feature"
	"github.com/graderoute/graderoute/internal/fault"
)

// The format's own limits.
const (
	maxHeaderBytes = 64 << 10
	maxBlobBytes   = 32 << 20
)

var errMalformed = errors.New("malformed block")

// IsPBF reports whether a file that starts with head is OSM PBF.
func IsPBF(head []byte) bool {
	return len(head) > 4 && bytes.HasPrefix(head[4:], []byte("\x0a\x09OSMHeader"))
}

// ReadPBF reads the file twice, ways and then nodes, so that it holds only the nodes of highways.
//
// It does not use github.com/paulmach/osm/osmpbf, which decodes on goroutines of its own, where a
// damaged block ends the whole program, and which links a C library wherever cgo is on.
func ReadPBF(f *archive.File, keepUndrivable bool) (*feature.Table, error) {
	c := &collector{Table: feature.NewWGS84(f), keepUndrivable: keepUndrivable}
	if err := c.blocks(func(b *block) error { return b.ways(c) }); err != nil {
		return nil, err
	}
	var wanted []int64
	for _, w := range c.ways {
		wanted = append(wanted, w.nodes...)
	}
	slices.Sort(wanted)
	wanted = slices.Compact(wanted)
	kept := make([]bool, len(wanted))
	keep := func(n node) {
		if i, ok := slices.BinarySearch(wanted, n.id); ok && !kept[i] {
			c.nodes, kept[i] = append(c.nodes, n), true
		}
	}
	if err := c.blocks(func(b *block) error { return b.nodes(keep) }); err != nil {
		return nil, err
	}
	return c.Table, c.finish()
}

func (c *collector) blocks(visit func(*block) error) error {
	file, err := c.File.Open(feature.MaxUnpackedBytes)
	if err != nil {
		return err
	}
	defer file.Close()
	r := &blobReader{r: bufio.NewReader(file)}
	for n := 1; ; n++ {
		if _, err := r.r.Peek(1); errors.Is(err, io.EOF) {
			return nil
		}
		kind, data, err := r.next()
		switch {
		case r.total > feature.MaxUnpackedBytes:
			return c.TooMany(feature.MaxUnpackedBytes>>20, "MB once unpacked")
		case errors.Is(err, errors.ErrUnsupported):
			return c.Invalid("it is packed by a method other than zlib. Write it again with \"osmium cat\".")
		case err == nil && kind == "OSMHeader":
			err = c.checkFeatures(data)
		case err == nil && kind == "OSMData":
			var b *block
			if b, err = parseBlock(data); err == nil {
				err = visit(b)
			}
		}
		if _, forUser := errors.AsType[*fault.Error](err); forUser {
			return err
		} else if err != nil {
			return feature.Damaged(c.File, "block %d is incomplete", n)
		}
	}
}

func (c *collector) checkFeatures(header []byte) error {
	const requiredFeatures = 4
	return fields(header, func(number int, _ uint64, b []byte) error {
		if name := string(b); number == requiredFeatures && name != "OsmSchema-V0.6" && name != "DenseNodes" {
			return c.Invalid("it needs %.40q, which is not read. Download an ordinary extract, without history.", name)
		}
		return nil
	})
}

type blobReader struct {
	r                *bufio.Reader
	packed, unpacked bytes.Buffer
	total            int64 // bytes unpacked so far
}

// next returns the type and content of the next blob, which is valid until the next call.
func (r *blobReader) next() (kind string, data []byte, err error) {
	prefix, err := r.read(4, 4)
	if err != nil {
		return "", nil, err
	}
	header, err := r.read(uint64(binary.BigEndian.Uint32(prefix)), maxHeaderBytes)
	if err != nil {
		return "", nil, err
	}
	var size uint64
	err = fields(header, func(number int, v uint64, b []byte) error {
		switch number {
		case 1:
			kind = string(b)
		case 3:
			size = v
		}
		return nil
	})
	if err != nil || kind == "" {
		return "", nil, errMalformed
	}
	blob, err := r.read(size, maxBlobBytes)
	if err != nil {
		return "", nil, err
	}
	err = fields(blob, func(number int, _ uint64, b []byte) (err error) {
		switch number {
		case 1:
			data = b
		case 3:
			if data != nil {
				return errMalformed
			}
			data, err = r.inflate(b)
		case 4, 5, 6, 7:
			err = errors.ErrUnsupported
		}
		return err
	})
	r.total += int64(len(data))
	return kind, data, err
}

func (r *blobReader) read(n, limit uint64) ([]byte, error) {
	if n > limit {
		return nil, errMalformed
	}
	r.packed.Reset()
	_, err := io.CopyN(&r.packed, r.r, int64(n))
	return r.packed.Bytes(), err
}

func (r *blobReader) inflate(packed []byte) ([]byte, error) {
	z, err := zlib.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil, err
	}
	r.unpacked.Reset()
	n, err := r.unpacked.ReadFrom(io.LimitReader(z, maxBlobBytes+1))
	if n > maxBlobBytes {
		return nil, errMalformed
	}
	return r.unpacked.Bytes(), err
}

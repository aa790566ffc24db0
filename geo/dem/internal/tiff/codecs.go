package tiff

import (
	"bufio"
	"io"
	"sync"

	"github.com/klauspost/compress/zlib"
	"github.com/klauspost/compress/zstd"
	tifflzw "golang.org/x/image/tiff/lzw"
)

const (
	uncompressed = 1
	lzw          = 5
	deflate      = 8
	packBits     = 32773
	oldDeflate   = 32946
	zstandard    = 50000
)

var (
	decodable         = []int{uncompressed, lzw, deflate, packBits, oldDeflate, zstandard}
	otherCompressions = map[int]string{2: "CCITT", 3: "CCITT", 4: "CCITT", 6: "JPEG", 7: "JPEG", 34712: "JPEG 2000",
		34887: "LERC", 34925: "LZMA", 50001: "WebP", 50002: "JPEG XL", 52546: "JPEG XL"}
)

// decoder keeps the buffers of one chunk for the next.
type decoder struct {
	in     *bufio.Reader
	zlib   io.ReadCloser
	zstd   *zstd.Decoder
	buffer []byte
}

var decoders = sync.Pool{New: func() any { return &decoder{in: bufio.NewReaderSize(nil, 32<<10)} }}

func (d *decoder) rows(length int) (row, spare []byte) {
	if len(d.buffer) < 2*length {
		d.buffer = make([]byte, 2*length)
	}
	return d.buffer[:length], d.buffer[length : 2*length]
}

func (d *decoder) open(compression int, stored io.Reader) (r io.Reader, err error) {
	d.in.Reset(stored)
	switch compression {
	case lzw:
		return tifflzw.NewReader(d.in, tifflzw.MSB, 8), nil
	case packBits:
		return &runReader{in: d.in}, nil
	case deflate, oldDeflate:
		if d.zlib != nil {
			return d.zlib, d.zlib.(zlib.Resetter).Reset(d.in, nil)
		}
		d.zlib, err = zlib.NewReader(d.in)
		return d.zlib, err
	case zstandard:
		if d.zstd != nil {
			return d.zstd, d.zstd.Reset(d.in)
		}
		const highestLevelWindow = 128 << 20
		d.zstd, err = zstd.NewReader(d.in, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(highestLevelWindow))
		return d.zstd, err
	}
	return d.in, nil
}

// runReader decodes PackBits.
type runReader struct {
	in      *bufio.Reader
	buffer  [128]byte
	pending []byte
}

func (r *runReader) Read(p []byte) (int, error) {
	for len(r.pending) == 0 {
		code, err := r.in.ReadByte()
		switch n := int(int8(code)); {
		case err != nil || n == -128:
		case n >= 0:
			r.pending = r.buffer[:n+1]
			_, err = io.ReadFull(r.in, r.pending)
		default:
			r.pending = r.buffer[:1-n]
			code, err = r.in.ReadByte()
			for i := range r.pending {
				r.pending[i] = code
			}
		}
		if err != nil {
			return 0, err
		}
	}
	n := copy(p, r.pending)
	r.pending = r.pending[n:]
	return n, nil
}

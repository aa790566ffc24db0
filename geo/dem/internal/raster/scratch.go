package raster

import (
	"errors"
	"io"
	"os"
	"sync"

	"github.com/graderoute/graderoute/internal/fault"
)

// MaxUnpackedBytes is the most that one model's zips, text grids and compressed strips may unpack to.
const MaxUnpackedBytes = 32 << 30

const (
	pageBytes   = 256 << 10
	memoryBytes = 128 * pageBytes
)

// Data is a file's bytes, or a part of the scratch space.
type Data = *io.SectionReader

// Scratch keeps what had to be unpacked from start to end, so that any part of it can be read
// again. The first megabytes stay in memory and the rest goes to a temporary file.
type Scratch struct {
	storing sync.Mutex // held through a Store, which keeps its bytes together
	mu      sync.RWMutex
	size    int64
	pages   [][]byte
	file    *os.File
	closed  bool
}

// Store returns the bytes that produce writes.
func (s *Scratch) Store(produce func(io.Writer) error) (Data, error) {
	s.storing.Lock()
	defer s.storing.Unlock()
	start := s.size
	if err := produce((*scratchIO)(s)); err != nil {
		return nil, err
	}
	return io.NewSectionReader((*scratchIO)(s), start, s.size-start), nil
}

// Close frees the space.
func (s *Scratch) Close() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	file := s.file
	if s.closed, s.pages, s.file = true, nil, nil; file == nil {
		return nil
	}
	defer os.Remove(file.Name())
	return file.Close()
}

type scratchIO Scratch

func (s *scratchIO) Write(b []byte) (int, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.closed {
		return 0, os.ErrClosed
	}
	if s.size+int64(len(b)) > MaxUnpackedBytes {
		return 0, fault.New(fault.TooLarge, "the elevation files unpack to more than the limit of %d GB. "+
			"Clip them to the forest, or save them as tiled GeoTIFF, which needs no unpacking.", MaxUnpackedBytes>>30)
	}
	rest := b
	for len(rest) > 0 && s.size < memoryBytes {
		if s.size%pageBytes == 0 {
			s.pages = append(s.pages, make([]byte, pageBytes))
		}
		n := copy(s.pages[s.size/pageBytes][s.size%pageBytes:], rest)
		rest, s.size = rest[n:], s.size+int64(n)
	}
	if len(rest) > 0 && s.spill(rest) != nil {
		return 0, fault.New(fault.DiskFull, "it cannot be unpacked into the temporary folder. Free some disk space and try again.")
	}
	return len(b), nil
}

func (s *scratchIO) spill(b []byte) (err error) {
	if s.file == nil {
		if s.file, err = os.CreateTemp("", "graderoute-*"); err != nil {
			return err
		}
		_ = os.Remove(s.file.Name()) // so that even a killed process leaves nothing; Windows waits for Close
	}
	if _, err = s.file.WriteAt(b, s.size-memoryBytes); err == nil {
		s.size += int64(len(b))
	}
	return err
}

func (s *scratchIO) ReadAt(b []byte, offset int64) (n int, err error) {
	s.mu.RLock()
	defer s.mu.RUnlock()
	if s.closed {
		return 0, errors.New("the elevation model is closed")
	}
	for n < len(b) && offset < memoryBytes {
		copied := copy(b[n:], s.pages[offset/pageBytes][offset%pageBytes:])
		n, offset = n+copied, offset+int64(copied)
	}
	if n == len(b) {
		return n, nil
	}
	rest, err := s.file.ReadAt(b[n:], offset-memoryBytes)
	return n + rest, err
}

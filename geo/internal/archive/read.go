package archive

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"syscall"

	"github.com/graderoute/graderoute/internal/fault"
)

// Open returns the file's content. Reading fails with fault.TooLarge past limit bytes.
// A checksum is verified only when the content is read to its end.
func (f *File) Open(limit int64) (io.ReadCloser, error) {
	if f.Size > limit {
		return nil, f.tooLarge(limit)
	}
	r, err := f.open()
	if err != nil {
		return nil, f.unreadable(err)
	}
	return &limitedReader{ReadCloser: r, file: f, limit: limit}, nil
}

// Bytes returns the whole content, of at most limit bytes. A large packed file is measured before
// it is kept, so that one past the limit, or one that lies about its size, costs no memory.
func (f *File) Bytes(limit int64) ([]byte, error) {
	const trustedBytes = 16 << 20
	size := f.Size
	if f.diskPath == "" && (size < 0 || size > trustedBytes) {
		var err error
		if size, err = f.copyTo(io.Discard, limit); err != nil {
			return nil, err
		}
	}
	if size > limit {
		return nil, f.tooLarge(limit)
	}
	buf := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	if _, err := f.copyTo(buf, limit); err != nil {
		return nil, err
	}
	return buf.Bytes(), nil
}

func (f *File) copyTo(w io.Writer, limit int64) (int64, error) {
	r, err := f.Open(limit)
	if err != nil {
		return 0, err
	}
	defer r.Close()
	return io.Copy(w, r)
}

// Head returns the first n bytes, or all of a shorter file.
func (f *File) Head(n int) ([]byte, error) {
	r, err := f.open()
	if err != nil {
		return nil, f.unreadable(err)
	}
	defer r.Close()
	head, err := io.ReadAll(io.LimitReader(r, int64(n)))
	if err != nil {
		return nil, f.unreadable(err)
	}
	return head, nil
}

// Path returns a path on disk with the file's content, for random access. A packed file is
// unpacked, up to limit bytes, into a temporary file; call remove when done with it.
func (f *File) Path(limit int64) (name string, remove func(), err error) {
	if f.diskPath != "" {
		return f.diskPath, func() {}, nil
	}
	tmp, err := os.CreateTemp("", "graderoute-*")
	if err != nil {
		return "", nil, f.cannotUnpack(err)
	}
	remove = func() { _ = os.Remove(tmp.Name()) }
	_, err = f.copyTo(tmp, limit)
	if err = errors.Join(err, tmp.Close()); err != nil {
		remove()
		return "", nil, f.cannotUnpack(err)
	}
	return tmp.Name(), remove, nil
}

func (f *File) cannotUnpack(err error) error {
	if e, ok := errors.AsType[*fault.Error](err); ok {
		return e
	}
	code := fault.Internal
	if errors.Is(err, syscall.ENOSPC) {
		code = fault.DiskFull
	}
	return f.Fault(code, "it cannot be unpacked into the temporary folder. Free some disk space, or unpack it first.")
}

func (f *File) tooLarge(limit int64) error {
	size := fmt.Sprintf("%d bytes", limit)
	if limit >= 1<<20 {
		size = fmt.Sprintf("%d MB", limit>>20)
	}
	return f.Fault(fault.TooLarge, "it holds more than the limit of %s. Cut it down to the area that you need.", size)
}

type limitedReader struct {
	io.ReadCloser
	file        *File
	limit, read int64
}

func (r *limitedReader) Read(p []byte) (int, error) {
	n, err := r.ReadCloser.Read(p)
	if r.read += int64(n); r.read > r.limit {
		return 0, r.file.tooLarge(r.limit)
	}
	if err != nil && err != io.EOF {
		return n, r.file.unreadable(err)
	}
	return n, err
}

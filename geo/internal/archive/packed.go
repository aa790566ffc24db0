package archive

import (
	"archive/zip"
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"errors"
	"io"
	"path"
	"strings"

	"golang.org/x/text/encoding/charmap"

	"github.com/graderoute/graderoute/internal/fault"
)

// MaxMembers is the most files that a zip may hold.
const MaxMembers = 20_000

// IsZip reports whether a file that starts with head is a zip.
func IsZip(head []byte) bool {
	return bytes.HasPrefix(head, []byte("PK\x03\x04")) || bytes.HasPrefix(head, []byte("PK\x05\x06"))
}

// IsCompressed reports whether a file that starts with head is under gzip or bzip2.
func IsCompressed(head []byte) bool {
	return isGzip(head) || len(head) > 3 && string(head[:3]) == "BZh" && '1' <= head[3] && head[3] <= '9'
}

func isGzip(head []byte) bool { return bytes.HasPrefix(head, []byte{0x1f, 0x8b}) }

// Decompress returns the content of a gzip or bzip2 file, named without ".gz" or ".bz2".
func (f *File) Decompress() *File {
	inner := &File{Name: f.Name, Size: -1, outer: f.outer, siblings: f.siblings}
	if ext := f.Ext(); ext == ".gz" || ext == ".bz2" {
		inner.Name = f.Name[:len(f.Name)-len(ext)]
	}
	inner.open = func() (io.ReadCloser, error) {
		head, err := f.Head(2)
		if err != nil {
			return nil, err
		}
		packed, err := f.open()
		if err != nil {
			return nil, err
		}
		if !isGzip(head) {
			return readCloser{bzip2.NewReader(packed), packed}, nil
		}
		r, err := gzip.NewReader(packed)
		if err != nil {
			_ = packed.Close()
			return nil, err
		}
		return readCloser{r, packed}, nil
	}
	return inner
}

type readCloser struct {
	io.Reader
	io.Closer
}

// Zip is an open zip file. Its members can be read until it is closed.
type Zip struct {
	Files []*File // in the zip's order, without folders and without what macOS adds

	byName map[string][]*File // in lower case
	reader *zip.ReadCloser
	remove func()
}

// Unzip opens f as a zip. If f is itself packed, it may unpack to at most limit bytes.
// No member's name is ever used as a path on disk.
func (f *File) Unzip(limit int64) (*Zip, error) {
	name, remove, err := f.Path(limit)
	if err != nil {
		return nil, err
	}
	reader, err := zip.OpenReader(name)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		remove()
		return nil, f.unreadable(err)
	}
	z := &Zip{byName: map[string][]*File{}, reader: reader, remove: remove}
	if len(reader.File) > MaxMembers {
		_ = z.Close()
		return nil, f.Fault(fault.TooLarge, "it holds more than %d files. Zip only those that you need.", MaxMembers)
	}
	for _, entry := range reader.File {
		if name := memberName(entry); !isJunk(name) {
			member, key := z.member(entry, name, f.outer), strings.ToLower(name)
			z.Files, z.byName[key] = append(z.Files, member), append(z.byName[key], member)
		}
	}
	return z, nil
}

// Close releases the zip.
func (z *Zip) Close() error {
	defer z.remove()
	return z.reader.Close()
}

func (z *Zip) member(entry *zip.File, name, outer string) *File {
	f := &File{Name: name, Size: int64(min(entry.UncompressedSize64, 1<<62)), outer: outer}
	f.siblings = func(sibling string) []*File { return z.byName[strings.ToLower(sibling)] }
	f.open = func() (io.ReadCloser, error) {
		const encrypted = 1
		if entry.Flags&encrypted != 0 {
			return nil, f.Fault(fault.Invalid, "it is locked with a password. Unzip it and choose the files inside.")
		}
		r, err := entry.Open()
		if errors.Is(err, zip.ErrAlgorithm) {
			return nil, f.Fault(fault.Invalid,
				"it is packed by a method other than Deflate. Unzip it and choose the files inside.")
		}
		return r, err
	}
	return f
}

// memberName undoes the backslashes and the DOS code page of old Windows programs.
func memberName(entry *zip.File) string {
	name := entry.Name
	if strings.ToValidUTF8(name, "") != name {
		name, _ = charmap.CodePage437.NewDecoder().String(name)
	}
	return strings.ReplaceAll(name, `\`, "/")
}

func isJunk(name string) bool {
	base := path.Base(name)
	return strings.HasSuffix(name, "/") || strings.Contains("/"+name, "/__MACOSX/") ||
		strings.HasPrefix(base, "._") || base == ".DS_Store" || strings.EqualFold(base, "Thumbs.db")
}

// Package archive reads a file in one way whether it lies on disk, in a zip or under gzip or bzip2,
// and never unpacks more than its caller allows. Every error is a *fault.Error.
package archive

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/graderoute/graderoute/internal/fault"
)

// File is a file on disk, a member of a zip, or the content of a compressed file.
type File struct {
	Name string // the base name on disk, or the slash-separated path inside a zip
	Size int64  // bytes; -1 where that is not known before unpacking

	outer    string // base name of the file on disk that holds this one
	diskPath string // empty unless the bytes lie on disk as they are
	open     func() (io.ReadCloser, error)
	siblings func(name string) []*File // the files beside it that have this name in any case
}

// OnDisk returns the file at the given path.
func OnDisk(name string) (*File, error) {
	f := diskFile(name, 0)
	info, err := os.Stat(name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, f.Fault(fault.NotFound, "there is no such file. Check its name and folder.")
	case err != nil:
		return nil, f.unreadable(err)
	case !info.Mode().IsRegular():
		return nil, f.Fault(fault.Invalid, "this is not a file. Choose the files inside the folder, or zip it.")
	}
	f.Size = info.Size()
	return f, nil
}

func diskFile(name string, size int64) *File {
	return &File{
		Name: filepath.Base(name), Size: size, outer: filepath.Base(name), diskPath: name,
		open:     func() (io.ReadCloser, error) { return os.Open(name) },
		siblings: func(sibling string) []*File { return inFolder(filepath.Dir(name), sibling) },
	}
}

func inFolder(dir, wanted string) (files []*File) {
	add := func(base string) {
		name := filepath.Join(dir, base)
		if info, err := os.Stat(name); err == nil && info.Mode().IsRegular() {
			files = append(files, diskFile(name, info.Size()))
		}
	}
	if add(wanted); files != nil {
		return files
	}
	folder, err := os.Open(dir)
	if err != nil {
		return nil // a folder that cannot be listed has no other sidecars to offer
	}
	defer folder.Close()
	names, _ := folder.Readdirnames(0)
	for _, name := range names {
		if strings.EqualFold(name, wanted) {
			add(name)
		}
	}
	return files
}

// Ext returns the name's last extension in lower case, with its dot.
func (f *File) Ext() string { return strings.ToLower(path.Ext(f.Name)) }

// Stem returns the name without its folders and its last extension.
func (f *File) Stem() string { return strings.TrimSuffix(path.Base(f.Name), path.Ext(f.Name)) }

// Label names the file for a user: "roads.shp", or "roads.shp in export.zip".
func (f *File) Label() string {
	base := path.Base(f.Name)
	if base == f.outer || strings.HasPrefix(f.outer, base+".") && f.Size < 0 {
		return f.outer
	}
	return base + " in " + f.outer
}

// Sidecar returns the file beside f that has ext (".prj") in place of f's extension, or nil.
// Letter case is ignored, but a name that matches in case as well comes first.
func (f *File) Sidecar(ext string) *File {
	stem := strings.TrimSuffix(f.Name, path.Ext(f.Name))
	var found *File
	for _, s := range f.siblings(stem + ext) {
		if found == nil || strings.HasPrefix(s.Name, stem) {
			found = s
		}
	}
	return found
}

// Fault returns an error whose message starts with the file's Label.
func (f *File) Fault(code fault.Code, format string, args ...any) *fault.Error {
	e := fault.New(code, format, args...)
	e.Message, e.File = f.Label()+": "+e.Message, f.outer
	return e
}

// unreadable turns an error of the system or of a decompressor into one for the user.
func (f *File) unreadable(err error) *fault.Error {
	if e, ok := errors.AsType[*fault.Error](err); ok {
		return e
	}
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return f.Fault(fault.Invalid, "the file cannot be read (%v). Check that you may open it.", e.Err)
	}
	return f.Fault(fault.Invalid, "the file is cut off or damaged (%v). Copy or download it again.", err)
}

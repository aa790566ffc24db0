package project

import (
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/store"
)

// Limits on one upload.
const (
	MaxUploadBytes = 8 << 30
	MaxUploadFiles = 500

	maxFileNameBytes = 200
)

// Upload is a set of files that a user has sent, lying in a scratch folder.
type Upload struct {
	dir   string
	paths []string
}

// NewUpload returns an empty Upload. Whoever has it last must Discard it.
func (s *Service) NewUpload() (*Upload, error) {
	dir, err := s.store.Scratch()
	return &Upload{dir: dir}, err
}

// Add writes a file to disk as it arrives. The litter of file managers is passed over.
func (u *Upload) Add(name string, content io.Reader) error {
	if isLitter(name) {
		return nil
	}
	name, err := safeName(name)
	if err != nil {
		return err
	}
	if len(u.paths) == MaxUploadFiles {
		return fault.New(fault.TooLarge, "One upload can hold at most %d files. Send them in several, or as a zip.", MaxUploadFiles)
	}
	if slices.ContainsFunc(u.paths, func(path string) bool { return strings.EqualFold(filepath.Base(path), name) }) {
		return aboutFile(name, fault.Invalid, "two of the files have this name. Rename one, and send them again.")
	}
	path := filepath.Join(u.dir, name)
	if _, err := store.WriteFile(path, content); err != nil {
		return err
	}
	u.paths = append(u.paths, path)
	return nil
}

// Paths returns where the files lie, in the order sent.
func (u *Upload) Paths() []string { return u.paths }

// Discard removes the files. Any that will not go now go at the next start.
func (u *Upload) Discard() { _ = os.RemoveAll(u.dir) }

// Main returns the one file of an upload that is not a sidecar.
func (u *Upload) Main() (string, error) {
	mains := slices.DeleteFunc(slices.Clone(u.paths), isSidecar)
	if len(u.paths) == 1 {
		mains = u.paths
	}
	if len(mains) != 1 {
		return "", fault.New(fault.Invalid, "Send one file here, with its sidecars if it is a shapefile.")
	}
	return mains[0], nil
}

func isLitter(name string) bool {
	name = strings.ToLower(baseName(name))
	return strings.HasPrefix(name, "._") || name == ".ds_store" || name == "thumbs.db" || name == "desktop.ini"
}

func baseName(name string) string { return name[strings.LastIndexAny(name, `/\`)+1:] }

var windowsDevice = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com\d|lpt\d|conin\$|conout\$) *(\.|$)`)

// safeName returns a name that means one ordinary file on every system, and is as like the given one as can be.
func safeName(given string) (string, error) {
	name := strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || strings.ContainsRune(`<>:"|?*`, r) {
			return '_'
		}
		return r
	}, norm.NFC.String(strings.ToValidUTF8(baseName(given), "_")))
	name = strings.TrimLeft(strings.TrimRight(name, ". "), " ")
	if windowsDevice.MatchString(name) {
		name = "_" + name
	}
	if name == "" || len(name) > maxFileNameBytes {
		return "", fault.New(fault.Invalid, "A file's name must have from 1 to %d bytes. Rename the file, and send it again.", maxFileNameBytes)
	}
	return name, nil
}

// aboutFile returns an error whose message starts with the name of the file at fault.
func aboutFile(name string, code fault.Code, format string, args ...any) *fault.Error {
	e := fault.New(code, format, args...)
	e.Message, e.File = name+": "+e.Message, name
	return e
}

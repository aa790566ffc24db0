package dem

import (
	"cmp"
	"errors"
	"io"
	"os"

	"github.com/graderoute/graderoute/geo/dem/internal/ascii"
	"github.com/graderoute/graderoute/geo/dem/internal/hgt"
	"github.com/graderoute/graderoute/geo/dem/internal/raster"
	"github.com/graderoute/graderoute/geo/dem/internal/tiff"
	"github.com/graderoute/graderoute/geo/internal/archive"
	"github.com/graderoute/graderoute/internal/fault"
)

const (
	maxRasters       = 5000
	maxNesting       = 3 // zips and gzips within each other
	maxInnerZipBytes = 4 << 30
)

// opener adds the rasters that one File holds.
type opener struct {
	model   *Model
	file    File
	refusal error // for the first member that was passed over, to report if nothing else is found
}

func (m *Model) addFile(file File) error {
	f, err := archive.OnDisk(file.Path)
	if err != nil {
		return err
	}
	if _, ok := unitLengths[file.HeightUnit]; !ok && file.HeightUnit != "" {
		return f.Fault(fault.Invalid, "%q is not a unit of height. Choose m, ft or us-ft.", file.HeightUnit)
	}
	o, before := &opener{model: m, file: file}, len(m.given)
	if err := o.add(f, 0); err != nil || len(m.given) > before {
		return err
	}
	return cmp.Or(o.refusal, error(f.Fault(fault.Invalid, "it holds no elevations. Choose a GeoTIFF, an ASCII grid or an SRTM .hgt file.")))
}

func (o *opener) add(f *archive.File, depth int) error {
	switch kind, err := sniff(f); {
	case err != nil:
		return err
	case depth > maxNesting:
		return f.Fault(fault.TooLarge, "it is packed more than %d deep. Unpack it first.", maxNesting)
	case kind == gzipFormat:
		return o.add(f.Decompress(), depth+1)
	case kind == zipFormat:
		return o.addZip(f, depth)
	case kind != unknownFormat:
		return o.addRaster(f, kind, depth > 0)
	case otherFormats[f.Ext()] != "":
		o.refusal = cmp.Or(o.refusal, named(f, raster.Unsupported("this is %s", otherFormats[f.Ext()])))
	case namedAsElevation(f.Name):
		return named(f, raster.Damaged("it does not begin as a %s file does", f.Ext()))
	}
	return nil
}

func (o *opener) addZip(f *archive.File, depth int) error {
	z, err := f.Unzip(maxInnerZipBytes)
	if err != nil {
		return err
	}
	defer z.Close()
	for _, member := range z.Files {
		if err := o.add(member, depth+1); err != nil {
			return err
		}
	}
	return nil
}

func (o *opener) addRaster(f *archive.File, kind format, packed bool) error {
	m := o.model
	if len(m.given) == maxRasters {
		return f.Fault(fault.TooLarge, "there are more than the limit of %d elevation files. Merge them, or leave out those far from the roads.", maxRasters)
	}
	r, err := o.read(f, kind, packed)
	if errors.Is(err, tiff.ErrPicture) && packed { // a preview beside the data
		o.refusal = cmp.Or(o.refusal, named(f, err))
		m.warn(f.Label(), "this is a colour picture, so it was left out.")
		return nil
	}
	if err != nil {
		return named(f, err)
	}
	s, err := newSource(m, f, r, o.file)
	if err != nil {
		return named(f, err)
	}
	m.given = append(m.given, s)
	return nil
}

func (o *opener) read(f *archive.File, kind format, packed bool) (*raster.Raster, error) {
	if kind == asciiFormat {
		text, err := f.Open(raster.MaxUnpackedBytes)
		if err != nil {
			return nil, err
		}
		defer text.Close()
		return ascii.Read(text, &o.model.scratch)
	}
	data, err := o.bytes(f, packed)
	if err != nil {
		return nil, err
	}
	if kind == hgtFormat {
		return hgt.Read(f.Label(), data)
	}
	return tiff.Read(data, &o.model.scratch)
}

// bytes gives random access to a file until the model is closed.
func (o *opener) bytes(f *archive.File, packed bool) (raster.Data, error) {
	if !packed {
		file, err := os.Open(o.file.Path)
		if err != nil {
			return nil, err
		}
		o.model.files = append(o.model.files, file)
		return io.NewSectionReader(file, 0, f.Size), nil
	}
	r, err := f.Open(raster.MaxUnpackedBytes)
	if err != nil {
		return nil, err
	}
	defer r.Close()
	return o.model.scratch.Store(func(w io.Writer) error { _, err := io.Copy(w, r); return err })
}

// named puts the file's name before an error that lacks one.
func named(f *archive.File, err error) error {
	if e, ok := errors.AsType[*fault.Error](err); ok {
		if e.File != "" {
			return e
		}
		return f.Fault(e.Code, "%s", e.Message)
	}
	if e, ok := errors.AsType[*os.PathError](err); ok {
		err = e.Err
	}
	return f.Fault(fault.Invalid, "the file cannot be read (%v). Check that it is whole and still in its place.", err)
}

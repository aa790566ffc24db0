// Package tiff reads the first band of a GeoTIFF, a block at a time.
package tiff

import (
	"errors"
	"slices"

	"github.com/graderoute/graderoute/geo/dem/internal/raster"
	"github.com/graderoute/graderoute/internal/fault"
)

const (
	tagSubfileType     = 254
	tagWidth           = 256
	tagHeight          = 257
	tagBitsPerSample   = 258
	tagCompression     = 259
	tagPhotometric     = 262
	tagFillOrder       = 266
	tagStripOffsets    = 273
	tagOrientation     = 274
	tagSamplesPerPixel = 277
	tagRowsPerStrip    = 278
	tagStripByteCounts = 279
	tagPlanar          = 284
	tagPredictor       = 317
	tagTileWidth       = 322
	tagTileHeight      = 323
	tagTileOffsets     = 324
	tagTileByteCounts  = 325
	tagSampleFormat    = 339
	tagPixelScale      = 33550
	tagTiepoints       = 33922
	tagTransformation  = 34264
	tagGeoKeys         = 34735
	tagGeoDoubles      = 34736
	tagGeoText         = 34737
	tagGDALMetadata    = 42112
	tagGDALNoData      = 42113
)

const maxDirectories = 64

// ErrPicture is the refusal of a colour image.
var ErrPicture = fault.New(fault.Invalid, "this is a colour picture, such as an aerial photo or a shaded map, "+
	"and holds no heights. Use the elevation model (DEM or DTM) of the area.")

// Is reports whether a file that starts with head is a TIFF or BigTIFF.
func Is(head []byte) bool {
	return len(head) >= 4 && slices.Contains([]string{"II*\x00", "MM\x00*", "II+\x00", "MM\x00+"}, string(head[:4]))
}

// Read reads a file's directories. Compressed strips are unpacked into scratch as they are needed.
func Read(data raster.Data, scratch *raster.Scratch) (*raster.Raster, error) {
	f := &file{data: data, wordBytes: 4}
	head, err := f.read(0, 16)
	if err != nil || !Is(head) {
		return nil, raster.Damaged("it has no TIFF header")
	}
	if f.bigEndian = head[0] == 'M'; f.unsigned(head[2:], 2) == '+' {
		f.wordBytes = 8
	}
	d, err := f.directory(f.unsigned(head[f.wordBytes:], f.wordBytes))
	if err != nil {
		return nil, err
	}
	const lastGreyscale = 1
	if d.number(tagPhotometric, 1) > lastGreyscale && d.number(tagBitsPerSample, 1) <= 8 {
		return nil, ErrPicture
	}
	full, err := newImage(d)
	if err != nil {
		return nil, err
	}
	r := &raster.Raster{Format: "GeoTIFF", Levels: []raster.Level{full.level(scratch)},
		Whole: full.samples.Kind != raster.Float, EightBit: full.samples.Bytes == 1}
	if err := readGeo(d, r); err != nil {
		return nil, err
	}
	return r, addOverviews(r, d, scratch)
}

// addOverviews follows the chain of directories. Overviews that cannot be decoded are done without.
func addOverviews(r *raster.Raster, d *directory, scratch *raster.Scratch) (err error) {
	const reduced = 1
	for i := 0; i < maxDirectories && d.next != 0; i++ {
		if d, err = d.directory(d.next); err != nil {
			return err
		}
		last := r.Levels[len(r.Levels)-1].Size
		width, height := d.number(tagWidth, 0), d.number(tagHeight, 0)
		if d.number(tagSubfileType, 0) != reduced || width > last.X*2/3 || height > last.Y*2/3 {
			continue
		}
		switch overview, err := newImage(d); {
		case errors.Is(err, errCutOff):
			return err
		case err == nil:
			r.Levels = append(r.Levels, overview.level(scratch))
		}
	}
	return nil
}

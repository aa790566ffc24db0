// Package dem reads elevation models and gives heights, road profiles, hillshade and contours.
//
// It reads GeoTIFF, ASCII grids and SRTM tiles, plain, zipped or gzipped, in any coordinate system
// that package crs knows. Positions are WGS84 longitude and latitude, and heights are metres.
// Only the parts of a file that are asked for are decoded, through a cache of bounded size.
package dem

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"sync"

	"github.com/graderoute/graderoute/geo/crs"
	"github.com/graderoute/graderoute/geo/dem/internal/raster"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/paulmach/orb"
)

// File is an elevation file, or a zip of them, with what the user knows better than the file.
type File struct {
	Path       string
	CRS        *crs.System // nil: as the file says
	HeightUnit HeightUnit  // "": as the file says
}

// Info describes one raster of a model.
type Info struct {
	Name       string     `json:"name"` // "dem.tif", or "dem.tif in tiles.zip"
	Path       string     `json:"-"`    // of the File that it came from
	Format     string     `json:"format"`
	CRS        string     `json:"crs"`
	Size       [2]int     `json:"size"`   // columns, rows
	CellM      float64    `json:"cell_m"` // the longer side of a cell on the ground
	HeightUnit HeightUnit `json:"height_unit"`
	Bound      orb.Bound  `json:"bound"`
}

// Model is a mosaic of rasters. Where they overlap, the finest one with data counts.
// It is safe for concurrent use.
type Model struct {
	given   []*source // in the order of the files
	mosaic  mosaic
	scratch raster.Scratch
	files   []io.Closer

	mu       sync.Mutex
	warnings []string
	err      error
}

// Open opens the files as one model. Its errors are *fault.Error values that name the file;
// the code is fault.NeedsCRS where File.CRS would mend it.
func Open(files ...File) (*Model, error) {
	m := &Model{}
	if err := m.open(files); err != nil {
		_ = m.Close()
		return nil, err
	}
	return m, nil
}

func (m *Model) open(files []File) error {
	if len(files) == 0 {
		return fault.New(fault.Invalid, "No elevation file was given.")
	}
	for _, f := range files {
		if err := m.addFile(f); err != nil {
			return err
		}
	}
	const surveyedAtOnce = 16 // the rest of a large mosaic is looked at where it is used
	for _, s := range m.given[:min(len(m.given), surveyedAtOnce)] {
		s.calibrated()
	}
	m.mosaic = slices.Clone(m.given)
	slices.SortStableFunc(m.mosaic, func(a, b *source) int { return cmp.Compare(a.rank(), b.rank()) })
	return m.Err()
}

// At returns the height at a position, interpolated between the four nearest cells.
// It returns false off the model and on a cell with no data.
func (m *Model) At(p orb.Point) (float64, bool) {
	height, from := m.mosaic.height(p, false)
	return height, from != nil
}

// Bound returns the box around all the rasters.
func (m *Model) Bound() orb.Bound {
	b := m.given[0].info.Bound
	for _, s := range m.given {
		b = b.Union(s.info.Bound)
	}
	return b
}

// Info describes each raster, in the order of the files.
func (m *Model) Info() []Info {
	infos := make([]Info, len(m.given))
	for i, s := range m.given {
		infos[i] = s.info
		if c := s.calibration.Load(); c != nil {
			infos[i].HeightUnit = c.unit
		}
	}
	return infos
}

// Warnings returns what was assumed about the files. In a mosaic of many files the list
// grows as they come into use, so ask after reading.
func (m *Model) Warnings() []string {
	const most = 20
	m.mu.Lock()
	defer m.mu.Unlock()
	if extra := len(m.warnings) - most; extra > 0 {
		return append(slices.Clone(m.warnings[:most]), fmt.Sprintf("The elevation files gave %d more warnings.", extra))
	}
	return slices.Clone(m.warnings)
}

// Err returns the first failure to read or decode a part of a file. Such a part reads as
// no data, so check Err before relying on what At, Profile, Hillshade or Contours returned.
func (m *Model) Err() error {
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.err
}

// Close releases the files and whatever was unpacked from them.
func (m *Model) Close() error {
	m.mu.Lock()
	files := m.files
	m.files = nil
	m.mu.Unlock()
	errs := []error{m.scratch.Close()}
	for _, f := range files {
		errs = append(errs, f.Close())
	}
	detailCache.forget(m)
	overviewCache.forget(m)
	return errors.Join(errs...)
}

func (m *Model) warn(name, format string, args ...any) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.warnings = append(m.warnings, name+": "+fmt.Sprintf(format, args...))
}

func (m *Model) fail(err error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.err = cmp.Or(m.err, err)
}

var noData = float32(math.NaN())

func missing(height float32) bool { return math.IsNaN(float64(height)) }

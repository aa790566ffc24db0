package dem

import (
	"cmp"
	"math"
	"regexp"
	"sync"
	"sync/atomic"

	"github.com/graderoute/graderoute/geo/crs"
	"github.com/graderoute/graderoute/geo/dem/internal/raster"
	"github.com/graderoute/graderoute/geo/internal/archive"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/ground"
	"github.com/paulmach/orb"
)

// source is one raster, placed on the earth.
type source struct {
	model   *Model
	file    *archive.File
	raster  *raster.Raster
	system  *crs.System
	inverse raster.Affine
	info    Info
	reach   orb.Bound // holds the raster with room for its curved edges
	middleX float64   // in the system's units
	layers  []*layer  // full resolution first
	unitM   float64   // of its heights; 0 where nothing states it
	suspect bool      // it may be something other than heights

	surveyed    sync.Once
	calibration atomic.Pointer[calibration]
}

// byProductName matches the shaded pictures and quality masks that come in one download with a DEM.
var byProductName = regexp.MustCompile(`(?i)hillshade|hillshd|_(hs|num|msk|stk)$`)

func newSource(m *Model, f *archive.File, r *raster.Raster, given File) (*source, error) {
	s := &source{model: m, file: f, raster: r}
	wkt, err := readAux(f, r)
	if err == nil && r.Transform == nil {
		r.Transform, err = readWorldFile(f)
	}
	if err != nil {
		return nil, err
	}
	own, err := s.ownSystem(wkt)
	if s.system = cmp.Or(r.System, given.CRS, own); s.system == nil {
		if s.system, err = s.assumeDegrees(err); err != nil {
			return nil, err
		}
	}
	size := r.Levels[0].Size
	s.info = Info{Name: f.Label(), Path: given.Path, Format: r.Format, CRS: s.system.Name(), Size: [2]int{size.X, size.Y}}
	if err := s.place(); err != nil {
		return nil, err
	}
	for _, w := range s.system.Warnings() {
		s.warn("%s.", w)
	}
	s.unitM = s.statedUnit(given, own)
	s.info.HeightUnit = unitNamed(s.unitM)
	if s.suspect = r.EightBit && r.Scale == 0 || byProductName.MatchString(f.Stem()); s.suspect {
		s.warn("by its name or its 8-bit values this may be a hillshade picture or a mask, and not heights. " +
			"It is used only where no other file has data; if it is not a DEM, remove it.")
	}
	s.makeLayers()
	return s, nil
}

func (s *source) warn(format string, args ...any) { s.model.warn(s.file.Label(), format, args...) }

// rank orders a mosaic. Cell sizes within a few percent tie, so that tiles keep the order given.
func (s *source) rank() float64 {
	rank := math.Round(16 * math.Log(s.info.CellM))
	if s.suspect {
		rank += 1000
	}
	return rank
}

// ownSystem returns the system that the raster or its sidecars state, or neither that nor an error where they are silent.
func (s *source) ownSystem(auxWKT string) (system *crs.System, err error) {
	if auxWKT != "" {
		return crs.Parse(auxWKT)
	}
	if keys := s.raster.Keys; keys != nil && statesSystem(keys) {
		if system, err = crs.FromGeoKeys(*keys); err == nil {
			return system, nil
		}
	}
	sidecar, text, unread := sidecarText(s.file, ".prj", s.file.Ext()+".prj")
	if sidecar == nil || len(text) == 0 {
		return nil, cmp.Or(unread, err)
	}
	return crs.Parse(string(text))
}

func statesSystem(keys *crs.GeoKeys) bool {
	const model, geographic, projected, citation = 1024, 2048, 3072, 3073
	return keys.Numbers[model] != nil || keys.Numbers[geographic] != nil || keys.Numbers[projected] != nil || keys.Texts[citation] != ""
}

// assumeDegrees takes a raster with no stated system as WGS84 where nothing else is plausible.
func (s *source) assumeDegrees(unusable error) (*crs.System, error) {
	if unusable != nil {
		return nil, fault.New(fault.NeedsCRS, "%v. Choose the coordinate system that the file is in.", unusable)
	}
	const coarsestDeg = 0.05
	t := s.raster.Transform
	if !s.withinDegrees() || math.Hypot(t[1], t[4]) > coarsestDeg {
		return nil, fault.New(fault.NeedsCRS, "it does not say what coordinate system it is in, and its corner at %.0f, %.0f with cells of %g "+
			"is not in degrees. Add its .prj file, or choose the coordinate system.", t[0], t[3], t[1])
	}
	s.warn("it does not say what coordinate system it is in. Its coordinates look like degrees, so it is read as WGS 84.")
	return crs.WGS84(), nil
}

func (s *source) withinDegrees() bool {
	size := s.raster.Levels[0].Size
	x0, y0 := s.raster.Transform.Apply(0.5, 0.5)
	x1, y1 := s.raster.Transform.Apply(float64(size.X)-0.5, float64(size.Y)-0.5)
	return max(math.Abs(x0), math.Abs(x1)) <= 360.001 && max(math.Abs(y0), math.Abs(y1)) <= 90.001
}

// place finds the raster's bound and cell size, and refuses a system that cannot be its own.
func (s *source) place() error {
	const steps, finestM = 8, 0.005
	columns, rows := float64(s.info.Size[0]), float64(s.info.Size[1])
	s.inverse = s.raster.Transform.Inverse()
	s.middleX, _ = s.raster.Transform.Apply(columns/2, rows/2)
	middle := s.position(columns/2, rows/2)
	across, down := ground.Distance(middle, s.position(columns/2+1, rows/2)), ground.Distance(middle, s.position(columns/2, rows/2+1))
	if s.info.CellM = max(across, down); !(min(across, down) > finestM && min(across, down) > s.info.CellM/100) || math.IsNaN(s.inverse[0]-s.inverse[0]) {
		t := s.raster.Transform
		return fault.New(fault.NeedsCRS, "its corner at %.8g, %.8g with cells of %g cannot be in %s. Choose the coordinate system that the file is in.",
			t[0], t[3], t[1], s.system.Name())
	}
	b := middle.Bound()
	for i := range (steps + 1) * (steps + 1) {
		col, row := columns*float64(i%(steps+1))/steps, rows*float64(i/(steps+1))/steps
		p := s.position(col, row)
		if math.IsNaN(p[0]) { // a world raster's corner lies half a cell past the pole
			p = s.position(min(max(col, 0.5), columns-0.5), min(max(row, 0.501), rows-0.501))
		}
		if !math.IsNaN(p[0]) {
			b = b.Extend(p)
		}
	}
	if b.Max[0]-b.Min[0] > 270 { // it crosses the antimeridian or holds a pole
		b.Min[0], b.Max[0] = -180, 180
	}
	s.info.Bound, s.reach = b, b.Pad(0.01*max(b.Max[1]-b.Min[1], min(b.Max[0]-b.Min[0], 100)))
	return nil
}

// position returns where a point of the raster lies, given in cells from its first corner.
func (s *source) position(col, row float64) orb.Point {
	x, y := s.raster.Transform.Apply(col, row)
	return s.system.ToWGS84(orb.Point{x, y})
}

// cell is the inverse of position.
func (s *source) cell(p orb.Point) (col, row float64) {
	p = s.system.FromWGS84(p)
	if s.system.Geographic() && math.Abs(p[0]-s.middleX) > 180 && math.Abs(s.middleX) <= 360 { // longitudes may run from 0 to 360
		p[0] -= math.Copysign(360, p[0]-s.middleX)
	}
	return s.inverse.Apply(p[0], p[1])
}

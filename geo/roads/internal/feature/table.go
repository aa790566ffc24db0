// Package feature holds what every format's reader produces, and the limits that they share.
package feature

import (
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/internal/archive"
	"github.com/graderoute/graderoute/internal/fault"
)

// The limits on one layer.
const (
	MaxFeatures = 1_000_000
	MaxPoints   = 20_000_000
	MaxFields   = 10_000
	MaxValues   = 20_000_000 // attribute values that are not empty
	MaxNesting  = 100        // levels of JSON, XML or geometry collections

	MaxLoadedBytes   = 512 << 20 // a file that is parsed in memory
	MaxUnpackedBytes = 4 << 30   // a file that is streamed, and all that is read from one zip
)

// Kind is a set of geometry types.
type Kind uint8

// The geometry types.
const (
	Lines Kind = 1 << iota
	Points
	Polygons
)

// Source is a layer that has been found but not yet read.
type Source struct {
	Name  string
	Holds Kind // 0 where only reading will tell
	Read  func() (*Table, error)
}

// Table is a layer in its own coordinates.
type Table struct {
	File *archive.File

	// CRS holds what the file says of its coordinate system, as texts for crs.Parse, the best first.
	CRS []string
	// Assumed is set where the file says nothing and CRS is the format's default.
	Assumed bool
	// Fixed is set where the format allows no system but WGS84.
	Fixed bool
	// NoCRS completes a sentence that says why CRS is empty.
	NoCRS string

	Fields   []string
	Features []Feature
	Holds    Kind
	Warnings []string

	known          map[string]string
	points, values int
}

// Feature is a row of a Table.
type Feature struct {
	Lines      []Line
	Points     []orb.Point
	Polygon    bool // it has an area, which is not kept
	Undrivable bool
	Attributes map[string]any
}

// Line is a run of positions. Heights and Times are nil or have one entry for each.
type Line struct {
	Points  orb.LineString
	Heights []float64 // NaN where unknown
	Times   []time.Time
}

// Append adds a position; z is NaN where it has no height.
func (l *Line) Append(x, y, z float64) {
	if l.Heights != nil || !math.IsNaN(z) {
		for len(l.Heights) < len(l.Points) {
			l.Heights = append(l.Heights, math.NaN())
		}
		l.Heights = append(l.Heights, z)
	}
	l.Points = append(l.Points, orb.Point{x, y})
}

// NewWGS84 returns an empty Table for a format whose positions are always WGS84.
func NewWGS84(f *archive.File) *Table {
	return &Table{File: f, CRS: []string{"EPSG:4326"}, Fixed: true}
}

// Add appends a feature.
func (t *Table) Add(f Feature) error {
	switch t.values += len(f.Attributes); {
	case len(t.Features) == MaxFeatures:
		return t.TooMany(MaxFeatures, "features")
	case t.values > MaxValues:
		return t.TooMany(MaxValues, "attribute values")
	case len(t.Fields) > MaxFields:
		return t.TooMany(MaxFields, "fields")
	}
	if len(f.Lines) > 0 {
		t.Holds |= Lines
	}
	if len(f.Points) > 0 {
		t.Holds |= Points
	}
	if f.Polygon {
		t.Holds |= Polygons
	}
	t.Features = append(t.Features, f)
	return nil
}

// Reserve counts n positions against the limit. Call it before allocating them.
func (t *Table) Reserve(n int) error {
	if n > MaxPoints-t.points {
		return t.TooMany(MaxPoints, "points")
	}
	t.points += n
	return nil
}

// Field adds name to Fields unless it is there, and returns the Table's one copy of it.
func (t *Table) Field(name string) string {
	if kept, ok := t.known[name]; ok {
		return kept
	}
	if t.known == nil {
		t.known = map[string]string{}
	}
	name = strings.Clone(name) // not a slice of the whole file
	t.known[name] = name
	t.Fields = append(t.Fields, name)
	return name
}

// Set gives f an attribute. A nil or empty value only declares the field.
func (t *Table) Set(f *Feature, name string, value any) {
	if len(t.Fields) > MaxFields {
		return // Add refuses the feature
	}
	name = t.Field(name)
	if text, ok := value.(string); ok && strings.HasSuffix(text, "\x00") { // padding from a database
		value = strings.TrimRight(text, "\x00")
	}
	if number, ok := value.(float64); value == nil || value == "" || ok && !Finite(number) {
		return
	}
	if f.Attributes == nil {
		f.Attributes = map[string]any{}
	}
	f.Attributes[name] = value
}

// Warn adds a warning that starts with the file's name.
func (t *Table) Warn(format string, args ...any) {
	t.Warnings = append(t.Warnings, t.Invalid(format, args...).Error())
}

// Invalid returns an error that starts with the file's name.
func (t *Table) Invalid(format string, args ...any) error {
	return t.File.Fault(fault.Invalid, format, args...)
}

// TooMany returns the error for a layer that is past a limit.
func (t *Table) TooMany(limit int, what string) error {
	return t.File.Fault(fault.TooLarge,
		"it holds more than the limit of %d %s. Export only the area and the fields that you need.", limit, what)
}

// Damaged returns the error for a file that is cut off or breaks its format.
func Damaged(f *archive.File, format string, args ...any) error {
	return f.Fault(fault.Invalid, "the file is cut off or damaged ("+format+"). Export or copy it again.", args...)
}

// Finite reports whether v is neither infinite nor NaN.
func Finite(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }

// Number returns text as an int64 where it is a whole number, else as a float64.
func Number(text string) (any, bool) {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return n, true
	}
	v, err := strconv.ParseFloat(text, 64)
	return v, err == nil
}

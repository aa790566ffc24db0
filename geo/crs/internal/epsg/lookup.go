package epsg

import (
	"bytes"
	"compress/gzip"
	_ "embed"
	"encoding/gob"
	"slices"
	"strings"
	"sync"
	"unicode"
)

//go:embed table.gob.gz
var packed []byte

// Load returns the table, unpacking it on first use.
var Load = sync.OnceValue(func() *Table {
	var t Table
	r, err := gzip.NewReader(bytes.NewReader(packed))
	if err == nil {
		err = gob.NewDecoder(r).Decode(&t)
	}
	if err != nil {
		panic("epsg: the embedded table is damaged: " + err.Error())
	}
	return &t
})

func find[T any](list []T, code int, codeOf func(T) int) *T {
	i, ok := slices.BinarySearchFunc(list, code, func(v T, code int) int { return codeOf(v) - code })
	if !ok {
		return nil
	}
	return &list[i]
}

// System returns the system that has the code, or nil.
func (t *Table) System(code int) *System {
	return find(t.Systems, code, func(s System) int { return s.Code })
}

// Datum returns the datum that has the code, or nil.
func (t *Table) Datum(code int) *Datum {
	return find(t.Datums, code, func(d Datum) int { return d.Code })
}

// Area returns the area that has the code, or nil.
func (t *Table) Area(code int) *Area { return find(t.Areas, code, func(a Area) int { return a.Code }) }

// Zone returns the projection that has the code, or nil.
func (t *Table) Zone(code int) *Zone { return find(t.Zones, code, func(z Zone) int { return z.Code }) }

// Ellipsoid returns the ellipsoid that has the code, or nil.
func (t *Table) Ellipsoid(code int) *Ellipsoid {
	return find(t.Ellipsoids, code, func(e Ellipsoid) int { return e.Code })
}

// Value returns the measure that has the code.
func Value(list []Measure, code int) (float64, bool) {
	if m := find(list, code, func(m Measure) int { return m.Code }); m != nil {
		return m.Value, true
	}
	return 0, false
}

// Fold reduces a name to lower-case letters, digits and plus signs, so that its spellings compare equal.
func Fold(name string) string {
	return strings.Map(func(r rune) rune {
		if r == '+' || unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

func foldDatum(name string) string {
	return strings.TrimSuffix(Fold(strings.TrimPrefix(name, "D_")), "ensemble")
}

// DatumsNamed returns the datums that go by the name in EPSG, in ArcGIS or in GDAL.
func DatumsNamed(name string) []*Datum { return datumsByName()[foldDatum(name)] }

var datumsByName = sync.OnceValue(func() map[string][]*Datum {
	t, index := Load(), map[string][]*Datum{}
	add := func(name string, d *Datum) {
		if key := foldDatum(name); key != "" && !slices.Contains(index[key], d) {
			index[key] = append(index[key], d)
		}
	}
	for i, d := range t.Datums { // an official name outranks another datum's alias
		add(d.Names[0], &t.Datums[i])
	}
	for _, s := range t.Systems {
		if s.Method == 0 {
			add(s.Name, t.Datum(s.Datum))
			add(s.EsriName, t.Datum(s.Datum))
		}
	}
	for i, d := range t.Datums {
		for _, name := range d.Names[1:] {
			add(name, &t.Datums[i])
		}
	}
	// A name may also belong to a withdrawn record, or to Esri's own copy of the datum.
	standing := func(d *Datum) int { return 2*min(1, d.Code/FirstEsriCode) - min(1, len(d.Shifts)) }
	for _, datums := range index {
		slices.SortStableFunc(datums, func(a, b *Datum) int { return standing(a) - standing(b) })
	}
	return index
})

// SystemsNamed returns the systems that go by the name in EPSG or in ArcGIS.
func SystemsNamed(name string) []*System { return systemsByName()[Fold(name)] }

var systemsByName = sync.OnceValue(func() map[string][]*System {
	t, index := Load(), map[string][]*System{}
	for _, deprecated := range []bool{false, true} {
		for i := range t.Systems {
			s := &t.Systems[i]
			for _, key := range []string{Fold(s.Name), Fold(s.EsriName)} {
				if s.Deprecated == deprecated && key != "" {
					index[key] = append(index[key], s)
				}
			}
		}
	}
	return index
})

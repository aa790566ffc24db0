// Package gpkg reads the feature tables of a GeoPackage, which it treats as untrusted: the file
// is never written to, and no view, virtual table or computed column in it is evaluated.
package gpkg

import (
	"bytes"
	"database/sql"
	"encoding/binary"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	_ "modernc.org/sqlite" // the database/sql driver

	"github.com/graderoute/graderoute/geo/internal/archive"
	"github.com/graderoute/graderoute/geo/roads/internal/feature"
	"github.com/graderoute/graderoute/internal/fault"
)

// maxLayers bounds the tables that are looked at.
const maxLayers = 1000

// Package is an open GeoPackage.
type Package struct {
	file   *archive.File
	db     *sql.DB
	remove func()
}

// Is reports whether a file that starts with head is an SQLite database, as a GeoPackage is.
func Is(head []byte) bool { return bytes.HasPrefix(head, []byte("SQLite format 3\x00")) }

// Open opens f read-only.
func Open(f *archive.File) (*Package, error) {
	path, remove, err := f.Path(feature.MaxUnpackedBytes)
	if err != nil {
		return nil, err
	}
	p := &Package{file: f, remove: remove}
	if err = p.checkLength(path); err == nil {
		p.db, err = sql.Open("sqlite", readOnlyURI(path))
	}
	if err != nil {
		remove()
		return nil, p.explain(err)
	}
	return p, nil
}

// Close releases the file.
func (p *Package) Close() error {
	defer p.remove()
	return p.db.Close()
}

func readOnlyURI(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if path = filepath.ToSlash(path); !strings.HasPrefix(path, "/") {
		path = "/" + path // a Windows drive
	}
	const options = "?mode=ro&immutable=1&_pragma=trusted_schema(0)&_pragma=query_only(1)&_pragma=cell_size_check(1)"
	return "file://" + (&url.URL{Path: path}).EscapedPath() + options
}

// checkLength finds a cut-off file, which SQLite notices only if it needs a missing page.
func (p *Package) checkLength(path string) error {
	head, err := p.file.Head(100)
	if err != nil {
		return err
	}
	info, err := os.Stat(path)
	if err != nil {
		return err
	}
	if len(head) < 100 {
		return errors.New("it has no header")
	}
	pageBytes := int64(binary.BigEndian.Uint16(head[16:]))
	if pageBytes == 1 {
		pageBytes = 1 << 16
	}
	claimed := pageBytes * int64(binary.BigEndian.Uint32(head[28:]))
	if current := bytes.Equal(head[24:28], head[92:96]); current && info.Size() < claimed {
		return fmt.Errorf("it has %d of its %d bytes", info.Size(), claimed)
	}
	return nil
}

func (p *Package) explain(err error) error {
	if _, forUser := errors.AsType[*fault.Error](err); forUser || err == nil {
		return err
	}
	return feature.Damaged(p.file, "%.200v", err)
}

// Layers lists the feature tables.
func (p *Package) Layers() ([]feature.Source, error) {
	sources, err := p.layers()
	return sources, p.explain(err)
}

func (p *Package) layers() ([]feature.Source, error) {
	for _, name := range []string{"gpkg_geometry_columns", "gpkg_spatial_ref_sys"} {
		columns, computed, err := p.columns(name)
		if err != nil {
			return nil, err
		}
		if len(columns) == 0 || computed {
			return nil, p.file.Fault(fault.Invalid, "this database is not a GeoPackage with vector layers. "+
				"Open it in QGIS and export the roads as a GeoPackage or shapefile.")
		}
	}
	rows, err := p.db.Query(`SELECT table_name, column_name, geometry_type_name, srs_id
		FROM gpkg_geometry_columns LIMIT ?`, maxLayers+1)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	var sources []feature.Source
	for rows.Next() {
		var l layer
		var geometryType string
		if err := rows.Scan(&l.table, &l.geometry, &geometryType, &l.srs); err != nil {
			return nil, err
		}
		sources = append(sources, feature.Source{Name: l.table, Holds: kindOf(geometryType),
			Read: func() (*feature.Table, error) {
				t, err := p.read(l)
				return t, p.explain(err)
			}})
	}
	if len(sources) > maxLayers {
		return nil, p.file.Fault(fault.TooLarge, "it holds more than %d layers. Export the roads alone.", maxLayers)
	}
	return sources, rows.Err()
}

func kindOf(geometryType string) feature.Kind {
	switch strings.TrimPrefix(strings.ToUpper(geometryType), "MULTI") {
	case "LINESTRING", "CURVE", "COMPOUNDCURVE", "CIRCULARSTRING":
		return feature.Lines
	case "POINT":
		return feature.Points
	case "POLYGON", "CURVEPOLYGON", "SURFACE":
		return feature.Polygons
	}
	return 0
}

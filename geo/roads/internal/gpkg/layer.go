package gpkg

import (
	"database/sql"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/graderoute/graderoute/geo/roads/internal/feature"
)

type layer struct {
	table, geometry string
	srs             int64
}

type column struct{ name, kind string }

// columns returns the stored columns of an ordinary table, and none for anything else.
func (p *Package) columns(table string) (columns []column, computed bool, err error) {
	var ordinary bool
	err = p.db.QueryRow(`SELECT count(*) > 0 FROM pragma_table_list(?) WHERE type = 'table'`, table).Scan(&ordinary)
	if err != nil || !ordinary {
		return nil, false, err
	}
	rows, err := p.db.Query(`SELECT name, upper(type), hidden FROM pragma_table_xinfo(?)`, table)
	if err != nil {
		return nil, false, err
	}
	defer rows.Close()
	for rows.Next() {
		var c column
		var hidden int
		if err := rows.Scan(&c.name, &c.kind, &hidden); err != nil {
			return nil, false, err
		}
		if hidden != 0 {
			computed = true
		} else {
			columns = append(columns, c)
		}
	}
	return columns, computed, rows.Err()
}

func (p *Package) read(l layer) (*feature.Table, error) {
	t := &feature.Table{File: p.file, NoCRS: "its layer " + l.table + " names none"}
	columns, _, err := p.columns(l.table)
	if err != nil {
		return nil, err
	}
	isGeometry := func(c column) bool { return strings.EqualFold(c.name, l.geometry) }
	if !slices.ContainsFunc(columns, isGeometry) {
		return nil, t.Invalid("its layer %q is a view or is missing. Export the layer to a new GeoPackage.", l.table)
	}
	columns = slices.DeleteFunc(columns, func(c column) bool {
		return isGeometry(c) || c.name == "fid" || strings.HasPrefix(c.kind, "BLOB")
	})
	if t.CRS, err = p.system(l.srs); err != nil {
		return nil, err
	}
	if wal := p.file.Sidecar(p.file.Ext() + "-wal"); wal != nil && wal.Size > 0 {
		t.Warn("another program has it open, and its latest edits may be missing. Close it there and import it again.")
	}
	return t, p.features(t, l, columns)
}

func (p *Package) features(t *feature.Table, l layer, columns []column) error {
	query := "SELECT " + quote(l.geometry)
	var geometry []byte
	values := make([]any, len(columns))
	targets := []any{&geometry}
	for i, c := range columns {
		query += ", +" + quote(c.name) // as an expression, a date is left as the text that it is
		targets = append(targets, &values[i])
		t.Field(c.name)
	}
	rows, err := p.db.Query(query + " FROM " + quote(l.table) + " NOT INDEXED")
	if err != nil {
		return err
	}
	defer rows.Close()
	for rows.Next() {
		if err := rows.Scan(targets...); err != nil {
			return err
		}
		f, err := parseGeometry(t, geometry)
		if errors.Is(err, errGeometry) {
			return fmt.Errorf("feature %d of %s: %w", len(t.Features)+1, l.table, err)
		} else if err != nil {
			return err
		}
		for i, c := range columns {
			t.Set(&f, c.name, c.value(values[i]))
		}
		if err := t.Add(f); err != nil {
			return err
		}
	}
	return rows.Err()
}

func (c column) value(v any) any {
	switch v := v.(type) {
	case int64:
		if c.kind == "BOOLEAN" {
			return v != 0
		}
	case string:
		return strings.ToValidUTF8(v, "\ufffd")
	case []byte:
		return nil
	}
	return v
}

// system returns the EPSG code and then the WKT of a spatial reference, as far as it has them.
func (p *Package) system(id int64) (names []string, err error) {
	var organization, code, definition sql.NullString
	err = p.db.QueryRow(`SELECT organization, organization_coordsys_id, definition
		FROM gpkg_spatial_ref_sys WHERE srs_id = ?`, id).Scan(&organization, &code, &definition)
	if errors.Is(err, sql.ErrNoRows) || id <= 0 { // 0 and -1 are reserved for "undefined"
		return nil, nil
	}
	if strings.EqualFold(organization.String, "EPSG") {
		names = append(names, "EPSG:"+code.String)
	}
	if strings.Contains(definition.String, "[") {
		return append(names, definition.String), err
	}
	// A system that WKT 1 cannot express is in a column that only newer files have.
	if p.db.QueryRow(`SELECT definition_12_063 FROM gpkg_spatial_ref_sys WHERE srs_id = ?`, id).Scan(&definition) == nil &&
		strings.Contains(definition.String, "[") {
		names = append(names, definition.String)
	}
	return names, err
}

func quote(name string) string { return `"` + strings.ReplaceAll(name, `"`, `""`) + `"` }

package shapefile

import (
	"encoding/json"
	"fmt"
	"os"
	"strconv"
	"testing"

	"github.com/graderoute/graderoute/geo/internal/archive"
	"github.com/graderoute/graderoute/geo/roads/internal/feature"
	"github.com/graderoute/graderoute/internal/charset"
	"github.com/graderoute/graderoute/internal/testenv"
)

// undecoded holds the text of the tables that GDAL leaves as bytes, as iconv decodes it.
var undecoded = map[string]string{"dbf/cpg_shiftjis.dbf": "カタカナひらがな", "dbf/nocpg_latin1.dbf": "Peçeña México"}

func TestTablesReadAsGDALReadsThem(t *testing.T) {
	data, err := os.ReadFile(testenv.Shared(t, "formats", "expected.json"))
	if err != nil {
		t.Fatal(err)
	}
	var entries map[string]json.RawMessage
	if err := json.Unmarshal(data, &entries); err != nil {
		t.Fatal(err)
	}
	for name, raw := range entries {
		var want struct {
			Records int
			Rows    [][]string `json:"first_rows"`
		}
		if json.Unmarshal(raw, &want) != nil || want.Rows == nil {
			continue
		}
		if text, ok := undecoded[name]; ok {
			want.Rows[0][0] = text
		}
		t.Run(name, func(t *testing.T) {
			file, err := archive.OnDisk(testenv.Shared(t, "formats", name))
			if err != nil {
				t.Fatal(err)
			}
			table := &feature.Table{File: file}
			rows, err := ReadDBF(table, file, charset.Charset{})
			if err != nil || len(rows) != want.Records {
				t.Fatalf("%d rows and error %v, want %d rows", len(rows), err, want.Records)
			}
			for i, cells := range want.Rows {
				for j, cell := range cells {
					got := rows[i].Values[table.Fields[j]]
					number, _ := strconv.ParseFloat(cell, 64)
					if fmt.Sprint(got) != cell && got != number && (got != nil || cell != "") {
						t.Errorf("row %d, %s: got %#v, want %q", i, table.Fields[j], got, cell)
					}
				}
			}
		})
	}
}

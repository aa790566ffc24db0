// Command generate extracts the embedded table from PROJ's database.
//
//	generate /usr/share/proj/proj.db table.gob.gz
package main

import (
	"bytes"
	"compress/gzip"
	"database/sql"
	"encoding/gob"
	"log"
	"math"
	"os"

	"github.com/graderoute/graderoute/geo/crs/internal/epsg"
	"github.com/graderoute/graderoute/geo/crs/internal/projection"
	_ "modernc.org/sqlite"
)

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: generate PROJ.DB OUTPUT")
	}
	db, err := sql.Open("sqlite", "file:"+os.Args[1]+"?mode=ro")
	check(err)
	x := &extractor{db: db, factors: map[int]float64{}}
	x.each(`select value from metadata where key = 'EPSG.VERSION'`, func() {}, &x.Version)
	x.readUnits()
	x.readFigures()
	x.readAreas()
	x.readDatums()
	x.readShifts()
	x.readSystems()
	x.dropUnusedAreas()

	var out bytes.Buffer
	zip, err := gzip.NewWriterLevel(&out, gzip.BestCompression)
	check(err)
	check(gob.NewEncoder(zip).Encode(x.Table))
	check(zip.Close())
	check(os.WriteFile(os.Args[2], out.Bytes(), 0o644))
	log.Printf("EPSG %s: %d systems, %d datums, %d bytes", x.Version, len(x.Systems), len(x.Datums), out.Len())
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

type extractor struct {
	epsg.Table
	db      *sql.DB
	factors map[int]float64 // by unit code: metres, degrees or a plain ratio
}

// numbered selects the rows of a table aliased t that have an EPSG code or an Esri code above EPSG's.
const numbered = `typeof(t.code) = 'integer' and (t.auth_name = 'EPSG' or t.auth_name = 'ESRI' and t.code >= 32768)`

// each scans every row of the query into the fields and calls visit.
func (x *extractor) each(query string, visit func(), fields ...any) {
	rows, err := x.db.Query(query)
	check(err)
	defer rows.Close()
	for rows.Next() {
		check(rows.Scan(fields...))
		visit()
	}
	check(rows.Err())
}

// convert brings a value to metres, degrees or a plain ratio.
func (x *extractor) convert(value float64, unit int) float64 {
	const sexagesimal = 9110 // DDD.MMSSsss
	if unit != sexagesimal {
		return value * x.factors[unit]
	}
	digits := math.Round(math.Abs(value) * 1e12)
	degrees, minutes, seconds := math.Floor(digits/1e12), math.Floor(math.Mod(digits, 1e12)/1e10), math.Mod(digits, 1e10)/1e8
	return math.Copysign(degrees+minutes/60+seconds/3600, value)
}

func (x *extractor) readUnits() {
	var m epsg.Measure
	var kind string
	x.each(`select code, type, conv_factor from unit_of_measure where auth_name = 'EPSG' and conv_factor is not null order by code`, func() {
		if kind == "angle" {
			m.Value /= projection.Degree
			if math.Abs(m.Value-1) < 1e-12 {
				m.Value = 1
			}
		}
		x.factors[m.Code] = m.Value
		x.Units = append(x.Units, m)
	}, &m.Code, &kind, &m.Value)

	var unit int
	var direction string
	x.each(`select t.code, a.uom_code, a.orientation from vertical_crs t join axis a on `+ownAxis+` where `+numbered+` order by t.code`, func() {
		m.Value = x.factors[unit]
		if direction == "down" {
			m.Value = -m.Value
		}
		x.Verticals = append(x.Verticals, m)
	}, &m.Code, &unit, &direction)
}

const ownAxis = `a.coordinate_system_auth_name = t.coordinate_system_auth_name and a.coordinate_system_code = t.coordinate_system_code`

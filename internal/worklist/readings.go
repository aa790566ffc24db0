package worklist

import (
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/crs"
	"github.com/graderoute/graderoute/geo/roads"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/table"
)

// ReadingOptions answer what a file of readings leaves open.
type ReadingOptions struct {
	Column   string `json:"column,omitempty"` // holds the roughness; guessed where empty
	Layer    string `json:"layer,omitempty"`  // a workbook's sheet, or a GIS file's layer
	CRS      string `json:"crs,omitempty"`    // where positions are not longitude and latitude
	Encoding string `json:"encoding,omitempty"`
}

// Readings is a file of roughness readings.
type Readings struct {
	File    string   // base name
	Column  string   // the one that the values came from
	Columns []string // those that hold numbers, for the user to choose another
	Items   []Reading
	Skipped []Unmatched // rows that could not be read
	Notes   []string
}

// Reading is the roughness at a place, along a line, or of a whole road.
type Reading struct {
	Row   int // as a spreadsheet shows it, or the feature's number from 1
	Value float64
	Lines []orb.LineString // a place is a line of one point
	Ends  bool             // the line gives only the two ends of a stretch of road
	Roads []string         // where there is no position: the road's number or name, the likeliest first
}

// Unmatched is a reading that was not used.
type Unmatched struct {
	Row    int        `json:"row"`
	Reason string     `json:"reason"`
	At     *orb.Point `json:"at,omitempty"`
}

var tableExtensions = []string{".csv", ".tsv", ".txt", ".tab", ".dat", ".xlsx", ".xlsm", ".xls", ".ods", ""}

// ReadReadings reads roughness from a CSV file, a workbook, or the points or lines of a GIS file.
// Where it cannot tell which column holds it, the fault's Choices list the candidates.
func ReadReadings(path string, o ReadingOptions) (*Readings, error) {
	var system *crs.System
	var err error
	if o.CRS != "" {
		if system, err = crs.Parse(o.CRS); err != nil {
			return nil, table.InFile(path, err)
		}
	}
	r := &Readings{File: filepath.Base(path)}
	if slices.Contains(tableExtensions, strings.ToLower(filepath.Ext(path))) {
		err = r.readTable(path, o, system)
	} else {
		err = r.readLayer(path, o, system)
	}
	switch {
	case err != nil:
	case len(r.Items) == 0 && len(r.Skipped) > 0:
		err = fault.New(fault.Invalid, "no row can be used. In row %d, %s.", r.Skipped[0].Row, r.Skipped[0].Reason)
	case len(r.Items) == 0:
		err = fault.New(fault.Invalid, "it has headings but no readings.")
	}
	if err != nil {
		return nil, table.InFile(path, err)
	}
	return r, nil
}

func (r *Readings) readLayer(path string, o ReadingOptions, system *crs.System) error {
	layer, err := roads.Read(path, roads.Options{CRS: system, Layer: o.Layer, Encoding: o.Encoding, KeepPoints: true})
	if err != nil {
		return err
	}
	r.Notes = layer.Warnings
	var readings []Reading
	var attributes []map[string]any
	for _, road := range layer.Roads {
		reading := Reading{Row: road.Feature}
		for _, line := range road.Lines {
			reading.Lines = append(reading.Lines, line.Points)
		}
		readings, attributes = append(readings, reading), append(attributes, road.Attributes)
	}
	for _, p := range layer.Points {
		readings, attributes = append(readings, Reading{Row: p.Feature, Lines: []orb.LineString{{p.At}}}), append(attributes, p.Attributes)
	}
	cell := func(row, column int) string {
		switch v := attributes[row][layer.Fields[column]].(type) {
		case nil:
			return ""
		case float64:
			return strconv.FormatFloat(v, 'f', -1, 64)
		default:
			return fmt.Sprint(v)
		}
	}
	column, err := r.chooseColumn(layer.Fields, nil, o.Column, len(readings), cell)
	if err != nil {
		return err
	}
	for i, reading := range readings {
		r.add(reading, cell(i, column))
	}
	return nil
}

// chooseColumn finds the column of values among those that are not taken for something else.
func (r *Readings) chooseColumn(headings []string, taken []int, wanted string, rows int, cell func(row, column int) string) (int, error) {
	const sampleRows = 1000
	var numeric []int
	for column, heading := range headings {
		for row := 0; row < rows && heading != "" && !slices.Contains(taken, column); row += 1 + rows/sampleRows {
			if _, ok := roughness(cell(row, column)); ok {
				numeric, r.Columns = append(numeric, column), append(r.Columns, heading)
				break
			}
		}
	}
	likely := headed(headings, valueHeadings)
	column := slices.IndexFunc(headings, func(h string) bool { return wanted != "" && fold(h) == fold(wanted) })
	var e *fault.Error
	switch {
	case column >= 0:
	case wanted != "":
		e = fault.New(fault.Invalid, "it has no column %.60q. Its columns are: %s.", wanted, some(headings))
	case len(likely) > 0:
		column = likely[max(0, slices.IndexFunc(likely, func(c int) bool { return slices.Contains(numeric, c) }))]
	case len(numeric) == 1:
		column = numeric[0]
	case len(numeric) == 0:
		e = fault.New(fault.Invalid, "no column holds numbers that could be roughness. Its columns are: %s.", some(headings))
	default:
		e = fault.New(fault.Invalid, "it is not clear which column holds the roughness. Choose one: %s.", some(r.Columns))
	}
	if e != nil {
		e.Choices = r.Columns
		return 0, e
	}
	if r.Column = headings[column]; wanted == "" && len(likely) != 1 {
		r.Notes = append(r.Notes, fmt.Sprintf("The roughness was taken from the column %.60q of %s.", r.Column, r.File))
	}
	return column, nil
}

// roughness reads a value, with or without the unit of IRI.
func roughness(text string) (float64, bool) { return table.Number(strings.TrimSuffix(text, "m/km")) }

func (r *Readings) add(reading Reading, value string) {
	const largest = 1e6
	var ok bool
	switch reading.Value, ok = roughness(value); {
	case value == "":
		r.Skipped = append(r.Skipped, reading.unmatched("%.60s is empty", r.Column))
	case !ok:
		r.Skipped = append(r.Skipped, reading.unmatched("%.60s is %.40q, which is not a number", r.Column, value))
	case reading.Value < 0 || reading.Value > largest:
		r.Skipped = append(r.Skipped, reading.unmatched("%.60s is %.40s, which is no roughness", r.Column, value))
	default:
		r.Items = append(r.Items, reading)
	}
}

func (r Reading) unmatched(format string, args ...any) Unmatched {
	u := Unmatched{Row: r.Row, Reason: fmt.Sprintf(format, args...)}
	if len(r.Lines) > 0 {
		u.At = &r.Lines[0][0]
	}
	return u
}

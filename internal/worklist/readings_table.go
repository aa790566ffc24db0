package worklist

import (
	"math"
	"slices"
	"strings"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/crs"
	"github.com/graderoute/graderoute/internal/charset"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/table"
)

// layout says where a sheet keeps what places a reading. A column that it lacks is -1.
type layout struct {
	sheet    table.Sheet
	headings []string
	rows     []table.Row // below the headings
	points   [][2]int    // the columns of x and y: one pair for a place, two for a stretch
	pair     int         // "latitude, longitude" in one cell
	roads    []int
}

func (r *Readings) readTable(path string, o ReadingOptions, system *crs.System) error {
	encoding, known := charset.Named(o.Encoding)
	if o.Encoding != "" && !known {
		return fault.New(fault.Invalid, "the encoding %.40q is not known. Give one such as UTF-8 or windows-1252.", o.Encoding)
	}
	sheets, err := table.Read(path, encoding)
	if err != nil {
		return err
	}
	l, err := chooseSheet(sheets, o)
	if err != nil {
		return err
	}
	if n := len(l.rows); n > 0 && l.sheet.Unended && l.isCutOff() {
		return fault.New(fault.Invalid, "the file is cut off in row %d. Save or copy it again.", l.rows[n-1].Number)
	}
	taken := slices.Clone(l.roads)
	for _, xy := range l.points {
		taken = append(taken, xy[:]...)
	}
	column, err := r.chooseColumn(l.headings, taken, o.Column, len(l.rows),
		func(row, column int) string { return l.rows[row].Cell(column) })
	if err != nil {
		return err
	}
	for _, row := range l.rows {
		if row.Cell(column) != l.headings[column] { // files that were joined repeat their headings
			r.addRow(l, row, column, system)
		}
	}
	if l.sheet.Guessed != "" && len(l.points) == 0 {
		r.Notes = append(r.Notes, r.File+" is not UTF-8 and was read as "+l.sheet.Guessed+".")
	}
	return r.checkDegrees()
}

// chooseSheet returns the sheet that the user named, or else the only one with readings.
func chooseSheet(sheets []table.Sheet, o ReadingOptions) (layout, error) {
	var usable, valued []layout
	var names []string
	for _, sheet := range sheets {
		l, score := layoutOf(sheet, o.Column)
		if score == 0 {
			continue
		}
		if sheet.Name == "" || o.Layer != "" && fold(sheet.Name) == fold(o.Layer) {
			return l, nil
		}
		if usable, names = append(usable, l), append(names, sheet.Name); score > 1 {
			valued = append(valued, l)
		}
	}
	switch {
	case len(usable) == 0:
		return layout{}, fault.New(fault.Invalid, "no row of headings says where the readings were taken. It needs columns "+
			"headed latitude and longitude, or one headed road, and one headed roughness or IRI.")
	case o.Layer == "" && len(valued) == 1:
		return valued[0], nil
	case o.Layer == "" && len(usable) == 1:
		return usable[0], nil
	}
	e := fault.New(fault.NeedsLayer, "choose the sheet that holds the readings: %s.", some(names))
	e.Choices = names
	return layout{}, e
}

// layoutOf finds the headings below any title. The score is 0 where there are none, 1 where they
// place the readings, and 2 where they also name the roughness.
func layoutOf(sheet table.Sheet, valueColumn string) (best layout, bestScore int) {
	for i, row := range sheet.Rows[:min(len(sheet.Rows), maxTitleRows)] {
		l := layout{sheet: sheet, headings: row.Cells, rows: sheet.Rows[i+1:]}
		l.roads, l.pair = headed(row.Cells, roadHeadings), firstHeaded(row.Cells, pairHeadings)
		start := [2]int{firstHeaded(row.Cells, startLonHeadings), firstHeaded(row.Cells, startLatHeadings)}
		end := [2]int{firstHeaded(row.Cells, endLonHeadings), firstHeaded(row.Cells, endLatHeadings)}
		place := [2]int{firstHeaded(row.Cells, lonHeadings), firstHeaded(row.Cells, latHeadings)}
		for _, points := range [][][2]int{{start, end}, {place}, {start}} {
			if !slices.ContainsFunc(points, func(xy [2]int) bool { return min(xy[0], xy[1]) < 0 }) {
				l.points = points
				break
			}
		}
		if len(l.points) == 0 && len(l.roads) == 0 && l.pair < 0 || count(row.Cells, func(c string) bool { return c != "" }) < 2 {
			continue
		}
		if firstHeaded(row.Cells, valueHeadings) >= 0 ||
			valueColumn != "" && slices.ContainsFunc(row.Cells, func(c string) bool { return fold(c) == fold(valueColumn) }) {
			return l, 2
		}
		if bestScore == 0 || len(l.points) > len(best.points) {
			best, bestScore = l, 1
		}
	}
	return best, bestScore
}

// isCutOff reports whether the last row alone is short of cells, and is no line of text.
func (l layout) isCutOff() bool {
	short := func(row table.Row) bool { return len(row.Cells) < len(l.headings) }
	last := l.rows[len(l.rows)-1]
	isRemark := len(last.Cells) == 1 && strings.Contains(last.Cells[0], " ") && !strings.ContainsAny(last.Cells[0][:1], "-0123456789")
	return short(last) && count(l.rows, short) == 1 && !isRemark
}

func (r *Readings) addRow(l layout, row table.Row, column int, system *crs.System) {
	reading := Reading{Row: row.Number, Ends: len(l.points) == 2}
	if slices.ContainsFunc(row.Cells[min(len(l.headings), len(row.Cells)):], func(c string) bool { return c != "" }) &&
		l.sheet.Name == "" {
		r.Skipped = append(r.Skipped, reading.unmatched("there are more cells than headings, as when a decimal comma is not quoted"))
		return
	}
	var cells [][2]string
	for _, xy := range l.points {
		cells = append(cells, [2]string{row.Cell(xy[0]), row.Cell(xy[1])})
	}
	if lat, lon, ok := strings.Cut(row.Cell(l.pair), ","); ok && cells == nil && strings.Contains(lat, ".") {
		cells = [][2]string{{lon, lat}}
	}
	var line orb.LineString
	why := "there is no position or road"
	for _, xy := range cells {
		p, ok := position(xy, system)
		switch {
		case ok:
			line = append(line, p)
		case xy != [2]string{}:
			why = "the position " + some(xy[:]) + " cannot be used"
		}
	}
	if line != nil {
		reading.Lines = []orb.LineString{line}
	}
	for _, c := range l.roads {
		// Beside columns of positions, one headed "id" or "no" counts the readings.
		vague := len(l.points) > 0 && firstHeaded(l.headings[c:c+1], roadHeadings[len(roadHeadings)-1:]) == 0
		if line == nil && row.Cell(c) != "" && !vague {
			reading.Roads = append(reading.Roads, row.Cell(c))
		}
	}
	if line == nil && reading.Roads == nil {
		r.Skipped = append(r.Skipped, reading.unmatched("%s", why))
		return
	}
	r.add(reading, row.Cell(column))
}

// position refuses 0, 0, which is what a phone writes before it has a fix.
func position(xy [2]string, system *crs.System) (p orb.Point, ok bool) {
	for i, text := range xy {
		if p[i], ok = table.Number(text); !ok {
			if p[i], ok = table.Degrees(text); !ok {
				return p, false
			}
		}
	}
	if p == (orb.Point{}) {
		return p, false
	}
	if system != nil && (system.Geographic() || !inDegrees(p)) {
		p = system.ToWGS84(p)
	}
	return p, !math.IsNaN(p[0] + p[1])
}

func inDegrees(p orb.Point) bool { return math.Abs(p[0]) <= 180 && math.Abs(p[1]) <= 90 }

// checkDegrees asks for a coordinate system where most positions are not degrees, and otherwise
// skips the rows of those that are not.
func (r *Readings) checkDegrees() error {
	isOff := func(item Reading) bool {
		return len(item.Lines) > 0 && slices.ContainsFunc(item.Lines[0], func(p orb.Point) bool { return !inDegrees(p) })
	}
	if off := count(r.Items, isOff); 2*off > len(r.Items) {
		item := r.Items[slices.IndexFunc(r.Items, isOff)]
		p := item.Lines[0][0]
		if inDegrees(orb.Point{p[1], p[0]}) {
			return fault.New(fault.Invalid, "row %d has the latitude %.10g, so latitude and longitude seem to be swapped. "+
				"Swap their headings.", item.Row, p[1])
		}
		return fault.New(fault.NeedsCRS, "its positions, such as %.10g, %.10g in row %d, are not longitude and latitude. "+
			"Name their coordinate system.", p[0], p[1], item.Row)
	}
	for _, item := range r.Items {
		if isOff(item) {
			r.Skipped = append(r.Skipped, Unmatched{Row: item.Row, Reason: "the position is not a longitude and latitude"})
		}
	}
	r.Items = slices.DeleteFunc(r.Items, isOff)
	return nil
}

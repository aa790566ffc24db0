package worklist

import (
	"regexp"
	"slices"
	"strings"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/table"
)

// MaxListBytes bounds the text of a list of roads.
const MaxListBytes = 2 << 20

var bullet = regexp.MustCompile(`^(?:[-*•–]|\d{1,3}[.)])\s+`)

// ReadRoadList returns the Rule for a list of road numbers or names in a text file, CSV or workbook.
func ReadRoadList(path string) (Rule, error) {
	text, err := table.ReadText(path)
	return Rule{Kind: KindRoads, Text: text}, err
}

func selectListed(f *forest.Forest, r Rule) (s Selection, err error) {
	if len(r.Text) > MaxListBytes {
		return s, fault.New(fault.TooLarge, "The list is longer than the limit of %d MB. Keep only its column of roads.",
			MaxListBytes>>20)
	}
	d := newDirectory(f)
	if len(d.exact) == 0 {
		return s, fault.New(fault.Invalid, "The roads have no numbers or names to look for. Choose the field that holds them.")
	}
	entries := slices.Concat(r.Values, d.entries(r.Text, &s))
	chosen, seen := make([]bool, len(f.Segments)), map[string]bool{}
	for _, entry := range entries {
		if entry == "" || seen[entry] {
			continue
		}
		seen[entry] = true
		ids := d.find(entry)
		if ids == nil {
			s.Unmatched = append(s.Unmatched, entry)
		}
		for _, id := range ids {
			chosen[id] = true
		}
	}
	s.Segments = where(f, func(id int) bool { return chosen[id] })
	switch {
	case len(seen) == 0:
		return s, fault.New(fault.Invalid, "The list is empty. Give road numbers or names such as %s.", some(d.examples))
	case len(s.Segments) == 0:
		return s, fault.New(fault.Invalid, "None of the listed roads was found (%s). The roads have numbers and names such as %s.",
			some(s.Unmatched), some(d.examples))
	case len(s.Unmatched) > 0:
		s.note("Not found among the roads: %s.", some(s.Unmatched))
	}
	return s, nil
}

// entries takes one column of text that is a table, and everything in text that is a plain list.
func (d *directory) entries(text string, s *Selection) (entries []string) {
	if sheet, err := table.Parse(text); err == nil {
		if column, first, ok := d.roadColumn(sheet); ok {
			for _, row := range sheet.Rows[first:] {
				entries = append(entries, row.Cell(column))
			}
			if first == 0 {
				s.note("The roads were taken from column %d of the list.", column+1)
			}
			return entries
		}
	}
	for line := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '\n' || r == '\r' }) {
		entries = append(entries, d.split(bullet.ReplaceAllString(strings.TrimSpace(line), ""), "\t;, ", s)...)
	}
	return entries
}

// split cuts text at each of the separators in turn, until the pieces name roads.
func (d *directory) split(text, separators string, s *Selection) (entries []string) {
	if separators == "" || text == "" {
		return []string{text}
	}
	pieces := table.Split(text, separators[0])
	found := count(pieces, func(piece string) bool { return d.find(piece) != nil })
	if d.find(text) != nil && !strings.ContainsAny(text, "\t;") {
		if separators[0] == ',' && len(pieces) > 1 && found == len(pieces) {
			s.note("%.60q was read as one road. If it is several, put each on its own line.", text)
		} else if separators[0] != ',' && strings.Contains(separators, ",") {
			return d.split(text, separators[1:], s)
		}
		return []string{text}
	}
	if separators[0] == ' ' && (found == 0 || !allNumbered(pieces)) {
		return []string{text}
	}
	for _, piece := range pieces {
		entries = append(entries, d.split(piece, separators[1:], s)...)
	}
	return entries
}

func allNumbered(words []string) bool {
	return !slices.ContainsFunc(words, func(w string) bool { return !strings.ContainsAny(w, "0123456789") })
}

// roadColumn finds the column that lists the roads, and the first row below its heading.
func (d *directory) roadColumn(sheet table.Sheet) (column, first int, ok bool) {
	found := func(column int, rows []table.Row) int {
		return count(rows, func(row table.Row) bool { return d.find(row.Cell(column)) != nil })
	}
	best := 0
	for i, row := range sheet.Rows[:min(len(sheet.Rows), maxTitleRows)] {
		if slices.ContainsFunc(row.Cells, func(cell string) bool { return d.find(cell) != nil }) {
			break
		}
		for _, c := range headed(row.Cells, roadHeadings) {
			if n := found(c, sheet.Rows[i+1:]); n > best || n == best && ok && i >= first {
				column, first, best, ok = c, i+1, n, true
			}
		}
	}
	if ok {
		return column, first, true
	}
	width := sheet.Width()
	if len(sheet.Rows) < 2 || width < 2 || width > maxListColumns || sheet.Separator == ',' && d.wholeLines(sheet) {
		return 0, 0, false
	}
	isTable := sheet.Separator == '\t'
	for c := range width {
		n := found(c, sheet.Rows)
		filled := count(sheet.Rows, func(row table.Row) bool { return row.Cell(c) != "" })
		if isTable = isTable || n == 0 && filled == len(sheet.Rows); n > best {
			column, best = c, n
		}
	}
	return column, 0, isTable && best > 0
}

// maxListColumns is the width beyond which text without headings is a plain list.
const maxListColumns = 50

// wholeLines reports whether the commas of a sheet are decimal commas, or part of the names.
func (d *directory) wholeLines(sheet table.Sheet) bool {
	return slices.ContainsFunc(sheet.Rows, func(row table.Row) bool {
		return len(row.Cells) > 1 && d.findLabel(strings.Join(row.Cells, ",")) != nil
	})
}

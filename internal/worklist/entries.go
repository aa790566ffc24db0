package worklist

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/graderoute/graderoute/internal/table"
)

// maxListColumns is the width beyond which text without headings is a plain list.
const maxListColumns = 50

var (
	bullet       = regexp.MustCompile(`^(?:[-*•–]|\d{1,3}[.)])\s+`)
	decimalComma = regexp.MustCompile(`^[\pL .]*\d+,\d\w*$`)
)

// entries takes one column of text that is a table, and everything in text that is a plain list.
func (d *directory) entries(text string, s *Selection) (entries []string) {
	lines := strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' })
	for i, line := range lines {
		lines[i] = bullet.ReplaceAllString(strings.TrimSpace(line), "")
	}
	commasJoin := slices.ContainsFunc(lines, func(line string) bool {
		return len(table.Split(line, ',')) > 1 && !strings.ContainsAny(line, "\t;") && d.findLabel(line) != nil
	})
	if sheet, err := table.Parse(text); err == nil {
		if sheet.Separator == ',' && commasJoin {
			sheet, _ = table.Parse("sep=\t\n" + text)
		}
		if entries, ok := d.underHeading(sheet); ok {
			return entries
		}
		if entries, ok := d.bestColumn(sheet, s); ok {
			return entries
		}
	}
	for _, line := range lines {
		separators := "\t;, "
		if commasJoin && decimalComma.MatchString(line) && d.find(line) == nil {
			separators = ""
		}
		entries = append(entries, d.split(line, separators, s)...)
	}
	return entries
}

// split cuts text at each of the separators in turn, until the pieces name roads.
func (d *directory) split(text, separators string, s *Selection) (entries []string) {
	if separators == "" || text == "" {
		return []string{text}
	}
	pieces := table.Split(text, separators[0])
	switch separators[0] {
	case ',':
		if len(pieces) > 1 && d.find(text) != nil {
			if count(pieces, d.knows) == len(pieces) {
				s.note("%.60q was read as one road. If it is several, put each on its own line.", text)
			}
			return []string{text}
		}
	case ' ':
		pieces = numbersIn(pieces)
		if d.knows(text) || count(pieces, d.knows) == 0 {
			return []string{text}
		}
	}
	for _, piece := range pieces {
		entries = append(entries, d.split(piece, separators[1:], s)...)
	}
	return entries
}

func (d *directory) knows(entry string) bool { return entry != "" && d.find(entry) != nil }

// numbersIn groups the words of "FR 507.1 and FR 105" by road. It returns nil for any other words.
func numbersIn(words []string) (numbers []string) {
	prefix := ""
	for _, word := range words {
		switch {
		case strings.ContainsAny(word, "0123456789"):
			numbers, prefix = append(numbers, prefix+word), ""
		case roadPrefix.MatchString(fold(word) + " 1"):
			prefix += word + " "
		case word != "and" && word != "&":
			return nil
		}
	}
	return numbers
}

func (d *directory) knownIn(rows []table.Row, column int) int {
	return count(rows, func(row table.Row) bool { return d.knows(row.Cell(column)) })
}

// underHeading returns the column that is headed as roads are. Where a cell is empty, another such
// column stands in, as the name does for the number.
func (d *directory) underHeading(sheet table.Sheet) (entries []string, ok bool) {
	var columns []int
	var rows []table.Row
	best := 1
	for i, row := range sheet.Rows[:min(len(sheet.Rows), maxTitleRows)] {
		if slices.ContainsFunc(row.Cells, d.knows) {
			break
		}
		candidates := slices.DeleteFunc(headed(row.Cells, roadHeadings), func(c int) bool {
			return d.knownIn(sheet.Rows[i+1:], c) == 0
		})
		if len(candidates) > 0 {
			if n := d.knownIn(sheet.Rows[i+1:], candidates[0]); n >= best {
				columns, rows, best = candidates, sheet.Rows[i+1:], n
			}
		}
	}
	for _, row := range rows {
		var entry string
		for _, c := range columns {
			entry = cmp.Or(entry, row.Cell(c))
		}
		entries = append(entries, entry)
	}
	return entries, rows != nil
}

// bestColumn returns the column with the most roads of a table that has no heading for them.
// Text with commas is a table only if one of its columns is full and names no road.
func (d *directory) bestColumn(sheet table.Sheet, s *Selection) (entries []string, ok bool) {
	if len(sheet.Rows) < 2 || sheet.Width() > maxListColumns {
		return nil, false
	}
	isTable, column, best, used := sheet.Separator == '\t', 0, 0, 0
	for c := range sheet.Width() {
		known := d.knownIn(sheet.Rows, c)
		filled := count(sheet.Rows, func(row table.Row) bool { return row.Cell(c) != "" })
		if isTable = isTable || known == 0 && filled == len(sheet.Rows); known > best {
			column, best = c, known
		}
		used += min(filled, 1)
	}
	if !isTable || best == 0 || used < 2 {
		return nil, false
	}
	for _, row := range sheet.Rows {
		entries = append(entries, row.Cell(column))
	}
	s.note("The roads were taken from column %d of the list.", column+1)
	return entries, true
}

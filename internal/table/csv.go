package table

import (
	"strings"
	"unicode"

	"github.com/graderoute/graderoute/internal/fault"
)

// separators are in order of preference: rows of decimal commas fit a comma as well as a semicolon.
const separators = "\t;|,"

// Parse reads delimited text, and finds its separator.
//
// It does not use encoding/csv, which either refuses an inch mark in a cell or, when told to allow
// it, takes a file that is cut off inside quotes for whole.
func Parse(text string) (Sheet, error) {
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	sheet := Sheet{Unended: !strings.HasSuffix(strings.TrimRight(text, " "), "\n")}
	first, rest, _ := strings.Cut(text, "\n")
	if hint := strings.Trim(first, `"`); len(hint) == 5 && strings.EqualFold(hint[:4], "sep=") { // Excel's own
		sheet.Separator, text = hint[4], rest
	} else {
		sheet.Separator = detectSeparator(text)
	}
	for number := 1; text != ""; number++ {
		var cells []string
		var closed bool
		if cells, text, closed = nextRow(text, sheet.Separator); !closed {
			return sheet, fault.New(fault.Invalid,
				"row %d opens a quotation mark that is never closed, so the file is cut off or damaged. Save it again.", number)
		}
		if err := sheet.add(number, cells); err != nil {
			return sheet, err
		}
	}
	return sheet, nil
}

// Split returns the cells of one line that are not empty.
func Split(line string, separator byte) (filled []string) {
	for rest := line; rest != ""; {
		cells, after, closed := nextRow(rest, separator)
		if !closed {
			return append(filled, trim(rest))
		}
		for _, cell := range cells {
			if cell != "" {
				filled = append(filled, cell)
			}
		}
		rest = after
	}
	return filled
}

// detectSeparator picks the one that cuts the most of the first rows to one width.
func detectSeparator(text string) byte {
	const sampleRows = 200
	best, bestRows := byte(','), 0
	for _, separator := range []byte(separators) {
		widths, split := map[int]int{}, 0
		for rest, n := text, 0; rest != "" && n < sampleRows; n++ {
			var cells []string
			if cells, rest, _ = nextRow(rest, separator); len(cells) > 1 {
				widths[len(cells)]++
				split++
			}
		}
		for _, rows := range widths {
			if rows+split > bestRows { // rows of other widths count too, for files that omit empty last cells
				best, bestRows = separator, rows+split
			}
		}
	}
	return best
}

// nextRow returns the first row of text, or the first part of one that is wider than MaxColumns.
func nextRow(text string, separator byte) (cells []string, rest string, closed bool) {
	stops := string([]byte{separator, '\n'})
	for {
		var quoted string
		if start := strings.TrimLeft(text, " "); strings.HasPrefix(start, `"`) {
			if quoted, text, closed = unquote(start[1:]); !closed {
				return cells, "", false
			}
		}
		end := strings.IndexAny(text, stops)
		if end < 0 {
			return append(cells, trim(quoted+text)), "", true
		}
		if cells = append(cells, trim(quoted+text[:end])); text[end] == '\n' || len(cells) > MaxColumns {
			return cells, text[end+1:], true
		}
		text = text[end+1:]
	}
}

func unquote(text string) (cell, rest string, closed bool) {
	for i := 0; i < len(text); i++ {
		if text[i] != '"' {
			continue
		}
		if i+1 == len(text) || text[i+1] != '"' {
			return strings.ReplaceAll(text[:i], `""`, `"`), text[i+1:], true
		}
		i++
	}
	return "", "", false
}

// trim also undoes ="0507", by which a CSV file keeps Excel from dropping zeros.
func trim(cell string) string {
	cell = strings.TrimFunc(cell, func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) })
	if len(cell) > 2 && strings.HasPrefix(cell, `="`) && strings.HasSuffix(cell, `"`) {
		return cell[2 : len(cell)-1]
	}
	return cell
}

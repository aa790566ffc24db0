package kml

import (
	"strings"

	"golang.org/x/net/html"

	"github.com/graderoute/graderoute/geo/roads/internal/feature"
)

// description sets the attributes that ArcGIS writes as an HTML table of names and values.
// Any other description is kept as plain text.
func (r *reader) description(f *feature.Feature, markup string) {
	rows, text := tableRows(markup)
	if len(rows) == 0 {
		r.Set(f, "description", text)
	}
	for _, row := range rows {
		name, value := strings.TrimSuffix(row[0], ":"), row[1]
		if value == "<Null>" {
			value = ""
		}
		r.Set(f, name, value)
	}
}

// tableRows returns the table rows of markup that have two cells, and all of its text.
func tableRows(markup string) (rows [][2]string, text string) {
	var all, cell strings.Builder
	var cells []string
	inCell, hidden, headings := false, false, 0
	endCell := func() {
		if inCell {
			cells = append(cells, squeeze(cell.String()))
		}
		cell.Reset()
		inCell = false
	}
	endRow := func() {
		endCell()
		if len(cells) == 2 && cells[0] != "" && headings < 2 {
			rows = append(rows, [2]string(cells))
		}
		cells, headings = cells[:0], 0
	}
	tokens := html.NewTokenizer(strings.NewReader(markup))
	for kind := tokens.Next(); kind != html.ErrorToken; kind = tokens.Next() {
		source := string(tokens.Raw())
		token := tokens.Token()
		opens := kind == html.StartTagToken
		switch {
		case kind == html.TextToken:
			if !hidden {
				all.WriteString(token.Data)
				cell.WriteString(token.Data)
			}
		case opens && token.DataAtom == 0 && !hidden: // no HTML at all, but a word in angle brackets
			all.WriteString(source)
			cell.WriteString(source)
		case token.Data == "script" || token.Data == "style":
			hidden = opens
		case token.Data == "td" || token.Data == "th":
			endCell()
			if inCell = opens; opens && token.Data == "th" {
				headings++
			}
			all.WriteByte(' ')
		case token.Data == "tr" || token.Data == "table":
			endRow()
		case token.Data == "br" || token.Data == "p" || token.Data == "div" || token.Data == "li":
			all.WriteByte(' ')
			cell.WriteByte(' ')
		}
	}
	endRow()
	return rows, squeeze(all.String())
}

func squeeze(text string) string { return strings.Join(strings.Fields(text), " ") }

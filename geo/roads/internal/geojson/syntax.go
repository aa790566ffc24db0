package geojson

import (
	"bytes"
	"encoding/json"
	"errors"

	"github.com/tidwall/gjson"

	"github.com/graderoute/graderoute/geo/roads/internal/feature"
)

// documents calls visit for each top-level object or array of text, once it is known to be valid
// JSON. It first mends, in place, what writers produce and JSON forbids: NaN, Infinity, a comma
// before a closing bracket, and comments.
func (r reader) documents(text []byte, visit func(gjson.Result) error) error {
	depth, start, comma := 0, 0, -1
	for i := 0; i < len(text); i++ {
		c := text[i]
		switch {
		case c <= ' ': // includes the record separator of a GeoJSON sequence, and DOS's end of file
			continue
		case c == '/':
			if n := blankComment(text[i:]); n > 0 {
				i += n - 1
				continue
			}
		case c == '{' || c == '[':
			if depth++; depth == 1 {
				start = i
			} else if depth > feature.MaxNesting {
				return r.TooMany(feature.MaxNesting, "levels of nesting")
			}
		case depth == 0:
			if c != ',' {
				return feature.Damaged(r.File, "line %d has text outside the JSON", lineAt(text, i))
			}
		case c == '}' || c == ']':
			if comma >= 0 {
				text[comma] = ' '
			}
			if depth--; depth == 0 {
				if err := r.validated(text, start, i+1, visit); err != nil {
					return err
				}
			}
		case c == '"':
			i += stringLength(text[i:]) - 1
		case c == 'N' || c == 'I':
			replaceNonFinite(text, i)
		}
		if comma = -1; c == ',' {
			comma = i
		}
	}
	if depth > 0 || comma >= 0 {
		return feature.Damaged(r.File, "it ends at line %d, in the middle of the JSON", lineAt(text, len(text)))
	}
	return nil
}

func (r reader) validated(text []byte, from, to int, visit func(gjson.Result) error) error {
	if gjson.ValidBytes(text[from:to]) {
		return visit(gjson.ParseBytes(text[from:to]))
	}
	err := json.Unmarshal(text[from:to], &struct{}{})
	if e, ok := errors.AsType[*json.SyntaxError](err); ok {
		from += int(e.Offset) - 1
	}
	return feature.Damaged(r.File, "line %d is not valid JSON: %v", lineAt(text, from), err)
}

func lineAt(text []byte, offset int) int { return bytes.Count(text[:offset], []byte("\n")) + 1 }

// stringLength returns the length of the string that text starts with, quotes included.
func stringLength(text []byte) int {
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '"':
			return i + 1
		}
	}
	return len(text)
}

// blankComment overwrites the comment that text starts with, if any, and returns its length.
func blankComment(text []byte) int {
	var closer string
	switch {
	case bytes.HasPrefix(text, []byte("//")):
		closer = "\n"
	case bytes.HasPrefix(text, []byte("/*")):
		closer = "*/"
	default:
		return 0
	}
	length := len(text)
	if n := bytes.Index(text[2:], []byte(closer)); n >= 0 {
		length = 2 + n + len(closer)
	}
	for i, c := range text[:length] {
		if c != '\n' {
			text[i] = ' '
		}
	}
	return length
}

// replaceNonFinite overwrites Python's NaN and Infinity with what reads as no value.
func replaceNonFinite(text []byte, at int) {
	switch {
	case bytes.HasPrefix(text[at:], []byte("NaN")):
		copy(text[at:], ` ""`)
	case bytes.HasPrefix(text[at:], []byte("Infinity")):
		copy(text[at:], "1e999999")
	}
}

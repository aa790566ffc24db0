// Package xmlwalk reads XML element by element, by local names, as leniently as map programs do.
package xmlwalk

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"github.com/graderoute/graderoute/geo/roads/internal/feature"
	"github.com/graderoute/graderoute/internal/charset"
)

// Element is an element that has been opened. It is valid only while it is being visited.
type Element struct {
	Name string

	attributes []xml.Attr
	w          *walker
	depth      int
}

type walker struct {
	table   *feature.Table
	text    []byte
	decoder *xml.Decoder
	open    []string
}

// Walk calls visit for each root element of t's File. An element left open is an error.
func Walk(t *feature.Table, encoding charset.Charset, visit func(Element) error) error {
	text, err := t.Text(encoding)
	if err != nil {
		return err
	}
	for i, c := range text {
		if c < ' ' && c != '\n' { // XML forbids most control characters, but databases export them
			text[i] = ' '
		}
	}
	decoder := xml.NewDecoder(bytes.NewReader(text))
	decoder.Strict = false // a bare & in a name
	decoder.Entity = xml.HTMLEntity
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	return Element{w: &walker{table: t, text: text, decoder: decoder}}.Children(visit)
}

// Attr returns the value of an attribute, or "".
func (e Element) Attr(name string) string {
	for _, a := range e.attributes {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// Line returns the line of the file that has been reached.
func (e Element) Line() int {
	line, _ := e.w.decoder.InputPos()
	return line
}

// Children calls visit for each child. What visit leaves unread of a child is skipped.
func (e Element) Children(visit func(Element) error) error {
	for {
		token, err := e.next()
		if token == nil {
			return err
		}
		if start, ok := token.(xml.StartElement); ok && len(e.w.open) == e.depth+1 {
			if err := visit(Element{start.Name.Local, start.Attr, e.w, e.depth + 1}); err != nil {
				return err
			}
		}
	}
}

// Text reads the rest of the element and returns its trimmed text.
func (e Element) Text() (string, error) {
	text, _, err := e.content()
	return text, err
}

// Markup is like Text, but returns the source of an element that has children.
func (e Element) Markup() (string, error) {
	from := e.w.decoder.InputOffset()
	text, nested, err := e.content()
	if !nested || err != nil {
		return text, err
	}
	source := e.w.text[from:e.w.decoder.InputOffset()]
	return string(source[:max(0, bytes.LastIndexByte(source, '<'))]), nil
}

func (e Element) content() (text string, nested bool, err error) {
	var b strings.Builder
	for {
		token, err := e.next()
		switch token := token.(type) {
		case nil:
			return strings.TrimSpace(b.String()), nested, err
		case xml.CharData:
			b.Write(token)
		case xml.StartElement:
			nested = true
		}
	}
}

// next returns nil at the end of e.
func (e Element) next() (xml.Token, error) {
	w := e.w
	if len(w.open) < e.depth {
		return nil, nil
	}
	token, err := w.decoder.RawToken()
	switch {
	case errors.Is(err, io.EOF) && len(w.open) == 0:
		return nil, nil
	case errors.Is(err, io.EOF):
		return nil, feature.Damaged(w.table.File, "it ends at line %d inside <%.40s>", e.Line(), w.open[len(w.open)-1])
	case err != nil:
		return nil, feature.Damaged(w.table.File, "%.200v", err)
	}
	switch token := token.(type) {
	case xml.StartElement:
		if w.open = append(w.open, token.Name.Local); len(w.open) > feature.MaxNesting {
			return nil, w.table.TooMany(feature.MaxNesting, "levels of nesting")
		}
	case xml.EndElement:
		if len(w.open) == 0 || w.open[len(w.open)-1] != token.Name.Local {
			return nil, feature.Damaged(w.table.File, "line %d has an unmatched </%.40s>", e.Line(), token.Name.Local)
		}
		if w.open = w.open[:len(w.open)-1]; len(w.open) < e.depth {
			return nil, nil
		}
	}
	return token, nil
}

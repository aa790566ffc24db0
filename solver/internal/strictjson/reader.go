// Package strictjson reads JSON value by value, and says where and why it is not what was expected.
package strictjson

import (
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json/jsontext"
)

// Error is a fault in the text.
type Error struct {
	Path   string // as in edges[3].travel; empty for the whole text
	Reason string
}

func (e *Error) Error() string { return e.Path + " " + e.Reason }

// Reader keeps its first error, and reads zero values from then on.
type Reader struct {
	dec *jsontext.Decoder
	err error
}

// NewReader reads UTF-8 text from r.
func NewReader(r io.Reader) *Reader {
	return &Reader{dec: jsontext.NewDecoder(r, jsontext.AllowInvalidUTF8(true))}
}

// Finish returns the first error: an *Error, or one from the underlying reader.
func (r *Reader) Finish() error {
	if r.err != nil {
		return r.err
	}
	_, err := r.dec.ReadToken()
	if errors.Is(err, io.EOF) {
		return nil
	}
	if _, syntax := errors.AsType[*jsontext.SyntacticError](err); err != nil && !syntax {
		return err
	}
	return &Error{Reason: "has more text after its closing brace; remove it"}
}

// Fail blames the value just read.
func (r *Reader) Fail(format string, args ...any) {
	if r.err == nil {
		r.err = &Error{path(r.dec.StackPointer()), fmt.Sprintf(format, args...)}
	}
}

// Null reads a null if one comes next.
func (r *Reader) Null() bool {
	if r.err != nil || r.dec.PeekKind() != 'n' {
		return false
	}
	r.token()
	return true
}

// Object calls member with each key. It reads the value, or returns false for a key it does not know.
// A key that is not required may be null, which is the same as leaving it out.
func (r *Reader) Object(required []string, member func(key string) bool) {
	r.expect('{', "an object in braces")
	seen := 0
	for r.err == nil && r.dec.PeekKind() != '}' {
		key := r.token().String()
		if i := slices.Index(required, key); i >= 0 {
			seen |= 1 << i
		} else if r.Null() {
			continue
		}
		if r.err == nil && !member(key) {
			r.Fail("is not a known key; check its spelling")
		}
	}
	r.token()
	for i, key := range required {
		if seen&(1<<i) == 0 {
			r.Fail("has no %q; add it", key)
		}
	}
}

// List reads an array of at most limit values.
func List[T any](r *Reader, limit int, item func(*Reader) T) []T {
	var items []T
	r.expect('[', "a list in square brackets")
	for r.err == nil && r.dec.PeekKind() != ']' {
		items = append(items, item(r))
		if len(items) > limit {
			r.Fail("is one too many: the list holds at most %d", limit)
		}
	}
	r.token()
	return items
}

// Number reads a number.
func (r *Reader) Number() float64 {
	t := r.expect('0', "a number")
	if r.err != nil {
		return 0
	}
	x := t.Float()
	if math.Abs(x) >= math.MaxFloat64 {
		r.Fail("is too large")
	}
	return x
}

// Int reads a whole number, however it is spelled.
func (r *Reader) Int() int {
	x := r.Number()
	if x != math.Trunc(x) {
		r.Fail("is %v; it must be a whole number", x)
	} else if math.Abs(x) > math.MaxInt32 {
		r.Fail("is too large")
	}
	return int(x)
}

// Bool reads true or false.
func (r *Reader) Bool() bool {
	kind := r.token().Kind()
	if kind != 't' && kind != 'f' {
		r.Fail("must be true or false")
	}
	return kind == 't'
}

// Text reads a string.
func (r *Reader) Text() string { return r.expect('"', "text in quotes").String() }

func (r *Reader) expect(kind jsontext.Kind, what string) jsontext.Token {
	t := r.token()
	if t.Kind() != kind {
		r.Fail("must be %s", what)
	}
	return t
}

func (r *Reader) token() jsontext.Token {
	if r.err != nil {
		return jsontext.Null
	}
	t, err := r.dec.ReadToken()
	if err == nil {
		return t
	}
	syntax, isSyntax := errors.AsType[*jsontext.SyntacticError](err)
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		r.err = &Error{Reason: "is cut off; save or copy it again"}
	case errors.Is(err, io.EOF):
		r.err = &Error{Reason: "is empty"}
	case !isSyntax:
		r.err = err
	case errors.Is(err, jsontext.ErrDuplicateName):
		r.err = &Error{path(syntax.JSONPointer), "is given twice; remove one"}
	default:
		r.err = &Error{path(syntax.JSONPointer), fmt.Sprintf("is not valid JSON at byte %d: %v", syntax.ByteOffset+1, syntax.Err)}
	}
	return jsontext.Null
}

func path(p jsontext.Pointer) string {
	var b strings.Builder
	for part := range p.Tokens() {
		if _, err := strconv.Atoi(part); err == nil {
			b.WriteString("[" + part + "]")
		} else {
			quoted := fmt.Sprintf("%.40q", part) // a key may be long, or hold control characters
			b.WriteString("." + quoted[1:len(quoted)-1])
		}
	}
	return strings.TrimPrefix(b.String(), ".")
}

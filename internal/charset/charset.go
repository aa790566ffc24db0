// Package charset turns text, in whatever encoding a user's program saved it, into UTF-8.
package charset

import (
	"bytes"
	"errors"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Charset is a way of writing text as bytes. The zero Charset is unknown.
type Charset struct {
	Name    string
	Guessed bool // chosen by Detect among code pages, so the user should be told

	encoding encoding.Encoding
}

// UTF8 is the encoding that everything is turned into.
var UTF8 = Charset{Name: "UTF-8", encoding: unicode.UTF8}

// ErrCutOff reports UTF-16 or UTF-32 text that ends in the middle of a character.
var ErrCutOff = errors.New("the text ends in the middle of a character")

// Known reports whether c is not the zero Charset.
func (c Charset) Known() bool { return c.encoding != nil }

// String returns b as UTF-8. Bytes that mean nothing in c become U+FFFD.
func (c Charset) String(b []byte) string {
	if c.Name == UTF8.Name && utf8.Valid(b) || isASCII(b) && c.unitBytes() == 1 {
		return string(b)
	}
	if c.Name == UTF8.Name {
		return mended(b)
	}
	text, _ := c.encoding.NewDecoder().Bytes(b) // decoders replace what they cannot read
	return string(text)
}

// mended reads the stray bytes of UTF-8 text, which a Windows editor has left there, as its letters.
func mended(b []byte) string {
	text := make([]byte, 0, len(b))
	for len(b) > 0 {
		r, n := utf8.DecodeRune(b)
		if n == 1 {
			r = charmap.Windows1252.DecodeByte(b[0])
		}
		text, b = utf8.AppendRune(text, r), b[n:]
	}
	return string(text)
}

func (c Charset) unitBytes() int {
	switch {
	case strings.HasPrefix(c.Name, "UTF-16"):
		return 2
	case strings.HasPrefix(c.Name, "UTF-32"):
		return 4
	}
	return 1
}

// Decode returns a whole text file as UTF-8 with no byte-order mark, and the Charset it was in.
// A byte-order mark or the zero bytes of UTF-16 decide first; then declared, where it is known;
// then Detect.
func Decode(data []byte, declared Charset) ([]byte, Charset, error) {
	c, mark := marked(data)
	data = data[mark:]
	switch {
	case c.Known():
	case declared.Known() && declared.unitBytes() == 1:
		c = declared
	default:
		c = Detect(data)
	}
	if c.Name == UTF8.Name {
		if utf8.Valid(data) {
			return bytes.TrimLeft(data, "\ufeff"), c, nil
		}
		c = Detect(data) // editors keep the mark or the declaration and save in their own code page
	}
	if len(data)%c.unitBytes() != 0 {
		return nil, c, ErrCutOff
	}
	return []byte(strings.TrimLeft(c.String(data), "\ufeff")), c, nil
}

// Peek returns the start of a file as text that is good enough to tell its format by.
func Peek(head []byte) string {
	c, mark := marked(head)
	if c.unitBytes() == 1 {
		return strings.TrimLeft(string(head[mark:]), "\ufeff")
	}
	return c.String(head[mark:])
}

// marked returns the Charset that the first bytes show, if any, and the length of its mark.
func marked(b []byte) (Charset, int) {
	utf16LE := Charset{Name: "UTF-16LE", encoding: unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)}
	utf16BE := Charset{Name: "UTF-16BE", encoding: unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)}
	has := func(mark string) bool { return bytes.HasPrefix(b, []byte(mark)) }
	switch {
	case has("\xef\xbb\xbf"):
		return UTF8, 3
	case has("\xff\xfe\x00\x00"):
		return Charset{Name: "UTF-32LE", encoding: utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)}, 4
	case has("\x00\x00\xfe\xff"):
		return Charset{Name: "UTF-32BE", encoding: utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)}, 4
	case has("\xff\xfe"):
		return utf16LE, 2
	case has("\xfe\xff"):
		return utf16BE, 2
	case len(b) >= 4 && b[0] != 0 && b[1] == 0 && b[2] != 0 && b[3] == 0:
		return utf16LE, 0
	case len(b) >= 4 && b[0] == 0 && b[1] != 0 && b[2] == 0 && b[3] != 0:
		return utf16BE, 0
	}
	return Charset{}, 0
}

// Named returns the Charset that a .cpg file, an XML declaration or a user means by name:
// "UTF-8", "1252", "ANSI 1251", "88592", "cp850", "latin1", "Shift_JIS" and the like.
func Named(name string) (Charset, bool) {
	name = strings.ToLower(strings.Trim(name, " \t\r\n\x00\ufeff"))
	bare := strings.NewReplacer("-", "", "_", "", " ", "").Replace(name)
	for _, prefix := range []string{"ansi", "oem", "cp", "windows", "win", "iso", "ibm", "dos"} {
		bare = strings.TrimPrefix(bare, prefix)
	}
	if alias, ok := aliases[bare]; ok {
		name = alias
	} else if part, ok := strings.CutPrefix(bare, "8859"); ok {
		name = "iso-8859-" + part
	} else if n, err := strconv.Atoi(bare); err == nil {
		name = codePageName(n)
	}
	enc, err := htmlindex.Get(name)
	if err != nil || enc == encoding.Replacement {
		if enc, err = ianaindex.IANA.Encoding(name); err != nil || enc == nil {
			return Charset{}, false
		}
	}
	if canonical, err := ianaindex.MIME.Name(enc); err == nil {
		name = canonical
	}
	return Charset{Name: name, encoding: enc}, true
}

var aliases = map[string]string{
	"utf8": "utf-8", "65001": "utf-8", "utf8sig": "utf-8", "utf8bom": "utf-8",
	"932": "shift_jis", "shiftjis": "shift_jis", "936": "gbk", "54936": "gb18030", "949": "euc-kr",
	"euckr": "euc-kr", "eucjp": "euc-jp", "950": "big5", "big5": "big5", "20866": "koi8-r", "koi8r": "koi8-r",
	"21866": "koi8-u", "koi8u": "koi8-u", "874": "windows-874", "10000": "macintosh",
	"macroman": "macintosh", "10007": "x-mac-cyrillic", "latin1": "latin1", "latin2": "latin2", "858": "ibm00858",
}

func codePageName(n int) string {
	switch {
	case 1250 <= n && n <= 1258:
		return "windows-" + strconv.Itoa(n)
	case 28591 <= n && n <= 28605:
		return "iso-8859-" + strconv.Itoa(n-28590)
	}
	return "ibm" + strconv.Itoa(n)
}

func isASCII(b []byte) bool {
	for _, c := range b {
		if c >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

package feature

import (
	"regexp"
	"strconv"

	"github.com/graderoute/graderoute/internal/charset"
)

var xmlEncoding = regexp.MustCompile(`^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)`)

// Text returns the content of the Table's File as UTF-8. Where encoding is the zero Charset,
// it is taken from an XML declaration or detected.
func (t *Table) Text(encoding charset.Charset) ([]byte, error) {
	data, err := t.File.Bytes(MaxLoadedBytes)
	if err != nil {
		return nil, err
	}
	if m := xmlEncoding.FindSubmatch(data[:min(len(data), 200)]); m != nil && !encoding.Known() {
		encoding, _ = charset.Named(string(m[1]))
	}
	text, used, err := charset.Decode(data, encoding)
	if err != nil {
		return nil, Damaged(t.File, "%v", err)
	}
	t.WarnIfGuessed(used)
	return text, nil
}

// WarnIfGuessed tells the user of a code page that was detected rather than declared.
func (t *Table) WarnIfGuessed(c charset.Charset) {
	if c.Guessed {
		t.Warn("the text is not UTF-8 and was read as %s. If names look wrong, export the file as UTF-8.", c.Name)
	}
}

// UniqueField adds a new field, with a number after its name where that is taken, and returns it.
func (t *Table) UniqueField(name string) string {
	unique := name
	for n := 2; t.known[unique] != "" || unique == ""; n++ {
		unique = name + "_" + strconv.Itoa(n)
	}
	return t.Field(unique)
}

package shapefile

import (
	"strings"
	"unicode/utf8"

	"github.com/graderoute/graderoute/geo/internal/archive"
	"github.com/graderoute/graderoute/geo/roads/internal/feature"
	"github.com/graderoute/graderoute/internal/charset"
)

// languages maps a code page to the language bytes of a .dbf that name it.
// 0x57 is absent: it means the code page of whichever computer wrote the file.
var languages = map[string]string{
	"437":   "\x01\x09\x0b\x0d\x0f\x11\x15\x18\x19\x1b",
	"850":   "\x02\x0a\x0e\x10\x12\x14\x16\x1a\x1d\x25\x37",
	"852":   "\x1f\x22\x23\x40\x64\x87",
	"860":   "\x24",
	"863":   "\x1c\x6c",
	"865":   "\x08\x17\x66",
	"866":   "\x26\x65",
	"874":   "\x50\x7c",
	"932":   "\x13\x7b",
	"936":   "\x4d\x7a",
	"949":   "\x4e\x79",
	"950":   "\x4f\x78",
	"1250":  "\xc8",
	"1251":  "\xc9",
	"1252":  "\x03\x58\x59",
	"1253":  "\xcb",
	"1254":  "\xca",
	"1255":  "\x7d",
	"1256":  "\x7e",
	"1257":  "\xcc",
	"10000": "\x04",
	"10007": "\x96",
}

// codePage chooses by the .cpg, then by the language byte, then by the text itself.
func codePage(t *feature.Table, dbf *archive.File, language byte, accented []byte) (charset.Charset, error) {
	if len(accented) == 0 {
		return charset.UTF8, nil
	}
	detected := charset.Detect(accented)
	isUTF8 := detected.Name == charset.UTF8.Name
	if cpg := dbf.Sidecar(".cpg"); cpg != nil {
		name, err := sidecarText(cpg)
		if err != nil {
			return detected, err
		}
		if c, ok := charset.Named(name); ok && (isUTF8 || !strings.HasPrefix(c.Name, "UTF-")) {
			return c, nil
		}
	}
	for name, bytes := range languages {
		// Programs that write UTF-8 often leave the language byte at their default.
		if strings.IndexByte(bytes, language) >= 0 && (!isUTF8 || len(name) == 3 && name[0] == '9') {
			c, _ := charset.Named(name)
			return c, nil
		}
	}
	t.WarnIfGuessed(detected)
	return detected, nil
}

// accentedText returns a sample of the names and values that are not ASCII.
func accentedText(columns []column, cells []cell) []byte {
	const enough = 1 << 20
	var sample []byte
	add := func(text string) {
		if len(sample) >= enough || isASCII(text) {
			return
		}
		if whole := wholeUTF8(text); !isASCII(whole) { // otherwise it may be "Café" in a code page
			text = whole
		}
		sample = append(append(sample, text...), '\n')
	}
	for _, c := range columns {
		add(c.name)
	}
	for _, c := range cells {
		if text, ok := c.value.(string); ok {
			add(text)
		}
	}
	return sample
}

// wholeUTF8 drops the last character of UTF-8 text where a field's width has cut it in two.
func wholeUTF8(text string) string {
	for cut := 1; cut < min(len(text), utf8.UTFMax); cut++ {
		if head, tail := text[:len(text)-cut], text[len(text)-cut:]; !utf8.FullRuneInString(tail) && utf8.ValidString(head) {
			return head
		}
	}
	return text
}

func decode(text string, c charset.Charset) string {
	if c.Name == charset.UTF8.Name {
		text = wholeUTF8(text)
	}
	return c.String([]byte(text))
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf })
}

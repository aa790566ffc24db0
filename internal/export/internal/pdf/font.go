package pdf

import (
	"cmp"
	_ "embed" // for the fonts
	"image/color"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/norm"
)

// Face is a style of Source Sans 3, which covers Latin, Greek and Cyrillic.
type Face int

// The faces.
const (
	Regular Face = iota
	Bold
	Italic
)

var (
	//go:embed fonts/SourceSans3-Regular.ttf
	regularData []byte
	//go:embed fonts/SourceSans3-Bold.ttf
	boldData []byte
	//go:embed fonts/SourceSans3-Italic.ttf
	italicData []byte
)

var faces = [...]struct {
	name string
	data []byte
}{Regular: {"sourcesans", regularData}, Bold: {"sourcesansbold", boldData}, Italic: {"sourcesansitalic", italicData}}

// CapHeight is the height of capitals and figures, as a share of the size.
const CapHeight = 0.66

// missing stands for a character that the font lacks.
const missing = '□'

// advances holds, for each face, the width of each of its characters as a share of the size.
var advances = sync.OnceValue(func() (all [len(faces)]map[rune]float64) {
	for i, face := range faces {
		all[i] = map[rune]float64{}
		parsed, err := sfnt.Parse(face.data)
		if err != nil {
			panic("the embedded font is damaged: " + err.Error())
		}
		var buffer sfnt.Buffer
		for r := ' '; r < 0x3000; r++ {
			if glyph, err := parsed.GlyphIndex(&buffer, r); err == nil && glyph != 0 {
				advance, _ := parsed.GlyphAdvance(&buffer, glyph, fixed.I(1000), font.HintingNone)
				all[i][r] = float64(advance) / 64 / 1000
			}
		}
	}
	return all
})

// Printable returns text on one line, with a box for each character that the font lacks.
func Printable(text string) string {
	widths := advances()[Regular]
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case unicode.In(r, unicode.Cc, unicode.Cf, unicode.Mn):
			return -1
		case widths[r] == 0:
			return missing
		}
		return r
	}, norm.NFC.String(text))
}

// Font is a way of setting text.
type Font struct {
	Face   Face
	Size   float64
	Colour color.RGBA
	Halo   float64 // the width of a white outline
}

// face falls back on Regular for text that the font's own face cannot set.
func (f Font) face(printable string) Face {
	widths := advances()[f.Face]
	if strings.ContainsFunc(printable, func(r rune) bool { return widths[r] == 0 }) {
		return Regular
	}
	return f.Face
}

// Width measures text.
func (f Font) Width(text string) float64 {
	text = Printable(text)
	widths := advances()[f.face(text)]
	width := 0.0
	for _, r := range text {
		width += widths[r]
	}
	return width * f.Size
}

// Fit shortens text to a width, ending it with an ellipsis if need be.
func (f Font) Fit(text string, width float64) string {
	if f.Width(text) <= width {
		return text
	}
	head, _ := f.split(Printable(text), width-f.Width("…"))
	return strings.TrimSpace(head) + "…"
}

// Wrap breaks text into at most so many lines, between words where it can.
func (f Font) Wrap(text string, width float64, most int) []string {
	var lines []string
	for text = strings.TrimSpace(Printable(text)); text != ""; {
		if len(lines) == most-1 {
			return append(lines, f.Fit(text, width))
		}
		head, rest := f.split(text, width)
		if space := strings.LastIndexByte(head, ' '); rest != "" && rest[0] != ' ' && space > 0 {
			head, rest = text[:space], text[space:]
		}
		lines, text = append(lines, head), strings.TrimSpace(rest)
	}
	return lines
}

// split cuts printable text where it passes a width, after one character at least.
func (f Font) split(printable string, width float64) (head, rest string) {
	widths := advances()[f.face(printable)]
	for i, r := range printable {
		if width -= widths[r] * f.Size; width < -1e-6 && i > 0 {
			return printable[:i], printable[i:]
		}
	}
	return printable, ""
}

// Advance returns the width of a printable character.
func (f Font) Advance(r rune) float64 {
	return cmp.Or(advances()[f.Face][r], advances()[Regular][r]) * f.Size
}

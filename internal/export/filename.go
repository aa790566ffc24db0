package export

import (
	"fmt"
	"mime"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// longestStem is in characters, so that a name of four-byte ones stays within 255 bytes.
const longestStem = 50

// GPXName returns the name of a day's GPX file, as "day-01.gpx".
func GPXName(day int) string { return fmt.Sprintf("day-%02d.gpx", day) }

// FileName puts a title before a name of the program's own, as "Elk-Creek-routes.pdf".
// Only the title's letters and digits are kept, so the result is safe on every system.
func FileName(title, name string) string {
	words := strings.FieldsFunc(norm.NFC.String(title), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r)
	})
	stem := []rune(strings.Join(words, "-"))
	if len(stem) == 0 {
		return name
	}
	return strings.TrimRight(string(stem[:min(len(stem), longestStem)]), "-") + "-" + name
}

// Attachment returns the Content-Disposition header that downloads FileName(title, name).
func Attachment(title, name string) string {
	return mime.FormatMediaType("attachment", map[string]string{"filename": FileName(title, name)})
}

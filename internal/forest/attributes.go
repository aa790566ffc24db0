package forest

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// attributes turns the values of a feature into text, leaving out the blank ones.
func attributes(values map[string]any) map[string]string {
	texts := make(map[string]string, len(values))
	for field, value := range values {
		if t := text(value); t != "" {
			texts[field] = t
		}
	}
	// GDAL packs most tags of an OpenStreetMap road, oneway and surface among them, into one field.
	if tags := packedTag.FindAllStringSubmatch(texts["other_tags"], -1); tags != nil {
		delete(texts, "other_tags")
		for _, tag := range tags {
			if value := text(unescape.Replace(tag[2])); texts[tag[1]] == "" && value != "" {
				texts[tag[1]] = value
			}
		}
	}
	return texts
}

var (
	packedTag = regexp.MustCompile(`"([^"]+)"=>"((?:[^"\\]|\\.)*)"`)
	unescape  = strings.NewReplacer(`\"`, `"`, `\\`, `\`)
)

func text(value any) string {
	switch v := value.(type) {
	case nil:
		return ""
	case float64:
		if math.IsNaN(v) || math.IsInf(v, 0) {
			return ""
		}
		return strconv.FormatFloat(v, 'f', -1, 64)
	case string:
		// Fixed-width exports pad with NULs, and macOS writes accents as characters of their own.
		v = norm.NFC.String(strings.TrimFunc(v, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }))
		// An empty cell often comes back from a database or a spreadsheet as one of these.
		for _, blank := range []string{"null", "<null>", "(null)", "n/a", "#n/a"} {
			if strings.EqualFold(v, blank) {
				return ""
			}
		}
		return v
	}
	return fmt.Sprint(value)
}

// number reads a number written with a decimal point or comma.
func number(value string) (float64, bool) {
	n, err := strconv.ParseFloat(strings.NewReplacer(",", ".", "−", "-").Replace(value), 64)
	return n, err == nil && !math.IsNaN(n) && !math.IsInf(n, 0)
}

func isNumber(value string) bool {
	_, ok := number(value)
	return ok
}

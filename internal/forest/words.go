package forest

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// distance writes a length for a sentence.
func distance(metres float64) string {
	switch {
	case metres < 0.05:
		return "under 0.1 m"
	case metres < 9.95:
		return fmt.Sprintf("%.1f m", metres)
	case metres < 999.5:
		return fmt.Sprintf("%.0f m", metres)
	case metres < 99_950:
		return fmt.Sprintf("%.1f km", metres/1000)
	}
	return thousands(int(metres/1000+0.5)) + " km"
}

// count writes a number and its noun, as in "1 road" and "1,200 roads".
func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return thousands(n) + " " + noun
}

func thousands(n int) string {
	if n < 1000 {
		return strconv.Itoa(n)
	}
	return fmt.Sprintf("%s,%03d", thousands(n/1000), n%1000)
}

// words splits text into its words, in lower case and without accents.
func words(text string) []string {
	plain := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(text))
	return strings.FieldsFunc(plain, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// fold reduces text to its letters and digits, so that "Route Name" and "ROUTE_NAME" are the same.
func fold(text string) string { return strings.Join(words(text), "") }

// vocabulary is a set of folded words, each with its place in the list that it was made from.
type vocabulary map[string]int

func newVocabulary(list string) vocabulary {
	v := vocabulary{}
	for i, word := range strings.Fields(list) {
		if !v.has(fold(word)) {
			v[fold(word)] = i
		}
	}
	return v
}

func (v vocabulary) has(folded string) bool {
	_, ok := v[folded]
	return ok
}

// percent writes a share for a sentence, never as zero.
func percent(share float64) string {
	if share < 0.0095 {
		return fmt.Sprintf("%.1f%%", max(100*share, 0.1))
	}
	return fmt.Sprintf("%.0f%%", 100*share)
}

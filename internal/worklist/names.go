package worklist

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"github.com/graderoute/graderoute/internal/forest"
)

var (
	// roadPrefix leaves "CR" and "SH" alone: county road 12 is not forest road 12.
	roadPrefix = regexp.MustCompile(`^(?:(?:national|forest|service|system|development|usfs|nfsr?|fsr?|fdr|fr|nf|` +
		`road|rd|route|rte|rt|number|no|nr|#)[\s.:#-]*)+(\d.*)$`)
	roadSuffix   = regexp.MustCompile(`\s+(?:road|rd\.?)$`)
	numberedRoad = regexp.MustCompile(`^0*(\d+)(?:[.,]0+$)?`)
	decimalMark  = regexp.MustCompile(`(\d)(?:[.,]|\s*[-/_ ]\s*)(\d)`)
	lettersFirst = regexp.MustCompile(`^\pL{1,4}(\d.*)$`)
	numberFirst  = regexp.MustCompile(`^((?:\pL{1,4}[ .-]*)?\d\S*?)[\s:(–-]+(\pL.*?)\)?$`)
)

// fold returns text in the form in which it is compared: one case, single spaces, and none of the
// invisible characters and typographic marks that come with a paste.
func fold(text string) string {
	text = strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Cf, r):
			return -1
		case unicode.Is(unicode.Pd, r):
			return '-'
		case r == '’' || r == '‘':
			return '\''
		}
		return r
	}, cases.Fold().String(norm.NFKC.String(text)))
	return strings.Join(strings.Fields(text), " ")
}

// loose reduces the ways to write one road's number or name to one: "FR 0507,1" to "507.1",
// "105.0" to "105", "200.N" to "200n", "Coney Creek Rd" to "coneycreek".
func loose(text string) string {
	text = roadPrefix.ReplaceAllString(fold(text), "$1")
	text = roadSuffix.ReplaceAllString(text, "")
	text = numberedRoad.ReplaceAllString(text, "$1")
	text = decimalMark.ReplaceAllStringFunc(text, func(m string) string {
		if mark := m[1 : len(m)-1]; mark != "." && mark != "," {
			return m[:1] + "\x01" + m[len(m)-1:]
		}
		return m[:1] + "\x00" + m[len(m)-1:]
	})
	return strings.Map(func(r rune) rune {
		switch {
		case r <= 1:
			return rune(".-"[r])
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			return r
		}
		return -1
	}, norm.NFD.String(text))
}

// directory finds segments by the number or name of their road, however it is written.
type directory struct {
	exact, loose map[string][]int
	bare         map[string][]string // "12" to the loose keys "cr12" and "sh12"
	examples     []string
}

func newDirectory(f *forest.Forest) *directory {
	labels := column{}
	d := &directory{exact: map[string][]int{}, loose: map[string][]int{}, bare: map[string][]string{}}
	for _, role := range []forest.Role{forest.RoleNumber, forest.RoleName} {
		for id := range f.Segments {
			for _, value := range f.Values(&f.Segments[id], role) {
				for label := range strings.SplitSeq(value, ";") { // OpenStreetMap's way to give several
					if labels[label] == nil && len(d.examples) < 5 {
						d.examples = append(d.examples, label)
					}
					labels[label] = append(labels[label], id)
				}
			}
		}
	}
	for label, ids := range labels {
		exact, key := fold(label), loose(label)
		if key == "" {
			continue
		}
		if m := lettersFirst.FindStringSubmatch(key); m != nil && d.loose[key] == nil {
			d.bare[m[1]] = append(d.bare[m[1]], key)
		}
		d.exact[exact], d.loose[key] = append(d.exact[exact], ids...), append(d.loose[key], ids...)
	}
	return d
}

// find returns the segments of the road that entry names, in no order and perhaps with repeats.
func (d *directory) find(entry string) []int {
	if ids := d.findLabel(entry); ids != nil {
		return ids
	}
	m := numberFirst.FindStringSubmatch(strings.TrimSpace(entry)) // "507.1 Coney Creek"
	if m == nil {
		return nil
	}
	numbered, named := d.findLabel(m[1]), d.findLabel(m[2])
	if slices.ContainsFunc(numbered, func(id int) bool { return slices.Contains(named, id) }) {
		return numbered
	}
	return nil
}

func (d *directory) findLabel(label string) []int {
	if ids := d.exact[fold(label)]; ids != nil {
		return ids
	}
	key := loose(label)
	if keys := d.bare[key]; d.loose[key] == nil && len(keys) == 1 && !roadPrefix.MatchString(fold(label)) {
		key = keys[0]
	}
	return d.loose[key]
}

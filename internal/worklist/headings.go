package worklist

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// maxTitleRows is how far down a table its headings are looked for.
const maxTitleRows = 50

// Each list holds patterns for a column's heading, the most telling first. See headingKey.
var (
	valueHeadings = patterns(`iri`, `roughness|rauheit|rauigkeit|rugosidad|rugosite`, `ri|mri|eiri|ciri|bi`,
		`(\w+ )*(iri|roughness) (avg|average|mean)|(avg|average|mean) (iri|roughness).*`,
		`(\w+ )*(iri|roughness|rough)( \w+)*`, `value|reading|rating|index|score|wert|valor|valeur`)
	roadHeadings = patterns(`((forest|fs) )?(road|route|rte|rd|fsr?|fr|nfsr|weg) ?(number|num|no|nr|id|#)s?|rte no`,
		`roads?|routes?|ref|fsr?|fr|nfsr|weg|strasse|camino|chemin`,
		`((forest|fs) )?(road|route|rte|rd|weg) ?names?|names?|nom|nombre`, `numbers?|nummer|numero|no|nr|id`)
	lonHeadings = patterns(`(gps |point )?(lon|long|lng|longitude|longitud|lange|langengrad)( dd| deg| degrees| wgs ?84)?`,
		`(point |utm )?(x|easting|east)|x ?coord\w*|utm e|rechtswert`)
	latHeadings = patterns(`(gps |point )?(lat|latitude|latitud|breite|breitengrad)( dd| deg| degrees| wgs ?84)?`,
		`(point |utm )?(y|northing|north)|y ?coord\w*|utm n|hochwert`)
	startLonHeadings = endHeadings(`start|begin|from`, `lon|long|lng|longitude|x`)
	startLatHeadings = endHeadings(`start|begin|from`, `lat|latitude|y`)
	endLonHeadings   = endHeadings(`end|finish|to`, `lon|long|lng|longitude|x`)
	endLatHeadings   = endHeadings(`end|finish|to`, `lat|latitude|y`)
	pairHeadings     = patterns(`lat(itude)? (lon|long|lng|longitude)|coordinates|position|gps|location`)

	bracketed = regexp.MustCompile(`\(.*?\)|\[.*?\]`)
	camelHump = regexp.MustCompile(`(\p{Ll})(\p{Lu})`)
)

func patterns(sources ...string) (all []*regexp.Regexp) {
	for _, source := range sources {
		all = append(all, regexp.MustCompile(`^(?:`+source+`)$`))
	}
	return all
}

func endHeadings(end, axis string) []*regexp.Regexp {
	return patterns(`(interval )?(` + end + `) ?(` + axis + `)|(` + axis + `) ?(` + end + `)`)
}

// headingKey turns "Start_Lat (°)" and "StartLat" into "start lat".
func headingKey(heading string) string {
	heading = fold(camelHump.ReplaceAllString(bracketed.ReplaceAllString(heading, " "), "$1 $2"))
	return strings.Join(strings.Fields(strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Mn, r):
			return -1
		case unicode.IsLetter(r) || unicode.IsDigit(r) || r == '#':
			return r
		}
		return ' '
	}, norm.NFD.String(heading))), " ")
}

// headed returns the columns whose headings fit, the best first.
func headed(headings []string, patterns []*regexp.Regexp) (columns []int) {
	keys := make([]string, len(headings))
	for i, heading := range headings {
		keys[i] = strings.TrimPrefix(headingKey(heading), "# ")
	}
	for _, pattern := range patterns {
		for i, key := range keys {
			if pattern.MatchString(key) && !slices.Contains(columns, i) {
				columns = append(columns, i)
			}
		}
	}
	return columns
}

// firstHeaded returns -1 where no heading fits.
func firstHeaded(headings []string, patterns []*regexp.Regexp) int {
	return append(headed(headings, patterns), -1)[0]
}

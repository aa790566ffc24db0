package crs

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/graderoute/graderoute/geo/crs/internal/epsg"
	"github.com/graderoute/graderoute/geo/crs/internal/projection"
	"golang.org/x/text/unicode/norm"
)

// Entry is a coordinate system that Search found. FromEPSG accepts its code.
type Entry struct {
	Code int    `json:"code"`
	Name string `json:"name"`
	Area string `json:"area"` // where it is meant to be used
}

// listing is a system with the words it is found by, each between spaces.
type listing struct {
	Entry
	name, alias, area, description string
	demerit                        float64 // orders equally good matches: plain, current systems first
}

// Search returns up to limit usable systems, best first, that match a code or every word of the
// query, in their name or area: "26910", "utm 10n nad83", "oregon north feet", "finland".
func Search(query string, limit int) []Entry {
	const mostWords = 12
	terms := slices.DeleteFunc(words(query), func(w string) bool { return w == "epsg" || w == "esri" })
	if len(terms) == 0 || len(terms) > mostWords {
		return nil
	}
	type hit struct {
		*listing
		score float64
	}
	var hits []hit
	all, phrase := listings(), spaced(terms)
	for i := range all {
		if score := all[i].score(terms, phrase); score > 0 {
			hits = append(hits, hit{&all[i], score - all[i].demerit})
		}
	}
	slices.SortStableFunc(hits, func(a, b hit) int { return cmp.Compare(b.score, a.score) })
	var entries []Entry
	for _, h := range hits[:max(0, min(limit, len(hits)))] {
		entries = append(entries, h.Entry)
	}
	return entries
}

// score is 0 unless every term matches.
func (l *listing) score(terms []string, phrase string) float64 {
	code, total := strconv.Itoa(l.Code), 0.0
	for _, term := range terms {
		whole, start := " "+term+" ", " "+term
		if unicode.IsDigit(rune(term[0])) {
			start = whole // zone 1 is not zone 10
		}
		switch {
		case term == code:
			total += 100
		case strings.Contains(l.name, whole):
			total += 10
		case strings.Contains(l.alias, whole), strings.Contains(l.area, whole):
			total += 8
		case strings.Contains(l.name, start):
			total += 6
		case strings.Contains(l.description, whole):
			total += 5
		case strings.Contains(l.alias, start), strings.Contains(l.area, start), strings.Contains(l.description, start):
			total += 3
		case len(terms) == 1 && strings.HasPrefix(code, term):
			total++
		default:
			return 0
		}
	}
	if l.name == phrase || len(terms) > 2 && strings.HasPrefix(l.alias, phrase) {
		total += 20
	} else if len(terms) > 1 && strings.Contains(l.name, phrase) {
		total += 2
	}
	return total
}

var listings = sync.OnceValue(func() []listing {
	t := epsg.Load()
	uses := map[int]float64{} // a datum with many systems is one that many files are in
	for _, s := range t.Systems {
		uses[s.Datum]++
	}
	var all []listing
	listed := map[string]bool{}
	for _, s := range t.Systems {
		superseded := s.Deprecated && s.Code >= epsg.FirstEsriCode // by EPSG's record of the same system
		if superseded || s.Method != 0 && projection.New(s.Method, s.Parameters, projection.WGS84) == nil {
			continue
		}
		datum := t.Datum(s.Datum)
		l := listing{Entry: Entry{Code: s.Code, Name: s.Name}, name: spaced(words(s.Name)),
			alias:   spaced(words(s.EsriName + " " + initials(s.Name) + " " + synonyms(s))),
			demerit: float64(len(s.Name))/100 + 1/uses[s.Datum]}
		if a := t.Area(s.Area); a != nil {
			l.Area, l.area, l.description = a.Name, spaced(words(a.Name)), spaced(words(a.Description))
			l.demerit += 0.5 / (1 + a.Box.Size()) // a town's own grid is rarely the one
		}
		if s.Deprecated {
			l.Name += " (deprecated)"
			l.demerit += 6
		}
		if s.Code >= epsg.FirstEsriCode || s.HeightUnit != 0 {
			l.demerit += 3
		}
		if !datum.Ellipsoid.Near(projection.WGS84, 0.01) {
			l.demerit += 2.5
		}
		if !listed[l.Name] { // a geographic system has a twin with heights
			all, listed[l.Name] = append(all, l), true
		}
	}
	return all
})

// initials abbreviates a projection's name, as people do with NZTM and BNG.
func initials(name string) string {
	_, name, _ = strings.Cut(name, "/")
	var letters []rune
	for _, word := range words(name) {
		letters = append(letters, []rune(word)[0])
	}
	return strings.TrimRightFunc(string(letters), unicode.IsDigit)
}

// synonyms returns what people call a system although its name does not.
func synonyms(s epsg.System) string {
	switch {
	case s.Method == 0:
		return "geographic latitude longitude lat long lon degrees"
	case s.Unit == 1 && strings.Contains(s.EsriName, "StatePlane"):
		return "state plane metres meters"
	case s.Unit == 1:
		return "metres meters"
	case strings.Contains(s.EsriName, "StatePlane"):
		return "state plane feet foot ft"
	case s.Unit > 0.3 && s.Unit < 0.31:
		return "feet foot ft"
	}
	return ""
}

// words splits text into lower-case runs of letters or of digits, without accents,
// so that "WGS84 UTM10N" and "WGS 84 / UTM zone 10N" share theirs.
func words(text string) []string {
	var b strings.Builder
	var wasDigit bool
	for _, r := range norm.NFD.String(text) {
		digit := unicode.IsDigit(r)
		switch {
		case unicode.Is(unicode.Mn, r):
			continue
		case !digit && !unicode.IsLetter(r):
			r = ' '
		case digit != wasDigit:
			b.WriteByte(' ')
		}
		b.WriteRune(unicode.ToLower(r))
		wasDigit = digit
	}
	return strings.Fields(b.String())
}

func spaced(words []string) string { return " " + strings.Join(words, " ") + " " }

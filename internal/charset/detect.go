package charset

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"
)

// sampleBytes is how much text with accents in it Detect looks at.
const sampleBytes = 16 << 10

// candidate is a code page, with the letters beyond ASCII that each of its languages often uses.
type candidate struct {
	name      string
	alphabets []string
}

var western = []string{"äöüß", "éèêàâçîôûëïœù", "áéíóúñü", "ãõçáéíóúâêô", "åäöé", "æøåé", "àèéìòù", "áéíóúýðþæö"}

var central = []string{"ąćęłńóśźż", "áčďéěíňřšťúůýž", "áäčďéíľňóôšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ"}

const (
	cyrillic = "оеаинтсрвлкмдпуяыгі"
	korean   = "로길도임산리동면군시대천"
)

// candidates are in order of preference: a later one must fit better to be chosen.
var candidates = []candidate{
	{"windows-1252", western},
	{"windows-1250", central},
	{"windows-1251", []string{cyrillic}},
	{"windows-1254", []string{"çğıöşü"}},
	{"windows-1257", []string{"āčēģīķļņšūž", "ąčęėįšųūž"}},
	{"windows-1253", []string{"αοιετνσςηυρπκμλδάέίόή"}},
	{"iso-8859-2", central},
	{"koi8-r", []string{cyrillic}},
	{"ibm866", []string{cyrillic}},
	{"ibm850", western},
	{"macintosh", western},
	{"shift_jis", []string{"林道線号山川谷沢田本大小中東西南北支作業路町村県市国"}},
	{"gbk", []string{"路道街山林县市省区村镇大中东西南北公线河国江"}},
	{"big5", []string{"路道街山林縣市區村鄉鎮大中東西南北公線溪國"}},
	{"euc-kr", []string{korean}},
}

// Detect returns UTF8 for text that is valid as such, and otherwise the code page in which it
// reads most like a language, with Guessed set.
func Detect(text []byte) Charset {
	if utf8.Valid(text) || mostlyUTF8(text) {
		return UTF8
	}
	sample := accentedWords(text)
	var best Charset
	var bestScore float64
	for i, cand := range candidates {
		c, _ := Named(cand.name)
		decoded := []rune(c.String(sample))
		for _, alphabet := range cand.alphabets {
			score := likeness(decoded, alphabet)
			if i > 0 {
				score-- // one odd letter is no reason to leave the commonest code page
			}
			if !best.Known() || score > bestScore {
				best, bestScore = c, score
			}
		}
	}
	best.Guessed = true
	return best
}

// mostlyUTF8 recognises UTF-8 in which a few characters were cut short, as by a field's width.
func mostlyUTF8(text []byte) bool {
	whole, broken := 0, 0
	for len(text) > 0 {
		r, n := utf8.DecodeRune(text)
		if n > 1 {
			whole++
		} else if r == utf8.RuneError {
			broken++
		}
		text = text[n:]
	}
	return whole >= 4*broken
}

// accentedWords returns the words of text that hold a byte beyond ASCII.
func accentedWords(text []byte) []byte {
	var sample []byte
	for len(text) > 0 && len(sample) < sampleBytes {
		end := bytes.IndexAny(text, " \t\r\n,;\"<>")
		if end < 0 {
			end = len(text)
		}
		if word := text[:min(end, sampleBytes)]; !isASCII(word) {
			sample = append(append(sample, word...), ' ')
		}
		text = text[min(end+1, len(text)):]
	}
	return sample
}

// likeness scores how much text looks like the language of alphabet, about one point a byte.
func likeness(text []rune, alphabet string) float64 {
	score, before := 0.0, ' '
	for i, r := range text {
		after := ' '
		if i+1 < len(text) {
			after = text[i+1]
		}
		if r >= utf8.RuneSelf {
			score += runeScore(before, r, after, alphabet)
		}
		before = r
	}
	return score
}

func runeScore(before, r, after rune, alphabet string) float64 {
	common := strings.ContainsRune(alphabet, unicode.ToLower(r))
	besideASCII := isASCIILetter(before) || isASCIILetter(after)
	switch {
	case r == utf8.RuneError || !unicode.IsGraphic(r):
		return -5
	case strings.ContainsRune("°–—’‘“”„«»€½¼¾²³µ·…\u00a0", r):
		if unicode.IsLetter(before) && unicode.IsLetter(after) && !strings.ContainsRune("’–—\u00a0", r) {
			return -1
		}
		return 0.5
	case !unicode.IsLetter(r), 0xff61 <= r && r <= 0xff9f: // the latter are half-width kana
		return -1
	case unicode.In(r, unicode.Han, unicode.Hangul, unicode.Hiragana, unicode.Katakana):
		if besideASCII || alphabet == korean && !unicode.Is(unicode.Hangul, r) {
			return -1
		}
		if common || unicode.In(r, unicode.Hiragana, unicode.Katakana) {
			return 4
		}
		if alphabet == korean {
			return 1.1 // Korean reads as Chinese too, but Chinese seldom as Hangul alone
		}
		return 1
	case unicode.IsUpper(r) && unicode.IsLower(before):
		return -2
	case unicode.Is(unicode.Latin, r):
		if !besideASCII && unicode.IsLetter(before) && unicode.IsLetter(after) {
			return -1 // Latin scripts do not run to three accents in a row
		}
	case besideASCII:
		return -2
	}
	if common {
		return 1
	}
	return 0
}

func isASCIILetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

package table

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/width"
)

var (
	plainNumber   = regexp.MustCompile(`^[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?$`)
	groupedNumber = regexp.MustCompile(`^([-+]?\d{1,3})((?:,\d{3})+\.|(?:\.\d{3})+,|(?:,\d{3}){2,}$|(?:\.\d{3}){2,}$|` +
		`(?:[ ']\d{3})+(?:[.,]|$))(\d*)$`)
	typography = strings.NewReplacer("−", "-", "–", "-", "\u00a0", " ", "\u202f", " ", "\u2009", " ", "’", "'")
	nonDigits  = regexp.MustCompile(`\D`)
)

// Number reads a number with a decimal point or comma, and with thousands marks where they cannot
// be taken for one: 1,234 is a little over one.
func Number(text string) (float64, bool) {
	text = strings.TrimPrefix(strings.TrimSpace(typography.Replace(width.Fold.String(text))), "'")
	if !plainNumber.MatchString(text) {
		m := groupedNumber.FindStringSubmatch(text)
		if m == nil {
			return 0, false
		}
		text = m[1] + nonDigits.ReplaceAllString(m[2], "") + "." + m[3]
	}
	v, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return v, err == nil && !math.IsInf(v, 0)
}

var degrees = regexp.MustCompile(`(?i)^([NSEW])?\s*(-)?(\d+(?:[.,]\d+)?)\s*[°º]?` +
	`(?:\s*(\b\d+(?:[.,]\d+)?)\s*['′]?(?:\s*(\b\d+(?:[.,]\d+)?)\s*(?:"|″|”|'')?)?)?\s*([NSEW])?$`)

// Degrees reads an angle as a GPS unit shows it: 105.5° W, N40 07.387 or 40°07'23.2"N.
func Degrees(text string) (float64, bool) {
	m := degrees.FindStringSubmatch(strings.TrimSpace(typography.Replace(text)))
	if m == nil || m[1] != "" && m[6] != "" {
		return 0, false
	}
	whole, _ := Number(m[3])
	minutes, _ := Number(m[4])
	seconds, _ := Number(m[5])
	angle := whole + minutes/60 + seconds/3600
	if m[2] != "" || strings.ContainsAny(m[1]+m[6], "SWsw") {
		angle = -angle
	}
	return angle, minutes < 60 && seconds < 60 && angle <= 360 && angle >= -360
}

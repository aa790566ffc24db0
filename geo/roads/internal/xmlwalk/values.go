package xmlwalk

import (
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/roads/internal/feature"
)

// Number returns NaN for text that is not a number. A decimal comma is accepted.
func Number(text string) float64 {
	v, err := strconv.ParseFloat(strings.Replace(strings.TrimSpace(text), ",", ".", 1), 64)
	if err != nil {
		return math.NaN()
	}
	return v
}

// Time returns the zero Time for text that is not a date and time. With no zone it is UTC.
func Time(text string) time.Time {
	text = strings.Replace(text, " ", "T", 1)
	for _, layout := range []string{time.RFC3339, "2006-01-02T15:04:05", "2006-01-02T15:04:05Z0700", "2006-01-02T15:04:05Z07"} {
		if t, err := time.Parse(layout, text); err == nil {
			return t
		}
	}
	return time.Time{}
}

// Position returns the lon and lat attributes.
func (e Element) Position() (orb.Point, error) {
	p := orb.Point{Number(e.Attr("lon")), Number(e.Attr("lat"))}
	if !feature.Finite(p[0]) || !feature.Finite(p[1]) {
		return p, e.w.table.Invalid("line %d has the position lat=%.30q lon=%.30q, which is not two numbers. "+
			"Export the file again.", e.Line(), e.Attr("lat"), e.Attr("lon"))
	}
	return p, nil
}

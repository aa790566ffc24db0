package plan

import (
	"fmt"
	"math"
)

// Units are those that distances and heights are shown in.
type Units string

// The systems of units.
const (
	Metric Units = "metric"
	US     Units = "us"
)

// Lengths of the US units.
const (
	FootM = 0.3048
	MileM = 1609.344
)

// Distance writes a length along a road, as "850 m", "1.2 km", "300 ft" or "0.8 mi".
func (u Units) Distance(metres float64) string {
	switch {
	case u == US && metres < 0.1*MileM:
		return fmt.Sprintf("%.0f ft", roundShort(metres/FootM))
	case u == US:
		return fmt.Sprintf("%.1f mi", metres/MileM)
	case metres < 995:
		return fmt.Sprintf("%.0f m", roundShort(metres))
	default:
		return fmt.Sprintf("%.1f km", metres/1000)
	}
}

// roundShort rounds to tens, except where that would lose a very short length.
func roundShort(length float64) float64 {
	if length < 20 {
		return length
	}
	return math.Round(length/10) * 10
}

// Duration writes a time to the minute, as "7 h 05 min" or "45 min".
func Duration(seconds float64) string {
	minutes := int(math.Round(seconds / 60))
	if minutes < 60 {
		return fmt.Sprintf("%d min", minutes)
	}
	return fmt.Sprintf("%d h %02d min", minutes/60, minutes%60)
}

// Clock writes the time of day, as "07:30", for seconds after midnight.
func Clock(seconds float64) string {
	minutes := int(math.Round(seconds / 60))
	return fmt.Sprintf("%02d:%02d", minutes/60%24, minutes%60)
}

package export

import (
	"math"
	"slices"
	"strconv"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/simplify"

	"github.com/graderoute/graderoute/internal/export/itinerary"
	"github.com/graderoute/graderoute/internal/plan"
)

// garminPoints is the most that older Garmin units hold in a track.
const garminPoints = 500

// garminTolerancesM are tried in turn. A track simplified beyond the last would leave the road.
var garminTolerancesM = []float64{0, 1, 2, 3, 5, 7}

// garminParts fits a day into one track if it can, and otherwise splits it, where a leg ends
// if one is near. Each part starts on the last point of the one before.
func garminParts(day *plan.Day) [][]gpxPoint {
	var points []gpxPoint
	var legEnds []int
	for _, toleranceM := range garminTolerancesM {
		if points, legEnds = trackPoints(day, toleranceM); len(points) <= garminPoints {
			break
		}
	}
	var parts [][]gpxPoint
	first := 0
	for len(points)-first > garminPoints {
		last := first + garminPoints - 1
		if after, _ := slices.BinarySearch(legEnds, last+1); after > 0 && legEnds[after-1] > first+garminPoints/2 {
			last = legEnds[after-1]
		}
		parts = append(parts, points[first:last+1])
		first = last
	}
	return append(parts, points[first:])
}

// trackPoints joins a day's legs and gives the index at which each ends. It simplifies
// pass by pass, so that junctions and the ends of spurs survive.
func trackPoints(day *plan.Day, toleranceM float64) (points []gpxPoint, legEnds []int) {
	for _, leg := range day.Legs {
		offset := 0
		for _, pass := range itinerary.Passes(&leg) {
			for _, i := range keptPoints(pass, toleranceM) {
				point := newGPXPoint(pass[i])
				if len(leg.HeightsM) == len(leg.Line) {
					point.Height = strconv.FormatFloat(float64(leg.HeightsM[offset+i]), 'f', 1, 32)
				}
				if n := len(points); n == 0 || points[n-1].Lat != point.Lat || points[n-1].Lon != point.Lon {
					points = append(points, point)
				}
			}
			offset += len(pass) - 1
		}
		legEnds = append(legEnds, len(points)-1)
	}
	return points, legEnds
}

// keptPoints returns the indexes of the points that hold a line within toleranceM of itself.
func keptPoints(line orb.LineString, toleranceM float64) []int {
	const degreeM = orb.EarthRadius * math.Pi / 180
	east := degreeM * math.Cos(line[0].Lat()*math.Pi/180)
	metres := make(orb.LineString, len(line))
	for i, p := range line {
		metres[i] = orb.Point{p.Lon() * east, p.Lat() * degreeM}
	}
	simple := metres
	if toleranceM > 0 {
		simple = simplify.DouglasPeucker(toleranceM).LineString(metres.Clone())
	}
	var kept []int
	for i, p := range metres {
		if len(kept) < len(simple) && p == simple[len(kept)] {
			kept = append(kept, i)
		}
	}
	return kept
}

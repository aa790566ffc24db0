package forest

import (
	"strings"

	"github.com/graderoute/graderoute/geo/network"
)

var (
	yeses = newVocabulary("yes y true t 1 ja j oui si sim tak ano да")
	noes  = newVocabulary("no n false f 0 none nein non não nee nei nej nie ne нет")

	forwards  = newVocabulary("ft forward forwards fwd with oneway from_to positive same_direction sens_direct direct")
	backwards = newVocabulary("tf backward backwards back reverse reversed against to_from negative opposite_direction sens_inverse inverse")
	bothWays  = newVocabulary(`b both two_way 2_way both_ways both_directions bidirectional reversible alternating
		double double_sens doble beide`)

	// Geofabrik's extracts of OpenStreetMap have these fields.
	geofabrikFields = newVocabulary("fclass")
)

// oneWayReader returns a reader for the values of a one-way field, which says whether it understood.
// What a single letter means depends on the other values of the field.
func (t tally) oneWayReader(field string, roads int) func(value string) (network.Direction, bool) {
	fromTo, esri := t.codesFromTo(field), t.holds(field, "ft") || t.holds(field, "tf")
	// A shapefile's yes and no are T and F. But among mostly blank cells, F may as well mean "from".
	falses, blanks := t[field]["F"]+t[field]["f"], roads
	for _, n := range t[field] {
		blanks -= n
	}
	doubtful := falses > 0 && blanks > falses
	return func(value string) (network.Direction, bool) {
		word := fold(value)
		if n, ok := number(value); ok {
			direction, known := map[float64]network.Direction{1: network.Forward, -1: network.Backward, 0: network.Both}[n]
			return direction, known
		}
		switch {
		case word == "f" && fromTo:
			return network.Forward, true
		case word == "t" && fromTo:
			return network.Backward, true
		case doubtful && (word == "f" || word == "t"):
			return network.Unstated, false
		case word == "n" && esri: // closed both ways in Esri's coding, but often meant as "no"
			return network.Unstated, false
		case yeses.has(word), forwards.has(word):
			return network.Forward, true
		case backwards.has(word):
			return network.Backward, true
		case noes.has(word), bothWays.has(word):
			return network.Both, true
		}
		return network.Unstated, false
	}
}

// codesFromTo reports whether a field is coded F, T and B: from the start, to it, and both ways.
func (t tally) codesFromTo(field string) bool {
	return t.holds(field, "b") && (t.holds(field, "f") || t.holds(field, "t")) || t.hasAny(geofabrikFields)
}

func (t tally) holds(field, lower string) bool {
	return t[field][lower] > 0 || t[field][strings.ToUpper(lower)] > 0
}

// impliesOneWay reports whether OpenStreetMap takes a road to be one-way without saying so.
func impliesOneWay(r Road) bool {
	junction := r.Attributes["junction"]
	return junction == "roundabout" || junction == "circular" || r.Attributes["highway"] == "motorway"
}

package crs

import (
	"slices"
	"testing"
)

func TestSearchPutsTheLikelySystemFirst(t *testing.T) {
	for query, want := range map[string]int{
		"26910": 26910, "EPSG:2154": 2154, "nad83 utm 10n": 26910, "UTM zone 10N NAD83(2011)": 6339, "wgs84": 4326,
		"WGS 84 UTM33S": 32733, "british national grid": 27700, "bc albers": 3005, "web mercator": 3857, "lambert 93": 2154,
		"NAD_1983_StatePlane_Washington_South_FIPS_4602_Feet": 2286, "nad83 state plane oregon north feet": 2269,
		"nad27 utm 1n": 26701, "dhdn gauss-krüger 4": 31468, "nztm": 2193, "sweref99 tm": 3006,
	} {
		if got := Search(query, 3); len(got) == 0 || got[0].Code != want {
			t.Errorf("%q: %v, want %d first", query, got, want)
		}
	}
}

func TestSearchByArea(t *testing.T) {
	for query, want := range map[string]int{"finland": 3067, "switzerland": 2056, "québec": 32198, "new zealand": 2193, "oregon": 2992, "sweden": 3006} {
		if got := Search(query, 20); !slices.ContainsFunc(got, func(e Entry) bool { return e.Code == want }) {
			t.Errorf("%q: %v, want %d among them", query, got, want)
		}
	}
}

func TestSearchLimits(t *testing.T) {
	for query, want := range map[string]int{"": 0, " / ": 0, "atlantis": 0, "equal earth greenwich": 0, "utm": 7} {
		if got := Search(query, 7); len(got) != want {
			t.Errorf("%q: %v, want %d", query, got, want)
		}
	}
}

package demo

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geojson"
)

// The made-up land is pinned to the globe by its north-west cell, so that its files are like any others.
var corner = orb.Point{-123.85, 44.42}

// Metres in a degree at that latitude.
const eastM, northM = 79740, 111120

const wgs84 = `GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]`

func lonLat(p orb.Point) orb.Point {
	return orb.Point{math.Round((corner[0]+p[0]/eastM)*1e6) / 1e6, math.Round((corner[1]-p[1]/northM)*1e6) / 1e6}
}

// asciiGrid writes the land in square cells of longitude and latitude.
func asciiGrid(land *grid) []byte {
	size := land.cellM / northM
	width, height := float64(land.columns-1)*land.cellM/eastM, float64(land.rows-1)*size
	columns := int(math.Ceil(width/size)) + 1
	text := fmt.Appendf(nil, "ncols %d\nnrows %d\nxllcenter %.9f\nyllcenter %.9f\ncellsize %.12f\n",
		columns, land.rows, corner[0], corner[1]-height, size)
	for row := range land.rows {
		for column := range columns {
			metres := land.at(float64(column)*size/width, float64(row)*size/height)
			text = append(strconv.AppendFloat(text, metres, 'f', 1, 64), ' ')
		}
		text[len(text)-1] = '\n'
	}
	return text
}

var (
	firstWords = strings.Fields(`Alder Bear Beaver Cedar Cougar Coyote Eagle Elk Fern Fir Grouse Hawk Hazel Hemlock
		Heron Huckleberry Lupine Maple Marten Mink Moss Osprey Otter Owl Quail Raven Salal Salmon Sorrel Spruce
		Thistle Trillium Trout Willow Wren Yew`)
	secondWords = map[int][]string{
		mainline:  {"Creek Road", "Ridge Road", "Mainline"},
		collector: {"Road", "Fork Road", "Gulch Road", "Butte Road"},
		spur:      {"Spur", "Landing", "Knob Spur", "Flat Spur", "Point Spur", "Saddle Spur"},
	}
	surfaces = map[int]string{county: "asphalt", mainline: "gravel", collector: "gravel", spur: "native"}
)

// roadsGeoJSON writes a feature for each stretch between junctions, as a road inventory has.
func roadsGeoJSON(roads []*road, land *grid, random *rand.Rand) ([]byte, error) {
	collection := geojson.NewFeatureCollection()
	wear, taken := noise(random, 6), map[string]bool{"": true}
	for i, r := range roads {
		name, class := "", strconv.Itoa(r.class)
		if r.class == county {
			name, class = "River Highway", "county"
		}
		for try := 0; taken[name]; try++ {
			second := secondWords[r.class][random.IntN(len(secondWords[r.class]))]
			if r.link {
				second = "Tie"
			}
			if name = firstWords[random.IntN(len(firstWords))] + " " + second; try > 20 {
				name += " " + strconv.Itoa(try/10)
			}
		}
		taken[name] = true
		own := random.NormFloat64()
		stops := slices.Concat([]int{0}, slices.Sorted(slices.Values(r.junctions)), []int{len(r.line) - 1})
		for s, end := range stops[1:] {
			var line orb.LineString
			for _, p := range r.line[stops[s] : end+1] {
				line = append(line, lonLat(p))
			}
			// Roughness, from 1 to 5, is alike within a road and within a district.
			roughness := 2.1 + 0.7*float64(r.class) + 1.8*wear.at(land.place(land.cellAt(r.line[end]))) + 0.6*own + 0.3*random.NormFloat64()
			feature := geojson.NewFeature(line)
			feature.Properties = geojson.Properties{
				"NAME": name, "ROAD_NO": strconv.Itoa(100 + i), "CLASS": class, "SURFACE": surfaces[r.class],
				"ONEWAY": map[bool]string{true: "yes", false: "no"}[r.oneWay], "ROUGHNESS": min(max(math.Round(roughness), 1), 5),
			}
			collection.Append(feature)
		}
	}
	return collection.MarshalJSON()
}

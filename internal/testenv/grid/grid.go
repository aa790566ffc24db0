// Package grid makes up a road network of any size, for benchmarks.
package grid

import (
	"encoding/binary"
	"encoding/json"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geojson"

	"github.com/graderoute/graderoute/internal/ground"
)

// Centre is the middle of the network, and a good depot.
var Centre = orb.Point{-103.5, 44.5}

const (
	spacingM  = 150 // so that a grader reaches any of 100,000 segments within a day
	edgesEach = 8
)

// Roads returns a connected lattice of winding roads that imports as the given number of segments,
// 400,000 at most. One end in twenty falls short of its junction, and one road in fifty is there twice.
// The field lot, from 0 to 49, picks an evenly spread fiftieth of the segments.
func Roads(segments int) *geojson.FeatureCollection {
	random, scale := rand.New(rand.NewPCG(1, 1)), ground.ScaleAt(Centre[1])
	side := int(math.Ceil(math.Sqrt(float64(segments)/1.7))) + 1
	at := func(x, y float64) orb.Point {
		x, y = (x-float64(side)/2)*spacingM, (y-float64(side)/2)*spacingM
		return ground.Round(scale.Move(Centre, x+30*math.Sin(y/410), y+30*math.Sin(x/370)))
	}
	roads, made := geojson.NewFeatureCollection(), 0
	add := func(x, y, dx, dy float64, name string) {
		if made == segments {
			return
		}
		line, bend := make(orb.LineString, edgesEach+1), 0.2*(random.Float64()-0.5)
		for i := range line {
			t := float64(i) / edgesEach
			aside := bend * math.Sin(2*math.Pi*t)
			line[i] = at(x+t*dx+aside*dy, y+t*dy+aside*dx)
		}
		if line[0], line[edgesEach] = at(x, y), at(x+dx, y+dy); random.IntN(10) == 0 {
			line[0] = ground.Round(ground.Along(line, 2))
		}
		road := geojson.NewFeature(line)
		road.Properties = geojson.Properties{"name": name, "class": 1 + made%3, "surface": "gravel", "lot": made % 50}
		roads.Append(road)
		if made++; random.IntN(50) == 0 {
			roads.Append(road)
		}
	}
	for y := 0; made < segments; y++ {
		for x := range side {
			if y > 0 && (x == 0 || random.IntN(4) > 0) {
				add(float64(x), float64(y-1), 0, 1, "Ridge Road "+strconv.Itoa(x))
			}
			if x > 0 {
				add(float64(x-1), float64(y), 1, 0, "Creek Road "+strconv.Itoa(y))
			}
		}
	}
	return roads
}

// Write puts the Roads and an SRTM tile of rolling hills into dir, and returns their paths.
func Write(dir string, segments int) (roadsPath, demPath string, err error) {
	roadsPath, demPath = filepath.Join(dir, "grid.geojson"), filepath.Join(dir, "N44W104.hgt")
	text, err := json.Marshal(Roads(segments))
	if err != nil {
		return "", "", err
	}
	if err := os.WriteFile(roadsPath, text, 0o600); err != nil {
		return "", "", err
	}
	const cells = 1201
	tile := make([]byte, 0, 2*cells*cells)
	for row := range cells {
		for column := range cells {
			heightM := 1500 + 70*math.Sin(float64(row)/9) + 50*math.Sin(float64(column)/11+float64(row)/40)
			tile = binary.BigEndian.AppendUint16(tile, uint16(heightM))
		}
	}
	return roadsPath, demPath, os.WriteFile(demPath, tile, 0o600)
}

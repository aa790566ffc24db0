// Package demo makes up a forest, and writes it as files for the ordinary importer.
package demo

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/worklist"
)

// Name is the demo's title. It says that the forest is not a real one.
const Name = "Demo forest (made up)"

const (
	seed      = 2007
	roadsFile = "made-up-roads.geojson"
	landName  = "made-up-terrain"
)

type madeForest struct {
	files map[string][]byte
	depot orb.Point
}

var made = sync.OnceValues(func() (madeForest, error) { return generate(seed) })

func generate(seed uint64) (madeForest, error) {
	random := rand.New(rand.NewPCG(seed, 0))
	land := makeTerrain(random)
	roads := makeRoads(land, random)
	lines, err := roadsGeoJSON(roads, land, random)
	middle, highway := land.centre(land.rows/2*land.columns+land.columns/2), roads[0]
	yard := slices.MinFunc(highway.junctions, func(a, b int) int {
		return int(planar.Distance(highway.line[a], middle) - planar.Distance(highway.line[b], middle))
	})
	return madeForest{
		files: map[string][]byte{roadsFile: lines, landName + ".asc": asciiGrid(land), landName + ".prj": []byte(wgs84)},
		depot: lonLat(highway.line[yard]),
	}, err
}

// Write puts the demo's road and elevation files into a folder.
func Write(dir string) (forest.Sources, error) {
	demo, err := made()
	if err != nil {
		return forest.Sources{}, err
	}
	for name, content := range demo.files {
		if err := os.WriteFile(filepath.Join(dir, name), content, 0o644); err != nil {
			return forest.Sources{}, err
		}
	}
	return forest.Sources{
		Roads: []forest.RoadFile{{Path: filepath.Join(dir, roadsFile)}},
		DEMs:  []forest.DEMFile{{Path: filepath.Join(dir, landName+".asc")}},
	}, nil
}

// Setup returns what makes the imported demo ready to plan: a depot, and the roads that the
// paper's roughness rule selects.
func Setup(f *forest.Forest) (worklist.List, plan.Settings) {
	demo, _ := made() // Write has reported any failure
	settings := plan.DefaultSettings()
	settings.Graders[0].Depot = &demo.depot
	// The rule fails only on roads with no roughness, and then nothing is selected.
	rough, _ := worklist.Select(f, nil, worklist.Rule{Kind: worklist.KindRoughness, Preset: "paper"})
	return worklist.List{}.WithSelected(rough.Segments), settings
}

package main

import (
	"math"
	"os/exec"
	"strings"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geojson"

	"github.com/graderoute/graderoute/internal/ground"
	"github.com/graderoute/graderoute/internal/testenv"
)

func TestPlanGradesEachSelectedRoadOfSpearfishSouthOnce(t *testing.T) {
	roads := testenv.Shared(t, "forests", "spearfish-south", "roads.shp")
	w := planned(t, t.TempDir(), "--roads", roads, "--dem", testenv.Shared(t, "forests", "spearfish-south", "sfdem.tif"),
		"--depot=-103.75,44.43", "--grade", "cat=4,5", "--iterations", "5000")
	w.wantClosedWalks(t, 8*3600)
	if hours := (w.TotalS - w.TurnS) / 3600; hours < 42 || hours > 47 || len(w.Unserved) > 0 {
		t.Errorf("%.1f hours before turn-arounds, and %+v left out", hours, w.Unserved)
	}

	// GDAL reads the selected roads for itself.
	text, err := exec.Command(testenv.Program(t, "ogr2ogr"), "-f", "GeoJSON", "-t_srs", "EPSG:4326", "-where", "cat IN (4, 5)", "/vsistdout/", roads).Output()
	if err != nil {
		t.Fatal(err)
	}
	selected, err := geojson.UnmarshalFeatureCollection(text)
	if err != nil {
		t.Fatal(err)
	}
	var graded []orb.LineString
	gradedM, selectedM := 0.0, 0.0
	for _, leg := range w.legs {
		if line := leg.Geometry.(orb.LineString); leg.Properties["action"] == "grade" {
			graded, gradedM = append(graded, line), gradedM+ground.Length(line)
		}
	}
	index := ground.NewIndex(graded)
	for _, road := range selected.Features {
		line := road.Geometry.(orb.LineString)
		selectedM += ground.Length(line)
		for metres := 0.0; metres < ground.Length(line); metres += 20 {
			if p := ground.Along(line, metres); index.Nearest(p).DistanceM > 20 {
				t.Fatalf("the road at %v is not graded", p)
			}
		}
	}
	// All of it is covered and no more length is graded than there is, so none is graded twice.
	if math.Abs(gradedM-selectedM) > 30 || math.Abs(w.GradedM-selectedM) > 30 {
		t.Errorf("%.0f m selected, %.0f m drawn as graded, %.0f m reported", selectedM, gradedM, w.GradedM)
	}
}

func TestPlanWorksOnEachRealForest(t *testing.T) {
	for name, flags := range map[string]string{
		"bayreuth":   "--roads @north-bayreuth.osm.gz --dem @N49E011.hgt.zip --dem @N50E011.hgt.zip --depot 11.55,50.02 --grade tracktype=grade5",
		"andorra":    "--roads @andorra-2025-01-19.osm.pbf --dem @N42E001.hgt.zip --depot 1.52,42.51 --grade tracktype=grade4",
		"swellendam": "--roads @roads_33S.shp --dem @srtm_41_19.tif --depot 20.44,-34.03 --grade TYPE=tertiary",
		"spearfish":  "--roads @roads.shp --dem @sfdem.tif --depot -103.75,44.43 --grade cat=4",
	} {
		t.Run(name, func(t *testing.T) {
			args := strings.Fields(flags)
			for i, arg := range args {
				if file, isFile := strings.CutPrefix(arg, "@"); isFile {
					args[i] = testenv.Shared(t, "forests", name, file)
				}
			}
			w := planned(t, t.TempDir(), args...)
			if w.GradedM < 3000 {
				t.Fatalf("only %.0f m is graded: %s", w.GradedM, w.errs)
			}
			w.wantClosedWalks(t, 8*3600)
		})
	}
}

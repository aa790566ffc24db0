package main

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// inspected runs inspect on a file with the given content.
func inspected(t *testing.T, name, content string, flags ...string) (out, errs string, status int) {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	var stdout, stderr strings.Builder
	status = run(t.Context(), append([]string{"inspect", path}, flags...), console{&stdout, &stderr})
	return stdout.String(), stderr.String(), status
}

// On the equator 0.01° is 1,113.2 m east and 1,105.7 m north. The spur stops 3.3 m short.
const shortSpur = `{"type": "FeatureCollection", "features": [
	{"type": "Feature", "properties": {"name": "Elk\u001b[2J", "lanes": 2}, "geometry": {"type": "LineString", "coordinates": [[10, 0], [10.01, 0]]}},
	{"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": [[10.005, 0.00003], [10.005, 0.01]]}},
	{"type": "Feature", "properties": {}, "geometry": null}]}`

func TestInspectRoadsAsJSON(t *testing.T) {
	for snap, want := range map[string]struct {
		segments, components int
		lengthM              float64
	}{"5": {3, 1, 2218.9}, "0": {2, 2, 2215.6}} {
		out, errs, status := inspected(t, "roads.geojson", shortSpur, "--json", "--snap", snap)
		var got struct {
			CRS      string
			Features int
			LengthM  float64 `json:"length_m"`
			First    [2]float64
			Values   map[string]any `json:"first_attributes"`
			Network  map[string]float64
		}
		if err := json.Unmarshal([]byte(out), &got); err != nil || status != 0 {
			t.Fatal(err, errs)
		}
		if got.CRS == "" || got.Features != 2 || math.Abs(got.LengthM-2215.6) > 0.1 || got.First != [2]float64{10, 0} || got.Values["lanes"] != 2.0 ||
			got.Network["vertices"] != 4 || int(got.Network["segments"]) != want.segments || int(got.Network["components"]) != want.components ||
			math.Abs(got.Network["length_m"]-want.lengthM) > 0.1 {
			t.Errorf("--snap %s: %s", snap, out)
		}
	}
}

func TestInspectRoadsAsText(t *testing.T) {
	out, errs, _ := inspected(t, "roads.geojson", shortSpur)
	if !strings.Contains(out, "T-junctions made: 1") || !strings.Contains(out, "gap of 3.3 m at Elk") || strings.Contains(out, "\x1b") || errs != "" {
		t.Error(out, errs)
	}
}

const fourCells = "ncols 2\nnrows 2\nxllcorner -104\nyllcorner 44\ncellsize 0.001\nNODATA_value -9999\n900 910\n920 -9999\n"

func TestInspectElevations(t *testing.T) {
	out, errs, _ := inspected(t, "hills.asc", fourCells, "--json", "--at", "-103.9995,44.0015", "--at=-103.9985,44.0005", "--at", "5,5")
	if got := strings.Join(strings.Fields(out), ""); !strings.Contains(got, `"size":[2,2],"elevations":[900,null,null]`) {
		t.Error(out, errs)
	}
	if out, _, _ := inspected(t, "hills.asc", fourCells, "--at", "-103.9995,44.0015"); !strings.Contains(out, "900.00 m") {
		t.Error(out)
	}
}

func TestInspectRefusals(t *testing.T) {
	for phrase, args := range map[string][]string{
		"--at":        {"hills.asc", fourCells, "--at", "44.4"},
		"holds roads": {"roads.geojson", shortSpur, "--at", "10,0"},
		"negative":    {"roads.geojson", shortSpur, "--snap=-2"},
		"cut.geojson": {"cut.geojson", shortSpur[:200]},
		"notes.txt":   {"notes.txt", "hello"},
	} {
		if out, errs, status := inspected(t, args[0], args[1], args[2:]...); status == 0 || out != "" || !strings.Contains(errs, phrase) {
			t.Errorf("status %d, %q, %q; want a failure that mentions %q", status, out, errs, phrase)
		}
	}
}

func TestInspectDescribesAFileOfPaths(t *testing.T) {
	const paths = `<osm version="0.6"><node id="1" lat="0" lon="10"/><node id="2" lat="0" lon="10.01"/>
		<way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="footway"/></way></osm>`
	out, errs, status := inspected(t, "walk.osm", paths, "--json")
	if status != 0 || !strings.Contains(out, `"features": 1`) || !strings.Contains(out, `"segments": 0`) || !strings.Contains(errs, "only paths") {
		t.Error(out, errs)
	}
}

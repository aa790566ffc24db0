package forest_test

import (
	"archive/zip"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
)

func zipped(t *testing.T, members map[string]string) string {
	var content strings.Builder
	z := zip.NewWriter(&content)
	for name, text := range members {
		w, err := z.Create(name)
		if err == nil {
			_, err = w.Write([]byte(text))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := z.Close(); err != nil {
		t.Fatal(err)
	}
	return content.String()
}

// drop sorts files with the given contents, and returns the names of the roads and of the DEMs.
func drop(t *testing.T, files map[string]string) (roads, dems string, err error) {
	dir := t.TempDir()
	var paths []string
	for _, name := range slices.Sorted(maps.Keys(files)) {
		paths = append(paths, filepath.Join(dir, name))
		if err := os.WriteFile(filepath.Join(dir, name), []byte(files[name]), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	roadFiles, demFiles, err := forest.Sort(paths)
	for _, f := range roadFiles {
		roads += filepath.Base(f.Path) + " "
	}
	for _, f := range demFiles {
		dems += filepath.Base(f.Path) + " "
	}
	return roads, dems, err
}

func TestSort(t *testing.T) {
	type files = map[string]string
	lines, grid := geoJSON(t, road(nil, 0, 0, 100, 0)), gridText(func(x, _ float64) float64 { return 900 + x })
	outline := geoJSON(t, feature(nil, "Polygon", []any{points(0, 0, 100, 0, 0, 100, 0, 0)}))
	for name, c := range map[string]struct {
		files       files
		roads, dems string
	}{
		"a whole folder": {files{"Roads.SHP": "x", "roads.dbf": "x", "roads.shx": "x", "roads.prj": "x", "roads.shp.xml": "<metadata/>", "._Roads.SHP": "x",
			"dem.tif": "x", "dem.tfw": "x", "dem.tif.aux.xml": "<PAMDataset/>", "dem.tif.vat.dbf": "x", "README.txt": "x", ".DS_Store": "x", "info.json": `{"title": "x"}`},
			"Roads.SHP ", "dem.tif "},
		"told by content":         {files{"export.json": lines, "hills.txt": grid}, "export.json ", "hills.txt "},
		"a zip of roads":          {files{"a.zip": zipped(t, files{"gis/r.geojson": lines})}, "a.zip ", ""},
		"a zip of elevations":     {files{"a.zip": zipped(t, files{"h.asc": grid})}, "", "a.zip "},
		"a zip of both":           {files{"a.zip": zipped(t, files{"h.asc": grid, "r.geojson": lines})}, "a.zip ", "a.zip "},
		"a tile with its outline": {files{"a.zip": zipped(t, files{"h.asc": grid, "footprint.geojson": outline})}, "", "a.zip "},
	} {
		if roads, dems, err := drop(t, c.files); roads != c.roads || dems != c.dems || err != nil {
			t.Errorf("%s: roads %q, DEMs %q, %v", name, roads, dems, err)
		}
	}
	for phrase, bad := range map[string]files{
		"roads.shp":                     {"roads.dbf": "x", "other.geojson": lines},
		"roads.prj only gives":          {"roads.prj": "x"},
		"plan.docx":                     {"plan.docx": "x", "other.geojson": lines},
		"notes.txt: this is not a road": {"notes.txt": "x"},
		"DXF":                           {"survey.dxf": "x"},
		"cut.json":                      {"cut.json": lines[:len(lines)-9], "other.geojson": lines},
	} {
		_, _, err := drop(t, bad)
		wantFault(t, err, fault.Invalid, phrase)
	}
}

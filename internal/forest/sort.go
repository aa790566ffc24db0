package forest

import (
	"archive/zip"
	"bytes"
	"io"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/graderoute/graderoute/geo/dem"
	"github.com/graderoute/graderoute/geo/roads"
	"github.com/graderoute/graderoute/internal/fault"
)

var (
	roadExtensions = strings.Fields(".shp .gpkg .geojson .geojsonl .geojsons .ndjson .jsonl .kml .kmz .gpx .osm .pbf")
	demExtensions  = strings.Fields(".tif .tiff .hgt .asc")
	// sidecarExtensions belong to another file of the same name, and are read through it or not at all.
	sidecarExtensions = strings.Fields(`.dbf .shx .prj .cpg .sbn .sbx .qix .qpj .fbn .fbx .ain .aih .ixs .mxs .fix .cst
		.tfw .tifw .wld .ovr .rrd .aux .msk .gpkg-wal .gpkg-shm .gpkg-journal`)
	// clutterExtensions come along when a whole folder is chosen: styles, metadata and notes.
	clutterExtensions = strings.Fields(".xml .json .txt .md .pdf .htm .html .png .jpg .jpeg .qml .qmd .sld .lyr .lyrx .lock .ini .db .properties .ds_store")
)

// Sort tells road files from elevation files among those that a user brings, and skips the sidecars
// and notes that come with them. A zip may be both. It fails on a file that it can make nothing of.
func Sort(paths []string) (roadFiles []RoadFile, dems []DEMFile, err error) {
	var sidecars, mains []string
	var clutter error
	for i, p := range paths {
		name := filepath.Base(p)
		ext := extension(name)
		switch {
		case slices.Contains(paths[:i], p), strings.HasPrefix(name, "._"): // macOS adds those
			continue
		case slices.Contains(sidecarExtensions, ext):
			sidecars = append(sidecars, p)
			continue
		case slices.Contains(roadExtensions, ext):
			roadFiles = append(roadFiles, RoadFile{Path: p})
		case slices.Contains(demExtensions, ext) || dem.IsElevation(p):
			dems = append(dems, DEMFile{Path: p})
			if zipHoldsRoads(p) {
				roadFiles = append(roadFiles, RoadFile{Path: p})
			}
		case zipHoldsRoads(p):
			roadFiles = append(roadFiles, RoadFile{Path: p})
		default:
			// The reader goes by content, and knows what to say of other formats.
			_, err := roads.Read(p, roads.Options{})
			if code := fault.CodeOf(err); err == nil || code == fault.NeedsCRS || code == fault.NeedsLayer {
				roadFiles = append(roadFiles, RoadFile{Path: p})
			} else if isClutter(p) {
				clutter = err
				continue
			} else {
				return nil, nil, err
			}
		}
		mains = append(mains, p)
	}
	for _, p := range sidecars {
		if !slices.ContainsFunc(mains, func(main string) bool { return belongs(p, main) }) {
			return nil, nil, orphan(filepath.Base(p))
		}
	}
	if len(mains) == 0 && clutter != nil {
		return nil, nil, clutter
	}
	return roadFiles, dems, nil
}

// isClutter reports whether a file that could not be read as roads can be passed over.
// JSON or XML that starts like a road file is a damaged one, and must not be.
func isClutter(p string) bool {
	if !slices.Contains(clutterExtensions, extension(p)) {
		return false
	}
	file, err := os.Open(p)
	if err != nil {
		return false
	}
	defer file.Close()
	head, err := io.ReadAll(io.LimitReader(file, 16<<10))
	return err == nil && !roadMarks.Match(bytes.ReplaceAll(head, []byte{0}, nil)) // it may be UTF-16
}

var roadMarks = regexp.MustCompile(`"(features|Feature|FeatureCollection|LineString|MultiLineString)"|<(gpx|kml|osm)\b`)

// extension returns a name's extension in lower case, looking past that of gzip or bzip2.
func extension(name string) string {
	return path.Ext(strings.TrimSuffix(strings.TrimSuffix(strings.ToLower(name), ".gz"), ".bz2"))
}

func stem(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }

// belongs reports whether a sidecar is named after main, as roads.prj and dem.tif.vat.dbf are.
func belongs(sidecar, main string) bool {
	return strings.HasPrefix(strings.ToLower(filepath.Base(sidecar)), strings.ToLower(stem(filepath.Base(main)))+".")
}

func orphan(name string) error {
	switch extension(name) {
	case ".prj":
		return inFile(name, fault.Invalid, "%s only gives the coordinate system of another file. Choose it together with %s.shp, .shx and .dbf, or with its elevation grid.", name, stem(name))
	case ".tfw", ".tifw", ".wld", ".ovr", ".rrd", ".aux", ".msk":
		return inFile(name, fault.Invalid, "%s only goes with an elevation file. Choose it together with the .tif of the same name.", name)
	case ".gpkg-wal", ".gpkg-shm", ".gpkg-journal":
		return inFile(name, fault.Invalid, "%s is a working file of a GeoPackage. Close the GIS, then choose %s.gpkg.", name, stem(name))
	}
	return inFile(name, fault.Invalid, "%s is only one part of a shapefile, and the lines are in %s.shp. Choose the .shp, .shx, .dbf and .prj together, or a zip of them.", name, stem(name))
}

// zipHoldsRoads reports whether p is a zip with a road file in it. The outline that comes with an
// elevation tile is not one.
func zipHoldsRoads(p string) bool {
	z, _ := zip.OpenReader(p) // odd names give an error and a reader both
	if z == nil {
		return false
	}
	defer z.Close()
	holds := func(extensions []string) bool {
		return slices.ContainsFunc(z.File, func(m *zip.File) bool { return slices.Contains(extensions, extension(m.Name)) })
	}
	if !holds(append([]string{".json", ".zip"}, roadExtensions...)) {
		return false
	}
	if !dem.IsElevation(p) {
		return true
	}
	_, err := roads.Read(p, roads.Options{})
	if err == nil || fault.CodeOf(err) != fault.Invalid {
		return true
	}
	// A road file that is damaged is left for Import to complain of.
	return holds(roadExtensions) && !strings.Contains(err.Error(), "polygon") && !strings.Contains(err.Error(), "point")
}

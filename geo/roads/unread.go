package roads

import (
	"errors"
	"path"
	"slices"
	"strings"

	"github.com/graderoute/graderoute/geo/internal/archive"
	"github.com/graderoute/graderoute/geo/roads/internal/feature"
	"github.com/graderoute/graderoute/internal/fault"
)

const (
	readFormats = "Roads are read from shapefile, GeoJSON, GeoPackage, KML, KMZ, GPX and OpenStreetMap files."
	viaQGIS     = "Open it in QGIS, right-click the road layer and choose Export > Save Features As > GeoPackage."
	viaArcGIS   = "In ArcGIS, right-click the road layer and choose Data > Export Features to make a shapefile; " +
		"or in QGIS choose Export > Save Features As > GeoPackage."
)

// otherFormat is a format that users bring and we do not read.
type otherFormat struct {
	name, advice string
	extensions   string   // separated by spaces
	starts       []string // its first bytes; or "<" and the name of its root element
}

var otherFormats = []otherFormat{
	{"a Git LFS pointer in place of the data", "Download the file itself.", "", []string{"version https://git-lfs"}},
	{"an Esri file geodatabase", viaArcGIS, ".gdb .gdbtable .gdbtablx .gdbindexes .atx .spx .freelist", nil},
	{"an Esri personal or mobile geodatabase", viaArcGIS, ".mdb .accdb .geodatabase", []string{"\x00\x01\x00\x00Standard "}},
	{"an ArcGIS map, layer file or package", viaArcGIS, ".lyr .lyrx .lpk .lpkx .mxd .aprx .mpk .mpkx .mmpk .ppkx", nil},
	{"an ArcInfo coverage", viaQGIS, ".e00 .adf", []string{"EXP  0"}},
	{"a QGIS project or style", viaQGIS, ".qgs .qgz .qml .qlr .qmd", []string{"<qgis"}},
	{"an AutoCAD DXF drawing", viaQGIS, ".dxf", []string{"AutoCAD Binary DXF", "  0\r\nSECTION", "  0\nSECTION"}},
	{"an AutoCAD DWG drawing", "Save it as DXF. " + viaQGIS, ".dwg", []string{"AC10"}},
	{"a MicroStation DGN drawing", viaQGIS, ".dgn", nil},
	{"a MapInfo TAB or MIF file", viaQGIS, ".tab .mif .mid .map .id", []string{"!table"}},
	{"GML", viaQGIS, ".gml .gfs", []string{"<FeatureCollection"}},
	{"FlatGeobuf", viaQGIS, ".fgb", []string{"fgb\x03"}},
	{"GeoParquet", viaQGIS, ".parquet .geoparquet", []string{"PAR1"}},
	{"a set of map tiles", "Ask for the road layer that it was made from.", ".mbtiles .pmtiles .mvt .vtpk .tpk", nil},
	{"a Garmin FIT or TCX recording", "Export it as GPX from Garmin Connect or BaseCamp.", ".fit .tcx",
		[]string{"<TrainingCenterDatabase"}},
	{"an OpenStreetMap change or o5m file", "Download the area as .osm.pbf.", ".o5m .osc", []string{"<osmChange"}},
	{"an archive other than zip", "Unpack it and choose the files inside.", ".7z .rar .tar .tgz .xz .zst",
		[]string{"7z\xbc\xaf", "Rar!"}},
	{"an elevation model or a picture", "Add it as elevation. " + readFormats, ".tif .tiff .hgt .asc .img .dem",
		[]string{"II*\x00", "MM\x00*", "II+\x00", "MM\x00+", "ncols", "NCOLS"}},
	{"a lidar point cloud", readFormats, ".las .laz", []string{"LASF"}},
	{"a PDF or a picture of a map", "Ask for the GIS layer that it was drawn from.", ".pdf .png .jpg .jpeg",
		[]string{"%PDF", "\x89PNG", "\xff\xd8\xff"}},
	{"a table", "If it has a column of WKT lines, add it to QGIS as delimited text and export it as a GeoPackage.",
		".csv .tsv .xlsx .xls .ods", nil},
	{"a web page", "The download may have needed a login: download the file again.", ".html .htm",
		[]string{"<html", "<HTML"}},
}

// unread explains a file that starts with text and is in no format that we read.
func unread(f *archive.File, text string) error {
	if text == "" {
		return f.Fault(fault.Invalid, "the file is empty. Export or copy it again.")
	}
	root := "<" + rootElement(text)
	for _, format := range otherFormats {
		if slices.ContainsFunc(format.starts, func(s string) bool { return s == root || strings.HasPrefix(text, s) }) {
			return format.refuse(f, "this is")
		}
	}
	if format, ok := formatOf(f.Ext()); ok {
		return format.refuse(f, "this is")
	}
	if f.Ext() == ".zip" || slices.Contains(roadExtensions, f.Ext()) {
		return feature.Damaged(f, "it does not start as a %s file does", f.Ext())
	}
	return f.Fault(fault.Invalid, "this is not a road file. %s", readFormats)
}

// unreadZip explains a zip in which no road file was found.
func unreadZip(f *archive.File, z *archive.Zip) error {
	if format, ok := formatOf(f.Ext()); ok {
		return format.refuse(f, "this is")
	}
	for _, m := range z.Files {
		if slices.Contains(shapefileParts[:2], m.Ext()) {
			return lonePart(m)
		}
	}
	for _, format := range otherFormats {
		for _, m := range z.Files {
			if format.has(m.Ext()) || format.has(strings.ToLower(path.Ext(path.Dir(m.Name)))) {
				return format.refuse(f, "it holds")
			}
		}
	}
	return f.Fault(fault.Invalid, "it holds no road file. %s", readFormats)
}

func formatOf(ext string) (otherFormat, bool) {
	i := slices.IndexFunc(otherFormats, func(format otherFormat) bool { return format.has(ext) })
	return otherFormats[max(i, 0)], i >= 0
}

func (o otherFormat) has(ext string) bool { return slices.Contains(strings.Fields(o.extensions), ext) }

func (o otherFormat) refuse(f *archive.File, verb string) error {
	return f.Fault(fault.Invalid, "%s %s", verb, o.explanation())
}

func (o otherFormat) explanation() string {
	return o.name + ", from which roads are not read. " + o.advice
}

// openPath is archive.OnDisk, but names a format that comes as a folder, as a geodatabase does.
func openPath(name string) (*archive.File, error) {
	f, err := archive.OnDisk(name)
	if e, ok := errors.AsType[*fault.Error](err); ok && e.Code == fault.Invalid {
		if format, ok := formatOf(strings.ToLower(path.Ext(e.File))); ok {
			e.Message = e.File + ": this is " + format.explanation()
		}
	}
	return f, err
}

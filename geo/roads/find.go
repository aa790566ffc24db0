package roads

import (
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/graderoute/graderoute/geo/internal/archive"
	"github.com/graderoute/graderoute/geo/roads/internal/feature"
	"github.com/graderoute/graderoute/geo/roads/internal/geojson"
	"github.com/graderoute/graderoute/geo/roads/internal/gpkg"
	"github.com/graderoute/graderoute/geo/roads/internal/osm"
	"github.com/graderoute/graderoute/geo/roads/internal/shapefile"
	"github.com/graderoute/graderoute/internal/charset"
	"github.com/graderoute/graderoute/internal/fault"
)

const (
	headBytes  = 16 << 10 // room for comments before an XML root
	maxPacking = 3        // levels of zip and gzip within each other
)

var (
	xmlProlog = regexp.MustCompile(`(?s)^(\s+|<\?.*?\?>|<!--.*?-->|<![^-][^>]*>)*`)
	xmlRoot   = regexp.MustCompile(`^<(?:[\w.-]+:)?([\w.-]+)`)
	jsonStart = regexp.MustCompile(`(?s)^([\s\x1e]+|//[^\n]*|/\*.*?\*/)*(\{|\[\s*[{\]])`)
)

// shapefileParts are the extensions that belong with a .shp.
var shapefileParts = []string{".dbf", ".shx", ".prj", ".cpg", ".sbn", ".sbx", ".qix", ".qpj"}

// finder finds the layers of a file, and keeps open what it takes to read them.
type finder struct {
	options    Options
	encoding   charset.Charset
	unpackLeft int64 // bytes
	layered    bool  // the file is of a kind that can have several layers
	open       []io.Closer
}

func (d *finder) close() {
	for _, c := range slices.Backward(d.open) {
		_ = c.Close()
	}
}

// layers tells the format of f by its content, and returns its layers.
func (d *finder) layers(f *archive.File, packing int) ([]feature.Source, error) {
	if slices.Contains(shapefileParts, f.Ext()) {
		shp := f.Sidecar(".shp")
		if shp == nil {
			return nil, lonePart(f)
		}
		f = shp
	}
	head, err := f.Head(headBytes)
	if err != nil {
		return nil, err
	}
	one := func(read func() (*feature.Table, error)) ([]feature.Source, error) {
		return []feature.Source{{Name: f.Stem(), Read: read}}, nil
	}
	text := charset.Peek(head)
	switch root := rootElement(text); {
	case packing == maxPacking && (archive.IsZip(head) || archive.IsCompressed(head)):
		return nil, f.Fault(fault.TooLarge, "it is packed more than %d levels deep. Unpack it first.", maxPacking)
	case archive.IsZip(head):
		return d.zipLayers(f, packing+1)
	case archive.IsCompressed(head):
		return d.layers(f.Decompress(), packing+1)
	case shapefile.Is(head):
		read := func() (*feature.Table, error) { return shapefile.Read(f, d.encoding) }
		return []feature.Source{{Name: f.Stem(), Holds: shapefile.Holds(head), Read: read}}, nil
	case gpkg.Is(head):
		p, err := gpkg.Open(f)
		if err != nil {
			return nil, err
		}
		d.open, d.layered = append(d.open, p), true
		return p.Layers()
	case osm.IsPBF(head):
		return one(func() (*feature.Table, error) { return osm.ReadPBF(f, d.options.KeepUndrivable) })
	case root == "osm":
		return one(func() (*feature.Table, error) { return osm.ReadXML(f, d.options.KeepUndrivable) })
	case root == "gpx":
		return one(func() (*feature.Table, error) { return d.readGPX(f, []*archive.File{f}) })
	case root == "kml" || root == "Document" || root == "Folder" || root == "Placemark":
		return one(func() (*feature.Table, error) { return d.readKML(f, []*archive.File{f}) })
	case jsonStart.MatchString(text) && f.Ext() != ".lyrx":
		return one(func() (*feature.Table, error) { return geojson.Read(f, d.encoding) })
	}
	return nil, unread(f, text)
}

// rootElement returns the local name of the first element, or "" if text is not XML.
func rootElement(text string) string {
	if m := xmlRoot.FindStringSubmatch(text[len(xmlProlog.FindString(text)):]); m != nil {
		return m[1]
	}
	return ""
}

func lonePart(f *archive.File) error {
	return f.Fault(fault.Invalid, "this is only one part of a shapefile, and the lines are in %s.shp. "+
		"Choose the .shp, .shx, .dbf and .prj together, or a zip of them.", strings.TrimSuffix(f.Stem(), ".shp"))
}

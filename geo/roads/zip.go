package roads

import (
	"path"
	"slices"
	"strings"

	"github.com/graderoute/graderoute/geo/internal/archive"
	"github.com/graderoute/graderoute/geo/roads/internal/feature"
	"github.com/graderoute/graderoute/geo/roads/internal/gpx"
	"github.com/graderoute/graderoute/geo/roads/internal/kml"
	"github.com/graderoute/graderoute/internal/fault"
)

// maxZipped is the most road files that one zip may hold.
const maxZipped = 1000

// roadExtensions pick the members of a zip that are looked at.
var roadExtensions = []string{
	".shp", ".gpkg", ".geojson", ".geojsonl", ".geojsons", ".ndjson", ".jsonl", ".json",
	".kml", ".kmz", ".gpx", ".osm", ".pbf",
}

// zipLayers returns a layer for each road file in a zip. The KML files of a KMZ make one layer,
// and so does a zip of GPX files.
func (d *finder) zipLayers(f *archive.File, packing int) ([]feature.Source, error) {
	z, err := f.Unzip(d.unpackLeft)
	if err != nil {
		return nil, err
	}
	d.open = append(d.open, z)
	members, err := d.roadMembers(f, z)
	if err != nil {
		return nil, err
	}
	if len(members) == 0 {
		return nil, unreadZip(f, z)
	}
	for ext, read := range map[string]func(*archive.File, []*archive.File) (*feature.Table, error){
		".kml": d.readKML, ".gpx": d.readGPX,
	} {
		if !slices.ContainsFunc(members, func(m *archive.File) bool { return m.Ext() != ext }) {
			return []feature.Source{{Name: f.Stem(), Read: func() (*feature.Table, error) { return read(f, members) }}}, nil
		}
	}
	d.layered = true
	var sources []feature.Source
	var paths []string
	for _, m := range members {
		found, err := d.layers(m, packing)
		if err != nil && (len(members) == 1 || fault.CodeOf(err) == fault.TooLarge) {
			return nil, err
		} else if err != nil && slices.Contains(roadExtensions, m.Ext()) {
			found = []feature.Source{{Name: m.Stem(), Read: func() (*feature.Table, error) { return nil, err }}}
		}
		for _, source := range found {
			full := m.Name
			if source.Name != m.Stem() {
				full += "/" + source.Name
			}
			sources, paths = append(sources, source), append(paths, full)
		}
	}
	if len(sources) == 0 {
		return nil, unreadZip(f, z)
	}
	nameApart(sources, paths)
	return sources, nil
}

// roadMembers returns the members that may hold roads, and counts them against the limits.
func (d *finder) roadMembers(f *archive.File, z *archive.Zip) (members []*archive.File, err error) {
	for _, m := range z.Files {
		ext := m.Ext()
		if ext == ".gz" || ext == ".bz2" {
			ext = strings.ToLower(path.Ext(m.Stem()))
		}
		if ext != ".zip" && !slices.Contains(roadExtensions, ext) || ext == ".json" && !mentionsGeometry(m) {
			continue
		}
		size := m.Size
		if ext != m.Ext() {
			size = max(size, feature.MaxLoadedBytes) // unknown until it is unpacked
		}
		if d.unpackLeft -= size; d.unpackLeft < 0 {
			return nil, f.Fault(fault.TooLarge, "it unpacks to more than the limit of %d MB. Zip only the roads.",
				feature.MaxUnpackedBytes>>20)
		}
		if members = append(members, m); len(members)+len(d.open) > maxZipped+1 {
			return nil, f.Fault(fault.TooLarge, "it holds more than %d map files. Zip only the roads.", maxZipped)
		}
	}
	return members, nil
}

// mentionsGeometry tells GeoJSON from the metadata that data portals put beside it.
func mentionsGeometry(m *archive.File) bool {
	head, err := m.Head(headBytes)
	text := strings.ReplaceAll(string(head), "\x00", "")
	return err != nil || m.Ext() != ".json" || slices.ContainsFunc([]string{`"features"`, `"Feature"`, `LineString"`,
		`"geometryType"`}, func(word string) bool { return strings.Contains(text, word) })
}

// nameApart gives layers that share a name their paths in the zip instead.
func nameApart(sources []feature.Source, paths []string) {
	uses := map[string]int{}
	for _, source := range sources {
		uses[source.Name]++
	}
	for i, source := range sources {
		if uses[source.Name] > 1 {
			sources[i].Name = paths[i]
		}
	}
}

func (d *finder) readGPX(whole *archive.File, parts []*archive.File) (*feature.Table, error) {
	t := feature.NewWGS84(whole)
	for _, t.File = range parts {
		if err := gpx.Read(t, d.encoding); err != nil {
			return nil, err
		}
	}
	t.File = whole
	return t, nil
}

func (d *finder) readKML(whole *archive.File, parts []*archive.File) (*feature.Table, error) {
	t := feature.NewWGS84(whole)
	inside := map[string]bool{}
	for _, part := range parts {
		inside[strings.ToLower(part.Name)] = true
	}
	outside := 0
	for _, t.File = range parts {
		links, err := kml.Read(t, d.encoding)
		if err != nil {
			return nil, err
		}
		for _, link := range links {
			if !inside[strings.ToLower(path.Join(path.Dir(t.File.Name), link))] {
				outside++
			}
		}
	}
	t.File = whole
	const advice = "Save the linked places themselves as KML or KMZ."
	if outside > 0 && t.Holds&d.options.wanted() == 0 {
		return nil, t.Invalid("it holds no lines, only a network link to data elsewhere, which is not fetched. " + advice)
	} else if outside > 0 {
		t.Warn("its network links were not followed. " + advice)
	}
	return t, nil
}

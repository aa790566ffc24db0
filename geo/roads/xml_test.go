package roads_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/paulmach/orb"
	"golang.org/x/text/encoding/unicode"

	"github.com/graderoute/graderoute/geo/roads"
	"github.com/graderoute/graderoute/internal/fault"
)

const (
	kmlLine = `<LineString><coordinates>-105.5,40,0 -105.4,40.1,0</coordinates></LineString>`
	kmlFile = `<?xml version="1.0" encoding="UTF-8"?><kml xmlns="http://www.opengis.net/kml/2.2"><Document><Folder>` +
		`<name>Gravel</name><Placemark><name>Peña &amp; Co</name><ExtendedData><Data name="class"><displayName>Class</displayName>` +
		`<value>4</value></Data></ExtendedData>` + kmlLine + `</Placemark></Folder></Document></kml>`
	gpxFile = `<gpx><wpt lat="40" lon="-105"/><trk><name>Loop</name><extensions><ogr:class>4</ogr:class></extensions><trkseg>` +
		`<trkpt lat="40" lon="-105.5"><ele>2000</ele><time>2025-05-01T08:00:00-06:00</time></trkpt>` +
		`<trkpt lat="40.001" lon="-105.5"><ele>2010</ele><time>2025-05-01T14:01:00.5Z</time></trkpt></trkseg></trk>` +
		`<rte><rtept lat="1" lon="2"><extensions><gpxx:RoutePointExtension><gpxx:rpt lat="3" lon="4"/></gpxx:RoutePointExtension>` +
		`</extensions></rtept><rtept lat="5" lon="6"/></rte></gpx>`
	osmFile = `<osm><way id="7"><nd ref="1"/><nd ref="2"/><nd ref="99"/><nd ref="3"/><nd ref="4"/><tag k="highway" v="track"/>` +
		`<tag k="oneway" v="-1"/></way><way id="8"><nd ref="1"/><nd ref="3"/><tag k="highway" v="path"/></way>` +
		`<way id="9" action="delete"><nd ref="1"/><nd ref="4"/><tag k="highway" v="track"/></way>` +
		`<way id="10"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="1"/><tag k="highway" v="service"/><tag k="area" v="yes"/></way>` +
		`<node id="4" lat="4" lon="1"/><node id="1" lat="1" lon="1"/><node id="2" lat="2" lon="1"/><node id="3" lat="3" lon="1"/></osm>`
)

func TestKMLHoweverItIsSaved(t *testing.T) {
	want := []roads.Road{{Feature: 1, Lines: []roads.Line{{Points: orb.LineString{{-105.5, 40}, {-105.4, 40.1}}}},
		Attributes: map[string]any{"Name": "Peña & Co", "class": "4", "Folder": "Gravel"}}}
	replace := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(kmlFile) }
	for name, content := range map[string]string{
		"clean.kml":    kmlFile,
		"spaced.xml":   "\ufeff\r\n" + replace("-105.5,40,0 ", "\r\n-105.5, 40 ,0\t", "?><kml", "?><!-- <gpx> --><kml"),
		"bare.kml":     replace("&amp;", "&"),
		"latin.kml":    replace("UTF-8", "ISO-8859-1", "ñ", "\xf1"),
		"resaved.kml":  replace("ñ", "\xf1"),
		"utf16.kml":    utf16(t, kmlFile, unicode.LittleEndian, unicode.UseBOM),
		"prefixed.kml": replace("<Placemark", "<k:Placemark", "</Placemark", "</k:Placemark"),
		"raised.kml":   replace(",0", ",5", "<coordinates>", "<altitudeMode>relativeToGround</altitudeMode><coordinates>"),
		"roads.kmz":    files{"doc.kml": kmlFile, "files/icon.png": "\x89PNG"}.zipped(t),
	} {
		t.Run(name, func(t *testing.T) { equal(t, "roads", mustRead(t, name, content).Roads, want) })
	}
}

func TestKMLAttributeTableFromArcGIS(t *testing.T) {
	table := `<html><head><META http-equiv="Content-Type"></head><body><table><tr><td>CONEY CREEK</td></tr><tr><td><table>` +
		`<tr><th>Field Name</th><th>Field Value</th></tr><tr><td>RTE_NO</td><td>507.1</td></tr>` +
		`<tr bgcolor="#D4E4F3"><td>SURFACE</td><td>NAT &amp; AGG</td></tr><tr><td>LANES</td><td>&lt;Null&gt;</td></tr>` +
		`</table></td></tr></table></body><script>var a = "<td>";</script></html>`
	layer := mustRead(t, "r.kml", `<kml><Placemark><description><![CDATA[`+table+`]]></description>`+kmlLine+`</Placemark></kml>`)
	equal(t, "attributes", layer.Roads[0].Attributes, map[string]any{"RTE_NO": "507.1", "SURFACE": "NAT & AGG"})
	equal(t, "fields", layer.Fields, []string{"RTE_NO", "SURFACE", "LANES"})
}

func TestBadKML(t *testing.T) {
	_, err := read(t, "r.kml", `<kml><NetworkLink><Link><href>roads/latest.kml</href></Link></NetworkLink></kml>`)
	wantFault(t, err, fault.Invalid, "only a network link")
	_, err = read(t, "r.kml", strings.Replace(kmlFile, "-105.4,40.1", "-105,4,40,1", 1))
	wantFault(t, err, fault.Invalid, "decimal points")
}

func TestGPXTracksAndRoutes(t *testing.T) {
	layer := mustRead(t, "r.gpx", gpxFile)
	track := layer.Roads[0].Lines[0]
	equal(t, "attributes", layer.Roads[0].Attributes, map[string]any{"name": "Loop", "class": "4"})
	equal(t, "heights", track.HeightsM, []float64{2000, 2010})
	equal(t, "time taken", track.Times[1].Sub(track.Times[0]), 60500*time.Millisecond)
	equal(t, "route", layer.Roads[1].Lines, []roads.Line{{Points: orb.LineString{{2, 1}, {4, 3}, {6, 5}}}})
	equal(t, "roads in a zip of two", len(mustRead(t, "r.zip", files{"a.gpx": gpxFile, "b.GPX": gpxFile}.zipped(t)).Roads), 4)
}

func TestARecordingIsNotJoinedAcrossAJump(t *testing.T) {
	text := "<gpx><trk><trkseg>"
	for i, lat := range []float64{40, 40.0005, 40.001, 40.05, 40.0505, 40.051} {
		text += fmt.Sprintf(`<trkpt lat="%g" lon="-105"><time>2025-05-01T1%d:00:%d0Z</time></trkpt>`, lat, i/3, i)
	}
	layer := mustRead(t, "r.gpx", text+"</trkseg></trk></gpx>")
	equal(t, "parts and metres", fmt.Sprintf("%d %.0f", len(layer.Roads[0].Lines), lengthM(layer)), "2 222")
	wantWarning(t, layer, "left as gaps")
}

func TestOSMKeepsDrivableWaysAndTheirGaps(t *testing.T) {
	layer := mustRead(t, "r.osm", osmFile)
	equal(t, "roads", layer.Roads, []roads.Road{{Feature: 1,
		Lines:      []roads.Line{{Points: orb.LineString{{1, 1}, {1, 2}}}, {Points: orb.LineString{{1, 3}, {1, 4}}}},
		Attributes: map[string]any{"osm_id": "7", "highway": "track", "oneway": "-1"}}})
	wantWarning(t, layer, "past the edge of the extract")

	layer, err := files{"r.osm": osmFile}.read(t, "r.osm", roads.Options{KeepUndrivable: true})
	check(t, err)
	equal(t, "undrivable", []bool{layer.Roads[0].Undrivable, layer.Roads[1].Undrivable}, []bool{false, true})
}

func TestOSMFromOverpass(t *testing.T) {
	const way = `<way id="1"><nd ref="1" lat="1" lon="2"/><nd ref="2" lat="3" lon="4"/><tag k="highway" v="track"/></way>`
	equal(t, "line", mustRead(t, "interpreter", "<osm>"+way+"</osm>").Roads[0].Lines[0].Points, orb.LineString{{2, 1}, {4, 3}})
	for body, words := range map[string]string{
		way + "<remark>runtime error: Query timed out</remark>":                    "stopped before",
		`<way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="track"/></way>`: "not their nodes",
		strings.Replace(way, "track", "steps", 1):                                  "no ways that can be driven",
	} {
		_, err := read(t, "r.osm", "<osm>"+body+"</osm>")
		wantFault(t, err, fault.Invalid, words)
	}
}

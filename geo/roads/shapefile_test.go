package roads_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"maps"
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/crs"
	"github.com/graderoute/graderoute/geo/roads"
	"github.com/graderoute/graderoute/internal/fault"
)

func littleEndian(values ...any) string {
	var buf bytes.Buffer
	for _, v := range values {
		if n, ok := v.(int); ok {
			v = int32(n)
		}
		_ = binary.Write(&buf, binary.LittleEndian, v)
	}
	return buf.String()
}

func bigEndian(values ...int) (text string) {
	for _, v := range values {
		text += string(binary.BigEndian.AppendUint32(nil, uint32(v)))
	}
	return text
}

// shapefile returns roads.shp and its sidecars in WGS84, with one name for each record.
func shapefile(shapeType int, records []string, names ...string) files {
	var shp, shx string
	for i, record := range records {
		shx += bigEndian(50+len(shp)/2, len(record)/2)
		shp += bigEndian(i+1, len(record)/2) + record
	}
	header := func(body string) string {
		return bigEndian(9994, 0, 0, 0, 0, 0, 50+len(body)/2) + littleEndian(1000, shapeType, [8]float64{}) + body
	}
	dbf := "\x03\x7d\x01\x01" + littleEndian(len(names), uint16(65), uint16(21), [20]byte{}) +
		"name\x00\x00\x00\x00\x00\x00\x00C\x00\x00\x00\x00\x14" + strings.Repeat("\x00", 15) + "\r"
	for _, name := range names {
		dbf += (" " + name + strings.Repeat(" ", 20))[:21]
	}
	return files{"roads.shp": header(shp), "roads.shx": header(shx), "roads.dbf": dbf, "roads.prj": "EPSG:4326"}
}

func polyLine(xy ...float64) string { return littleEndian(3, [4]float64{}, 1, len(xy)/2, 0, xy) }

func twoRoads() files {
	return shapefile(3, []string{polyLine(10, 50, 10.1, 50), polyLine(10.1, 50, 10.1, 50.1)}, "Upper", "Lower")
}

func (f files) with(name, content string) files {
	changed := maps.Clone(f)
	if changed[name] = content; content == "" {
		delete(changed, name)
	}
	return changed
}

func (f files) renamed(rename func(string) string) files {
	moved := files{}
	for name, content := range f {
		moved[rename(name)] = content
	}
	return moved
}

func TestAShapefileHoweverItArrives(t *testing.T) {
	want, err := twoRoads().read(t, "roads.shp", roads.Options{})
	check(t, err)
	equal(t, "second road", want.Roads[1], roads.Road{Feature: 2, Attributes: map[string]any{"name": "Lower"},
		Lines: []roads.Line{{Points: orb.LineString{{10.1, 50}, {10.1, 50.1}}}}})

	inFolder := twoRoads().renamed(func(name string) string { return `GIS\2025/` + strings.Replace(name, ".dbf", ".DBF", 1) })
	inFolder["__MACOSX/GIS/._roads.shp"], inFolder["metadata.json"], inFolder["GIS/roads.shp.xml"] = "junk", `{"title": 1}`, "<a/>"
	maps.Copy(inFolder, shapefile(1, []string{littleEndian(1, 10.0, 50.0)}, "Gate").renamed(func(n string) string { return "gates" + n[5:] }))
	for name, f := range map[string]files{
		"ROADS.SHP":   twoRoads().renamed(strings.ToUpper),
		"Roads.shp":   twoRoads().with("roads.shp", "").with("Roads.shp", twoRoads()["roads.shp"]),
		"roads.shp":   twoRoads().with("roads.shx", ""),
		"roads.dbf":   twoRoads(),
		"export.zip":  {"export.zip": inFolder.zipped(t)},
		"download":    {"download": twoRoads().zipped(t)},
		"wrapped.zip": {"wrapped.zip": files{"inner.zip": twoRoads().zipped(t)}.zipped(t)},
	} {
		got, err := f.read(t, name, roads.Options{})
		check(t, err)
		equal(t, name, got.Roads, want.Roads)
		equal(t, name, got.Warnings, []string(nil))
	}
}

func TestMissingPartsOfAShapefile(t *testing.T) {
	layer, err := twoRoads().with("roads.dbf", "").read(t, "roads.shp", roads.Options{})
	check(t, err)
	wantWarning(t, layer, "no roads.dbf")

	noPrj := twoRoads().with("roads.prj", "")
	_, err = noPrj.read(t, "roads.shp", roads.Options{})
	equal(t, "suggestion", wantFault(t, err, fault.NeedsCRS, "no roads.prj"), []string{"EPSG:4326"})
	_, err = noPrj.read(t, "roads.shp", roads.Options{CRS: crs.WGS84()})
	check(t, err)

	for prj, words := range map[string]string{`LOCAL_CS["site"]`: "cannot be used", "EPSG:32632": "does not fit", " ": "is empty"} {
		_, err = twoRoads().with("roads.prj", prj).read(t, "roads.shp", roads.Options{})
		wantFault(t, err, fault.NeedsCRS, words)
	}
	_, err = twoRoads().with("roads.shp", "").read(t, "roads.shx", roads.Options{})
	wantFault(t, err, fault.Invalid, "the lines are in roads.shp")
	_, err = read(t, "part.zip", twoRoads().with("roads.shp", "").zipped(t))
	wantFault(t, err, fault.Invalid, "the lines are in roads.shp")
	_, err = twoRoads().with("roads.dbf", shapefile(3, nil, "Only")["roads.dbf"]).read(t, "roads.shp", roads.Options{})
	wantFault(t, err, fault.Invalid, "2 shapes but its .dbf has 1")
}

func TestEveryCutOfAShapefileIsAnError(t *testing.T) {
	for _, part := range []string{"roads.shp", "roads.shx", "roads.dbf"} {
		whole := twoRoads()[part]
		for n := 1; n < len(whole); n++ {
			_, err := twoRoads().with(part, whole[:n]).read(t, "roads.shp", roads.Options{})
			wantFault(t, err, fault.Invalid, part+": the file is cut off")
		}
	}
}

func TestAZipOfSeveralShapefilesAsksWhich(t *testing.T) {
	both := twoRoads().renamed(func(name string) string { return "2024/" + name })
	maps.Copy(both, shapefile(3, []string{polyLine(1, 2, 3, 4)}, "New").renamed(func(name string) string { return "2025/" + name }))
	zip := files{"all.zip": both.zipped(t)}
	for _, layer := range []string{"", "streams"} {
		_, err := zip.read(t, "all.zip", roads.Options{Layer: layer})
		equal(t, "choices", wantFault(t, err, fault.NeedsLayer, "Choose one"), []string{"2024/roads.shp", "2025/roads.shp"})
	}
	layer, err := zip.read(t, "all.zip", roads.Options{Layer: "2025/roads.shp"})
	check(t, err)
	equal(t, "name", layer.Roads[0].Attributes["name"], "New")
}

func TestPointsAndPolygonsAreExplained(t *testing.T) {
	gates := shapefile(1, []string{littleEndian(1, 10.0, 50.0)}, "Gate")
	_, err := gates.read(t, "roads.shp", roads.Options{})
	wantFault(t, err, fault.Invalid, "holds points and no lines")
	_, err = shapefile(5, []string{littleEndian(5)}, "Stand").read(t, "roads.shp", roads.Options{})
	wantFault(t, err, fault.Invalid, "holds polygons")

	layer, err := gates.read(t, "roads.shp", roads.Options{KeepPoints: true})
	check(t, err)
	equal(t, "points", layer.Points, []roads.Point{{Feature: 1, At: orb.Point{10, 50}, Attributes: map[string]any{"name": "Gate"}}})
}

func TestHeightsFollowTheUnitOfAStatePlane(t *testing.T) {
	record := littleEndian(13, [4]float64{}, 1, 3, 0, []float64{7e5, 9e5, 7e5, 9.01e5, 7e5, 9.02e5}, [2]float64{}, []float64{1000, -1e38, 2000})
	layer, err := shapefile(13, []string{record}, "Z").with("roads.prj", "EPSG:2223").read(t, "roads.shp", roads.Options{})
	check(t, err)
	equal(t, "heights", fmt.Sprintf("%.1f", layer.Roads[0].Lines[0].HeightsM), "[304.8 457.2 609.6]")
	wantWarning(t, layer, "unit of its heights")
}

func TestCodePages(t *testing.T) {
	for _, c := range []struct {
		raw, cpg, option string
		language         byte
		want, warning    string
	}{
		{raw: "\xd8st", cpg: "ANSI 1250", language: 0x03, want: "Řst"},
		{raw: "\xd8st", cpg: "1250", option: "latin1", want: "Øst"},
		{raw: "\x84", language: 0x02, want: "ä"},
		{raw: "Stra\xdfe", cpg: "UTF-8", want: "Straße", warning: "read as windows-1252"},
		{raw: "Straße", language: 0x03, want: "Straße"},
		{raw: "\xcb\xe5\xf1\xed\xe0\xff", cpg: "System", language: 0x57, want: "Лесная", warning: "read as windows-1251"},
		{raw: "aЛеснаядорога", want: "aЛеснаядор"}, // the field ends in the middle of a letter
	} {
		f := shapefile(3, []string{polyLine(1, 2, 3, 4)}, c.raw).with("roads.cpg", c.cpg)
		f["roads.dbf"] = f["roads.dbf"][:29] + string([]byte{c.language}) + f["roads.dbf"][30:]
		layer, err := f.read(t, "roads.shp", roads.Options{Encoding: c.option})
		check(t, err)
		equal(t, "name", layer.Roads[0].Attributes["name"], c.want)
		wantWarning(t, layer, c.warning)
	}
}

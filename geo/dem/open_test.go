package dem

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/geo/crs"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/paulmach/orb"
	"golang.org/x/text/encoding/unicode"
)

const smallGrid = "ncols 3\nnrows 2\nxllcorner 10\nyllcorner 50\ncellsize 0.01\nNODATA_value -1\n101.5 102 103\n104 -1 106\n"

func zipped(t testing.TB, namesAndContents ...string) string {
	var b bytes.Buffer
	z := zip.NewWriter(&b)
	for i := 0; i < len(namesAndContents); i += 2 {
		w, err := z.Create(namesAndContents[i])
		if err != nil {
			t.Fatal(err)
		}
		_, _ = w.Write([]byte(namesAndContents[i+1]))
	}
	_ = z.Close()
	return b.String()
}

func gzipped(content string) string {
	var b bytes.Buffer
	w := gzip.NewWriter(&b)
	_, _ = w.Write([]byte(content))
	_ = w.Close()
	return b.String()
}

func TestATextGridReadsTheSameHoweverItIsSaved(t *testing.T) {
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(smallGrid)
	replace := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(smallGrid) }
	for name, text := range map[string]string{
		"plain.asc": smallGrid, "no-extension": smallGrid, "upper.TXT": strings.ToUpper(smallGrid), "bom.asc": "\ufeff" + smallGrid,
		"utf16.asc": utf16, "dos.asc": replace("\n", "\r\n", " ", " \t") + "\x1a", "mac.asc": replace("\n", "\r"),
		"unended.asc": strings.TrimSpace(smallGrid), "comma.asc": replace(".", ","), "fortran.asc": replace("101.5", "1.015D+02"),
		"nan.asc": replace("-1", "nan"), "windows-nan.asc": replace("-1", "-1.#QNAN"), "huge.asc": replace("-1", "-1.7976931348623157e+308"),
		"centre.asc": replace("corner 10", "center 10.005", "corner 50", "center 50.005"), "dx.asc": replace("cellsize 0.01", "dx 0.01\ndy 0.01"),
		"grass.txt":   "north: 50.02\nsouth: 50\neast: 10.03\nwest: 10\nrows: 2\ncols:3\n101.5 102 103\n104 * 106\n",
		"grid.asc.gz": gzipped(smallGrid),
		"folder.zip":  zipped(t, "readme.txt", "hello", "__MACOSX/._a.asc", "x", "data/A.ASC", smallGrid),
		"nested.zip":  zipped(t, "inner.zip", zipped(t, "a.asc.gz", gzipped(smallGrid))),
	} {
		t.Run(name, func(t *testing.T) {
			path := save(t, t.TempDir(), name, text)
			m := open(t, path)
			first, _ := m.At(orb.Point{10.005, 50.015})
			last, _ := m.At(orb.Point{10.025, 50.005})
			if _, ok := m.At(orb.Point{10.015, 50.005}); ok || math.Abs(first-101.5)+math.Abs(last-106) > 1e-6 || !IsElevation(path) {
				t.Errorf("heights %v and %v, data in the gap %v, IsElevation %v", first, last, ok, IsElevation(path))
			}
			wantWarning(t, m, "read as WGS 84")
		})
	}
}

func TestBadFilesAreRefused(t *testing.T) {
	replace := func(old, with string) string { return strings.Replace(smallGrid, old, with, 1) }
	tile := string(make([]byte, 2*1201*1201))
	for name, c := range map[string]struct {
		text  string
		code  fault.Code
		words string
	}{
		"word.asc":    {replace("103", "1o3"), fault.Invalid, `line 7 holds "1o3"`},
		"long.asc":    {smallGrid + "107", fault.Invalid, "line 9 is past"},
		"no-cell.asc": {replace("cellsize 0.01\n", ""), fault.Invalid, "cellsize"},
		"vast.asc":    {replace("ncols 3", "ncols 3000000000"), fault.TooLarge, "limit"},
		"claims.asc":  {replace("ncols 3\nnrows 2", "ncols 100000\nnrows 100000"), fault.Invalid, "6 of its"},
		"metres.asc":  {replace("0.01", "30"), fault.NeedsCRS, "coordinate system"},
		"empty.tif":   {"", fault.Invalid, "cut off"},
		"N44W104.hgt": {tile[2:], fault.Invalid, "cut off"},
		"heights.hgt": {tile, fault.Invalid, "original name"},
		"dem.img":     {"EHFA_HEADER_TAG", fault.Invalid, "ERDAS"},
		"points.zip":  {zipped(t, "a.laz", "LASF"), fault.Invalid, "point cloud"},
		"notes.zip":   {zipped(t, "notes.txt", "hello"), fault.Invalid, "no elevations"},
		"cut.asc.gz":  {strings.TrimSuffix(gzipped(smallGrid), "\x00"), fault.Invalid, "cut off"},
		"deep.gz":     {gzipped(gzipped(gzipped(gzipped(smallGrid)))), fault.TooLarge, "deep"},
	} {
		_, err := Open(File{Path: save(t, t.TempDir(), name, c.text)})
		wantFault(t, err, c.code, c.words)
	}
	_, err := Open(File{Path: filepath.Join(t.TempDir(), "absent.tif")})
	wantFault(t, err, fault.NotFound, "no such file")
	for end := range len(smallGrid) - 1 {
		if _, err := Open(File{Path: save(t, t.TempDir(), "cut.asc", smallGrid[:end])}); err == nil {
			t.Errorf("a grid cut off after %d bytes was accepted", end)
		}
	}
}

func TestAnHGTTileIsPlacedByItsName(t *testing.T) {
	tile := make([]byte, 2*1201*1201)
	binary.BigEndian.PutUint16(tile[2*(300*1201+900):], 777)
	m := open(t, save(t, t.TempDir(), "s05w072.SRTMGL3 (1).HGT", tile))
	peak, _ := m.At(orb.Point{-71.25, -4.25})
	if sea, ok := m.At(orb.Point{-71.5, -4.5}); math.Abs(peak-777) > 1e-3 || sea != 0 || !ok {
		t.Errorf("the peak is %v and the sea %v (%v)", peak, sea, ok)
	}
}

func TestLongitudesMayRunPast180(t *testing.T) {
	m := open(t, save(t, t.TempDir(), "fiji.asc", strings.Replace(smallGrid, "xllcorner 10", "xllcorner 179.99", 1)))
	west, _ := m.At(orb.Point{179.995, 50.015})
	if east, _ := m.At(orb.Point{-179.985, 50.015}); math.Abs(west-101.5)+math.Abs(east-103) > 1e-6 {
		t.Errorf("%v and %v", west, east)
	}
}

func TestTheUsersSystemOutranksAnUnusablePrj(t *testing.T) {
	path := grid{cellM: 10, cells: 10, height: ramp}.write(t)
	save(t, filepath.Dir(path), "grid.prj", `PROJCS["cut off",GEOGCS[`)
	_, err := Open(File{Path: path})
	wantFault(t, err, fault.NeedsCRS, "cut off")
	utm, _ := crs.FromEPSG(32613)
	wantHeight(t, openFiles(t, File{Path: path, CRS: utm}), 50, 50, ramp(50, 50), 0.001)
}

func TestSidecarsAreNotElevationFiles(t *testing.T) {
	dir, tiff := t.TempDir(), load(t, samples(t)[0])
	for _, path := range []string{save(t, dir, "dem.tif.ovr", tiff), save(t, dir, "dem.tfw", "30\n0\n0\n-30\n0\n0\n"),
		save(t, dir, "dem.hdr", smallGrid), save(t, dir, "roads.zip", zipped(t, "roads.shp", "x"))} {
		if IsElevation(path) {
			t.Error(filepath.Base(path))
		}
	}
}

func TestAClosedModelLeavesNothingAndFailsCleanly(t *testing.T) {
	path := save(t, t.TempDir(), "tiles.zip", zipped(t, "N00E000.hgt", string(make([]byte, 2*3601*3601)), "N00E001.hgt", string(make([]byte, 2*3601*3601))))
	temporary := t.TempDir()
	t.Setenv("TMPDIR", temporary)
	m := open(t, path) // more than the scratch space keeps in memory
	if _, ok := m.At(orb.Point{1.9, 0.1}); !ok || m.Close() != nil {
		t.Fatal(m.Err())
	}
	if left, _ := os.ReadDir(temporary); len(left) > 0 {
		t.Errorf("%v was left", left)
	}
	if _, ok := m.At(orb.Point{1.9, 0.1}); ok || m.Err() == nil {
		t.Error("a closed model gave a height, or no error")
	}
}

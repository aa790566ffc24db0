package dem

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/internal/fault"
)

func TestEveryEncodingGivesTheSameCells(t *testing.T) {
	source := grid{cellM: 10, cells: 150, height: func(e, n float64) float64 { return math.Round(hills(e, n)) - 1010.0 }}.write(t)
	want := allCells(open(t, source))
	for _, options := range []string{
		"-ot Int16 -co COMPRESS=LZW -co PREDICTOR=2 -co BLOCKYSIZE=150",
		"-ot Int32 -co COMPRESS=ZSTD -co PREDICTOR=2 -co ENDIANNESS=BIG -co BIGTIFF=YES",
		"-ot Int64 -co COMPRESS=DEFLATE -co PREDICTOR=2 -co BLOCKYSIZE=7",
		"-ot Float64 -co COMPRESS=DEFLATE -co PREDICTOR=3 -co TILED=YES -co BLOCKXSIZE=48 -co BLOCKYSIZE=16",
		"-ot Float32 -co NBITS=16",
		"-ot Float32 -co COMPRESS=PACKBITS -co TILED=YES -co ENDIANNESS=BIG",
		"-ot Float32 -b 1 -b 1 -b 1 -scale_2 0 1 5 7 -co COMPRESS=LZW -co PREDICTOR=3",
		"-ot Int16 -b 1 -b 1 -scale_2 0 1 5 7 -co COMPRESS=DEFLATE -co PREDICTOR=2 -co TILED=YES",
		"-ot Int16 -b 1 -b 1 -scale_2 0 1 5 7 -co INTERLEAVE=BAND -co COMPRESS=ZSTD",
		"-ot UInt16 -scale -100 0 0 1000 -a_scale 0.1 -a_offset -100 -a_nodata none",
		"-of COG -co BLOCKSIZE=128 -co COMPRESS=ZSTD -mo AREA_OR_POINT=Point",
		"-co PROFILE=BASELINE",
	} {
		t.Run(options, func(t *testing.T) {
			m := open(t, gdal(t, "gdal_translate", source, options))
			for i, got := range allCells(m) {
				if !(math.Abs(float64(got-want[i])) < 1e-4) {
					t.Fatalf("cell %d is %v, want %v (%v)", i, got, want[i], m.Err())
				}
			}
			wantHeight(t, m, 305, 705, math.Round(hills(305, 705))-1010, 0.001)
			wantWarning(t, m, "")
		})
	}
}

func TestGeoTIFFKeysPlaceARasterAsGDALDoes(t *testing.T) {
	source := grid{cellM: 20, cells: 40, height: ramp}.write(t)
	for _, system := range []string{
		"+proj=tmerc~+lon_0=-103~+lat_0=40~+k=0.9999~+x_0=200000~+datum=NAD83~+units=us-ft",
		"+proj=lcc~+lat_1=43~+lat_2=45~+lat_0=42~+lon_0=-100~+x_0=600000~+y_0=100~+datum=NAD27",
		"+proj=aea~+lat_1=29.5~+lat_2=45.5~+lat_0=23~+lon_0=-96~+ellps=intl~+towgs84=-87,-98,-121,1,2,3,4",
		"+proj=omerc~+lat_0=44~+lonc=-103~+alpha=30~+gamma=20~+k=1~+x_0=1000~+datum=WGS84",
		"+proj=stere~+lat_0=90~+lat_ts=60~+lon_0=-100~+datum=WGS84",
		"+proj=merc~+lat_ts=40~+datum=WGS84",
		"+proj=utm~+zone=13~+datum=NAD83~+units=ft",
		"+proj=longlat~+ellps=bessel~+towgs84=100,200,300",
		"ESRI:102039", "EPSG:3857", "EPSG:3857 -co GEOTIFF_KEYS_FLAVOR=ESRI_PE",
	} {
		t.Run(system, func(t *testing.T) {
			m := open(t, gdal(t, "gdalwarp", source, "-r bilinear -et 0 -t_srs "+system))
			wantHeight(t, m, 400, 300, ramp(400, 300), 0.05)
			wantHeight(t, m, 200, 600, ramp(200, 600), 0.05)
		})
	}
}

func TestHeightsInFeet(t *testing.T) {
	source := grid{cellM: 20, cells: 20, height: ramp}.write(t)
	plain, unitType := gdal(t, "gdal_translate", source, ""), gdal(t, "gdal_translate", source, "")
	save(t, filepath.Dir(unitType), "DEM.TIF.AUX.XML", `<PAMDataset><PAMRasterBand band="1"><UnitType>Foot_US</UnitType></PAMRasterBand></PAMDataset>`)
	compound := gdal(t, "gdal_translate", source, "-a_srs EPSG:32613+6360")
	for name, c := range map[string]struct {
		file File
		unit HeightUnit
	}{
		"unstated":                 {File{Path: plain}, Metres},
		"by the user":              {File{Path: plain, HeightUnit: Feet}, Feet},
		"by a vertical system":     {File{Path: compound}, USSurveyFeet},
		"the user before the file": {File{Path: compound, HeightUnit: Metres}, Metres},
		"by metadata":              {File{Path: gdal(t, "gdal_translate", source, "-mo UNITS=feet")}, Feet},
		"by a sidecar":             {File{Path: unitType}, USSurveyFeet},
	} {
		t.Run(name, func(t *testing.T) {
			m := openFiles(t, c.file)
			wantHeight(t, m, 200, 200, ramp(200, 200)*unitLengths[c.unit], 1e-4)
			if wantWarning(t, m, ""); m.Info()[0].HeightUnit != c.unit {
				t.Errorf("the unit is %s, want %s", m.Info()[0].HeightUnit, c.unit)
			}
		})
	}
	m := open(t, gdal(t, "gdalwarp", source, "-r bilinear -t_srs EPSG:6574"))
	wantHeight(t, m, 200, 200, ramp(200, 200), 0.2)
	wantWarning(t, m, "coordinates are in feet")
	_, err := Open(File{Path: plain, HeightUnit: "yards"})
	wantFault(t, err, fault.Invalid, "yards")
}

func TestAWorldFileMayTurnTheRaster(t *testing.T) {
	source := grid{cellM: 10, cells: 20, height: ramp}.write(t)
	path := gdal(t, "gdal_translate", source, "-co PROFILE=BASELINE --config GDAL_PAM_ENABLED NO")
	_, err := Open(File{Path: path})
	wantFault(t, err, fault.Invalid, ".tfw")

	// Columns run north and rows east, from the origin.
	save(t, filepath.Dir(path), "Dem.TFW", "0\r\n10,0\r\n10,0\r\n0\r\n680005,0\r\n4900005,0\r\n")
	_, err = Open(File{Path: path})
	wantFault(t, err, fault.NeedsCRS, ".prj")

	save(t, filepath.Dir(path), "DEM.PRJ", load(t, strings.Replace(source, ".asc", ".prj", 1)))
	wantHeight(t, open(t, path), 30, 120, ramp(120, 170), 0.001)
}

func TestSparseBlocksAreNoData(t *testing.T) {
	source := grid{cellM: 10, cells: 32, height: ramp}.write(t)
	for _, layout := range []string{"-co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16", "-co BLOCKYSIZE=8"} {
		m := open(t, gdal(t, "gdal_translate", source, "-srcwin 0 0 32 64 -co SPARSE_OK=TRUE "+layout))
		wantHeight(t, m, 100, 100, ramp(100, 100), 0.001)
		wantNoData(t, m, 100, -100)
	}
}

func TestWhatCannotBeReadIsRefusedByName(t *testing.T) {
	source := grid{cellM: 10, cells: 20, height: ramp}.write(t)
	for options, want := range map[string]string{
		"-co COMPRESS=LZMA": "LZMA", "-ot Byte -scale -co COMPRESS=JPEG": "JPEG", "-ot UInt16 -co NBITS=12": "12-bit",
		"-ot CFloat32": "complex", "-ot Byte -scale -b 1 -b 1 -b 1": "colour picture",
	} {
		_, err := Open(File{Path: gdal(t, "gdal_translate", source, options)})
		wantFault(t, err, fault.Invalid, want)
	}
	for options, want := range map[string]string{"-a_srs EPSG:4326": "cannot be in WGS 84", "-a_srs ESRI:54030": "not supported"} {
		_, err := Open(File{Path: gdal(t, "gdal_translate", source, options)})
		wantFault(t, err, fault.NeedsCRS, want)
	}
}

func TestAHillshadePictureNeverHidesTheHeights(t *testing.T) {
	source := grid{cellM: 10, cells: 20, height: ramp}.write(t)
	m := open(t, gdal(t, "gdal_translate", source, "-ot Byte -scale -outsize 40 40"), source)
	wantHeight(t, m, 100, 100, ramp(100, 100), 0.001)
	wantWarning(t, m, "hillshade")
}

func samples(t testing.TB) []string {
	paths, _ := filepath.Glob("testdata/*.tif")
	if len(paths) == 0 {
		t.Fatal("testdata holds no GeoTIFF")
	}
	return paths
}

func TestACutOffGeoTIFFIsAlwaysRefused(t *testing.T) {
	for _, path := range samples(t) {
		whole := load(t, path)
		cut := save(t, t.TempDir(), "cut.tif", whole)
		const cogTrailer = 4 // a copy of the last block's last bytes
		for size := len(whole) - 1 - cogTrailer; size >= 0; size -= 13 {
			if err := os.Truncate(cut, int64(size)); err != nil {
				t.Fatal(err)
			}
			_, err := Open(File{Path: cut})
			wantFault(t, err, fault.Invalid, "cut off")
		}
	}
}

func TestABlockThatFailsToDecodeIsAnError(t *testing.T) {
	source := grid{cellM: 100, cells: 20, height: hills}.write(t)
	for _, layout := range []string{"-co TILED=YES", ""} {
		whole := load(t, gdal(t, "gdal_translate", source, "-outsize 1500 1500 -co COMPRESS=DEFLATE "+layout))
		for i := range 40 {
			whole[len(whole)/4+i] ^= 0x55
		}
		m := open(t, save(t, t.TempDir(), "damaged.tif", whole)) // too large to be read whole when it is opened
		m.Hillshade(m.Bound(), 64, 64)
		wantFault(t, m.Err(), fault.Invalid, "cannot be decoded")
	}
}

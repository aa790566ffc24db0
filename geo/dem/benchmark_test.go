package dem

import (
	"archive/zip"
	"errors"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"regexp"
	"runtime/debug"
	"strconv"
	"testing"
	"time"

	"github.com/graderoute/graderoute/internal/testenv"
	"github.com/klauspost/compress/flate"
	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"
)

// BenchmarkLidar opens a 2 GB DEM of 1 m cells and profiles 1,000 km of roads scattered all over it,
// then draws the whole of it. Each kind needs up to 5 GB of temporary disk space.
//
//	go test ./geo/dem -run '^$' -bench Lidar -benchtime 1x -timeout 30m
func BenchmarkLidar(b *testing.B) {
	const sideM = 23_200
	source := grid{cellM: 100, cells: sideM / 100, height: hills}.write(b)
	random, roads := rand.New(rand.NewPCG(1, 1)), make([]orb.LineString, 2000)
	for i := range roads {
		east, north := 500+random.Float64()*(sideM-1000), 500+random.Float64()*(sideM-1000)
		sin, cos := math.Sincos(random.Float64() * 2 * math.Pi)
		roads[i] = orb.LineString{at(east, north), at(east+500*cos, north+500*sin)}
	}
	const packed = "-co COMPRESS=DEFLATE -co ZLEVEL=1 -co PREDICTOR=3"
	for _, kind := range []struct{ name, options string }{{"tiles", packed + " -co TILED=YES"}, {"strips", packed}, {"plain", ""}, {"zipped", ""}} {
		b.Run(kind.name, func(b *testing.B) {
			path := gdal(b, "gdal_translate", source, "-tr 1 1 -r bilinear -co BIGTIFF=YES "+kind.options)
			if kind.name == "zipped" {
				path = zipFile(b, path)
			}
			debug.FreeOSMemory()
			_ = os.WriteFile("/proc/self/clear_refs", []byte("5"), 0) // Linux starts the peak afresh
			var m *Model
			for b.Loop() {
				m = open(b, path)
				for _, road := range roads {
					if m.Profile(road).Coverage != 1 {
						b.Fatal(m.Err())
					}
				}
			}
			start := time.Now()
			m.Hillshade(m.Bound(), 512, 512)
			b.ReportMetric(time.Since(start).Seconds(), "s/first-overview")
			status, _ := os.ReadFile("/proc/self/status")
			if peak := regexp.MustCompile(`VmHWM:\s*(\d+)`).FindSubmatch(status); peak != nil {
				kB, _ := strconv.ParseFloat(string(peak[1]), 64)
				b.ReportMetric(kB/1024, "peak-MB")
			}
		})
	}
}

func zipFile(b *testing.B, path string) string {
	check := func(err error) {
		if err != nil {
			b.Fatal(err)
		}
	}
	in, err := os.Open(path)
	check(err)
	defer in.Close()
	out, err := os.Create(path + ".zip")
	check(err)
	z := zip.NewWriter(out)
	z.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) { return flate.NewWriter(w, flate.BestSpeed) })
	w, err := z.Create("dem.tif")
	check(err)
	_, err = io.Copy(w, in)
	check(errors.Join(err, z.Close(), out.Close()))
	return out.Name()
}

func BenchmarkTile(b *testing.B) {
	m := open(b, testenv.Shared(b, "forests", "spearfish", "sfdem.tif"))
	for _, zoom := range []maptile.Zoom{10, 13, 17} {
		bound := maptile.At(m.Bound().Center(), zoom).Bound()
		b.Run("hillshade/"+strconv.Itoa(int(zoom)), func(b *testing.B) {
			for b.Loop() {
				m.Hillshade(bound, 512, 512)
			}
		})
		b.Run("contours/"+strconv.Itoa(int(zoom)), func(b *testing.B) {
			for b.Loop() {
				m.Contours(bound, 128, 20)
			}
		})
	}
}

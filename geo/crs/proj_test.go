package crs

import (
	"database/sql"
	"flag"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/geo/crs/internal/epsg"
	"github.com/graderoute/graderoute/internal/testenv"
	"github.com/paulmach/orb"
	_ "modernc.org/sqlite"
)

var every = flag.Int("every", 60, "compare one in so many of EPSG's projected systems with PROJ")

// projected is a current projected system as PROJ's database lists it.
type projected struct {
	code, base, method int
	northFirst         bool
	box                epsg.Box
}

func run(t *testing.T, input, program string, args ...string) string {
	t.Helper()
	cmd := exec.Command(testenv.Program(t, program), args...)
	cmd.Stdin, cmd.Env = strings.NewReader(input), append(os.Environ(), "PROJ_NETWORK=OFF")
	out, _ := cmd.Output() // a system that PROJ cannot do gives no output
	return string(out)
}

// allProjected lists the systems that both PROJ and the table's edition of EPSG should know.
func allProjected(t *testing.T) []projected {
	var path string
	for dir := range strings.Lines(run(t, "", "projinfo", "--searchpaths")) {
		if _, err := os.Stat(filepath.Join(strings.TrimSpace(dir), "proj.db")); err == nil {
			path = filepath.Join(strings.TrimSpace(dir), "proj.db")
		}
	}
	db, err := sql.Open("sqlite", "file:"+path+"?mode=ro")
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	var version string
	if err := db.QueryRow(`select value from metadata where key = 'EPSG.VERSION'`).Scan(&version); err != nil {
		t.Fatal(err)
	}
	rows, err := db.Query(`select p.code, p.geodetic_crs_code, c.method_code, a.name = 'Northing', west_lon, south_lat, east_lon, north_lat
		from projected_crs p join conversion_table c on c.auth_name = p.conversion_auth_name and c.code = p.conversion_code
		join axis a on a.coordinate_system_auth_name = 'EPSG' and a.coordinate_system_code = p.coordinate_system_code and coordinate_system_order = 1
		join usage on object_table_name = 'projected_crs' and object_auth_name = p.auth_name and object_code = p.code
		join extent e on e.auth_name = extent_auth_name and e.code = extent_code
		where p.auth_name = 'EPSG' and not p.deprecated group by p.code`)
	if err != nil {
		t.Fatal(err)
	}
	defer rows.Close()
	var all []projected
	for rows.Next() {
		var p projected
		if err := rows.Scan(&p.code, &p.base, &p.method, &p.northFirst, &p.box.West, &p.box.South, &p.box.East, &p.box.North); err != nil {
			t.Fatal(err)
		}
		if p.box.East < p.box.West {
			p.box.East += 360
		}
		if version == epsg.Load().Version || epsg.Load().System(p.code) != nil {
			all = append(all, p)
		}
	}
	if rows.Err() != nil || len(all) < 4000 {
		t.Fatalf("%d systems, %v", len(all), rows.Err())
	}
	return all
}

// byPROJ projects a position that is on the given geographic system.
func (p projected) byPROJ(t *testing.T, from int, lon, lat float64) (xy orb.Point, ok bool) {
	out := run(t, fmt.Sprintln(lat, wrap(lon)), "cs2cs", "-f", "%.5f", fmt.Sprint("EPSG:", from), fmt.Sprint("EPSG:", p.code))
	_, err := fmt.Sscan(out, &xy[0], &xy[1])
	if p.northFirst {
		xy[0], xy[1] = xy[1], xy[0]
	}
	return xy, err == nil && !math.IsInf(xy[0], 0)
}

func TestProjectedSystemsLieWherePROJPutsThem(t *testing.T) {
	var compared, within, warned, unwarned, refused int
	for i, p := range allProjected(t) {
		if i%*every != 0 {
			continue
		}
		lon, lat := p.box.Centre()
		xy, ok := p.byPROJ(t, 4326, lon, lat)
		if !ok {
			continue
		}
		compared++
		s, err := FromEPSG(p.code)
		if err != nil {
			refused++
			continue
		}
		switch off := apartM(s.ToWGS84(xy), orb.Point{lon, lat}); {
		case off <= 25:
			within++
		case len(s.Warnings()) > 0:
			warned++
		default:
			unwarned++
			t.Logf("EPSG:%d %s is %.0f m from PROJ with no warning", p.code, s.Name(), off)
		}
	}
	t.Logf("of %d systems, %d are within 25 m, %d are further and warned of, and %d are refused", compared, within, warned, refused)
	if compared < 4000 / *every || within*100 < compared*95 || unwarned*1000 > compared {
		t.Error("fewer than 95% are within 25 m, or more than 0.1% are further with no warning")
	}
}

// projDiffers lists the methods in which PROJ 9.1 departs from the guidance note: it leaves out the
// rotation of Lambert Belgium, and takes the spherical azimuthal equal area as ellipsoidal.
var projDiffers = map[int]bool{9803: true, 1027: true}

func TestEachMethodAgreesWithPROJToACentimetre(t *testing.T) {
	tried := map[string]bool{}
	for _, p := range allProjected(t) {
		lon, lat := 0.3*p.box.West+0.7*p.box.East, 0.3*p.box.South+0.7*p.box.North
		kind := fmt.Sprint(p.method, lat < 0)
		if tried[kind] || projDiffers[p.method] {
			continue
		}
		s, err := FromEPSG(p.code)
		if err != nil || s.def.meridian != 0 {
			continue
		}
		tried[kind] = true
		want, ok := p.byPROJ(t, p.base, lon, lat)
		if !ok {
			continue
		}
		s.shift = nil
		got := s.FromWGS84(orb.Point{lon, lat})
		there, back := math.Hypot(got[0]-want[0], got[1]-want[1])*s.UnitM(), apartM(s.ToWGS84(want), orb.Point{lon, lat})
		if !(there < 0.01 && back < 0.01) {
			t.Errorf("EPSG:%d, method %d: %.3f m off forward and %.3f m back", p.code, p.method, there, back)
		}
	}
	if len(tried) < 30 {
		t.Errorf("only %d methods and hemispheres were tried", len(tried))
	}
}

func TestEachDialectOfWKTMeansWhatItsCodeMeans(t *testing.T) {
	// Grads from Paris and from Paris RGS, west and south axes, Clarke's feet, a skew grid, a pole, and heights.
	for _, code := range []int{27572, 27500, 4807, 2053, 5513, 2314, 3376, 3031, 3857, 3395, 6247, 7405} {
		want, _ := FromEPSG(code)
		lon, lat := want.def.area.Box.Centre()
		p := orb.Point{lon + 0.2, lat + 0.1}
		for _, dialect := range []string{"WKT2:2019", "WKT1:GDAL", "WKT1:ESRI"} {
			text := run(t, "", "projinfo", "-q", "-o", dialect, fmt.Sprint("EPSG:", code))
			if code == 6247 && dialect == "WKT1:GDAL" { // it has no name for Colombia Urban
				continue
			}
			got := mustParse(t, text)
			if off := apartM(got.ToWGS84(want.FromWGS84(p)), p); !(off < 0.01) || got.HeightUnitM() != want.HeightUnitM() {
				t.Errorf("EPSG:%d as %s is %.2f m off, with heights in units of %v m", code, dialect, off, got.HeightUnitM())
			}
		}
	}
}

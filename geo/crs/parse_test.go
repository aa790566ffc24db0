package crs

import (
	"math"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/geo/crs/internal/epsg"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/paulmach/orb"
	"golang.org/x/text/encoding/unicode"
)

const (
	nad27 = `GEOGCS["GCS_North_American_1927",DATUM["D_North_American_1927",SPHEROID["Clarke_1866",6378206.4,294.9786982]],` +
		`PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]`
	utm13 = `PROJCS["NAD_1927_UTM_Zone_13N",` + nad27 + `,PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],` +
		`PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",-105.0],PARAMETER["Scale_Factor",0.9996],` +
		`PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]`
	arcInfoUTM = "Projection UTM\r\nZone 13\r\nDatum NAD27\r\nZunits FEET\r\nUnits METERS\r\nXshift 0.0\r\nParameters\r\n"
	bound      = `BOUNDCRS[SOURCECRS[GEOGCRS["x",DATUM["x",ELLIPSOID["Airy",6377563.396,299.3249646]],CS[ellipsoidal,2],ANGLEUNIT["degree",0.0174532925199433]]],
		TARGETCRS[GEOGCRS["WGS 84",DATUM["World Geodetic System 1984",ELLIPSOID["WGS 84",6378137,298.257223563]]]],
		ABRIDGEDTRANSFORMATION["x",METHOD["Position Vector transformation (geog2D domain)"],PARAMETER["X-axis translation",446.448],
		PARAMETER["Y-axis translation",-125.157],PARAMETER["Z-axis translation",542.06],PARAMETER["X-axis rotation",0.15],
		PARAMETER["Y-axis rotation",0.247],PARAMETER["Z-axis rotation",0.842],PARAMETER["Scale difference",0.999979511]]]`
)

func withShift(shift string) string {
	return strings.Replace(utm13, "294.9786982]", "294.9786982],TOWGS84["+shift+"]", 1)
}

func TestSpellingsOfACode(t *testing.T) {
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(utm13)
	for code, texts := range map[int][]string{
		26713: {"EPSG:26713", " epsg 26713\n", "26713", "EPSG::26713", "+init=epsg:26713", "urn:ogc:def:crs:EPSG::26713",
			"urn:x-ogc:def:crs:EPSG:6.18:26713", "urn:ogc:def:crs:EPSG:26713", "http://www.opengis.net/def/crs/EPSG/0/26713",
			"http://www.opengis.net/gml/srs/epsg.xml#26713", "NAD27 / UTM zone 13N", "NAD_1927_UTM_Zone_13N",
			utm13, "\ufeff" + utm13 + "\r\n\x00", utf16, strings.ToLower(utm13), strings.NewReplacer("[", " (", "]", ")\n").Replace(utm13), arcInfoUTM},
		4326:   {"urn:ogc:def:crs:OGC:1.3:CRS84", "CRS:84", "OGC:CRS84", "http://www.opengis.net/def/crs/OGC/1.3/CRS84", "WGS84"},
		3857:   {"EPSG:900913", "ESRI:102100"},
		102003: {"ESRI:102003"},
		32127:  {"Projection STATEPLANE\nFipszone 3602\nDatum NAD83\nUnits METERS\nParameters"},
	} {
		for _, text := range texts {
			if got := mustParse(t, text).Code(); got != code {
				t.Errorf("%q is EPSG:%d, want %d", text, got, code)
			}
		}
	}
}

// The expected positions are from cs2cs.
func TestPositions(t *testing.T) {
	for name, c := range map[string]struct {
		text    string
		p, want orb.Point
	}{
		"the table's shift":    {utm13, orb.Point{600000, 4920000}, orb.Point{-103.744251483, 44.428282581}},
		"the file's own shift": {withShift("-4.2,135.4,181.9,0,0,0,0"), orb.Point{600000, 4920000}, orb.Point{-103.744134710, 44.428188198}},
		"a bound system":       {bound, orb.Point{-1, 54}, orb.Point{-1.001610926, 54.000205566}},
		"ArcInfo in feet": {"Projection LAMBERT\nDatum NAD83\nUnits 3.280839895\nParameters\n43 0 0 /* 1st\n45 30 0\n-120 30 0\n41 45 0\n400000\n0\n",
			orb.Point{800000, 900000}, orb.Point{-122.454281384, 44.202363264}},
	} {
		s := mustParse(t, c.text)
		if got := s.ToWGS84(c.p); !(apartM(got, c.want) < 0.01) || len(s.Warnings()) > 0 {
			t.Errorf("%s: %v with %q, want %v", name, got, s.Warnings(), c.want)
		}
	}
}

// The worked example of the guidance note, for a method in which PROJ cannot be the judge.
func TestLambertBelgium(t *testing.T) {
	got := mustParse(t, "EPSG:31300").project(5+48/60.0+26.533/3600, 50+40/60.0+46.461/3600)
	if math.Hypot(got[0]-251763.20, got[1]-153034.13) > 0.05 {
		t.Error(got)
	}
}

func TestAnEditedDefinitionLosesItsOfficialName(t *testing.T) {
	s := mustParse(t, strings.Replace(utm13, "-105.0", "-111.0", 1))
	if lon := s.ToWGS84(orb.Point{500000, 4920000})[0]; s.Code() != 0 || s.Name() != "NAD_1927_UTM_Zone_13N" || math.Abs(lon+111) > 0.01 {
		t.Errorf("EPSG:%d %s at longitude %v", s.Code(), s.Name(), lon)
	}
}

func TestHeightUnits(t *testing.T) {
	for text, want := range map[string]float64{
		utm13: 0, arcInfoUTM: usFootM, "EPSG:26910+6360": usFootM, "EPSG:7405": 1,
		utm13 + `,VERTCS["NAVD_1988",VDATUM["x"],PARAMETER["Direction",1.0],UNIT["Foot",0.3048]]`:          0.3048,
		`COMPD_CS["x",` + utm13 + `,VERT_CS["x",VERT_DATUM["x",2005],UNIT["metre",1],AXIS["Depth",DOWN]]]`: -1,
	} {
		if got := mustParse(t, text).HeightUnitM(); math.Abs(got-want) > 1e-12 {
			t.Errorf("%.40q: %v, want %v", text, got, want)
		}
	}
}

func TestDoubtfulShiftsAreWarnedOf(t *testing.T) {
	for text, want := range map[string]string{
		strings.ReplaceAll(utm13, "1927", "1827"):             "no shift",
		strings.Replace(nad27, "6378206.4", "6377397.155", 1): "no shift",
		withShift("0,0,0"): "from the published one",
		"EPSG:26701":       "the nearest one",
	} {
		if got := strings.Join(mustParse(t, text).Warnings(), "\n"); !strings.Contains(got, want) {
			t.Errorf("%.60q warns %q, want %q", text, got, want)
		}
	}
}

func TestRefusals(t *testing.T) {
	for text, want := range map[string]string{
		"": "blank", "EPSG:99999": "99999", "EPSG:5703": "not a geographic or projected", "EPSG:26910+26910": "heights",
		"EPSG:8857": "not supported", "roads": "not a coordinate system", `LOCAL_CS["mine grid",UNIT["m",1]]`: "where on the earth",
		strings.Replace(utm13, "Transverse_Mercator", "Robinson", 1): "Robinson",
		strings.Replace(utm13, "Central_Meridian", "Meridiano", 1):   "Meridiano",
		strings.Replace(utm13, "0.9996", "0,9996", 1):                "Scale_Factor",
		strings.Replace(utm13, "0.9996", "0", 1):                     "impossible",
		strings.Replace(utm13, "6378206.4", "3396190", 1):            "not the earth's",
		strings.Replace(utm13, `,UNIT["Meter",1.0]`, "", 1):          "unit",
		withShift("1,2"):                 "TOWGS84",
		"Projection UTM\nDatum NAD83":    "zone",
		strings.Repeat(`A["a",`, 100):    "nested",
		strings.Repeat(" ", 1<<20) + "x": "longer than",
	} {
		if _, err := Parse(text); fault.CodeOf(err) != fault.Invalid || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60q: %v, want a refusal that says %q", text, err, want)
		}
	}
	for end := range len(utm13) {
		if _, err := Parse(utm13[:end]); err == nil {
			t.Errorf("a definition cut off after %d bytes was accepted", end)
		}
	}
}

func TestPointsOffTheEarthAreNotNumbers(t *testing.T) {
	for _, text := range []string{"EPSG:4326", "EPSG:4267", "EPSG:26913", "EPSG:5070", "EPSG:3035"} {
		if got := mustParse(t, text).ToWGS84(orb.Point{9e7, 9e7}); !math.IsNaN(got[0]) || !math.IsNaN(got[1]) {
			t.Errorf("%s: %v", text, got)
		}
	}
}

// NAD27 has a dozen regional shifts on the way from Mexico to the Yukon.
func TestNoRoadIsTornWhereShiftsMeet(t *testing.T) {
	s := mustParse(t, "EPSG:4267")
	for lat := 20.0; lat < 65; lat += 0.001 {
		a, b := orb.Point{-90 - lat*0.7, lat}, orb.Point{-90 - (lat+0.001)*0.7, lat + 0.001}
		if torn := math.Abs(apartM(s.ToWGS84(a), s.ToWGS84(b)) - apartM(a, b)); torn > 0.5 {
			t.Fatalf("%.1f m at %v", torn, a)
		}
	}
}

func TestEverySystemThatIsOfferedRoundTrips(t *testing.T) {
	for _, l := range listings() {
		s, err := FromEPSG(l.Code)
		if err != nil {
			t.Errorf("%d: %v", l.Code, err)
		} else if area := epsg.Load().Area(epsg.Load().System(l.Code).Area); area != nil && l.Code < epsg.FirstEsriCode && !strings.Contains(l.Name, "deprecated") {
			var p orb.Point
			p[0], p[1] = area.Box.Centre()
			if off := apartM(s.ToWGS84(s.FromWGS84(p)), p); !(off < 0.05) {
				t.Errorf("%d %s: %.3f m", l.Code, l.Name, off)
			}
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{utm13, withShift("1,2,3"), bound, arcInfoUTM, "EPSG:26910+6360",
		"Projection ALBERS\nParameters\n1 2 3\n4\n5\n6\n7\n8", `COMPD_CS["x",` + nad27 + `,VERT_CS["x",UNIT["m",1]]]`} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		s, err := Parse(text)
		if err != nil {
			if fault.CodeOf(err) != fault.Invalid {
				t.Fatal(err)
			}
			return
		}
		if p := s.ToWGS84(s.FromWGS84(orb.Point{10, 50})); math.Abs(p[0]) > 180 || math.Abs(p[1]) > 90 {
			t.Fatal(p)
		}
	})
}

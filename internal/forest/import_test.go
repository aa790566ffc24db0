package forest_test

import (
	"context"
	"encoding/json"
	"errors"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
)

func TestCountyRoadsConnectAForestsRoads(t *testing.T) {
	spurs := []object{road(object{"NAME": "Elk"}, 100, 4, 100, 300), road(object{"NAME": "Fox"}, 300, 3, 300, 300), road(object{"NAME": "Owl"}, 500, 20, 500, 300)}
	alone := load(t, roadFiles(t, spurs))
	wantWarning(t, alone, "3 separate pieces", "66%")

	s := roadFiles(t, spurs, []object{road(object{"FULLNAME": "Co Rd 7", "MTFCC": "S1200"}, 0, 0, 600, 0)})
	f := load(t, s)
	misses := found(f, forest.FindingNearMiss)
	if f.Components != 2 || len(found(f, forest.FindingTJunction)) != 2 || len(found(f, forest.FindingIsland)) != 1 || len(misses) != 1 {
		t.Fatalf("%d components, findings %+v", f.Components, f.Findings)
	}
	if want := "A gap of 20 m is left open at Owl and Co Rd 7."; misses[0].Message != want {
		t.Errorf("got %q, want %q", misses[0].Message, want)
	}

	s.Edits = []forest.Edit{
		{Kind: forest.EditJoin, Points: []orb.Point{misses[0].At, *misses[0].To}},
		{Kind: forest.EditSplit, Points: points(5000, 0)},
		{Kind: forest.EditLink, Points: points(100, 300, 300, 300)},
	}
	f = load(t, s)
	stale, link := found(f, forest.FindingStaleEdit), f.Segments[slices.IndexFunc(f.Segments, func(s forest.Segment) bool { return s.Name == "" })]
	if f.Components != 1 || len(stale) != 1 || *stale[0].Edit != 1 || len(found(f, forest.FindingEdit)) != 2 || f.Roads[link.Road].File != "" {
		t.Errorf("%d components, findings %+v", f.Components, f.Findings)
	}
	wantWarning(t, f, "1 edit could not be applied")
	wantNear(t, "the length", f.LengthM(), 600+3*300+200, 1)
}

func TestARoadWithTwoNamesIsOneSegment(t *testing.T) {
	f := load(t, roadFiles(t,
		[]object{road(object{"name": "Elk Creek", "ref": "507"}, 0, 0, 400, 0)},
		[]object{road(object{"name": "Co Rd 7", "surface": "gravel"}, 400, 2, 0, 2)}))
	s := &f.Segments[0]
	if len(f.Segments) != 1 || s.Name != "Elk Creek" || s.Surface != "gravel" || !slices.Equal(f.Values(s, forest.RoleName), []string{"Elk Creek", "Co Rd 7"}) {
		t.Errorf("segments %+v", f.Segments)
	}
}

func TestThePartsOfAMultipartRoadAreNotBridged(t *testing.T) {
	f := load(t, sources(t, feature(nil, "MultiLineString", []orb.LineString{points(0, 0, 100, 0), points(300, 0, 400, 0)})))
	if len(f.Roads) != 1 || len(f.Segments) != 2 || f.Components != 2 {
		t.Errorf("segments %+v", f.Segments)
	}
	wantNear(t, "the length", f.LengthM(), 200, 0.1)
}

func TestATunnelIsNotJoinedToTheRoadAbove(t *testing.T) {
	s := sources(t, road(nil, 0, 0, 400, 0), road(object{"tunnel": "yes"}, 100, -90, 100, 90), road(object{"tunnel": "no"}, 300, -90, 300, 90))
	if f := load(t, s); f.Components != 3 || len(found(f, forest.FindingCrossing)) != 2 {
		t.Errorf("by default: %+v", f.Findings)
	}
	s.JoinCrossings = true
	if f := load(t, s); f.Components != 2 || len(found(f, forest.FindingCrossing)) != 1 || len(found(f, forest.FindingJoinedCrossing)) != 1 {
		t.Errorf("with crossings joined: %+v", f.Findings)
	}
}

func TestAGPXTrackOutAndBackIsOneRoad(t *testing.T) {
	text := `<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1"><trk><name>Elk</name><trkseg>`
	for i := range 201 {
		p, _ := json.Marshal(at(1000-math.Abs(1000-10*float64(i)), 3*math.Sin(float64(i*i))+float64(i/100*4)))
		lon, lat, _ := strings.Cut(strings.Trim(string(p), "[]"), ",")
		text += `<trkpt lon="` + lon + `" lat="` + lat + `"/>`
	}
	f := load(t, forest.Sources{Roads: []forest.RoadFile{{Path: write(t, "drive.gpx", text+"</trkseg></trk></gpx>")}}})
	if len(f.Segments) != 1 || f.Segments[0].Name != "Elk" {
		t.Errorf("segments %+v", f.Segments)
	}
	wantNear(t, "the length", f.LengthM(), 1000, 20)
}

func TestRoadFilesFarApartAreWarnedOf(t *testing.T) {
	f := load(t, roadFiles(t, []object{road(nil, 0, 0, 100, 0)}, []object{road(nil, 0, 80_000, 100, 80_000)}))
	wantWarning(t, f, "roads1.geojson lies 80.0 km from roads0.geojson")
}

func TestBadSourcesGetAPlainMessage(t *testing.T) {
	good := func(change func(*forest.Sources)) forest.Sources {
		s := sources(t, road(nil, 0, 0, 100, 0))
		change(&s)
		return s
	}
	for name, c := range map[string]struct {
		sources forest.Sources
		code    fault.Code
		phrases []string
	}{
		"no file":       {forest.Sources{}, fault.Invalid, []string{"no road file"}},
		"points":        {sources(t, feature(nil, "Point", origin)), fault.Invalid, []string{"roads0.geojson", "point", "line"}},
		"no length":     {sources(t, road(nil, 0, 0, 0.001, 0)), fault.Invalid, []string{"roads0.geojson"}},
		"metres":        {sources(t, feature(nil, "LineString", orb.LineString{{590000, 4920000}, {590100, 4920000}})), fault.NeedsCRS, []string{"roads0.geojson", "coordinate system"}},
		"unknown code":  {good(func(s *forest.Sources) { s.Roads[0].CRS = "EPSG:1" }), fault.NeedsCRS, []string{"roads0.geojson"}},
		"wide snap":     {good(func(s *forest.Sources) { s.SnapM = 500 }), fault.Invalid, []string{"100 m at most"}},
		"snap of NaN":   {good(func(s *forest.Sources) { s.SnapM = math.NaN() }), fault.Invalid, nil},
		"unknown role":  {good(func(s *forest.Sources) { s.Mapping = forest.Mapping{"colour": {"x"}} }), fault.Invalid, []string{"colour"}},
		"endless edits": {good(func(s *forest.Sources) { s.Edits = make([]forest.Edit, forest.MaxEdits+1) }), fault.TooLarge, []string{"10,000 edits"}},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := forest.Import(t.Context(), c.sources, nil)
			wantFault(t, err, c.code, c.phrases...)
		})
	}
}

// The position is from gdaltransform.
func TestTheDatumShiftOfAChosenSystemIsApplied(t *testing.T) {
	const wkt = `PROJCS["Old",GEOGCS["Old",DATUM["Old",SPHEROID["Clarke 1866",6378206.4,294.978698213898]SHIFT],PRIMEM["Greenwich",0],
		UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",0],PARAMETER["central_meridian",-105],
		PARAMETER["scale_factor",0.9996],PARAMETER["false_easting",500000],PARAMETER["false_northing",0],UNIT["metre",1]]`
	s := sources(t, feature(nil, "LineString", orb.LineString{{590000, 4920000}, {590100, 4920000}}))
	s.Roads[0].CRS = strings.Replace(wkt, "SHIFT", ",TOWGS84[-8,160,176,0,0,0,0]", 1)
	first := load(t, s).Vertices[0]
	wantNear(t, "the longitude", first[0], -103.869865074403, 1e-6)
	wantNear(t, "the latitude", first[1], 44.4296072056253, 1e-6)

	s.Roads[0].CRS = strings.Replace(wkt, "SHIFT", "", 1)
	wantWarning(t, load(t, s), "roads0.geojson", "datum")
}

func TestImportReportsProgressAndCanBeCancelled(t *testing.T) {
	s := onTerrain(t, sources(t, road(nil, 0, 0, 100, 0)), func(x, _ float64) float64 { return 900 + x/10 })
	var fractions []float64
	if _, err := forest.Import(t.Context(), s, func(_ string, fraction float64) { fractions = append(fractions, fraction) }); err != nil {
		t.Fatal(err)
	}
	if !slices.IsSorted(fractions) || fractions[0] != 0 || fractions[len(fractions)-1] != 1 {
		t.Errorf("progress %v", fractions)
	}
	for _, stop := range fractions[:len(fractions)-1] {
		ctx, cancel := context.WithCancel(t.Context())
		_, err := forest.Import(ctx, s, func(_ string, fraction float64) {
			if fraction == stop {
				cancel()
			}
		})
		if cancel(); !errors.Is(err, context.Canceled) {
			t.Errorf("cancelled at %v: %v", stop, err)
		}
	}
}

func TestAForestSurvivesJSON(t *testing.T) {
	s := sources(t, road(object{"name": "Elk", "iri": 4.5}, 0, 0, 400, 0), road(object{"oneway": "yes"}, 100, 3, 100, 900), road(nil, 0, 0, 400, 0))
	f := load(t, onTerrain(t, s, func(x, _ float64) float64 { return 900 + x/7 }))
	text, err := json.Marshal(f)
	var back forest.Forest
	if err = errors.Join(err, json.Unmarshal(text, &back)); err != nil || !reflect.DeepEqual(f, &back) {
		t.Errorf("%v: %+v came back as %+v", err, f, back)
	}
}

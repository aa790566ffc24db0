package forest_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/internal/forest"
)

func TestSchemasAreRecognised(t *testing.T) {
	iri := 7.5
	for name, c := range map[string]struct {
		properties object
		want       forest.Segment
	}{
		"MVUM shapefile": {object{"OBJECTID": 9, "ID": "507.1", "BMP": 0, "NAME": "ELK", "OPERATIONA": "2 - HIGH CLEARANCE VEHICLES", "SURFACETYP": "NAT - NATIVE MATERIAL"},
			forest.Segment{Name: "ELK", Number: "507.1", Class: "2 - HIGH CLEARANCE VEHICLES", Surface: "NAT - NATIVE MATERIAL"}},
		"INFRA": {object{"ID": "17", "OPER_MAINT": "4", "FUNCTIONAL": "A - ARTERIAL", "SURFACE_TY": "BST - BITUMINOUS SURFACE TREATMENT"},
			forest.Segment{Number: "17", Class: "4", Surface: "BST - BITUMINOUS SURFACE TREATMENT", Paved: true}},
		"spaces in names": {object{"Route ID": "105.0", "Route Name": "BUNCE", "National Forest Name": "Pike"}, forest.Segment{Name: "BUNCE", Number: "105.0"}},
		"a row's id":      {object{"id": 12, "name": "Elk"}, forest.Segment{Name: "Elk"}},
		"TIGER":           {object{"LINEARID": "110", "FULLNAME": "US Hwy 14", "MTFCC": "S1200"}, forest.Segment{Name: "US Hwy 14", Class: "S1200", Paved: true}},
		"OSM through GDAL": {object{"highway": "primary", "other_tags": `"oneway"=>"-1","surface"=>"gravel","ref"=>"B \"2\"","bridge"=>"viaduct"`},
			forest.Segment{Class: "primary", Surface: "gravel", Number: `B "2"`, OneWay: forest.Backward, Bridge: true}},
		"Geofabrik":  {object{"fclass": "track", "oneway": "F", "bridge": "F", "tunnel": "T"}, forest.Segment{Class: "track", OneWay: forest.Forward, Bridge: true}},
		"German":     {object{"Wegname": "Hang", "Klasse": 2, "Oberfläche": "Schotter", "Einbahn": "ja"}, forest.Segment{Name: "Hang", Class: "2", Surface: "Schotter", OneWay: forest.Forward}},
		"French":     {object{"NOM": "Lac", "Revêtement": "non revêtu", "SENS": "Sens inverse"}, forest.Segment{Name: "Lac", Surface: "non revêtu", OneWay: forest.Backward}},
		"numbers":    {object{"Passes": "3 passes", "IRI": "7,5", "Name": " NULL "}, forest.Segment{Passes: 3, Roughness: &iri}},
		"odd text":   {object{"name": "E\u0301lan \x00"}, forest.Segment{Name: "Élan"}},
		"no reading": {object{"passes": 2.0, "roughness": -9999, "direction": "N"}, forest.Segment{Passes: 2}},
	} {
		f := load(t, sources(t, apart(c.properties)...))
		got := f.Segments[0]
		got.To, got.Line, got.LengthM = 0, nil, 0
		if !reflect.DeepEqual(got, c.want) || len(f.Warnings) != 1 {
			t.Errorf("%s: got %+v, want %+v; warnings %q", name, got, c.want, f.Warnings)
		}
	}
}

// column imports a road for each value of one field.
func column(t *testing.T, field string, values ...any) *forest.Forest {
	var properties []object
	for _, v := range values {
		properties = append(properties, object{field: v})
	}
	return load(t, sources(t, apart(properties...)...))
}

// arrows writes each segment's direction as >, < or =.
func arrows(f *forest.Forest) (text string) {
	for _, s := range f.Segments {
		text += map[forest.Direction]string{forest.Forward: ">", forest.Backward: "<", "": "="}[s.OneWay]
	}
	return text
}

func TestOneWayValues(t *testing.T) {
	for _, c := range []struct {
		values       []any
		want, unread string
	}{
		{[]any{"yes", "no", "-1", "NULL", nil, "reversible", "Y", "N"}, ">=<===>=", ""},
		{[]any{1, 0, -1, true, false, "1.0", "−1"}, ">=<>=><", ""},
		{[]any{"FT", "TF", "B", ""}, "><==", ""},
		{[]any{"F", "T", "B"}, "><=", ""},
		{[]any{"F", "T", "F"}, "=>=", ""},
		{[]any{"F", "T", nil, nil}, "====", `"F", "T"`},
		{[]any{"FT", "N"}, ">=", `"N"`},
		{[]any{"uphill", "uphill", 2, "yes"}, "===>", `"uphill", "2"`},
	} {
		f := column(t, "ONEWAY", c.values...)
		warned := slices.ContainsFunc(f.Warnings, func(w string) bool { return strings.Contains(w, "not understood ("+c.unread) })
		if arrows(f) != c.want || warned != (c.unread != "") {
			t.Errorf("%v: got %s, want %s; warnings %q", c.values, arrows(f), c.want, f.Warnings)
		}
	}
}

func TestOpenStreetMapImpliesOneWays(t *testing.T) {
	s := sources(t, apart(object{"junction": "roundabout"}, object{"highway": "motorway"}, object{"highway": "motorway", "oneway": "no"}, object{"highway": "track"})...)
	if got := arrows(load(t, s)); got != ">>==" {
		t.Errorf("got %s", got)
	}
	s.Mapping = forest.Mapping{forest.RoleOneWay: {}}
	if got := arrows(load(t, s)); got != "====" {
		t.Errorf("with one-ways turned off, got %s", got)
	}
}

func TestPaved(t *testing.T) {
	for _, c := range []struct {
		field  string
		values []any
		want   string
	}{
		{"surface", []any{"asphalt", "unpaved", "concrete:plates", "fine_gravel", "P - PAVED", "AGG - CRUSHED AGGREGATE OR GRAVEL", "Not paved", "other"}, "P.P.P..."},
		{"PAVED", []any{"Y", "N", 1, 0}, "P.P."},
		{"highway", []any{"secondary", "track", "unclassified", "residential"}, "P..P"},
		{"class", []any{"primary", "secondary", "spur"}, "..."},
		{"TYPE", []any{"primary", "unclassified"}, "P."},
		{"OPER_MAINT", []any{"5 - HIGH DEGREE OF USER COMFORT", "3 - SUITABLE FOR PASSENGER CARS"}, "P."},
		{"class", []any{5, 3}, ".."},
		{"label", []any{"secondary highway, hard surface", "unimproved road", "unimproved road", "unimproved road"}, "P..."},
	} {
		got := ""
		for _, s := range column(t, c.field, c.values...).Segments {
			got += map[bool]string{true: "P", false: "."}[s.Paved]
		}
		if got != c.want {
			t.Errorf("%s %v: got %s, want %s", c.field, c.values, got, c.want)
		}
	}
}

func TestTheUserCanChangeTheGuess(t *testing.T) {
	s := sources(t, apart(object{"name": "Elk", "alias": "Wapiti", "class": 1}, object{"name": "Fox", "class": 2}, object{"name": "Fox", "passes": "many"})...)
	s.Mapping = forest.Mapping{forest.RoleName: {"alias", "name"}, forest.RoleClass: {}, forest.RoleSurface: {"gone"}}
	f := load(t, s)
	if f.Segments[0].Name != "Wapiti" || f.Segments[1].Name != "Fox" || f.Segments[0].Class != "" {
		t.Errorf("segments %+v", f.Segments)
	}
	if name := f.Fields[slices.IndexFunc(f.Fields, func(x forest.Field) bool { return x.Name == "name" })]; !slices.Equal(name.Samples, []string{"Fox", "Elk"}) {
		t.Errorf("samples %q", name.Samples)
	}
	wantWarning(t, f, `"gone"`, "surface")
	wantWarning(t, f, "roads0.geojson", `"many"`, "1 road")
}

package worklist_test

import (
	"errors"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/ground"
	"github.com/graderoute/graderoute/internal/worklist"
)

// at returns the position x metres east and y metres north of the test forest's corner.
func at(x, y float64) orb.Point { return ground.ScaleAt(40).Move(orb.Point{-105.5, 40}, x, y) }

func line(xy ...float64) (points orb.LineString) {
	for pair := range slices.Chunk(xy, 2) {
		points = append(points, at(pair[0], pair[1]))
	}
	return points
}

type road struct {
	line       orb.LineString
	attributes string // "key=value|key=value"
}

// forestOf makes a segment of each road, joined where their ends are the same.
func forestOf(roads ...road) *forest.Forest {
	f := &forest.Forest{Mapping: forest.Mapping{
		forest.RoleName: {"Name"}, forest.RoleNumber: {"Route ID"}, forest.RoleClass: {"Level"},
	}}
	vertex := func(p orb.Point) int {
		if !slices.Contains(f.Vertices, p) {
			f.Vertices = append(f.Vertices, p)
		}
		return slices.Index(f.Vertices, p)
	}
	for i, r := range roads {
		a := map[string]string{}
		for pair := range strings.SplitSeq(r.attributes, "|") {
			if key, value, ok := strings.Cut(pair, "="); ok {
				if a[key] = value; !slices.ContainsFunc(f.Fields, func(known forest.Field) bool { return known.Name == key }) {
					f.Fields = append(f.Fields, forest.Field{Name: key})
				}
			}
		}
		f.Roads = append(f.Roads, forest.Road{Attributes: a})
		f.Segments = append(f.Segments, forest.Segment{
			From: vertex(r.line[0]), To: vertex(r.line[len(r.line)-1]), Road: i, Line: r.line,
			LengthM: math.Round(ground.Length(r.line)),
			Name:    a["Name"], Number: a["Route ID"], Class: a["Level"], Paved: a["Surface"] == "asphalt",
		})
	}
	return f
}

// sample is this forest, with 1 km between the junctions:
//
//	+---4---+       ^
//	3       2       6
//	+---0---+---1---+---5--->
func sample() *forest.Forest {
	return forestOf(
		road{line(0, 0, 1000, 0), "Route ID=507.1|Name=CONEY CREEK|Level=1 - BASIC|cat=4|Width=3.5 m|Built=1998-05-01"},
		road{line(1000, 0, 2000, 0), "Route ID=507.1|Name=CONEY CREEK|Level=1 - BASIC|cat=4.0|Width=12"},
		road{line(1000, 0, 1000, 1000), "Route ID=105.0|Name=Peña Blanca|Level=2|cat=5|Built=2015-01-01"},
		road{line(0, 1000, 0, 0), "Route ID=200.N|Name=Smith, Upper|Level=Class 3|cat=5"},
		road{line(0, 1000, 1000, 1000), "Route ID=507.10|Level=3|cat=14"},
		road{line(2000, 0, 3000, 0), "Route ID=CR 12;SH 7|Name=Peak Highway|Surface=asphalt|cat=1"},
		road{line(2000, 0, 2000, 1000), ""},
	)
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func equal(t testing.TB, what string, got, want any) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s:\n got %+v\nwant %+v", what, got, want)
	}
}

func wantFault(t testing.TB, err error, code fault.Code, words string) fault.Error {
	t.Helper()
	e, ok := errors.AsType[*fault.Error](err)
	if !ok || e.Code != code || !strings.Contains(e.Message, words) {
		t.Fatalf("got %#v, want a %s error that says %q", err, code, words)
	}
	return *e
}

func wantNote(t testing.TB, notes []string, words string) {
	t.Helper()
	if !strings.Contains(strings.Join(notes, "\n"), words) {
		t.Errorf("notes %q lack %q", notes, words)
	}
}

func write(t testing.TB, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	check(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

func stretch(segment int, fromM, toM float64) worklist.Stretch {
	return worklist.Stretch{Segment: segment, Span: worklist.Span{FromM: fromM, ToM: toM}}
}

func wantStretches(t testing.TB, got []worklist.Stretch, toleranceM float64, want ...worklist.Stretch) {
	t.Helper()
	if !slices.EqualFunc(got, want, func(a, b worklist.Stretch) bool {
		return a.Segment == b.Segment && math.Abs(a.FromM-b.FromM) <= toleranceM && math.Abs(a.ToM-b.ToM) <= toleranceM
	}) {
		t.Errorf("stretches:\n got %v\nwant %v", got, want)
	}
}

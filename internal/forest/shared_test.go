package forest_test

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/testenv"
	"github.com/graderoute/graderoute/internal/testenv/grid"
)

// realForest returns the files of a real forest, as if its whole folder were dropped on the map.
func realForest(t testing.TB, name string) (s forest.Sources) {
	paths, err := filepath.Glob(filepath.Join(testenv.Shared(t, "forests", name), "*"))
	if err == nil {
		s.Roads, s.DEMs, err = forest.Sort(paths)
	}
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// The figures are those published with the data. Its counts of pieces are for one joining rule at
// a time, so both rules together may give a few less. Colorado's length is that of GEOS's union of its lines.
func TestRealForests(t *testing.T) {
	for _, c := range []struct {
		name              string
		leastPieces, most int
		lengthKM, onDEM   float64
	}{
		{"spearfish", 4, 4, 392, 0.94},
		{"spearfish-south", 1, 1, 174, 1},
		{"bayreuth", 12, 14, 527, 1},
		{"andorra", 21, 23, 881, 1},
		{"swellendam", 7, 7, 660, 1},
		{"roosevelt-mvum", 31, 31, 71.4, 0.81},
		{"colorado-mvum", 2275, 2281, 15654, 0},
	} {
		t.Run(c.name, func(t *testing.T) {
			f := load(t, realForest(t, c.name))
			if f.Components < c.leastPieces || f.Components > c.most {
				t.Errorf("%d pieces, want %d to %d", f.Components, c.leastPieces, c.most)
			}
			wantNear(t, "the length in km", f.LengthM()/1000, c.lengthKM, 0.003*c.lengthKM)
			coveredM, hasSegment := 0.0, make([]bool, len(f.Roads))
			for _, s := range f.Segments {
				coveredM += s.LengthM * s.Profile.Coverage
				for _, road := range s.Roads() {
					hasSegment[road] = true
				}
			}
			wantNear(t, "the share on the DEM", coveredM/f.LengthM(), c.onDEM, 0.01)
			if lost := len(slices.DeleteFunc(hasSegment, func(has bool) bool { return has })); lost > len(found(f, forest.FindingDropped)) {
				t.Errorf("%d roads have no segment", lost)
			}
		})
	}
}

func TestARealForestMergesWithItsOwnExtract(t *testing.T) {
	whole := forest.Sources{Roads: realForest(t, "spearfish").Roads}
	both := forest.Sources{Roads: slices.Concat(whole.Roads, realForest(t, "spearfish-south").Roads)}
	wantNear(t, "the length", load(t, both).LengthM(), load(t, whole).LengthM(), 1)
}

// resurveyed draws every segment of f again, backwards, each point up to errorM from where it was.
func resurveyed(f *forest.Forest, errorM float64) (features []object) {
	for _, s := range f.Segments {
		var line orb.LineString
		for _, p := range slices.Backward(s.Line) {
			sin, cos := math.Sincos(p[0]*3000 + p[1]*5000)
			line = append(line, orb.Point{p[0] + errorM*cos/80_000, p[1] + errorM*sin/111_000})
		}
		features = append(features, feature(nil, "LineString", line))
	}
	return features
}

func TestARealForestSurveyedAgain(t *testing.T) {
	s := forest.Sources{Roads: realForest(t, "bayreuth").Roads}
	old := load(t, s)
	changes := forest.Match(old, load(t, sources(t, resurveyed(old, 4)...)))
	wantNear(t, "the share added or removed", (changes.AddedM+changes.RemovedM)/old.LengthM(), 0, 0.002)

	s.Roads = append(s.Roads, sources(t, resurveyed(old, 2)...).Roads...)
	wantNear(t, "the length of both surveys together", load(t, s).LengthM(), old.LengthM(), 0.002*old.LengthM())
}

func gridForest(t testing.TB, segments int) forest.Sources {
	roads, dem, err := grid.Write(t.TempDir(), segments)
	if err != nil {
		t.Fatal(err)
	}
	return forest.Sources{Roads: []forest.RoadFile{{Path: roads}}, DEMs: []forest.DEMFile{{Path: dem}}}
}

func TestTheGridImportsAsPromised(t *testing.T) {
	if f := load(t, gridForest(t, 2000)); len(f.Segments) != 2000 || f.Components != 1 || len(f.Warnings) > 0 {
		t.Errorf("%d segments in %d pieces, warnings %q", len(f.Segments), f.Components, f.Warnings)
	}
}

func BenchmarkImport(b *testing.B) {
	measure := func(b *testing.B, s forest.Sources) {
		b.ReportAllocs()
		var f *forest.Forest
		for b.Loop() {
			f = load(b, s)
		}
		b.ReportMetric(float64(len(f.Segments)), "segments")
	}
	for _, name := range []string{"andorra", "colorado-mvum"} {
		b.Run(name, func(b *testing.B) { measure(b, realForest(b, name)) })
	}
	for _, segments := range []int{10_000, 100_000} {
		b.Run(fmt.Sprint("grid-", segments), func(b *testing.B) { measure(b, gridForest(b, segments)) })
	}
}

func TestEveryNearMissOfARealForestCanBeJoined(t *testing.T) {
	s := forest.Sources{Roads: realForest(t, "roosevelt-mvum").Roads}
	s.Roads = append(s.Roads, realForest(t, "spearfish").Roads...)
	old := load(t, s)
	for _, miss := range found(old, forest.FindingNearMiss) {
		s.Edits = append(s.Edits, forest.Edit{Kind: forest.EditJoin, Points: []orb.Point{miss.At, *miss.To}})
	}
	f := load(t, s)
	if len(s.Edits) < 20 || len(found(f, forest.FindingEdit)) != len(s.Edits) || len(found(f, forest.FindingNearMiss)) > 0 {
		t.Errorf("%d joins leave %+v and %+v", len(s.Edits), found(f, forest.FindingStaleEdit), found(f, forest.FindingNearMiss))
	}
	if changes := forest.Match(old, f); changes.RemovedM > 0 {
		t.Error(changes.Summary)
	}
}

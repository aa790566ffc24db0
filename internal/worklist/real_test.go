package worklist_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/testenv"
	"github.com/graderoute/graderoute/internal/worklist"
)

func imported(t testing.TB, folder, name string, edits ...forest.Edit) *forest.Forest {
	sources := forest.Sources{Roads: []forest.RoadFile{{Path: testenv.Shared(t, "forests", folder, name)}}, Edits: edits}
	f, err := forest.Import(t.Context(), sources, nil)
	check(t, err)
	return f
}

func TestUnderFindsEachSegmentOfARealForest(t *testing.T) {
	f := imported(t, "swellendam", "roads_33S.shp")
	var lines []orb.LineString
	var want []worklist.Stretch
	for id := 0; id < len(f.Segments); id += 2 {
		lines, want = append(lines, f.Segments[id].Line), append(want, stretch(id, 0, f.Segments[id].LengthM))
	}
	wantStretches(t, worklist.Under(f, lines...), 0, want...)
}

func TestSelectedLengthSurvivesANewRoadFile(t *testing.T) {
	old, next := imported(t, "spearfish-south", "roads.shp"), imported(t, "spearfish", "roads.shp")
	s, err := worklist.Select(old, nil, worklist.Rule{Kind: worklist.KindField, Field: "cat", Values: []string{"4", "5"}})
	check(t, err)
	list := worklist.List{}.WithSelected(s.Segments)
	for f, list := range map[*forest.Forest]worklist.List{old: list, next: worklist.Carry(list, old, next, forest.Match(old, next))} {
		km := 0.0
		for id := range list {
			km += f.Segments[id].LengthM / 1000
		}
		if math.Abs(km-156) > 1 {
			t.Errorf("%.1f km are selected of %d segments, want 156", km, len(f.Segments))
		}
	}
}

// TestMatchTrackOnARealForest wanders for 40 km, and grades or travels some kilometres at a time.
func TestMatchTrackOnARealForest(t *testing.T) {
	f := imported(t, "swellendam", "roads_33S.shp")
	random := rand.New(rand.NewPCG(1, 2))
	r := newRecorder(3, 5*time.Second, 6)
	graded, all := map[int]bool{}, worklist.List{}
	vertex, last := f.Segments[len(f.Segments)/2].From, -1
	for drivenM := 0.0; drivenM < 40_000; drivenM += f.Segments[last].LengthM {
		var onward []int
		for id, s := range f.Segments {
			if (s.From == vertex || s.To == vertex) && id != last {
				onward = append(onward, id)
			}
		}
		if len(onward) > 0 {
			last = onward[random.IntN(len(onward))]
		}
		s := f.Segments[last]
		way, kmh := slices.Clone(s.Line), 20.0
		if s.To == vertex {
			way.Reverse()
		}
		if int(drivenM/3000)%2 == 0 {
			kmh, graded[last] = 5, true
		}
		r.drive(way, kmh)
		vertex, all[last] = s.From+s.To-vertex, worklist.Mark{Selected: true}
	}
	track, err := worklist.MatchTrack(f, all, write(t, "day.gpx", r.gpx()), worklist.TrackOptions{})
	check(t, err)
	var trueM, foundM, falseM float64
	for id := range graded {
		trueM += f.Segments[id].LengthM
	}
	for _, s := range track.Graded() {
		if graded[s.Segment] {
			foundM += s.LengthM()
		} else {
			falseM += s.LengthM()
		}
	}
	t.Logf("of %.0f m graded, %.0f m were found, and %.0f m wrongly", trueM, foundM, falseM)
	if foundM < 0.98*trueM || falseM > 0.02*trueM {
		t.Error("more than 2% is wrong")
	}
}

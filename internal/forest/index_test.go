package forest_test

import (
	"math"
	"testing"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/ground"
)

func TestIndex(t *testing.T) {
	f := load(t, sources(t, road(nil, 0, 0, 300, 0, 300, 400), road(nil, 0, 100, 200, 100)))
	x := forest.NewIndex(f)
	spot := x.Nearest(at(320, 150))
	wantNear(t, "the distance", spot.DistanceM, 20, 0.02)
	wantNear(t, "the way along", spot.AlongM, 450, 0.02)
	if end := x.Nearest(at(300, 900)); end.AlongM != f.Segments[0].LengthM || end.At != f.Vertices[f.Segments[0].To] {
		t.Errorf("beyond the end: %+v", end)
	}
	if spots := x.Within(at(150, 60), 200); len(spots) != 2 || spots[0].Segment != 1 || len(x.Within(at(150, 60), 39)) != 0 {
		t.Errorf("within: %+v", spots)
	}
	if none := forest.NewIndex(&forest.Forest{}).Nearest(origin); none.Segment != -1 || !math.IsInf(none.DistanceM, 1) {
		t.Errorf("with no roads: %+v", none)
	}
}

func TestCut(t *testing.T) {
	s := &load(t, sources(t, road(nil, 0, 0, 300, 0, 300, 400))).Segments[0]
	if whole := s.Cut(0, s.LengthM); !whole.Equal(s.Line) {
		t.Errorf("the whole is %v", whole)
	}
	back := s.Cut(400, 100)
	for i, want := range points(300, 100, 300, 0, 100, 0) {
		wantNear(t, "a point's error", ground.Distance(back[i], want), 0, 0.02)
	}
}

package network_test

import (
	"math"
	"slices"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/network"
	"github.com/graderoute/graderoute/internal/ground"
)

func TestJoining(t *testing.T) {
	var none network.Options
	main := road(0, 0, 200, 0)
	run(t, []scene{
		{"ends that meet", lines(main, road(200, 0, 300, 0)), none, 2, 1, 300, kinds{network.Snapped: 0}},
		{"ends 3 m apart", lines(main, road(203, 0, 300, 0)), none, 2, 1, 300, kinds{network.Snapped: 1}},
		{"ends 6 m apart", lines(main, road(206, 0, 300, 0)), none, 2, 2, 294, kinds{network.NearMiss: 1, network.Island: 1}},
		{"a wider tolerance", lines(main, road(206, 0, 300, 0)), network.Options{SnapM: 7}, 2, 1, 300, nil},
		{"no tolerance", lines(main, road(201, 0, 300, 0), road(50, 0, 50, 90)), network.Options{SnapM: -1}, 4, 2, 389, nil},
		{"three ends near one another", lines(main, road(202, 0, 300, 0), road(200, 3, 200, 100)), none, 3, 1, 400, kinds{network.Snapped: 2}},
		{"a shared point", lines(road(0, 0, 100, 0, 200, 0), road(100, -50, 100, 0, 100, 50)), none, 4, 1, 300, kinds{network.Crossing: 0}},
		{"an end on the middle of a line", lines(main, road(80, 0, 80, 100)), none, 3, 1, 300, kinds{network.TJunction: 1}},
		{"an end that falls short", lines(main, road(80, 4, 80, 100)), none, 3, 1, 300, kinds{network.TJunction: 1}},
		{"an end that overshoots", lines(main, road(80, -4, 80, -2, 80, 100)), none, 3, 1, 300, kinds{network.Crossing: 0}},
		{"ends from both sides", lines(main, road(80, 4, 80, 100), road(80.5, -4, 80.5, -100)), none, 4, 1, 400, nil},
		{"a fork whose point falls short", lines(main, road(20, 83, 80, 3), road(80, 3, 140, 83)), none, 4, 1, 405, nil},
		{"an end on its own line", lines(road(0, 0, 200, 0, 200, 100, 100, 100, 100, 3)), none, 2, 1, 500, kinds{network.TJunction: 1}},
		{"a ring", lines(road(0, 0, 100, 0, 100, 100, 0, 100, 0, 0)), none, 1, 1, 400, nil},
		{"a ring left ajar", lines(road(0, 0, 100, 0, 100, 100, 0, 100, 0, 2)), none, 1, 1, 400, kinds{network.Snapped: 1}},
		{"parallel roads", lines(main, road(0, 0, 100, 75, 200, 0), road(0, 0, 100, -75, 200, 0)), none, 3, 1, 700, nil},
		{"a short road between two", lines(main, road(200, 0, 202, 0), road(202, 0, 300, 0)), none, 3, 1, 300, kinds{network.Snapped: 0}},
		{"a short road with a gap each side", lines(main, road(201, 0, 204, 0), road(205, 0, 300, 0)), none, 3, 1, 300, nil},
		{"a short spur", lines(main, road(80, 0, 80, 3)), none, 3, 1, 203, nil},
		{"a short road alone", lines(road(0, 0, 2, 0)), none, 1, 1, 2, nil},
		{"empty lines", lines(main, road(), road(5, 5), road(9, 9, 9, 9)), none, 1, 1, 200, kinds{network.Dropped: 3}},
		{"a crossing", lines(main, road(80, -50, 80, 50)), none, 2, 2, 300, kinds{network.Crossing: 1}},
		{"a crossing at a point of one line", lines(main, road(80, -50, 80, 0, 80, 50)), none, 2, 2, 300, kinds{network.Crossing: 1}},
		{"crossings joined", lines(main, road(80, -50, 80, 50), bridge(150, -50, 150, 50)), network.Options{JoinCrossings: true},
			5, 2, 400, kinds{network.JoinedCrossing: 1, network.Crossing: 1}},
		{"a dead end under a bridge", lines(bridge(0, 0, 200, 0), road(80, 2, 80, 100)), none, 2, 2, 298, nil},
		{"a dead end above the seam of a tunnel", lines(bridge(0, 0, 80, 0), bridge(80, 0, 200, 0), road(80, 2, 80, 100)), none, 3, 2, 298, nil},
		{"a dead end short of a bridge's end", lines(bridge(0, 0, 200, 0), road(203, 0, 300, 0)), none, 2, 1, 300, nil},
		{"a bridge that ends beside the road it spans", lines(main, bridge(80, -4, 80, 4), road(80, 4, 80, 90), road(80, -4, 80, -90)), none, 4, 2, 380, nil},
	})
}

func TestARowOfEndsDoesNotShrinkToAPoint(t *testing.T) {
	var spokes []network.Line
	for x := 0.0; x < 200; x += 4 {
		spokes = append(spokes, road(x, 0, x*30-3000, 400))
	}
	for _, s := range build(t, spokes, network.Options{SnapM: 5}).Segments {
		if d := ground.NewIndex([]orb.LineString{spokes[s.Lines[0]].Points}).Nearest(s.Points[0]).DistanceM; d > 10 {
			t.Errorf("line %d was moved by %.0f m", s.Lines[0], d)
		}
	}
}

// A degree of longitude at 78° north is 23.2 km, and 111.3 km at the equator.
func TestToleranceIsInMetresAtEveryLatitude(t *testing.T) {
	var in []network.Line
	for _, lat := range []float64{0, 78} {
		in = append(in, network.Line{Points: orb.LineString{{15, lat}, {15.01, lat}}}, network.Line{Points: orb.LineString{{15.0102, lat}, {15.02, lat}}})
	}
	n := build(t, in, network.Options{SnapM: 5})
	snaps, misses := found(n, network.Snapped), found(n, network.NearMiss)
	if len(snaps) != 1 || math.Abs(snaps[0].LengthM-4.64) > 0.02 || len(misses) != 1 || math.Abs(misses[0].LengthM-22.26) > 0.02 {
		t.Errorf("snaps %+v, near misses %+v", snaps, misses)
	}
}

func TestNearMisses(t *testing.T) {
	var none network.Options
	run(t, []scene{
		{"a long way round", lines(road(0, 0, 900, 0), road(0, 0, 0, 300, 800, 300, 800, 12)), none, 2, 1, 2288, kinds{network.NearMiss: 1}},
		{"a short way round", lines(road(0, 0, 900, 0), road(0, 0, 0, 50, 80, 50, 80, 12)), none, 2, 1, 1068, kinds{network.NearMiss: 0}},
		{"too wide to be a slip", lines(road(0, 0, 900, 0), road(400, 150, 400, 300)), none, 2, 2, 1050, kinds{network.NearMiss: 0}},
	})
}

func TestPockets(t *testing.T) {
	n := build(t, lines(
		road(0, 0, 500, 0),
		oneWay(500, 0, 600, 0), road(600, 0, 700, 0), // no way back
		oneWay(-100, 0, 0, 0),          // no way in
		oneWay(0, 0, 250, 100, 500, 0), // a one-way with a way round
	), network.Options{SnapM: 5})
	pockets := found(n, network.Pocket)
	if len(pockets) != 2 || !slices.Equal(pockets[0].Segments, []int{1, 2}) || !slices.Equal(pockets[1].Segments, []int{3}) {
		t.Errorf("pockets %+v", pockets)
	}
}

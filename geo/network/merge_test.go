package network_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/network"
	"github.com/graderoute/graderoute/internal/ground"
)

func TestMerging(t *testing.T) {
	var none network.Options
	main := road(0, 0, 200, 0, 400, 0)
	run(t, []scene{
		{"a duplicate", lines(main, main), none, 1, 1, 400, kinds{network.Merged: 1}},
		{"a reversed duplicate", lines(main, road(400, 0, 200, 0, 0, 0)), none, 1, 1, 400, nil},
		{"a duplicate with other points", lines(main, road(0, 0, 130, 0, 400, 0)), none, 1, 1, 400, nil},
		{"a duplicate 2 m aside", lines(main, road(0, 2, 130, 2, 400, 2)), none, 1, 1, 400, nil},
		{"a duplicate ring", lines(road(0, 0, 90, 0, 0, 120, 0, 0), road(90, 0, 0, 0, 0, 120, 90, 0)), none, 2, 1, 360, nil},
		{"a short duplicate", lines(road(0, 0, 2, 0), road(2, 0, 0, 0)), none, 1, 1, 2, nil},
		{"a part drawn twice", lines(main, road(100, 0, 300, 0)), none, 3, 1, 400, kinds{network.Merged: 1}},
		{"ends that overlap", lines(main, road(380, 0, 600, 0)), none, 3, 1, 600, nil},
		{"a road that joins and leaves", lines(main, road(100, 80, 100, 0, 300, 0, 300, -80)), none, 5, 1, 560, kinds{network.Crossing: 0}},
		{"a road that leaves at a fine angle", lines(main, road(50, 0, 150, 0, 399, 22)), none, 4, 1, 650, nil},
		{"a line that retraces itself", lines(road(0, 0, 200, 0, 400, 0, 200, 0, 200, 100)), none, 3, 1, 500, nil},
		{"another file's copy, 4 m aside", lines(main, county(-100, 4, 500, 4)), none, 3, 1, 601, nil},
		{"another file's copy of two roads", lines(main, road(400, 0, 800, 0), county(100, 3, 700, 3)), none, 4, 1, 800, nil},
		{"a side road of the copy", lines(main, county(0, 4, 400, 4), county(250, 8, 250, 100)), none, 3, 1, 500, nil},
		{"a fork at a fine angle", lines(main, road(0, 0, 399, 21)), none, 2, 1, 799.5, kinds{network.Merged: 0}},
		{"a crossing at a fine angle", lines(main, road(0, -20, 400, 20)), none, 2, 2, 802, kinds{network.Merged: 0, network.Crossing: 1}},
		{"two roads 4 m apart", lines(main, road(0, 4, 400, 4)), none, 2, 1, 801, kinds{network.Merged: 0}},
		{"a dual carriageway", lines(oneWay(0, 0, 400, 0), oneWay(400, 2.5, 0, 2.5)), none, 2, 1, 800, kinds{network.Merged: 0}},
		{"a dual carriageway in pieces", lines(oneWay(0, 0, 200, 0), oneWay(200, 0, 400, 0), oneWay(400, 4, 0, 4)), none, 3, 1, 801, nil},
		{"a switchback", lines(road(-50, 0, 300, 0, 300, 2.5, 0, 2.5, 0, 100)), none, 1, 1, 750, nil},
		{"a road above a tunnel", lines(bridge(0, 0, 400, 0), road(100, 80, 100, 1, 300, 1, 300, 80)), none, 2, 2, 758, nil},
	})
}

func TestMergedSegmentsKeepTheirLines(t *testing.T) {
	n := build(t, lines(road(0, 0, 400, 0), road(300, 0, 100, 0), road(200, 0, 400, 0)), network.Options{SnapM: 5})
	want := [][]int{{0}, {0, 1}, {0, 1, 2}, {0, 2}}
	if !slices.EqualFunc(n.Segments, want, func(s network.Segment, l []int) bool { return slices.Equal(s.Lines, l) }) {
		t.Errorf("segments %+v, want the lines %v", n.Segments, want)
	}
	mergedM := 0.0
	for _, f := range found(n, network.Merged) {
		mergedM += f.LengthM
	}
	if math.Abs(mergedM-400) > 0.1 {
		t.Errorf("%.1f m reported as merged, want 400", mergedM)
	}
}

func TestMergedDirections(t *testing.T) {
	twoWay := road(0, 0, 400, 0)
	twoWay.Direction = network.Both
	for name, c := range map[string]struct {
		lines []network.Line
		want  network.Direction
	}{
		"opposite one-ways":             {lines(oneWay(0, 0, 400, 0), oneWay(400, 0, 0, 0)), network.Both},
		"the same one-way twice":        {lines(oneWay(0, 0, 400, 0), oneWay(0, 0, 90, 0, 400, 0)), network.Forward},
		"a one-way that only one knows": {lines(road(0, 0, 400, 0), oneWay(400, 0, 0, 0)), network.Backward},
		"a one-way that one denies":     {lines(twoWay, oneWay(0, 0, 400, 0)), network.Both},
	} {
		if n := build(t, c.lines, network.Options{SnapM: 5}); len(n.Segments) != 1 || n.Segments[0].Direction != c.want {
			t.Errorf("%s: %+v, want one segment of direction %d", name, n.Segments, c.want)
		}
	}
}

// drive records a fix every stepM along route, with an error that drifts and one that does not.
func drive(route orb.LineString, stepM, noiseM float64, seed uint64) network.Line {
	random, track := rand.New(rand.NewPCG(seed, 7)), network.Line{Track: true}
	var driftX, driftY float64
	for m := 0.0; m < ground.Length(route)+stepM; m += stepM {
		driftX, driftY = 0.95*driftX+0.2*noiseM*random.NormFloat64(), 0.95*driftY+0.2*noiseM*random.NormFloat64()
		x, y := driftX+0.7*noiseM*random.NormFloat64(), driftY+0.7*noiseM*random.NormFloat64()
		track.Points = append(track.Points, ground.ScaleAt(origin[1]).Move(ground.Along(route, m), x, y))
	}
	return track
}

func TestTracks(t *testing.T) {
	for name, c := range map[string]struct {
		route   orb.LineString
		drawn   []network.Line
		lengthM float64
		loops   int
	}{
		"out and back":       {points(0, 0, 600, 0, 900, 400, 600, 0, 0, 0), nil, 1100, 0},
		"four passes":        {points(0, 0, 800, 0, 0, 0, 800, 0, 0, 0), nil, 800, 0},
		"a spur on the way":  {points(0, 0, 500, 0, 500, 300, 500, 0, 1000, 0, 0, 0), nil, 1300, 0},
		"a loop on a stalk":  {points(0, 0, 500, 0, 800, 0, 800, 400, 500, 0, 0, 0), nil, 1700, 1},
		"along a drawn road": {points(100, 0, 500, 0, 500, 300, 500, 0, 900, 0), lines(road(0, 0, 1000, 0)), 1300, 0},
	} {
		for seed := range uint64(30) {
			track := drive(c.route, []float64{3, 8, 20}[seed%3], 3, seed)
			n := build(t, append(lines(track), c.drawn...), network.Options{SnapM: 5})
			loops := len(n.Segments) - len(n.Vertices) + n.Components
			if math.Abs(lengthM(n)/c.lengthM-1) > 0.05 || n.Components != 1 || loops != c.loops {
				t.Errorf("%s, seed %d: %.0f m in %d pieces with %d loops, want %.0f m with %d", name, seed, lengthM(n), n.Components, loops, c.lengthM, c.loops)
			}
		}
	}
}

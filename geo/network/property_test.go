package network_test

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/network"
	"github.com/graderoute/graderoute/internal/ground"
)

// tangle returns lines crowded enough to touch, overlap and nearly meet in every way.
func tangle(random *rand.Rand) (in []network.Line, o network.Options) {
	cellM, noiseM := []float64{2, 7, 60}[random.IntN(3)], []float64{0, 0.05, 3}[random.IntN(3)]
	scribble := func(n int) (line orb.LineString) {
		for range n {
			line = append(line, at(float64(random.IntN(6))*cellM+noiseM*random.Float64(), float64(random.IntN(6))*cellM+noiseM*random.Float64()))
		}
		return line
	}
	tracks := random.IntN(4) == 0
	for range 1 + random.IntN(8) {
		in = append(in, network.Line{
			Points: scribble(random.IntN(6)), Direction: network.Direction(random.IntN(4)),
			Bridge: random.IntN(8) == 0, Track: tracks && random.IntN(2) == 0, Source: random.IntN(2),
		})
	}
	o = network.Options{SnapM: []float64{0, 5, 5, 20}[random.IntN(4)], JoinCrossings: random.IntN(3) == 0}
	for range random.IntN(4) {
		kind := []network.EditKind{network.Join, network.Link, network.Split}[random.IntN(3)]
		o.Edits = append(o.Edits, network.Edit{Kind: kind, Points: scribble(1 + random.IntN(2))})
	}
	return in, o
}

func TestAnyTangleGivesASoundNetwork(t *testing.T) {
	for seed := range uint64(3000) {
		in, o := tangle(rand.New(rand.NewPCG(seed, 1)))
		untouched, _ := tangle(rand.New(rand.NewPCG(seed, 1)))
		n := build(t, in, o)
		if !reflect.DeepEqual(in, untouched) || !reflect.DeepEqual(n, build(t, in, o)) {
			t.Fatalf("seed %d: the input was changed, or a second run differs", seed)
		}
		if answered := len(found(n, network.Edited)) + len(found(n, network.StaleEdit)) + len(found(n, network.NeedlessEdit)); answered != len(o.Edits) {
			t.Fatalf("seed %d: %d of %d edits are reported", seed, answered, len(o.Edits))
		}
		// No road is lost or torn: some one piece of the network comes near every point of it.
		reachM := 4 * max(o.SnapM, 0.2)
		if slices.ContainsFunc(in, func(l network.Line) bool { return l.Track }) || len(o.Edits) > 0 {
			reachM = max(reachM, 40)
		}
		pieces := piecesOf(n)
		for i, line := range in {
			if ground.Length(line.Points) > 0.1 && !slices.ContainsFunc(pieces, func(x *ground.Index) bool { return covers(x, line.Points, reachM) }) {
				t.Fatalf("seed %d: line %d is not all within %.1f m of one piece", seed, i, reachM)
			}
		}
	}
}

func covers(x *ground.Index, line orb.LineString, reachM float64) bool {
	for m := 0.0; m <= ground.Length(line); m += 10 {
		if x.Nearest(ground.Along(line, m)).DistanceM > reachM {
			return false
		}
	}
	return true
}

// piecesOf indexes each connected piece, found by brute force.
func piecesOf(n *network.Network) (pieces []*ground.Index) {
	labels := make([]int, len(n.Vertices))
	for v := range labels {
		labels[v] = v
	}
	for changed := true; changed; {
		changed = false
		for _, s := range n.Segments {
			if least := min(labels[s.From], labels[s.To]); labels[s.From] != labels[s.To] {
				labels[s.From], labels[s.To], changed = least, least, true
			}
		}
	}
	shapes := map[int][]orb.LineString{}
	for _, s := range n.Segments {
		shapes[labels[s.From]] = append(shapes[labels[s.From]], s.Points)
	}
	for _, piece := range shapes {
		pieces = append(pieces, ground.NewIndex(piece))
	}
	return pieces
}

// Random walks on a lattice, drawn with points only at their corners, overlap heavily.
// The right length is that of the distinct lattice edges.
func TestOverlappingWalksCoverEachEdgeOnce(t *testing.T) {
	const cellM = 100
	for seed := range uint64(600) {
		random := rand.New(rand.NewPCG(seed, 2))
		noiseM := []float64{0, 1}[seed%2]
		edges := map[[2]int]bool{} // by the sum of their two ends
		var in []network.Line
		for range 2 + random.IntN(6) {
			here, axis := [2]int{random.IntN(5), random.IntN(5)}, random.IntN(2)
			dx, dy := noiseM*random.Float64(), noiseM*random.Float64()
			line := road(float64(here[0]*cellM)+dx, float64(here[1]*cellM)+dy)
			for range 1 + random.IntN(5) {
				axis = 1 - axis
				for goal := (here[axis] + 1 + random.IntN(4)) % 5; here[axis] != goal; {
					before := here
					here[axis] += min(max(goal-here[axis], -1), 1)
					edges[[2]int{before[0] + here[0], before[1] + here[1]}] = true
				}
				line.Points = append(line.Points, at(float64(here[0]*cellM)+dx, float64(here[1]*cellM)+dy))
			}
			in = append(in, line)
		}
		n := build(t, in, network.Options{SnapM: 5})
		if want := float64(len(edges) * cellM); math.Abs(lengthM(n)-want) > 1+noiseM*20 {
			t.Errorf("seed %d: %.1f m, want %.0f", seed, lengthM(n), want)
		}
	}
}

func TestBuildStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := network.Build(ctx, lines(road(0, 0, 9, 0)), network.Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestBuildRefusesPointsOffTheEarth(t *testing.T) {
	for _, p := range []orb.Point{{500000, 4900000}, {math.NaN(), 0}} {
		if _, err := network.Build(t.Context(), []network.Line{{Points: orb.LineString{{0, 0}, p}}}, network.Options{}); err == nil {
			t.Errorf("%v was accepted", p)
		}
	}
}

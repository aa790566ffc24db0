package ground_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/ground"
)

// The distances are from PROJ's geod.
func TestDistance(t *testing.T) {
	for _, c := range []struct {
		a, b orb.Point
		want float64
	}{
		{orb.Point{-103.75, 44.43}, orb.Point{-103.749, 44.431}, 136.703},
		{orb.Point{15, 78}, orb.Point{15.4, 78.1}, 14498.246},
		{orb.Point{179.99, -16.8}, orb.Point{-179.99, -16.8}, 2131.963},
		{orb.Point{-103.75, 44.43}, orb.Point{-80, 38}, 2106706.870},
		{orb.Point{11.5, 50}, orb.Point{20.4, -34}, 9345889.649},
	} {
		if got := ground.Distance(c.a, c.b); !(math.Abs(got/c.want-1) < 1e-5) {
			t.Errorf("%v to %v: %.3f m, want %.3f", c.a, c.b, got, c.want)
		}
	}
}

func TestBetweenGoesBeyondTheEnds(t *testing.T) {
	if got := ground.Between(orb.Point{1, 1}, orb.Point{3, 2}, 1.5); got != (orb.Point{4, 2.5}) {
		t.Errorf("got %v", got)
	}
}

func TestIndexAgreesWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	near := func(p orb.Point, degrees float64) orb.Point {
		return orb.Point{p[0] + degrees*(random.Float64()-0.5), p[1] + degrees*(random.Float64()-0.5)}
	}
	for _, centre := range []orb.Point{{-105, 39}, {25, 69}} {
		lines := make([]orb.LineString, 200)
		for i := range lines {
			for p, n := near(centre, 1), random.IntN(12); n > 0; n-- {
				p = near(p, 0.004)
				lines[i] = append(lines[i], p)
			}
		}
		x := ground.NewIndex(lines)
		for i := range 40 {
			p, radiusM := near(centre, []float64{1, 40}[i%2]), 5000.0
			nearestM, within := math.Inf(1), 0
			for _, line := range lines {
				lineM := math.Inf(1)
				for e := range len(line) - 1 {
					for step := range 21 {
						lineM = min(lineM, ground.Distance(p, ground.Between(line[e], line[e+1], float64(step)/20)))
					}
				}
				if nearestM = min(nearestM, lineM); lineM <= radiusM {
					within++
				}
			}
			if got := x.Nearest(p).DistanceM; math.Abs(got-nearestM) > 1+nearestM*1e-4 {
				t.Errorf("%v: nearest at %.1f m, want %.1f", p, got, nearestM)
			}
			if got := len(x.Around(p, radiusM, nil)); got != within {
				t.Errorf("%v: %d lines around, want %d", p, got, within)
			}
		}
	}
}

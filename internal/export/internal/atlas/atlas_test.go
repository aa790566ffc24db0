package atlas

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/graderoute/graderoute/internal/export/plantest"
	"github.com/graderoute/graderoute/internal/plan"
)

func letterAtlas(legs []plan.Leg) (*atlas, *plan.Day) {
	p := plantest.Plan(legs)
	return &atlas{Contents: Contents{Plan: p, Paper: [2]float64{612, 792}}}, &p.Days[0]
}

// townDay drives far to a few knots of short streets, and wanders in each.
func townDay(random *rand.Rand) []plan.Leg {
	var legs []plan.Leg
	x, y := 0.0, 0.0
	move := func(dx, dy float64, passes int) {
		legs = append(legs, plantest.Leg(plan.Left, "Street", passes, plantest.Line(x, y, x+dx, y+dy)))
		x, y = x+dx, y+dy
	}
	for range 1 + random.IntN(4) {
		move(float64(random.IntN(16000)-8000), float64(random.IntN(16000)-8000), 0)
		block := float64(30 + random.IntN(200))
		for range 5 + random.IntN(35) {
			way := [][2]float64{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}[random.IntN(4)]
			move(block*way[0], block*way[1], random.IntN(2))
		}
	}
	return legs
}

func TestEveryLegIsNumberedAndNoNumbersCollide(t *testing.T) {
	details := 0
	for seed := range uint64(25) {
		a, day := letterAtlas(townDay(rand.New(rand.NewPCG(seed, 0))))
		sheets, detailOf := a.daySheets(day)
		details += len(sheets) - 1
		numbered := map[[2]string]bool{}
		keyed := map[string]bool{"": true}
		for _, s := range sheets {
			if !keyed[s.letter] {
				t.Errorf("seed %d: no earlier map outlines detail %s", seed, s.letter)
			}
			for _, w := range s.windows {
				keyed[w.letter] = true
			}
			for i, b := range s.badges {
				numbered[[2]string{s.letter, b.text}] = true
				for _, other := range s.badges[:i] {
					if b.box().Intersects(other.box()) {
						t.Errorf("seed %d: %s touches %s on map %q", seed, b.text, other.text, s.letter)
					}
				}
			}
		}
		for i := range day.Legs {
			if text := legBadge(day, &day.Legs[i]).text; !numbered[[2]string{detailOf[i], text}] {
				t.Errorf("seed %d: leg %s is not on map %q, where the cue sheet sends the reader", seed, text, detailOf[i])
			}
		}
	}
	if details == 0 {
		t.Error("no day had a detail")
	}
}

func TestOpenDayNeedsNoDetail(t *testing.T) {
	a, day := letterAtlas(plantest.Spur("Spur"))
	if sheets, _ := a.daySheets(day); len(sheets) != 1 || len(sheets[0].badges) != 5 {
		t.Errorf("%d maps, the first with %d numbers; want 1 with 5", len(sheets), len(sheets[0].badges))
	}
}

func TestRepeatedPassesKeepRight(t *testing.T) {
	a, day := letterAtlas(plantest.Spur("Spur"))
	_, f := a.bestFrame(orb.Bound{Min: plantest.At(0, 0), Max: plantest.At(3000, 1000)})
	lines := legLines(dayPasses(day), day.Legs, f)
	spurX := f.point(plantest.At(2000, 500)).X()
	for leg, want := range map[int]float64{1: laneWidth / 2, 2: -laneWidth / 2} {
		p := newPath(lines[leg])
		if east := p.at(p.length()/2).X() - spurX; math.Abs(east-want) > 0.2 {
			t.Errorf("leg %d lies %.1f east of the spur, want %.1f", leg+1, east, want)
		}
	}
	for i := 1; i < len(lines); i++ {
		if gap := planar.Distance(lines[i-1][len(lines[i-1])-1], lines[i][0]); gap > 0 {
			t.Errorf("a gap of %.1f before leg %d", gap, i+1)
		}
	}
}

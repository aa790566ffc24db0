package solver

import (
	"encoding/csv"
	"flag"
	"os"
	"slices"
	"strconv"
	"testing"

	"github.com/graderoute/graderoute/internal/testenv"
)

var boundWork = flag.Float64("bound.work", 0, "check the bound on every shared instance, with so much work for each")

// The three spurs' round trips take 7, 9 and 11, and each ends in a dead end.
func TestBoundByHand(t *testing.T) {
	for name, c := range map[string]struct {
		change func(p *Problem)
		want   float64
	}{
		"there and back":       {func(*Problem) {}, 27},
		"dead ends":            {func(p *Problem) { p.TurnAround = 5 }, 27 + 3*5},
		"days for time":        {func(p *Problem) { p.DayLimit, p.DayCost = 26.999, 100 }, 27 + 2*100},
		"a day that just fits": {func(p *Problem) { p.DayLimit, p.DayCost = 27, 100 }, 27 + 100},
		"days for load": {func(p *Problem) {
			p.Capacity, p.DayCost, p.Edges[1].Load, p.Edges[3].Load, p.Edges[5].Load = 2, 100, 2, 2, 1
		}, 27 + 3*100},
		"the cheapest grader":  {func(p *Problem) { p.Graders = []Grader{{Rate: 3}, {Rate: 0.5}} }, 13.5},
		"a start in the field": {func(p *Problem) { p.Graders = []Grader{{Start: new(6)}} }, 7 + 9 + 4 + 3},
	} {
		p := threeSpurs()
		c.change(p)
		if got := boundWithin(p, nil, 1e8); got != c.want {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func readBenchInstance(t *testing.T, set, name string) *Problem {
	file, err := os.Open(testenv.Shared(t, "bench", set, name+".json"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	p, err := ReadProblem(file)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestBoundIsBelowTheBestKnown(t *testing.T) {
	file, err := os.Open(testenv.Shared(t, "bench", "best-known.csv"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	sample := []string{"andorra-200", "bayreuth-150", "spearfish-all", "forest-500-r222", "egl-s1-A", "mval10D", "Lpr-b-02", "M7101", "UR532"}
	for _, row := range rows[1:] {
		set, name := row[0], row[1]
		if *boundWork == 0 && !slices.Contains(sample, name) {
			continue
		}
		best, _ := strconv.ParseFloat(row[4], 64)
		bound := lowerBound(readBenchInstance(t, set, name), nil, func(bound float64, work int64) bool {
			return float64(work) < max(1e8, *boundWork) && bound <= best
		}, nil)
		if t.Logf("%s %s %v %v", set, name, bound, best); bound > best || *boundWork == 0 && bound < 0.97*best {
			t.Errorf("%s: the bound is %v, and the best known %v", name, bound, best)
		}
	}
}

// The optimum of this windy rural postman problem was proved with HiGHS.
func TestBoundFindsTheOptimalTour(t *testing.T) {
	p := readBenchInstance(t, "wrpp", "M7101")
	m, err := prepareModel(p, Options{})
	if err != nil {
		t.Fatal(err)
	}
	var tour []int
	bound := lowerBound(p, nil, func(float64, int64) bool { return true }, func(days [][]int) { tour = slices.Concat(days...) })
	order := make([]int32, len(tour))
	for task, work := range m.Tasks {
		order[slices.Index(tour, work.Edge)] = int32(task)
	}
	routes, _ := m.NewSplitter(0).Split(order, 0)
	if s, err := newSolution(p, m, routes); err != nil || s.Total != 21495 || bound != 21495 {
		t.Errorf("the bound is %v, and the tour %+v, %v", bound, s, err)
	}
}

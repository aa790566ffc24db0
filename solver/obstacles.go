package solver

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// Obstacle is an edge that no grader can grade.
type Obstacle struct {
	Edge int          `json:"edge"`
	Kind ObstacleKind `json:"kind"`
	// Least is the shortest day that grades the edge, the crew's drives included,
	// or 0 where no day does. With parking places out of reach, a shorter day may do.
	Least float64 `json:"least,omitempty"`
}

// ObstacleKind is the reason for an Obstacle.
type ObstacleKind string

// The reasons. In a fleet, the reason is that of the grader that comes nearest to success.
const (
	NoDirection ObstacleKind = "no_direction" // it may be graded in neither direction
	Unreachable ObstacleKind = "unreachable"  // no way leads to it
	NoWayBack   ObstacleKind = "no_way_back"  // no way leads from it to the depot
	TooLong     ObstacleKind = "too_long"     // it fits in no day, even with overtime
	TooHeavy    ObstacleKind = "too_heavy"    // its load is above the capacity
)

func (o Obstacle) String() string {
	reason := map[ObstacleKind]string{
		NoDirection: "may not be graded in either direction",
		Unreachable: "cannot be reached from the depot",
		NoWayBack:   "has no way back to the depot",
		TooLong:     "needs a day of " + strconv.FormatFloat(o.Least, 'f', -1, 64) + ", which is over the day limit",
		TooHeavy:    "has a load above the capacity",
	}[o.Kind]
	return fmt.Sprintf("edge %d %s", o.Edge, reason)
}

// ImpossibleError is Solve's error for a valid problem that it has no plan for.
type ImpossibleError struct {
	Obstacles []Obstacle
	// Stranded lists the graders that cannot get from their Start to their depot under the rules of a day.
	Stranded []int
	// Conflicts lists edges that may each be possible, but for which no plan together was found:
	// two that only a grader's first day can reach, say.
	Conflicts []int
}

func (e *ImpossibleError) Error() string {
	const most = 20
	var causes []string
	for _, g := range e.Stranded {
		causes = append(causes, fmt.Sprintf("grader %d cannot get from its start to its depot", g))
	}
	for _, o := range e.Obstacles {
		causes = append(causes, o.String())
	}
	for _, edge := range e.Conflicts {
		causes = append(causes, fmt.Sprintf("edge %d could not be fitted in with the other work", edge))
	}
	if len(causes) > most {
		causes = append(causes[:most], fmt.Sprintf("and %d more", len(causes)-most))
	}
	if len(causes) == 0 {
		causes = []string{"no way was found to bring every grader home"}
	}
	return "no plan is possible: " + strings.Join(causes, "; ")
}

// Obstacles lists, in order, the edges that no grader can grade under the problem's rules.
// It is far quicker than Solve. Under a budget an Optional edge is no obstacle: Solve skips it.
// The error is an *InvalidError, or an *ImpossibleError for a grader that cannot get home.
func Obstacles(p *Problem) ([]Obstacle, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	m := newModel(p, func(int) bool { return true }, exactTick(p))
	reach, stranded := m.Survey()
	obstacles := listObstacles(m, reach)
	if len(stranded) > 0 {
		return obstacles, &ImpossibleError{Stranded: stranded}
	}
	return obstacles, nil
}

func listObstacles(m *model.Model, reach []model.Reach) (obstacles []Obstacle) {
	kinds := [...]ObstacleKind{
		model.NoDirection: NoDirection, model.Unreachable: Unreachable, model.NoWayBack: NoWayBack,
		model.TooLong: TooLong, model.TooHeavy: TooHeavy,
	}
	for t, r := range reach {
		if r.Verdict >= model.InCompany || m.Tasks[t].Optional {
			continue
		}
		o := Obstacle{Edge: m.Tasks[t].Edge, Kind: kinds[r.Verdict]}
		if r.Least < model.Never {
			o.Least = m.Units(float64(r.Least))
		}
		obstacles = append(obstacles, o)
	}
	slices.SortFunc(obstacles, func(a, b Obstacle) int { return a.Edge - b.Edge })
	return obstacles
}

// maxTableBytes caps the memory for travel times. They take 16 bytes for each pair of edges
// to grade and places, and that again for each grader with travel times of its own.
const maxTableBytes = 4 << 30

// prepareModel returns the model with its tables, less the optional edges that cannot be graded.
func prepareModel(p *Problem, o Options) (*model.Model, error) {
	left := make([]bool, len(p.Edges))
	for tick := exactTick(p); ; {
		m := newModel(p, func(edge int) bool { return !left[edge] }, tick)
		reach, stranded := m.Survey()
		if obstacles := listObstacles(m, reach); len(obstacles)+len(stranded) > 0 {
			return nil, &ImpossibleError{Obstacles: obstacles, Stranded: stranded}
		}
		again := false
		for t, r := range reach {
			if r.Verdict < model.InCompany {
				left[m.Tasks[t].Edge], again = true, true
			}
		}
		if again {
			continue
		}
		if bytes := 16 * int64(m.Nodes()) * int64(m.Nodes()) * int64(m.Tables()); bytes > maxTableBytes {
			return nil, &InvalidError{Field: "edges", Reason: fmt.Sprintf(
				"has %d edges to grade, whose travel times would take %d MB where the limit is %d MB; plan the work in parts",
				len(m.Tasks), bytes>>20, maxTableBytes>>20)}
		}
		if m.Prepare(max(o.Threads, 1), o.Cache.open()) {
			return m, nil
		}
		tick *= 10
	}
}

package solver

import (
	"context"
	"errors"
	"testing"

	"pgregory.net/rapid"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// searchAlone solves with no help from the exact method.
func searchAlone(p *Problem, o Options) (*Solution, error) {
	m, err := prepareModel(p, o)
	if err != nil {
		return nil, err
	}
	return solveBySearch(context.Background(), p, m, o)
}

func TestSearchMatchesBruteForce(t *testing.T) {
	var solved, best int
	forEachRuleSet(t, 100, tiny, -1, func(t *rapid.T, p *Problem) {
		all := bruteForce(p)
		_, possible := bestScore(p, all)
		s, err := searchAlone(p, Options{Iterations: 1500, Threads: 1})
		if _, impossible := errors.AsType[*ImpossibleError](err); err != nil && (possible || !impossible) {
			t.Fatalf("%v (possible: %v)", err, possible)
		}
		if err == nil {
			if solved++; judge(t, p, s, all) {
				best++
			}
		}
	})
	t.Logf("the search found the best plan for %d of %d problems", best, solved)
	if best < solved*95/100 {
		t.Error("that is too few")
	}
}

// The table comes from a contracted network, and walks from a search of the whole one, arc by arc.
func TestTableAgreesWithWalks(t *testing.T) {
	forEachRuleSet(t, 60, problemSize{40, 6}, withTurns|withShortcuts, func(t *rapid.T, p *Problem) {
		p.DayLimit = 0
		m, err := prepareModel(p, Options{Threads: 1})
		if err != nil {
			return
		}
		depot := m.Graders[0].Depot
		for pair := range len(m.Tasks) * len(m.Tasks) {
			r := model.Route{From: depot, To: depot, Tasks: []int32{int32(pair / len(m.Tasks)), int32(pair % len(m.Tasks))}}
			if days, ok := m.Expand([]model.Route{r}); ok != (m.Time(r) < model.Never) || ok && days[0].Time != m.Time(r) {
				t.Fatalf("tasks %v take %d by the table, but the walk is %+v", r.Tasks, m.Time(r), days)
			}
		}
	})
}

// These problems are too large for brute force, and large enough for every kind of move and job.
func TestSearchGivesValidPlansFromAnyStart(t *testing.T) {
	forEachRuleSet(t, 10, problemSize{30, 25}, ^withShortcuts, func(t *rapid.T, p *Problem) {
		first, err := searchAlone(p, Options{Iterations: 600, Threads: 2})
		if _, impossible := errors.AsType[*ImpossibleError](err); impossible {
			return
		}
		if err != nil {
			t.Fatal(err)
		}
		if _, err := searchAlone(p, Options{Iterations: 100, Threads: 1, Start: first}); err != nil {
			t.Fatalf("started from its own plan: %v", err)
		}
	})
}

package solver

import (
	"context"
	"errors"
	"testing"

	"pgregory.net/rapid"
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

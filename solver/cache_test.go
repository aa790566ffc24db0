package solver

import (
	"reflect"
	"testing"
)

func TestACacheNeverChangesTheAnswer(t *testing.T) {
	var cache Cache
	p := &Problem{Vertices: 3, Edges: []Edge{
		{From: 0, To: 1, Travel: Times{1, 1}},
		{From: 1, To: 2, Travel: Times{2, 2}, Grade: &Times{9, 5}},
		{From: 2, To: 0, Travel: Times{20, 20}},
	}}
	for i, change := range []func(){
		func() {},
		func() { p.DayLimit = 100 },
		func() { p.Edges[0].Travel = Times{3, 4} },
		func() { p.TurnAround = 2 },
		func() { p.NoTurn = []int{2} },
		func() { p.Edges[1].Returns = true },
		func() { p.Depot = 2 },
		func() { p.Edges[2].To = 1 },
	} {
		change()
		cached, err := Solve(t.Context(), p, Options{Cache: &cache})
		fresh, _ := Solve(t.Context(), p, Options{})
		if err != nil || !reflect.DeepEqual(cached, fresh) {
			t.Errorf("after change %d: %+v and %v with the cache, %+v without", i, cached, err, fresh)
		}
	}
}

package solver_test

import (
	"context"
	"fmt"
	"log"
	"time"

	"github.com/graderoute/graderoute/solver"
)

// A spur that takes 15 minutes to grade uphill and 10 downhill is best driven up and graded down.
func ExampleSolve() {
	problem := &solver.Problem{
		Vertices: 3, Depot: 0, DayLimit: 480,
		Edges: []solver.Edge{
			{From: 0, To: 1, Travel: solver.Times{1, 1}},
			{From: 1, To: 2, Travel: solver.Times{3, 3}, Grade: &solver.Times{15, 10}},
		},
	}
	solution, err := solver.Solve(context.Background(), problem, solver.Options{Time: time.Minute})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(solution.Total, "minutes, optimal:", solution.Optimal)
	for _, step := range solution.Days[0].Steps {
		fmt.Println("edge", step.Edge, "reverse:", step.Reverse, "grade:", step.Grade)
	}
	// Output:
	// 15 minutes, optimal: true
	// edge 0 reverse: false grade: false
	// edge 1 reverse: false grade: false
	// edge 1 reverse: true grade: true
	// edge 0 reverse: true grade: false
}

func ExampleObstacles() {
	obstacles, err := solver.Obstacles(&solver.Problem{
		Vertices: 3, DayLimit: 480,
		Edges: []solver.Edge{
			{From: 0, To: 1, Travel: solver.Times{100, 100}, Grade: &solver.Times{400, 450}},
			{From: 0, To: 2, Travel: solver.Times{5, solver.Closed}, Grade: &solver.Times{20, solver.Closed}},
		},
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, o := range obstacles {
		fmt.Println(o)
	}
	// Output:
	// edge 0 needs a day of 500, which is over the day limit
	// edge 1 has no way back to the depot
}

package solver

// Solution is a checked plan for a Problem.
type Solution struct {
	// Total is the cost: each day's time at its grader's rate, overtime premiums and day costs.
	// With none of those set it equals Time.
	Total float64 `json:"total"`
	// LowerBound is proved: no plan for the same work costs less, unless it breaks the budget
	// or, under EarliestFinish, finishes later. 0 where none is known.
	LowerBound float64 `json:"lower_bound"`
	Optimal    bool    `json:"optimal"` // true only when proved
	// Days are in calendar order: every grader's first day, then every second day, and so on.
	Days []Day   `json:"days"`
	Time float64 `json:"time"` // the sum of the days' times

	// Skipped lists the Optional edges left out to meet the budget.
	Skipped []int `json:"skipped,omitempty"`
	// OverBudget is by how much the edges that are not Optional alone exceed the budget,
	// in the budget's unit. The plan then grades just those.
	OverBudget float64 `json:"over_budget,omitempty"`
	// MoreBudget estimates what adding the Skipped edges would take, in rising order.
	MoreBudget []BudgetPoint `json:"more_budget,omitempty"`
}

// Day is one grader's walk on one day.
type Day struct {
	Time     float64 `json:"time"` // turn-arounds and overtime included
	Steps    []Step  `json:"steps"`
	Grader   int     `json:"grader,omitempty"`
	Overtime float64 `json:"overtime,omitempty"` // by how much Time and the crew's drives pass the limit
}

// Step is one use of an edge.
type Step struct {
	Edge    int  `json:"edge"`
	Reverse bool `json:"reverse"` // from To to From
	Grade   bool `json:"grade"`
	Turn    bool `json:"turn,omitempty"` // the grader turns around first
}

// BudgetPoint is the Value that a plan of this Time and Total would earn.
type BudgetPoint struct {
	Time  float64 `json:"time"`
	Total float64 `json:"total"`
	Value float64 `json:"value"`
	Adds  []int   `json:"adds"` // the edges that it grades beyond those of the point before
}

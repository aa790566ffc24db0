// Package solver plans the days of road graders. It knows numbers only, and nothing of maps.
//
// A [Problem] is a network whose edges have a travel time each way, and some a grading time too.
// [Solve] returns days that grade each of those once, start and end at the depot, keep to the
// day limit and take the least time in all: the mixed, windy rural postman problem with a limit
// on each tour. Capacities, turn-arounds, nights in the field, fleets, overtime and budgets are
// further fields of the Problem, in any combination.
//
// Every [Solution] has passed [Check], and carries a proved lower bound. Where some edge cannot
// be graded at all, [Obstacles] says which and why.
package solver

package model

// Route is one grader's day: tasks in order, their modes left open, between two places.
// With nights anywhere it is the grader's whole tour instead, which Expand cuts into days.
type Route struct {
	Grader   int
	From, To int // nodes
	Tasks    []int32
}

// Advance extends the least times to the exits of node a, by mode, to those of task b.
func (g *Grader) Advance(times [2]int64, a, b int) (next [2]int64) {
	for j := range 2 {
		next[j] = min(min(times[0]+g.Table.Time(a, 0, b, j), times[1]+g.Table.Time(a, 1, b, j))+g.Grade[b][j], Never)
	}
	return next
}

// Finish is the least time at a place, given the least times to the exits of node a.
func (g *Grader) Finish(times [2]int64, a, place int) int64 {
	return min(times[0]+g.Table.Time(a, 0, place, 0), times[1]+g.Table.Time(a, 1, place, 0), Never)
}

// Time is the least time that a route takes, or Never.
func (m *Model) Time(r Route) int64 {
	g := &m.Graders[r.Grader]
	var times [2]int64
	at := r.From
	for _, t := range r.Tasks {
		times, at = g.Advance(times, at, int(t)), int(t)
	}
	return g.Finish(times, at, r.To)
}

// Modes returns the mode of each task that gives a route its least time.
func (m *Model) Modes(r Route) []int {
	g := &m.Graders[r.Grader]
	exits := make([][2]int64, len(r.Tasks))
	var times [2]int64
	at := r.From
	for i, t := range r.Tasks {
		times, at = g.Advance(times, at, int(t)), int(t)
		exits[i] = times
	}
	modes := make([]int, len(r.Tasks))
	next, mode := r.To, 0
	for i := len(modes) - 1; i >= 0; i-- {
		t := int(r.Tasks[i])
		if exits[i][1]+g.Table.Time(t, 1, next, mode) < exits[i][0]+g.Table.Time(t, 0, next, mode) {
			modes[i] = 1
		}
		next, mode = t, modes[i]
	}
	return modes
}

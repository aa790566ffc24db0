package exact

import (
	"math/bits"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// set has a bit for each task.
type set = uint32

// day knows the quickest way for one grader to grade each set of tasks between a place and its depot.
type day struct {
	m      *model.Model
	g      *model.Grader
	grader int
	from   int
	crew   int64   // the crew's drives
	times  []int64 // by set; Never where that is too long or too heavy
}

func newDay(m *model.Model, grader, from int) *day {
	g := &m.Graders[grader]
	d := &day{m: m, g: g, grader: grader, from: from, crew: g.CrewDrive(m.Vertex(from)) + g.CrewDrive(m.Vertex(g.Depot))}
	all := make([]int32, len(m.Tasks))
	for t := range all {
		all[t] = int32(t)
	}
	d.times, _ = d.heldKarp(all)
	return d
}

// heldKarp returns the time of each subset of tasks, and the least time to grade it
// that ends with each task and mode, at exits[subset·len(tasks) + task].
func (d *day) heldKarp(tasks []int32) (times []int64, exits [][2]int64) {
	n, limit := len(tasks), d.m.Longest(d.g)-d.crew
	steps := make([][4]int64, n*n) // from the exit of one task to that of another
	for a, ta := range tasks {
		for b, tb := range tasks {
			for modes := range 4 {
				steps[b*n+a][modes] = d.g.Table.Time(int(ta), modes>>1, int(tb), modes&1) + d.g.Grade[tb][modes&1]
			}
		}
	}
	times, exits = make([]int64, 1<<n), make([][2]int64, n<<n)
	loads, alive := make([]int64, 1<<n), make([]bool, 1<<n)
	if times[0], alive[0] = d.g.Finish([2]int64{}, d.from, d.g.Depot), true; times[0] > limit {
		times[0] = model.Never
	}
	for s := set(1); s < 1<<n; s++ {
		loads[s], times[s] = loads[s&(s-1)]+d.m.Tasks[tasks[bits.TrailingZeros32(s)]].Load, model.Never
		for lasts := s; lasts != 0; lasts &= lasts - 1 {
			b := bits.TrailingZeros32(lasts)
			before, exit := s&^(1<<b), [2]int64{model.Never, model.Never}
			switch {
			case !alive[before] || loads[s] > d.m.Capacity:
			case before == 0:
				exit = d.g.Advance([2]int64{}, d.from, int(tasks[b]))
			default:
				row := exits[int(before)*n:][:n]
				for rest := before; rest != 0; rest &= rest - 1 {
					a := bits.TrailingZeros32(rest)
					at, step := &row[a], &steps[b*n+a]
					exit[0] = min(exit[0], at[0]+step[0], at[1]+step[2])
					exit[1] = min(exit[1], at[0]+step[1], at[1]+step[3])
				}
			}
			if exits[int(s)*n+b] = exit; min(exit[0], exit[1]) <= limit {
				alive[s], times[s] = true, min(times[s], d.g.Finish(exit, int(tasks[b]), d.g.Depot))
			}
		}
		if times[s] > limit {
			times[s] = model.Never
		}
	}
	return times, exits
}

// route returns the quickest order of a set that fits in the day.
func (d *day) route(s set) model.Route {
	var tasks []int32
	for ; s != 0; s &= s - 1 {
		tasks = append(tasks, int32(bits.TrailingZeros32(s)))
	}
	n := len(tasks)
	_, exits := d.heldKarp(tasks)
	route := model.Route{Grader: d.grader, From: d.from, To: d.g.Depot, Tasks: make([]int32, n)}
	next, nextMode := d.g.Depot, 0
	for left, i := set(1)<<n-1, n-1; i >= 0; i-- {
		best, bestMode, least := 0, 0, 2*model.Never
		for rest := left; rest != 0; rest &= rest - 1 {
			a := bits.TrailingZeros32(rest)
			for mode, time := range exits[int(left)*n+a] {
				if time += d.g.Table.Time(int(tasks[a]), mode, next, nextMode); time < least {
					best, bestMode, least = a, mode, time
				}
			}
		}
		route.Tasks[i], next, nextMode, left = tasks[best], int(tasks[best]), bestMode, left&^(1<<best)
	}
	return route
}

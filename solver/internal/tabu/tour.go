package tabu

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// visit is a task in one mode: 2·task + mode.
type visit int32

func (v visit) task() int { return int(v >> 1) }
func (v visit) mode() int { return int(v & 1) }

// impossible is the cost of a visit that fits in no day. It ranks tours by how many they have.
const impossible int64 = 1 << 46

// evaluator prices tours: orders of visits, each task once.
type evaluator struct {
	m       *model.Model
	g       *model.Grader
	depot   visit
	dayCost int64

	passed []passing // a direct-mapped cache
	placed []bool
	legs   []leg
	filled []int64
}

// passing lists the visits that lie on a shortest path between two others, nearest first.
type passing struct {
	key    int // 1 + the pair's number
	visits []visit
}

// leg holds the times around one visit of a tour.
type leg struct{ fromDepot, fromPrevious, grade, toDepot, load int64 }

func newEvaluator(m *model.Model) *evaluator {
	n, g := len(m.Tasks), &m.Graders[0]
	return &evaluator{
		m: m, g: g, depot: visit(2 * g.Depot), dayCost: int64(m.DayCost),
		passed: make([]passing, min(1<<18, 1<<bits.Len(uint(4*m.Nodes()*m.Nodes())))), placed: make([]bool, n),
		legs: make([]leg, n), filled: make([]int64, n+1),
	}
}

func (e *evaluator) travel(a, b visit) int64 {
	return e.g.Table.Time(a.task(), a.mode(), b.task(), b.mode())
}
func (e *evaluator) grade(v visit) int64 { return e.g.Grade[v.task()][v.mode()] }

// onTheWay reports whether v can be graded between a and b with no detour.
func (e *evaluator) onTheWay(a, v, b visit) bool {
	via := e.travel(a, v) + e.travel(v, b)
	if task := &e.m.Tasks[v.task()]; !task.Returns {
		via += e.g.Travel[task.Entry(v.mode())]
	}
	return via < model.Never && via == e.travel(a, b) && e.grade(v) < model.Never
}

func (e *evaluator) passing(a, b visit) []visit {
	key := int(a)*2*e.m.Nodes() + int(b)
	entry := &e.passed[key&(len(e.passed)-1)]
	if entry.key != key+1 {
		entry.key, entry.visits = key+1, entry.visits[:0]
		for v := range visit(2 * len(e.m.Tasks)) {
			if v.task() != a.task() && v.task() != b.task() && e.travel(a, v) <= e.travel(a, b) && e.onTheWay(a, v, b) {
				entry.visits = append(entry.visits, v)
			}
		}
		slices.SortStableFunc(entry.visits, func(v, w visit) int { return cmp.Compare(e.travel(a, v), e.travel(a, w)) })
	}
	return entry.visits
}

// insertPassed is the shortest-path service-edge insertion: it appends tour to out, with each road
// that would be driven over and graded later moved forward to where it is driven over.
func (e *evaluator) insertPassed(out, tour []visit) (_ []visit, changed bool) {
	clear(e.placed)
	at := e.depot
	for _, next := range tour {
		if e.placed[next.task()] {
			continue
		}
		for _, v := range e.passing(at, next) {
			if !e.placed[v.task()] && e.onTheWay(at, v, next) {
				out, at, e.placed[v.task()], changed = append(out, v), v, true, true
			}
		}
		out, at, e.placed[next.task()] = append(out, next), next, true
	}
	return out, changed
}

// partition is the tour partition heuristic. Each day ends as late as it can, or so many roads
// earlier as costs least with the later days filled up. It calls day, if not nil, with each.
func (e *evaluator) partition(tour []visit, day func(visits []visit)) (cost int64) {
	at, whole, load := e.depot, int64(0), int64(0)
	for _, v := range tour {
		at, whole, load = v, min(model.Never, whole+e.travel(at, v)+e.grade(v)), load+e.m.Tasks[v.task()].Load
	}
	if whole += e.travel(at, e.depot); whole <= e.m.Longest(e.g) && load <= e.m.Capacity {
		if day != nil {
			day(tour)
		}
		return whole + e.dayCost
	}
	at = e.depot
	for i, v := range tour {
		e.legs[i] = leg{e.travel(e.depot, v), e.travel(at, v), e.grade(v), e.travel(v, e.depot), e.m.Tasks[v.task()].Load}
		at, e.filled[i] = v, -1
	}
	for first := 0; first < len(tour); {
		end, today, least := first+1, impossible, model.Never
		e.eachStop(first, func(stop int, dayCost int64) {
			if total := dayCost + e.fill(stop); total <= least {
				end, today, least = stop, dayCost, total
			}
		})
		if day != nil {
			day(tour[first:end])
		}
		first, cost = end, cost+today
	}
	return cost
}

// eachStop calls f with each place where a day that begins with legs[first] may stop, and that day's cost.
func (e *evaluator) eachStop(first int, f func(stop int, cost int64)) {
	limit, time, load := e.m.Longest(e.g), e.legs[first].fromDepot, int64(0)
	for i := first; i < len(e.legs); i++ {
		l := &e.legs[i]
		if i > first {
			time += l.fromPrevious
		}
		if time, load = time+l.grade, load+l.load; time > limit || load > e.m.Capacity {
			return
		}
		if time+l.toDepot <= limit {
			f(i+1, time+l.toDepot+e.dayCost)
		}
	}
}

// fill returns the cost of the legs from first on, with every day as long as it can be.
func (e *evaluator) fill(first int) int64 {
	if first < len(e.legs) && e.filled[first] < 0 {
		end, cost := first+1, impossible
		e.eachStop(first, func(stop int, dayCost int64) { end, cost = stop, dayCost })
		e.filled[first] = cost + e.fill(end)
	}
	return e.filled[first]
}

package bound

import "github.com/graderoute/graderoute/internal/minheap"

// arc is a way from one vertex to another: along an edge, grading or not, or along several.
// A port is one end of an edge. To leave a vertex by the port one came in by is to turn around.
type arc struct {
	tail, head         int32
	tailPort, headPort int32
	task               int32 // -1 for travel
	cost               int64
	extra              int64 // how much of the cost is due to grading
}

// task is an edge to grade, by exactly one of its one or two arcs.
type task struct {
	edge int // -1 for a move to a start
	arcs []int32
	load int64
}

// root is the vertex at which every day starts and ends. It has an arc to and from each depot.
const root = 0

// graph is a Network reduced to the vertices that matter, with costs in grains.
type graph struct {
	arcs     []arc
	tasks    []task
	in, out  [][]int32 // the arcs at each vertex
	tasksAt  [][]int32 // the tasks with an arc at each vertex
	turn     []int64
	dayLimit int64 // the day's cost included; 0 is no limit
	capacity int64
}

func (g *graph) vertices() int { return len(g.turn) }

// newGraph returns nil if goOn, told the work done since it was last asked, says to stop.
func newGraph(n *Network, grain int64, goOn func(work int) bool) *graph {
	inGrains := func(cost int64) int64 {
		if cost == Never {
			return Never
		}
		return cost / grain
	}
	ports := int32(2 * len(n.Edges))
	newPort := func() int32 { ports++; return ports - 1 }
	r := newReducer(len(n.Turn), int(ports))
	for v, turn := range n.Turn {
		r.turn[v] = inGrains(turn)
	}
	g := &graph{capacity: n.Capacity}
	if n.DayLimit > 0 {
		g.dayLimit = (n.DayLimit + n.DayCost) / grain
	}
	for i, e := range n.Edges {
		if e.Work {
			g.tasks = append(g.tasks, task{edge: i, load: e.Load})
		}
		ends := [2]int32{int32(e.From), int32(e.To)}
		for way := range 2 {
			a := arc{ends[way], ends[1-way], int32(2*i + way), int32(2*i + 1 - way), -1, inGrains(e.Travel[way]), 0}
			if a.cost != Never {
				r.add(a)
			}
			if !e.Work || e.Grade[way] == Never {
				continue
			}
			if e.Returns {
				a.head, a.headPort, a.cost = a.tail, a.tailPort, 0
			}
			grade := inGrains(e.Grade[way])
			a.task, a.cost, a.extra = int32(len(g.tasks)-1), grade, max(0, grade-a.cost)
			g.arcs = append(g.arcs, a)
		}
	}
	for _, move := range n.Starts {
		g.arcs = append(g.arcs, arc{int32(move[0]), int32(move[1]), newPort(), newPort(), int32(len(g.tasks)), 0, 0})
		g.tasks = append(g.tasks, task{edge: -1})
	}
	for _, a := range g.arcs {
		r.keep[a.tail], r.keep[a.head] = true, true
	}
	for _, depot := range n.Depots {
		r.keep[depot] = true
	}
	if !r.reduce(goOn) {
		return nil
	}
	g.adopt(r, func(number []int32) {
		for _, depot := range n.Depots {
			g.arcs = append(g.arcs,
				arc{root, number[depot], newPort(), newPort(), -1, inGrains(n.DayCost), 0},
				arc{number[depot], root, newPort(), newPort(), -1, 0, 0})
		}
	})
	return g
}

// adopt adds the travel that is left in r, numbers the vertices from 1, and indexes the arcs.
func (g *graph) adopt(r *reducer, addDepots func(number []int32)) {
	g.turn = []int64{0}
	number := make([]int32, len(r.turn))
	for v := range r.turn {
		if !r.gone[v] {
			number[v] = int32(len(g.turn))
			g.turn = append(g.turn, r.turn[v])
			for _, a := range r.out[v] {
				g.arcs = append(g.arcs, r.arcs[a])
			}
		}
	}
	for i, a := range g.arcs {
		g.arcs[i].tail, g.arcs[i].head = number[a.tail], number[a.head]
	}
	addDepots(number)

	n := g.vertices()
	g.in, g.out, g.tasksAt = make([][]int32, n), make([][]int32, n), make([][]int32, n)
	for i, a := range g.arcs {
		g.out[a.tail], g.in[a.head] = append(g.out[a.tail], int32(i)), append(g.in[a.head], int32(i))
		if a.task < 0 {
			continue
		}
		g.tasks[a.task].arcs = append(g.tasks[a.task].arcs, int32(i))
		for _, v := range [2]int32{a.tail, a.head} {
			if at := g.tasksAt[v]; len(at) == 0 || at[len(at)-1] != a.task {
				g.tasksAt[v] = append(at, a.task)
			}
		}
	}
}

// within reports whether a task cannot be graded without visiting set.
func (g *graph) within(t int32, set *marks) bool {
	for _, a := range g.tasks[t].arcs {
		if !set.has(g.arcs[a].tail) && !set.has(g.arcs[a].head) {
			return false
		}
	}
	return true
}

// distances returns the least cost from the root to each vertex, or back from it.
func (g *graph) distances(cost func(a int32) int64, back bool) []int64 {
	distance := make([]int64, g.vertices())
	for v := 1; v < len(distance); v++ {
		distance[v] = unreached
	}
	arcs := g.out
	if back {
		arcs = g.in
	}
	for q := minheap.Of[int64, int32](0, root); len(q) > 0; {
		d, v := q.Pop()
		if d > distance[v] {
			continue
		}
		for _, a := range arcs[v] {
			if w, via := g.arcs[a].other(v), d+cost(a); via < distance[w] {
				distance[w] = via
				q.Push(via, w)
			}
		}
	}
	return distance
}

// unreached can be added to itself, or to any cost, without overflow.
const unreached int64 = 1 << 61

func (a *arc) other(v int32) int32 { return a.tail ^ a.head ^ v }

package bound

import "slices"

const (
	mostFill       = 30 // how many arcs removing a vertex may add
	witnessSettles = 40 // how many vertices a search for a better way may settle
)

// reducer removes the vertices that touch no work, joining the ways through them into single arcs.
// No walk between the vertices that are kept becomes dearer.
type reducer struct {
	arcs       []arc
	in, out    [][]int32
	turn       []int64
	keep, gone []bool
	work       int

	queue               queue
	reached, portsSeen  *marks
	distance, portsCost []int64
	arrival             []int32 // the port of each distance
}

func newReducer(vertices, ports int) *reducer {
	return &reducer{
		in: make([][]int32, vertices), out: make([][]int32, vertices),
		turn: make([]int64, vertices), keep: make([]bool, vertices), gone: make([]bool, vertices),
		reached: newMarks(vertices), distance: make([]int64, vertices), arrival: make([]int32, vertices),
		portsSeen: newMarks(ports), portsCost: make([]int64, ports),
	}
}

// add puts in an arc unless a parallel one is as good. A loop is of use only as a way to turn around.
func (r *reducer) add(a arc) {
	a.cost = min(a.cost, MaxCost)
	if a.tail == a.head {
		r.turn[a.tail] = min(r.turn[a.tail], a.cost)
		return
	}
	for i := min(len(r.out[a.tail]), 64) - 1; i >= 0; i-- {
		if b := r.out[a.tail][i]; r.arcs[b].head == a.head {
			if r.replaces(r.arcs[b], a) {
				return
			}
			if r.replaces(a, r.arcs[b]) {
				r.remove(b)
			}
		}
	}
	id := int32(len(r.arcs))
	r.arcs, r.out[a.tail], r.in[a.head] = append(r.arcs, a), append(r.out[a.tail], id), append(r.in[a.head], id)
}

// replaces reports whether a is as good as the parallel arc b, whatever comes before and after.
func (r *reducer) replaces(a, b arc) bool {
	return a.cost+r.turnIf(a.tailPort != b.tailPort, a.tail)+r.turnIf(a.headPort != b.headPort, a.head) <= b.cost
}

func (r *reducer) turnIf(turns bool, v int32) int64 {
	if turns {
		return r.turn[v]
	}
	return 0
}

func (r *reducer) remove(id int32) {
	for _, list := range []*[]int32{&r.out[r.arcs[id].tail], &r.in[r.arcs[id].head]} {
		(*list)[slices.Index(*list, id)] = (*list)[len(*list)-1]
		*list = (*list)[:len(*list)-1]
	}
}

// reduce removes first the vertices that leave the fewest arcs behind.
func (r *reducer) reduce(goOn func(work int) bool) bool {
	pause := func() bool {
		if r.work < 1<<18 {
			return true
		}
		work := r.work
		r.work = 0
		return goOn(work)
	}
	var pending queue
	fill := make([]int64, len(r.turn)) // as last queued
	guess := func(v int32) {
		if !r.keep[v] && !r.gone[v] {
			in, out := len(r.in[v]), len(r.out[v])
			fill[v] = int64(in*out - min(in, out) - in - out)
			pending.Push(fill[v], v)
		}
	}
	for v := range int32(len(r.turn)) {
		guess(v)
	}
	for len(pending) > 0 {
		key, v := pending.Pop()
		if r.work += 100; r.gone[v] || key != fill[v] || key > int64(4*mostFill+64) {
			continue
		}
		shortcuts, loops := r.shortcuts(v, key > -3)
		if !pause() {
			return false
		}
		if len(shortcuts)-loops-len(r.in[v])-len(r.out[v]) > mostFill {
			fill[v] = Never
			continue
		}
		around := slices.Concat(r.in[v], r.out[v])
		for _, a := range around {
			r.remove(a)
		}
		r.gone[v] = true
		for _, a := range shortcuts {
			r.add(a)
		}
		for _, a := range around {
			guess(r.arcs[a].other(v))
		}
	}
	return r.prune(pause)
}

// prune removes the arcs that other ways replace.
func (r *reducer) prune(pause func() bool) bool {
	for v := range r.out {
		for _, id := range slices.Clone(r.out[v]) {
			a := r.arcs[id]
			if r.explore(a, a.cost, -1, id); r.witnessed(a) {
				r.remove(id)
			}
			if !pause() {
				return false
			}
		}
	}
	return true
}

// shortcuts returns the arcs that must stand in for the ways through v, and how many are loops.
func (r *reducer) shortcuts(v int32, search bool) (needed []arc, loops int) {
	for _, i := range r.in[v] {
		first, from, dearest := r.arcs[i], len(needed), int64(0)
		for _, j := range r.out[v] {
			a, second := first, r.arcs[j]
			a.head, a.headPort = second.head, second.headPort
			if a.cost += r.turnIf(first.headPort == second.tailPort, v) + second.cost; a.cost >= Never {
				continue
			}
			if needed = append(needed, a); a.tail == a.head {
				loops++
			} else {
				dearest = max(dearest, a.cost)
			}
		}
		if search {
			r.explore(first, dearest, v, -1)
			needed = needed[:from+len(slices.DeleteFunc(needed[from:], r.witnessed))]
		}
	}
	return needed, loops
}

// explore finds ways from a's tail, up to a cost, that avoid a vertex and an arc.
// A way that does not leave by a's port may need a turn where a does not, and is charged one.
func (r *reducer) explore(a arc, reach int64, avoidVertex, avoidArc int32) {
	r.reached.only([]int32{a.tail})
	r.portsSeen.only(nil)
	r.distance[a.tail], r.queue = 0, r.queue[:0]
	r.queue.Push(0, a.tail)
	for settled := 0; len(r.queue) > 0 && settled < witnessSettles; {
		d, v := r.queue.Pop()
		if d > r.distance[v] {
			continue
		}
		settled++
		r.work += 30 + 10*len(r.out[v])
		for _, id := range r.out[v] {
			b := &r.arcs[id]
			turns := b.tailPort == r.arrival[v]
			if v == a.tail {
				turns = b.tailPort != a.tailPort
			}
			via := d + b.cost + r.turnIf(turns, v)
			if via > reach || b.head == avoidVertex || b.head == a.tail || id == avoidArc {
				continue
			}
			if !r.portsSeen.has(b.headPort) || via < r.portsCost[b.headPort] {
				r.portsSeen.add(b.headPort)
				r.portsCost[b.headPort] = via
			}
			if !r.reached.has(b.head) || via < r.distance[b.head] {
				r.reached.add(b.head)
				r.distance[b.head], r.arrival[b.head] = via, b.headPort
				r.queue.Push(via, b.head)
			}
		}
	}
}

// witnessed reports whether explore found a way that is as good as a.
func (r *reducer) witnessed(a arc) bool {
	return a.tail != a.head && (r.portsSeen.has(a.headPort) && r.portsCost[a.headPort] <= a.cost ||
		r.reached.has(a.head) && r.distance[a.head]+r.turn[a.head] <= a.cost)
}

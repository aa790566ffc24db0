package model

import (
	"slices"

	"github.com/graderoute/graderoute/internal/minheap"
)

// stance is where a grader stands and which way it faces.
type stance struct {
	vertex int
	driven Arc   // the arc just driven, or AnyWay
	clock  int64 // the least time into its day; kept only with nights anywhere
}

// goal is a vertex to reach, ready to start along entry unless that is AnyWay.
type goal struct {
	vertex int
	entry  Arc
	needs  int64 // with nights anywhere, how much of the day must be left
}

// pathFinder finds the arcs of single trips on the whole network.
type pathFinder struct {
	*Network
	travel []int64
	// With nights set, it finds the quickest trip that can be cut into days.
	nights *nightRules
	rest   []int64 // by arc just driven: the least time to the end of a day

	fromDepot, toDepot *sweep // made at first use

	labels  []pathLabel
	settled []int64 // by arc: the least clock of a label taken from the queue
	offered []int64 // by arc, without nights: the least time of a label put in it
	queue   minheap.Heap[int64, int32]
	known   map[leg][]Arc // trips without nights; successive plans share most of theirs
}

type leg struct {
	from stance
	to   goal
}

// mostKnown caps the trips remembered.
const mostKnown = 50_000

type pathLabel struct {
	stance
	parent int32
}

func newPathFinder(n *Network, travel []int64) *pathFinder {
	unset := slices.Repeat([]int64{Never}, n.Arcs())
	return &pathFinder{Network: n, travel: travel, settled: unset, offered: slices.Clone(unset), known: map[leg][]Arc{}}
}

// search returns the last label of the quickest trip, and its time with every turn in it.
// The time is Never where there is no trip.
func (f *pathFinder) search(from stance, to goal) (last int32, time int64) {
	for _, l := range f.labels {
		if l.driven != AnyWay {
			f.settled[l.driven], f.offered[l.driven] = Never, Never
		}
	}
	f.labels, f.queue = append(f.labels[:0], pathLabel{from, -1}), f.queue[:0]
	f.queue.Push(0, 0)
	for time = Never; len(f.queue) > 0; {
		now, id := f.queue.Pop()
		if now >= time {
			break
		}
		at := f.labels[id].stance
		if at.driven != AnyWay {
			if at.clock >= f.settled[at.driven] {
				continue
			}
			f.settled[at.driven] = at.clock
		}
		if at.vertex == to.vertex {
			if turn, _ := f.depart(at, to.entry, to.needs); now+turn < time {
				last, time = id, now+turn
			}
		}
		for _, a := range f.Out(at.vertex) {
			turn, clock := f.depart(at, a, f.travel[a])
			if then := now + turn + f.travel[a]; then < min(time, f.offered[a]) && clock < f.settled[a] {
				if f.nights == nil {
					f.offered[a] = then
				}
				f.queue.Push(then, int32(len(f.labels)))
				f.labels = append(f.labels, pathLabel{stance{f.Head(a), a, clock}, id})
			}
		}
	}
	return last, time
}

// depart returns the time to turn onto an arc, and the least clock after then spending
// the given time. The turn takes Never where that cannot be done.
func (f *pathFinder) depart(at stance, a Arc, spend int64) (turn, clock int64) {
	turn = f.Turn(at.driven, a)
	if f.nights == nil {
		return turn, 0
	}
	clock = at.clock + turn
	if morning, ok := f.nights.sleep(at.vertex, at.clock); ok {
		clock = min(clock, morning+turn)
	}
	if clock += spend; clock > f.nights.longest {
		return Never, Never
	}
	return turn, clock
}

// trip returns the arcs of the quickest trip and, with nights, the stance at its end.
func (f *pathFinder) trip(from stance, to goal) (arcs []Arc, end stance, ok bool) {
	if arcs, ok := f.known[leg{from, to}]; ok {
		return arcs, from, true
	}
	last, time := f.search(from, to)
	if time >= Never {
		return nil, from, false
	}
	for id := last; id > 0; id = f.labels[id].parent {
		arcs = append(arcs, f.labels[id].driven)
	}
	slices.Reverse(arcs)
	if len(f.known) >= mostKnown {
		clear(f.known)
	}
	if f.nights == nil {
		f.known[leg{from, to}] = arcs
	}
	return arcs, f.labels[last].stance, true
}

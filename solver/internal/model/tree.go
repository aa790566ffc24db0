package model

// tree is the shortest paths from one port of a skeleton.
//
// A shortest path between vertices never doubles back, so one label per vertex is enough even
// with turn rules. Only a task that starts back along the path's last arc needs a second label.
type tree struct {
	*skeleton
	root   int32
	time   []int64
	last   []Arc
	second []int64 // the least time at which the grader can start back along last; -1 until known
	queue  *buckets
	stack  []int32
}

func newTree(s *skeleton) *tree {
	n := len(s.junction)
	return &tree{skeleton: s, time: make([]int64, n), last: make([]Arc, n), second: make([]int64, n), queue: newBuckets(s.shortChain())}
}

// grow is Dijkstra's algorithm with only the junctions in the queue. The chains and dead ends
// between them are followed at once. The queue's order is rough, so a time may be corrected later.
func (t *tree) grow(from port) {
	time, last := t.time, t.last
	for v := range time {
		time[v], t.second[v] = Never, -1
	}
	t.root = from.vertex
	time[t.root], last[t.root] = 0, from.arc
	t.queue.restart()
	t.queue.push(0, t.root)
	stack := t.stack
	for t.queue.size > 0 {
		key, junction := t.queue.pop()
		if key > time[junction] {
			continue
		}
		for stack = append(stack, junction); len(stack) > 0; {
			v := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			now := time[v]
			for _, c := range t.out.of(v) {
				then := now + c.time
				if v == from.vertex && c.first == from.arc.Back() {
					then += t.reversal[from.arc]
				}
				if then >= time[c.other] {
					continue
				}
				time[c.other], last[c.other] = then, c.last
				if t.junction[c.other] {
					t.queue.push(then, c.other)
				} else {
					stack = append(stack, c.other)
				}
			}
		}
	}
	t.stack = stack
}

// facingBack is the least time at which the grader can leave v back along its path's last arc.
func (t *tree) facingBack(v int32) int64 {
	if t.second[v] >= 0 {
		return t.second[v]
	}
	best := min(t.time[v]+t.reversal[t.last[v]], Never)
	if v != t.root {
		for _, c := range t.in.of(v) {
			via := t.time[c.other] + c.time
			if c.last == t.last[v] || via >= best {
				continue
			}
			if t.last[c.other] == c.first.Back() {
				via = t.facingBack(c.other) + c.time
			}
			best = min(best, via)
		}
	}
	t.second[v] = best
	return best
}

// timesTo fills in the time to each entry, and reports whether all of them fit a Link.
func (t *tree) timesTo(entries []port, times []int32) bool {
	var longest int64
	for i, p := range entries {
		time := t.time[p.vertex]
		if t.last[p.vertex] == p.arc.Back() && time < Never {
			time = t.facingBack(p.vertex)
		}
		if time >= Never {
			times[i] = Far
			continue
		}
		times[i], longest = int32(time), max(longest, time)
	}
	return longest <= Far/8
}

package bound

// flowNet finds small cuts in an undirected graph.
type flowNet struct {
	links [][]int32 // at each node; link^1 is the other direction
	to    []int32
	width []float64
	flow  []float64
	used  []int32 // the links with flow
	via   []int32
	seen  *marks
	order []int32
	work  *int64
}

const flowTolerance = 1e-6

func newFlowNet(nodes int, work *int64) *flowNet {
	return &flowNet{links: make([][]int32, nodes), via: make([]int32, nodes), seen: newMarks(nodes), work: work}
}

// join widens the link between two nodes.
func (f *flowNet) join(a, b int32, width float64) {
	if a == b {
		return
	}
	for _, link := range f.links[a] {
		if f.to[link] == b {
			f.width[link] += width
			f.width[link^1] += width
			return
		}
	}
	link := int32(len(f.to))
	f.links[a], f.links[b] = append(f.links[a], link), append(f.links[b], link+1)
	f.to, f.width, f.flow = append(f.to, b, a), append(f.width, width, width), append(f.flow, 0, 0)
}

// cut returns the smallest set around the sources that holds no sink and whose border is narrower
// than enough, with its border; or nil. The set is valid until the next call.
func (f *flowNet) cut(sources []int32, sinks *marks, enough float64) (set []int32, border float64) {
	for _, link := range f.used {
		f.flow[link], f.flow[link^1] = 0, 0
	}
	f.used = f.used[:0]
	for border < enough {
		sink := f.search(sources, sinks)
		if sink < 0 {
			return f.order, border
		}
		push := enough
		for v := sink; f.via[v] >= 0; v = f.to[f.via[v]^1] {
			push = min(push, f.width[f.via[v]]-f.flow[f.via[v]])
		}
		for v := sink; f.via[v] >= 0; v = f.to[f.via[v]^1] {
			f.flow[f.via[v]] += push
			f.flow[f.via[v]^1] -= push
			f.used = append(f.used, f.via[v])
		}
		border += push
	}
	return nil, border
}

// search goes breadth first along links with room, and returns the first sink, or -1.
func (f *flowNet) search(sources []int32, sinks *marks) int32 {
	f.seen.only(sources)
	f.order = append(f.order[:0], sources...)
	for _, v := range sources {
		if f.via[v] = -1; sinks.has(v) {
			return v
		}
	}
	for i := 0; i < len(f.order); i++ {
		*f.work += 15
		for _, link := range f.links[f.order[i]] {
			if w := f.to[link]; !f.seen.has(w) && f.width[link]-f.flow[link] > flowTolerance {
				if f.via[w] = link; sinks.has(w) {
					return w
				}
				f.seen.add(w)
				f.order = append(f.order, w)
			}
		}
	}
	return -1
}

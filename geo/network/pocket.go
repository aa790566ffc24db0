package network

// findPockets lists the roads outside the core of their piece: its longest part in which
// every place can be reached from every other.
func (g *graph) findPockets(components sets) {
	strong := g.strongComponents()
	lengthsM := make([]float64, len(g.vertices))
	for i := range g.segments {
		if s := &g.segments[i]; strong[s.From] == strong[s.To] {
			lengthsM[strong[s.From]] += s.LengthM
		}
	}
	cores := map[int]int{}
	for v, part := range strong {
		if core, ok := cores[components.root(v)]; !ok || lengthsM[part] > lengthsM[core] {
			cores[components.root(v)] = part
		}
	}
	outside := func(v int) bool { return strong[v] != cores[components.root(v)] }
	pockets := newSets(len(g.vertices))
	for i := range g.segments {
		if s := &g.segments[i]; outside(s.From) && outside(s.To) {
			pockets.move(s.To, s.From)
		}
	}
	g.findings = append(g.findings, g.group(Pocket, func(s *segment) int {
		switch {
		case outside(s.From):
			return pockets.root(s.From)
		case outside(s.To):
			return pockets.root(s.To)
		}
		return -1
	})...)
}

// strongComponents labels each vertex with one vertex of its strongly connected component,
// by Kosaraju's algorithm.
func (g *graph) strongComponents() []int {
	roads := g.roadmap()
	// walk visits what start leads to (or, against the traffic, what leads to it), and labels it.
	walk := func(start int, against bool, labels []int, finished func(int)) {
		type frame struct{ vertex, next int }
		labels[start] = start
		for stack := []frame{{start, 0}}; len(stack) > 0; {
			top := &stack[len(stack)-1]
			if top.next == len(roads[top.vertex]) {
				finished(top.vertex)
				stack = stack[:len(stack)-1]
				continue
			}
			a := roads[top.vertex][top.next]
			top.next++
			s := &g.segments[a.segment]
			if labels[a.to] < 0 && s.Direction.reversedIf((s.From != top.vertex) != against) != Backward {
				labels[a.to] = start
				stack = append(stack, frame{a.to, 0})
			}
		}
	}
	seen, labels := make([]int, len(roads)), make([]int, len(roads))
	for v := range roads {
		seen[v], labels[v] = -1, -1
	}
	var order []int
	for v := range roads {
		if seen[v] < 0 {
			walk(v, false, seen, func(v int) { order = append(order, v) })
		}
	}
	for i := len(order) - 1; i >= 0; i-- {
		if labels[order[i]] < 0 {
			walk(order[i], true, labels, func(int) {})
		}
	}
	return labels
}

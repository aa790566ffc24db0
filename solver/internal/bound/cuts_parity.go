package bound

import (
	"cmp"
	"slices"
)

// mostTreeNodes limits the exact search for odd sets, whose time grows with the square of this.
const mostTreeNodes = 400

// parityCuts: a set is left as often as it is entered, so where an odd number of
// tasks cross its border, some travel does too.
func (s *separator) parityCuts() {
	n := s.vertices()
	odd := make([]bool, n)
	for _, t := range s.tasks {
		a := s.arcs[t.arcs[0]]
		odd[a.tail] = !odd[a.tail]
		odd[a.head] = !odd[a.head]
	}
	travel := newFlowNet(n, &s.lp.Work)
	for a, arc := range s.arcs {
		if arc.task < 0 && s.x[a] > 0 {
			travel.join(arc.tail, arc.head, s.x[a])
		}
	}
	// No broken cut crosses a link that is travelled a whole time, so its ends are merged.
	merged := newGroups(n)
	for link := 0; link < len(travel.to); link += 2 {
		if a, b := merged.find(travel.to[link]), merged.find(travel.to[link+1]); a != b && travel.width[link] > 1-leastShortfall {
			a, b = merged.join(a, b)
			odd[a] = odd[a] != odd[b]
		}
	}
	net, pieces := newFlowNet(n, &s.lp.Work), newGroups(n)
	for link := 0; link < len(travel.to); link += 2 {
		a, b := merged.find(travel.to[link]), merged.find(travel.to[link+1])
		net.join(a, b, travel.width[link])
		pieces.unite(a, b)
	}
	offer := func(nodes []int32) {
		if isOdd(nodes, odd) {
			var set []int32
			for _, node := range nodes {
				set = append(set, merged.members(node)...)
			}
			s.grow(set, s.offerOddSet)
		}
	}
	for v := range int32(n) {
		if merged.find(v) != v || pieces.find(v) != v || !s.goOn() {
			continue
		}
		nodes := pieces.members(v)
		offer(nodes)
		if len(nodes) > 1 {
			for _, side := range narrowSides(net, nodes, s.sinks) {
				offer(side)
			}
		}
	}
}

func isOdd(nodes []int32, odd []bool) (sum bool) {
	for _, v := range nodes {
		sum = sum != odd[v]
	}
	return sum
}

func (s *separator) offerOddSet(vertices []int32) bool {
	w := s.entries(vertices, 0)
	for _, v := range vertices {
		for _, t := range s.tasksAt[v] {
			if a := s.arcs[s.tasks[t].arcs[0]]; a.tail != a.head && !s.set.has(a.other(v)) {
				w.core = append(w.core, v)
			}
		}
	}
	w.least = int64(len(w.core)+1) / 2
	return s.offer(w)
}

// narrowSides returns sets of a connected piece whose borders are narrower than 1: the smaller side of
// each such cut in its Gomory-Hu tree (by Gusfield's method). The narrowest odd set is among them.
func narrowSides(net *flowNet, nodes []int32, sinks *marks) (sides [][]int32) {
	if len(nodes) > mostTreeNodes {
		return heavyClusters(net, nodes)
	}
	parent, width := make([]int, len(nodes)), make([]float64, len(nodes))
	for i := 1; i < len(nodes); i++ {
		to := parent[i]
		_, width[i] = net.cut(nodes[i:i+1], sinks.only(nodes[to:to+1]), float64(len(nodes)))
		for j := range nodes {
			if j != i && j != 0 && parent[j] == to && net.seen.has(nodes[j]) {
				parent[j] = i
			}
		}
		if to != 0 && net.seen.has(nodes[parent[to]]) {
			parent[i], parent[to] = parent[to], i
			width[i], width[to] = width[to], width[i]
		}
	}
	children := make([][]int, len(nodes))
	for i := 1; i < len(nodes); i++ {
		children[parent[i]] = append(children[parent[i]], i)
	}
	var order []int32 // depth first, so that a subtree is a slice
	var spans [][2]int
	var visit func(i int)
	visit = func(i int) {
		from := len(order)
		order = append(order, nodes[i])
		for _, child := range children[i] {
			visit(child)
		}
		if i != 0 && width[i] < 1-leastShortfall {
			spans = append(spans, [2]int{from, len(order)})
		}
	}
	visit(0)
	for _, span := range spans {
		if 2*(span[1]-span[0]) <= len(order) {
			sides = append(sides, order[span[0]:span[1]])
		} else {
			sides = append(sides, slices.Concat(order[:span[0]], order[span[1]:]))
		}
	}
	return sides
}

// heavyClusters merges a large piece along its widest links, and returns the clusters with narrow borders.
func heavyClusters(net *flowNet, nodes []int32) (sides [][]int32) {
	var links []int32
	border := make([]float64, len(net.links))
	for _, v := range nodes {
		for _, link := range net.links[v] {
			if border[v] += net.width[link]; link&1 == 0 {
				links = append(links, link)
			}
		}
		if border[v] < 1-leastShortfall {
			sides = append(sides, []int32{v})
		}
	}
	slices.SortStableFunc(links, func(a, b int32) int { return cmp.Compare(net.width[b], net.width[a]) })
	clusters := newGroups(len(net.links))
	for _, link := range links {
		a, b := clusters.find(net.to[link]), clusters.find(net.to[link^1])
		if a == b {
			continue
		}
		if clusters.size[a] < clusters.size[b] {
			a, b = b, a
		}
		border[a] += border[b]
		for _, v := range clusters.members(b) {
			for _, between := range net.links[v] {
				if clusters.find(net.to[between]) == a {
					border[a] -= 2 * net.width[between]
				}
			}
		}
		if clusters.join(a, b); border[a] < 1-leastShortfall {
			sides = append(sides, clusters.members(a))
		}
	}
	return sides
}

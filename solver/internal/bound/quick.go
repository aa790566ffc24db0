package bound

import (
	"cmp"
	"slices"
)

// quickBound takes about as long as one shortest-path search. It adds up the grading, the ways in
// and out of the spurs that lead to work, and a spanning tree that joins the rest of the work.
// It is far weaker than the linear program, which can take many seconds to pass it on a large network.
func quickBound(n *Network) (bound int64) {
	at := make([][]int32, len(n.Turn))
	for i, e := range n.Edges {
		at[e.From], at[e.To] = append(at[e.From], int32(i)), append(at[e.To], int32(i))
	}
	fixed := slices.Clone(n.Depots)
	for _, move := range n.Starts {
		fixed = append(fixed, move[1])
	}
	bound, peeled, visited := peelSpurs(n, at, fixed)

	// To treat two vertices as one only makes the tree cheaper.
	pieces := newGroups(len(at))
	join := func(u, v int) {
		visited[u], visited[v] = true, true
		pieces.unite(int32(u), int32(v))
	}
	for _, v := range fixed {
		join(fixed[0], v)
	}
	for i, e := range n.Edges {
		if e.Work && !peeled[i] {
			bound += min(e.Grade[0], e.Grade[1], MaxCost)
			join(e.From, e.To)
		}
	}
	return bound + spanningTree(n, at, visited, pieces)
}

// peelSpurs removes dead ends, edge by edge, and returns what must be spent on them,
// the edges removed, and the remaining vertices that must be visited for them.
func peelSpurs(n *Network, at [][]int32, fixed []int) (cost int64, peeled, visited []bool) {
	peeled, visited = make([]bool, len(n.Edges)), make([]bool, len(at))
	degree, turn := make([]int, len(at)), slices.Clone(n.Turn) // turn is the cheapest at or beyond a vertex
	for v := range at {
		degree[v] = len(at[v])
	}
	for _, v := range fixed {
		degree[v] = -1
	}
	for first := range at {
		for v := first; degree[v] == 1; {
			i := at[v][slices.IndexFunc(at[v], func(i int32) bool { return !peeled[i] })]
			e := &n.Edges[i]
			inner, through := e.From+e.To-v, e.Travel[0]+e.Travel[1]
			var spent int64
			switch {
			case e.Work && !e.Returns:
				if spent = min(e.Grade[0]+e.Travel[1], e.Grade[1]+e.Travel[0]); !visited[v] {
					spent += turn[v]
				}
			case e.Work:
				if spent = min(e.Grade[0], e.Grade[1]); visited[v] {
					spent += through
				}
			case visited[v]:
				spent = through
			}
			cost += min(spent, MaxCost)
			visited[inner], turn[inner] = visited[inner] || visited[v] || e.Work, min(turn[inner], turn[v])
			peeled[i], visited[v], degree[v] = true, false, 0
			degree[inner]--
			v = inner
		}
	}
	return cost, peeled, visited
}

// spanningTree returns the least travel that joins the pieces by shortest paths, one-ways ignored
// (Mehlhorn's method). A walk that visits them all holds such a tree.
func spanningTree(n *Network, at [][]int32, visited []bool, pieces *groups) (cost int64) {
	length := func(e *Edge) int64 { return min(e.Travel[0], e.Travel[1], MaxCost) }
	nearest, distance := make([]int32, len(at)), make([]int64, len(at))
	var q queue
	for v := range int32(len(at)) {
		if nearest[v], distance[v] = v, unreached; visited[v] {
			distance[v] = 0
			q.Push(0, v)
		}
	}
	for len(q) > 0 {
		d, v := q.Pop()
		if d > distance[v] {
			continue
		}
		for _, i := range at[v] {
			e := &n.Edges[i]
			if u := e.From + e.To - int(v); d+length(e) < distance[u] {
				nearest[u], distance[u] = nearest[v], d+length(e)
				q.Push(distance[u], int32(u))
			}
		}
	}
	type border struct {
		key  int64
		item int32
	}
	var borders []border
	for i := range n.Edges {
		if e := &n.Edges[i]; distance[e.From] != unreached && nearest[e.From] != nearest[e.To] {
			borders = append(borders, border{distance[e.From] + length(e) + distance[e.To], int32(i)})
		}
	}
	slices.SortFunc(borders, func(a, b border) int { return cmp.Compare(a.key, b.key) })
	for _, border := range borders {
		if e := &n.Edges[border.item]; pieces.unite(nearest[e.From], nearest[e.To]) {
			cost += border.key
		}
	}
	return cost
}

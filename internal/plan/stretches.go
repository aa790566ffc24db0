package plan

import "slices"

// joinStretches makes one edge of each run that takes several passes and has no junction in it.
// An operator grades such a run from end to end, and does not turn wherever the file cuts a line.
func joinStretches(edges []edge, vertices int, pinned map[int]bool) []edge {
	arms := armsOf(edges, vertices)
	used := make([]bool, len(edges))
	extend := func(run edge) edge {
		for !pinned[run.to] && len(arms[run.to]) == 2 {
			at := slices.IndexFunc(arms[run.to], func(a arc) bool { return !used[a.edge] })
			if at < 0 {
				break
			}
			a := arms[run.to][at]
			next := a.of(edges)
			if next.rules != run.rules {
				break
			}
			used[a.edge] = true
			run.to, run.pieces = next.to, append(run.pieces, next.pieces...)
		}
		return run
	}
	joined := make([]edge, 0, len(edges))
	for i, e := range edges {
		if used[i] {
			continue
		}
		used[i] = true
		if e.passes > 1 {
			e = extend(extend(e.flipped()).flipped())
		}
		joined = append(joined, e)
	}
	return joined
}

package bound

import "github.com/graderoute/graderoute/internal/minheap"

type queue = minheap.Heap[int64, int32]

// marks is a set of small numbers that is emptied in constant time.
type marks struct {
	stamps []uint32
	now    uint32
}

func newMarks(n int) *marks       { return &marks{make([]uint32, n), 1} }
func (m *marks) has(i int32) bool { return m.stamps[i] == m.now }
func (m *marks) add(i int32)      { m.stamps[i] = m.now }
func (m *marks) remove(i int32)   { m.stamps[i] = 0 }
func (m *marks) only(items []int32) *marks {
	if m.now++; m.now == 0 {
		clear(m.stamps)
		m.now = 1
	}
	for _, i := range items {
		m.add(i)
	}
	return m
}

// groups is a union-find that can list each group.
type groups struct {
	parent, next, last, size []int32
}

func newGroups(n int) *groups {
	all := make([]int32, 4*n)
	u := &groups{all[:n], all[n : 2*n], all[2*n : 3*n], all[3*n:]}
	for i := range int32(n) {
		u.parent[i], u.last[i], u.size[i] = i, i, 1
	}
	return u
}

func (u *groups) find(i int32) int32 {
	for u.parent[i] != i {
		u.parent[i] = u.parent[u.parent[i]]
		i = u.parent[i]
	}
	return i
}

// join merges two groups, given by their leaders, and returns the one that remains and the other.
func (u *groups) join(a, b int32) (kept, absorbed int32) {
	if u.size[a] < u.size[b] {
		a, b = b, a
	}
	u.parent[b], u.next[u.last[a]], u.last[a] = a, b, u.last[b]
	u.size[a] += u.size[b]
	return a, b
}

// unite merges the groups of two items, and reports whether they were apart.
func (u *groups) unite(i, j int32) bool {
	a, b := u.find(i), u.find(j)
	if a != b {
		u.join(a, b)
	}
	return a != b
}

func (u *groups) members(leader int32) []int32 {
	members := make([]int32, u.size[leader])
	for i := range members {
		members[i], leader = leader, u.next[leader]
	}
	return members
}

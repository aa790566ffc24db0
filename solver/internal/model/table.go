package model

import (
	"crypto/sha256"
	"maps"
	"math"
	"slices"
	"sync"
	"sync/atomic"
)

// Far marks, in a Link, a pair of modes with no way between them.
// Every real entry is at most an eighth of it.
const Far = math.MaxInt32

// Link holds the travel times between two nodes, turn-arounds included:
// element 2·i+j is from the exit of the first in mode i to the entry of the second in mode j.
type Link [4]int32

// Table holds the Link from node a to node b at Links[a*Nodes+b].
type Table struct {
	Nodes int
	Links []Link
}

// Link returns the times from node a to node b.
func (t *Table) Link(a, b int) *Link { return &t.Links[a*t.Nodes+b] }

// Time is the travel from node a in mode i to node b in mode j, or Never.
func (t *Table) Time(a, i, b, j int) int64 {
	if time := t.Link(a, b)[2*i+j]; time != Far {
		return int64(time)
	}
	return Never
}

// Tables is the number of tables that Prepare makes: one for each set of travel times.
func (m *Model) Tables() int {
	count := 0
	for i := range m.Graders {
		if m.twin(i) == i {
			count++
		}
	}
	return count
}

// twin is the first grader that shares grader i's travel times.
func (m *Model) twin(i int) int {
	for j := range i {
		if a, b := m.Graders[i].Travel, m.Graders[j].Travel; len(a) == 0 || &a[0] == &b[0] {
			return j
		}
	}
	return i
}

// Prepare builds those of the graders' tables that are not in the cache, which may be nil.
// It reports false where a time is too long for one, and the model then needs a longer Tick.
func (m *Model) Prepare(threads int, cache Cache) bool {
	keys := make([][sha256.Size]byte, len(m.Graders))
	if cache != nil {
		for i, g := range m.Graders {
			keys[i] = m.tableKey(g.Travel)
		}
		// Old tables go first, so that they and the new ones are never in memory together.
		maps.DeleteFunc(cache, func(key [sha256.Size]byte, _ *Table) bool { return !slices.Contains(keys, key) })
	}
	for i := range m.Graders {
		g := &m.Graders[i]
		if j := m.twin(i); j != i {
			g.Table = m.Graders[j].Table
		} else if g.Table = cache[keys[i]]; g.Table == nil {
			g.Table = m.newTable(g.Travel, threads)
		}
		if g.Table == nil {
			return false
		}
		if cache != nil {
			cache[keys[i]] = g.Table
		}
	}
	return true
}

// port is where a mode starts or ends on a skeleton: a vertex, and the arc driven from or to it.
type port struct {
	vertex int32
	arc    Arc
}

func (m *Model) ports(s *skeleton) (entries, exits []port) {
	for _, t := range m.Tasks {
		for mode := range 2 {
			entry, exit := port{s.index[m.Tail(t.Entry(mode))], AnyWay}, port{s.index[m.Head(t.Exit(mode))], AnyWay}
			if m.Turns() {
				entry.arc, exit.arc = t.Entry(mode), t.Exit(mode)
			}
			entries, exits = append(entries, entry), append(exits, exit)
		}
	}
	for _, v := range m.Places {
		p := port{s.index[v], AnyWay}
		entries, exits = append(entries, p, p), append(exits, p, p)
	}
	return entries, exits
}

func (m *Model) newTable(travel []int64, threads int) *Table {
	s := m.newSkeleton(travel)
	entries, exits := m.ports(s)
	var sources []port
	sharing := map[port][]int{}
	for mode, p := range exits {
		if sharing[p] == nil {
			sources = append(sources, p)
		}
		sharing[p] = append(sharing[p], mode)
	}

	t := &Table{Nodes: m.Nodes(), Links: make([]Link, m.Nodes()*m.Nodes())}
	preferHugePages(t.Links)
	const batch = 16 // sources in a row mostly fill the same rows of the table
	var next atomic.Int64
	var overflow atomic.Bool
	var workers sync.WaitGroup
	for range min(threads, 1+len(sources)/batch) {
		workers.Go(func() {
			tree, times := newTree(s), make([]int32, len(entries))
			for end := 0; end < len(sources) && !overflow.Load(); {
				end = int(next.Add(batch))
				for i := end - batch; i < min(end, len(sources)); i++ {
					tree.grow(sources[i])
					if !tree.timesTo(entries, times) {
						overflow.Store(true)
					}
					for _, mode := range sharing[sources[i]] {
						t.setRow(mode, times)
					}
				}
			}
		})
	}
	workers.Wait()
	if overflow.Load() {
		return nil
	}
	return t
}

func (t *Table) setRow(mode int, times []int32) {
	row, i := t.Links[mode/2*t.Nodes:][:t.Nodes], mode&1*2
	for b := range row {
		row[b][i], row[b][i+1] = times[2*b], times[2*b+1]
	}
}

package bound

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/graderoute/graderoute/solver/internal/simplex"
)

// A count is how often an arc is driven or, numbered after the arcs, a vertex is turned at.

// term is one count in a row.
type term struct{ count, times int32 }

// row is a rule that the counts of every plan obey, or of every plan in one branch of the tree.
type row struct {
	terms []term
	least int64
	equal bool
	// core lists the vertices whose tasks give rise to the row. It holds for any
	// group of days that grades those tasks. Where there are none, it holds for any day.
	core []int32
	days bool // least is a number of days that visit the core

	local bool // it may hold in one branch only
	fixed bool // never dropped
	idle  int  // rounds since it was last binding
	hash  uint64
	lp    *simplex.Row
}

// relaxation is the linear program over the counts.
// A task's two arcs share one column: the first is counted x times and the second 1 − x.
type relaxation struct {
	*graph
	cost, most []int64 // of each count
	column     []int32 // of each count; -1 where it has none
	flipped    []bool
	unit       float64 // the cost that is 1 in the program

	lp      *simplex.Program
	rows    []*row
	present map[uint64]bool
	x       []float64 // the counts at the last solve
	scratch []float64
	slots   *marks
}

func newRelaxation(g *graph, random *rand.Rand) *relaxation {
	r := &relaxation{graph: g, present: map[uint64]bool{}}
	// A cheapest plan drives an arc at most once on its way to a task, and once on its way home.
	trips := int64(2*len(g.tasks) + 2)
	for _, a := range g.arcs {
		r.cost, r.most = append(r.cost, a.cost), append(r.most, trips)
	}
	for v, turn := range g.turn {
		if turn == Never {
			r.cost, r.most = append(r.cost, 0), append(r.most, 0)
		} else {
			r.cost, r.most = append(r.cost, turn), append(r.most, trips*int64(len(g.in[v])))
		}
	}
	r.addColumns(random)
	for v := range int32(g.vertices()) {
		r.addBalance(v)
	}
	for i, out := range g.out[root][1:] { // a day ends at the depot it left
		r.add(&row{terms: []term{{out, 1}, {g.in[root][i+1], -1}}, equal: true, fixed: true})
	}
	return r
}

func (r *relaxation) addColumns(random *rand.Rand) {
	total := 1.0
	for _, t := range r.tasks {
		total += float64(r.cost[t.arcs[0]])
	}
	for _, cost := range r.cost {
		r.unit += float64(cost) / float64(len(r.cost))
	}
	r.unit = max(1, r.unit)
	// Ties are broken by lowering costs, which keeps the prices feasible, by less than a grain in all.
	jitter := min(1e-4, max(1e-7, 0.2/total))
	var cost, upper []float64
	r.column, r.flipped = make([]int32, len(r.cost)), make([]bool, len(r.cost))
	for c := range r.cost {
		price, most := float64(r.cost[c])*(1-jitter*random.Float64()), float64(r.most[c])
		if c >= len(r.arcs) {
			if r.column[c] = -1; r.cost[c] == 0 {
				continue
			}
		} else if t := r.arcs[c].task; t >= 0 {
			arcs := r.tasks[t].arcs
			if r.flipped[c] = int(arcs[len(arcs)-1]) == c; r.flipped[c] {
				if r.column[c] = -1; len(arcs) == 2 {
					r.column[c] = r.column[arcs[0]]
				}
				continue
			}
			price, most = float64(r.cost[c]-r.cost[arcs[1]])+(random.Float64()-0.5)*jitter*float64(r.cost[c]), 1
		}
		r.column[c], cost, upper = int32(len(cost)), append(cost, price/r.unit), append(upper, most)
	}
	r.lp, r.scratch, r.slots = simplex.New(cost, upper), make([]float64, len(cost)), newMarks(len(cost))
}

func (r *relaxation) addBalance(v int32) {
	balance := &row{equal: true, fixed: true}
	for _, a := range r.in[v] {
		balance.terms = append(balance.terms, term{a, 1})
	}
	for _, a := range r.out[v] {
		balance.terms = append(balance.terms, term{a, -1})
	}
	if v != root { // which follows from the others
		r.add(balance)
	}
}

// add reports whether the row is new.
func (r *relaxation) add(w *row) bool {
	if r.present[w.key()] && !w.fixed {
		return false
	}
	if w.lp == nil {
		w.lp = r.inColumns(w)
	}
	w.idle = 0
	r.present[w.hash], r.rows = true, append(r.rows, w)
	r.lp.Add(w.lp)
	return true
}

// key is the same for rows that say the same.
func (w *row) key() uint64 {
	if w.hash == 0 {
		w.hash = scramble(uint64(w.least) + 1<<50)
		for _, t := range w.terms {
			w.hash += scramble(uint64(t.count)<<8 + uint64(t.times+8))
		}
	}
	return w.hash
}

func scramble(x uint64) uint64 {
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

func (r *relaxation) inColumns(w *row) *simplex.Row {
	out := &simplex.Row{Least: float64(w.least), Equal: w.equal, Terms: make([]simplex.Term, 0, len(w.terms))}
	r.slots.only(nil)
	for _, t := range w.terms {
		j, times := r.column[t.count], float64(t.times)
		if r.flipped[t.count] {
			out.Least, times = out.Least-times, -times
		}
		if j < 0 {
			continue
		}
		if !r.slots.has(j) {
			r.slots.add(j)
			r.scratch[j], out.Terms = 0, append(out.Terms, simplex.Term{Index: j})
		}
		r.scratch[j] += times
	}
	for i, t := range out.Terms {
		out.Terms[i].Value = r.scratch[t.Index]
	}
	out.Terms = slices.DeleteFunc(out.Terms, func(t simplex.Term) bool { return t.Value == 0 })
	return out
}

// readCounts sets x from the last solve.
func (r *relaxation) readCounts() {
	values := r.lp.Values()
	r.x = make([]float64, len(r.cost))
	for c, j := range r.column {
		if j >= 0 {
			r.x[c] = values[j]
		}
		if r.flipped[c] {
			r.x[c] = 1 - r.x[c]
		}
		if math.Abs(r.x[c]) < 1e-6 {
			r.x[c] = 0
		}
	}
}

// shortfall is by how much x breaks a row.
func (r *relaxation) shortfall(w *row) float64 {
	short := float64(w.least)
	for _, t := range w.terms {
		short -= float64(t.times) * r.x[t.count]
	}
	return short
}

// retire drops the rows that have not been binding for some rounds, and returns them.
func (r *relaxation) retire(rounds int) (retired []*row) {
	drop, kept := make([]bool, len(r.rows)), r.rows[:0]
	for i, w := range r.rows {
		if w.idle++; w.fixed || r.lp.Binding(i) {
			w.idle = 0
		}
		if drop[i] = w.idle > rounds; drop[i] {
			delete(r.present, w.hash)
			retired = append(retired, w)
		} else {
			kept = append(kept, w)
		}
	}
	r.rows = kept
	r.lp.Remove(drop)
	return retired
}

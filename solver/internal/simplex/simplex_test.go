package simplex

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestDietByHand(t *testing.T) {
	// x + y ≥ 4 and x + 3y ≥ 6 meet at (3, 1), where 2x + 3y is 9.
	p := New([]float64{2, 3}, []float64{10, 10})
	p.Add(&Row{Terms: []Term{{0, 1}, {1, 1}}, Least: 4})
	p.Add(&Row{Terms: []Term{{0, 1}, {1, 3}}, Least: 6})
	wantOptimum(t, p, 9)
	saved := p.Save()
	p.Add(&Row{Terms: []Term{{0, -1}}, Least: -1})
	wantOptimum(t, p, 11)
	p.Add(&Row{Terms: []Term{{1, -1}}, Least: -2})
	if status := p.Solve(1e6); status != Infeasible {
		t.Fatalf("x ≤ 1 and y ≤ 2 give status %d", status)
	}
	p.Restore(saved)
	wantOptimum(t, p, 9)
}

func wantOptimum(t *testing.T, p *Program, want float64) {
	t.Helper()
	if status := p.Solve(1e6); status != Optimal || math.Abs(p.Objective()-want) > 1e-9 {
		t.Fatalf("status %d, objective %v, want %v", status, p.Objective(), want)
	}
}

// A feasible x whose cost equals the Lagrangian bound of the duals is optimal, whatever found it.
func TestRandomProgramsCloseTheDualityGap(t *testing.T) {
	for seed := range uint64(60) {
		random := rand.New(rand.NewPCG(seed, 0))
		n := 5 + random.IntN(120)
		cost, upper, known := make([]float64, n), make([]float64, n), make([]float64, n)
		for j := range n {
			cost[j], upper[j] = random.Float64()*2-0.3, float64(1+random.IntN(4))
			known[j] = float64(random.IntN(int(upper[j]) + 1))
		}
		p := New(cost, upper)
		for range 4 {
			for range n / 2 {
				row := &Row{Equal: random.IntN(12) == 0}
				for _, j := range random.Perm(n)[:2+random.IntN(4)] {
					row.Terms = append(row.Terms, Term{int32(j), []float64{1, 1, -1, 2}[random.IntN(4)]})
				}
				if row.Least = dot(known, row.Terms); !row.Equal {
					row.Least -= random.Float64()
				}
				p.Add(row)
			}
			if status := p.Solve(1e9); status != Optimal {
				t.Fatalf("seed %d: status %d", seed, status)
			}
			if gap := dualityGap(t, p, upper); math.Abs(gap) > 1e-6 {
				t.Fatalf("seed %d: duality gap %v", seed, gap)
			}
			drop := make([]bool, len(p.rows))
			for i := range drop {
				drop[i] = !p.Binding(i) && random.IntN(2) == 0
			}
			p.Remove(drop)
		}
	}
}

func dualityGap(t *testing.T, p *Program, upper []float64) (gap float64) {
	x, reduced := p.Values(), append([]float64(nil), p.cost...)
	for i, y := range p.Duals() {
		row := p.rows[i]
		surplus := dot(x, row.Terms) - row.Least
		if surplus < -1e-6 || row.Equal && surplus > 1e-6 || !row.Equal && y < -1e-8 {
			t.Fatalf("row %d has surplus %v and price %v", i, surplus, y)
		}
		for _, term := range row.Terms {
			reduced[term.Index] -= y * term.Value
		}
		gap -= y * row.Least
	}
	for j := range x {
		if x[j] < -1e-6 || x[j] > upper[j]+1e-6 {
			t.Fatalf("x[%d] is %v", j, x[j])
		}
		gap += p.cost[j]*x[j] - min(0, reduced[j])*upper[j]
	}
	return gap
}

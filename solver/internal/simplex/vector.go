package simplex

import (
	"math"
	"math/bits"
)

// vector is dense, with a bit for each entry that may be other than 0.
// A pivot mostly touches few entries, and the bits let it pass over the rest 64 at a time.
type vector struct {
	values []float64
	bits   []uint64
	work   int // entries visited
}

func (x *vector) resize(n int) {
	x.values, x.bits = zeroed(x.values, n), zeroed(x.bits, (n+63)/64)
}

func (x *vector) set(i int32, value float64) {
	x.values[i] = value
	x.bits[i>>6] |= 1 << (i & 63)
}

func (x *vector) subtract(terms []Term, multiple float64) {
	values, bits := x.values, x.bits
	for _, t := range terms {
		values[t.Index] -= multiple * t.Value
		bits[t.Index>>6] |= 1 << (t.Index & 63)
	}
	x.work += 4 + len(terms)
}

// rising yields the entries that are not negligible, also those set ahead of it as it goes.
func (x *vector) rising(yield func(int32, float64) bool) {
	for w := range x.bits {
		for seen := uint64(0); x.bits[w]&^seen != 0; {
			bit := bits.TrailingZeros64(x.bits[w] &^ seen)
			seen |= 1 << bit
			if i := int32(w<<6 + bit); x.keep(i) && !yield(i, x.values[i]) {
				return
			}
		}
	}
}

// falling is rising, from the last entry to the first.
func (x *vector) falling(yield func(int32, float64) bool) {
	for w := len(x.bits) - 1; w >= 0; w-- {
		for seen := uint64(0); x.bits[w]&^seen != 0; {
			bit := bits.Len64(x.bits[w]&^seen) - 1
			seen |= 1 << bit
			if i := int32(w<<6 + bit); x.keep(i) && !yield(i, x.values[i]) {
				return
			}
		}
	}
}

// keep zeroes a negligible entry, and reports whether it is not one.
func (x *vector) keep(i int32) bool {
	if math.Abs(x.values[i]) > dropTolerance {
		return true
	}
	x.values[i] = 0
	x.bits[i>>6] &^= 1 << (i & 63)
	return false
}

func (x *vector) clear() {
	for w, word := range x.bits {
		for ; word != 0; word &= word - 1 {
			x.values[w<<6+bits.TrailingZeros64(word)] = 0
		}
		x.bits[w] = 0
	}
}

func dot(x []float64, terms []Term) (sum float64) {
	for _, t := range terms {
		sum += x[t.Index] * t.Value
	}
	return sum
}

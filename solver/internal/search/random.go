package search

import "math/bits"

// random is a small generator that inlines, which those of math/rand/v2 do not.
type random uint64

func (r *random) next() uint64 {
	*r += 0x9e3779b97f4a7c15
	hi, lo := bits.Mul64(uint64(*r), uint64(*r)^0xd1342543de82ef95)
	return hi ^ lo
}

// below returns a number from 0 to n-1.
func (r *random) below(n int) int { return int(r.next() >> 32 * uint64(n) >> 32) }

// unit returns a number above 0 and below 1.
func (r *random) unit() float64 { return (float64(int64(r.next()>>12)) + 0.5) / (1 << 52) }

func (r *random) chance(p float64) bool { return r.unit() < p }

func shuffle[T any](r *random, list []T) {
	for i := len(list) - 1; i > 0; i-- {
		j := r.below(i + 1)
		list[i], list[j] = list[j], list[i]
	}
}

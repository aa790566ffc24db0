package model

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestBucketsGiveBackEveryKeyNoMoreThanABucketOutOfOrder(t *testing.T) {
	random, b := rand.New(rand.NewPCG(1, 1)), newBuckets(8)
	for range 20 {
		b.restart()
		b.push(0, 0)
		waiting := []int64{0}
		for pushes := 0; b.size > 0; {
			key, _ := b.pop()
			at := slices.Index(waiting, key)
			if at < 0 || key/8 != slices.Min(waiting)/8 {
				t.Fatalf("popped %d from %v", key, waiting)
			}
			waiting = slices.Delete(waiting, at, at+1)
			for n := 1 + random.IntN(2); n > 0 && pushes < 200; n, pushes = n-1, pushes+1 {
				next := key + random.Int64N(1<<random.IntN(30))
				b.push(next, 0)
				waiting = append(waiting, next)
			}
		}
		if len(waiting) > 0 {
			t.Fatalf("%v were lost", waiting)
		}
	}
}

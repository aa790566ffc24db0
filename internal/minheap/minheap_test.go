package minheap

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestPopGivesTheLeastKeyWithItsItem(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	heap, keys := Of(50, -50), []int{50}
	for range 2000 {
		if len(keys) == 0 || random.IntN(5) < 3 {
			key := random.IntN(100)
			heap.Push(key, -key)
			keys = append(keys, key)
			continue
		}
		slices.Sort(keys)
		if key, item := heap.Pop(); key != keys[0] || item != -key || len(heap) != len(keys)-1 {
			t.Fatalf("popped %d, %d from %v", key, item, keys)
		}
		keys = keys[1:]
	}
}

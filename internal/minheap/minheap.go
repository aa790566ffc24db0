// Package minheap is the priority queue of the shortest-path searches. Unlike container/heap it
// allocates nothing for each entry.
package minheap

import "cmp"

// Heap hands out items, least key first. An item may be in it more than once.
// The zero Heap is empty, and len gives its size.
type Heap[K cmp.Ordered, T any] []entry[K, T]

type entry[K cmp.Ordered, T any] struct {
	key  K
	item T
}

// Of returns a heap of one item.
func Of[K cmp.Ordered, T any](key K, item T) Heap[K, T] { return Heap[K, T]{{key, item}} }

// Push adds an item.
func (q *Heap[K, T]) Push(key K, item T) {
	h := append(*q, entry[K, T]{})
	i := len(h) - 1
	for ; i > 0 && h[(i-1)/2].key > key; i = (i - 1) / 2 {
		h[i] = h[(i-1)/2]
	}
	h[i], *q = entry[K, T]{key, item}, h
}

// Least returns the least key.
func (q *Heap[K, T]) Least() K { return (*q)[0].key }

// Pop removes an item with the least key.
func (q *Heap[K, T]) Pop() (key K, item T) {
	h := *q
	top, n := h[0], len(h)-1
	last, i := h[n], 0
	for child := 1; child < n; child = 2*i + 1 {
		right := 0 // kept apart so that it compiles without a branch
		if h[child+1].key < h[child].key {
			right = 1
		}
		if child += right; h[child].key >= last.key {
			break
		}
		h[i], i = h[child], child
	}
	h[i], *q = last, h[:n]
	return top.key, top.item
}

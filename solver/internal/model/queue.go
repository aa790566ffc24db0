package model

// queue is a binary heap of ids, least key first. An id may be in it more than once.
type queue []queued

type queued struct {
	key int64
	id  int32
}

func (q *queue) push(key int64, id int32) {
	h := append(*q, queued{})
	i := len(h) - 1
	for i > 0 && h[(i-1)/2].key > key {
		h[i] = h[(i-1)/2]
		i = (i - 1) / 2
	}
	h[i] = queued{key, id}
	*q = h
}

func (q *queue) pop() (key int64, id int32) {
	h := *q
	top, n := h[0], len(h)-1
	last, i := h[n], 0
	for child := 1; child < n; child = 2*i + 1 {
		right := 0 // kept apart so that it compiles without a branch
		if h[child+1].key < h[child].key {
			right = 1
		}
		child += right
		if h[child].key >= last.key {
			break
		}
		h[i] = h[child]
		i = child
	}
	h[i] = last
	*q = h[:n]
	return top.key, top.id
}

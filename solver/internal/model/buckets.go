package model

import "math/bits"

// buckets hands out ids in roughly rising order of key, each push and pop in constant time.
// Keys that share a bucket come out first in, first out.
type buckets struct {
	shift   int // a bucket is 1<<shift wide
	ring    [ringSize][]queued
	current int64 // the bucket being emptied, counted from key 0
	taken   int   // entries of it that were looked at
	kept    int   // those of them that wait for a later lap of the ring
	size    int
}

type queued struct {
	key int64
	id  int32
}

const ringSize = 256

func newBuckets(width int64) *buckets { return &buckets{shift: max(bits.Len64(uint64(width))-1, 0)} }

// restart readies empty buckets for keys from 0.
func (b *buckets) restart() {
	slot := &b.ring[b.current%ringSize]
	*slot, b.current, b.taken, b.kept = (*slot)[:0], 0, 0, 0
}

// push takes a key no less than the last one popped.
func (b *buckets) push(key int64, id int32) {
	slot := &b.ring[uint64(key>>b.shift)%ringSize]
	*slot = append(*slot, queued{key, id})
	b.size++
}

func (b *buckets) pop() (key int64, id int32) {
	for idle := 0; ; idle++ {
		slot := &b.ring[uint64(b.current)%ringSize]
		for b.taken < len(*slot) {
			entry := (*slot)[b.taken]
			if b.taken++; entry.key>>b.shift == b.current {
				b.size--
				return entry.key, entry.id
			}
			(*slot)[b.kept] = entry
			b.kept++
		}
		*slot, b.taken, b.kept = (*slot)[:b.kept], 0, 0
		if b.current++; idle == ringSize {
			b.current = b.least() >> b.shift // past a road far longer than the rest
		}
	}
}

func (b *buckets) least() int64 {
	least := Never
	for _, slot := range b.ring {
		for _, entry := range slot {
			least = min(least, entry.key)
		}
	}
	return least
}

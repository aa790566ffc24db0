// Package cache keeps the most recently used of some values that are costly to make.
package cache

import (
	"container/list"
	"errors"
	"sync"
)

// Cache holds values up to a total cost. It is safe for concurrent use.
// A key must stand for one value for ever, so nothing is ever invalidated.
type Cache[K comparable, V any] struct {
	budget int
	cost   func(V) int

	mu      sync.Mutex
	entries map[K]*entry[K, V]
	recent  list.List // of the entries that are made, the last used first
	spent   int
}

type entry[K comparable, V any] struct {
	key   K
	made  chan struct{}
	value V
	err   error
	place *list.Element
}

// New returns a Cache whose values cost at most budget together. The newest stays whatever it costs.
func New[K comparable, V any](budget int, cost func(V) int) *Cache[K, V] {
	return &Cache[K, V]{budget: budget, cost: cost, entries: map[K]*entry[K, V]{}}
}

// Get returns the value for key, calling load where there is none. Callers that ask meanwhile
// share that one call. A failure is not kept.
func (c *Cache[K, V]) Get(key K, load func() (V, error)) (V, error) {
	c.mu.Lock()
	e, known := c.entries[key]
	if !known {
		e = &entry[K, V]{key: key, made: make(chan struct{}), err: errors.New("making a cached value panicked")}
		c.entries[key] = e
	} else if e.place != nil {
		c.recent.MoveToFront(e.place)
	}
	c.mu.Unlock()

	if known {
		<-e.made
	} else {
		defer c.admit(e)
		e.value, e.err = load()
	}
	return e.value, e.err
}

// Has reports whether a key's value is there, or being made.
func (c *Cache[K, V]) Has(key K) bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.entries[key] != nil
}

// Put offers a value that is made already.
func (c *Cache[K, V]) Put(key K, value V) {
	_, _ = c.Get(key, func() (V, error) { return value, nil })
}

func (c *Cache[K, V]) admit(e *entry[K, V]) {
	c.mu.Lock()
	defer c.mu.Unlock()
	defer close(e.made)
	if e.err != nil {
		delete(c.entries, e.key)
		return
	}
	e.place = c.recent.PushFront(e)
	c.spent += c.cost(e.value)
	for c.spent > c.budget && c.recent.Len() > 1 {
		oldest := c.recent.Remove(c.recent.Back()).(*entry[K, V])
		c.spent -= c.cost(oldest.value)
		delete(c.entries, oldest.key)
	}
}

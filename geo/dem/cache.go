package dem

import (
	"container/list"
	"image"
	"sync"
)

// The caches are shared by all open models, so that a server's memory does not grow with its projects.
// Overviews have their own, since they are dear to make and browsing in detail would flush them.
var (
	detailCache   = newCache(96 << 20)
	overviewCache = newCache(64 << 20)
)

// cache keeps the most recently used blocks.
type cache struct {
	mu          sync.Mutex
	bytes, most int
	entries     map[blockKey]*list.Element
	recent      list.List // of *block, the latest first
}

type blockKey struct {
	layer *layer
	cells image.Rectangle
}

type block struct {
	blockKey
	once    sync.Once
	heights []float32
}

func (k blockKey) bytes() int {
	const overhead = 256
	return 4*area(k.cells) + overhead
}

func newCache(bytes int) *cache { return &cache{most: bytes, entries: map[blockKey]*list.Element{}} }

// get returns a block's heights, which callers must not change. Those who ask at once share one load.
func (c *cache) get(key blockKey) []float32 {
	c.mu.Lock()
	e := c.entries[key]
	if e == nil {
		for c.bytes += key.bytes(); c.bytes > c.most && c.recent.Len() > 0; {
			c.remove(c.recent.Back())
		}
		e = c.recent.PushFront(&block{blockKey: key})
		c.entries[key] = e
	}
	c.recent.MoveToFront(e)
	c.mu.Unlock()
	b := e.Value.(*block)
	b.once.Do(func() { b.heights = key.layer.load(key.cells) })
	return b.heights
}

func (c *cache) remove(e *list.Element) {
	b := c.recent.Remove(e).(*block)
	delete(c.entries, b.blockKey)
	c.bytes -= b.bytes()
}

func (c *cache) forget(m *Model) {
	c.mu.Lock()
	defer c.mu.Unlock()
	for key, e := range c.entries {
		if key.layer.source.model == m {
			c.remove(e)
		}
	}
}

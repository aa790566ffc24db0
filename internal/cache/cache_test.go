package cache

import (
	"errors"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"
)

func TestTheLeastRecentlyUsedGoes(t *testing.T) {
	c := New[string](6, func(v string) int { return len(v) })
	var loaded []string
	for _, key := range []string{"aa", "bb", "cc", "aa", "dd", "aa", "cc", "bb", "too large", "too large"} {
		got, err := c.Get(key, func() (string, error) { loaded = append(loaded, key); return key, nil })
		if got != key || err != nil {
			t.Fatalf("got %q, %v for %q", got, err, key)
		}
	}
	if want := []string{"aa", "bb", "cc", "dd", "bb", "too large"}; !slices.Equal(loaded, want) {
		t.Errorf("loaded %v, want %v", loaded, want)
	}
}

func TestCallersShareOneLoad(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c := New[int](10, func(int) int { return 1 })
		var loads atomic.Int32
		var callers sync.WaitGroup
		for range 5 {
			callers.Go(func() {
				if got, _ := c.Get(1, func() (int, error) { loads.Add(1); time.Sleep(time.Second); return 7, nil }); got != 7 {
					t.Errorf("got %d", got)
				}
			})
		}
		callers.Wait()
		if loads.Load() != 1 {
			t.Errorf("%d loads", loads.Load())
		}
	})
}

func TestAFailureIsNotKept(t *testing.T) {
	c := New[int](10, func(int) int { return 1 })
	if _, err := c.Get(1, func() (int, error) { return 0, errors.New("no") }); err == nil {
		t.Error("the failure was hidden")
	}
	func() {
		defer func() { _ = recover() }()
		_, _ = c.Get(1, func() (int, error) { panic("no") })
	}()
	if got, err := c.Get(1, func() (int, error) { return 7, nil }); got != 7 || err != nil {
		t.Errorf("got %d, %v", got, err)
	}
}

package access

import (
	"maps"
	"net/netip"
	"sync"
	"time"
)

// A client may give freeAttempts wrong passwords at once, and then one in each attemptInterval.
const (
	freeAttempts    = 5
	attemptInterval = time.Minute
	maxClients      = 10_000 // with wrong passwords outstanding; further ones wait
)

// attempts limits the rate of wrong passwords. The zero value is ready.
type attempts struct {
	mu    sync.Mutex
	clear map[string]time.Time // when each client will have all its attempts back
}

// take spends one of a client's attempts, and reports whether it had one.
func (a *attempts) take(client string, now time.Time) bool {
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.clear == nil {
		a.clear = map[string]time.Time{}
	}
	maps.DeleteFunc(a.clear, func(_ string, at time.Time) bool { return !at.After(now) })
	at, known := a.clear[network(client)]
	if !known {
		at = now
	}
	at = at.Add(attemptInterval)
	if at.Sub(now) > freeAttempts*attemptInterval || !known && len(a.clear) >= maxClients {
		return false
	}
	a.clear[network(client)] = at
	return true
}

// giveBack returns the attempt that a right password took.
func (a *attempts) giveBack(client string) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.clear[network(client)] = a.clear[network(client)].Add(-attemptInterval)
}

// network counts an IPv6 client by its /64, all of which one machine may use.
func network(client string) string {
	ip, err := netip.ParseAddr(client)
	if err != nil || ip.Unmap().Is4() {
		return client
	}
	return netip.PrefixFrom(ip, 64).Masked().String()
}

package access

import (
	"net"
	"net/http"
	"net/netip"
	"net/url"
)

// Address returns the best address of the server to hand to another device, with no trailing slash,
// and whether such a device can reach it. r is a request that has passed Check.
func (p *Policy) Address(r *http.Request) (address string, reachable bool) {
	if p.public != nil {
		return p.public.String(), !isLoopback(p.public.Hostname())
	}
	u := url.URL{Scheme: "http", Host: r.Host}
	if p.config.TLS {
		u.Scheme = "https"
	}
	if !p.exposed || !isLoopback(hostOf(r)) {
		return u.String(), p.exposed
	}
	// The server listens on every interface and the user sits at it.
	own, err := net.InterfaceAddrs()
	ip, found := soleLANAddress(own)
	if err != nil || !found || u.Port() == "" {
		return u.String(), false
	}
	u.Host = net.JoinHostPort(ip.String(), u.Port())
	return u.String(), true
}

// soleLANAddress returns the machine's private IPv4 address. Of several it picks none,
// since a wrong one would be printed on the maps.
func soleLANAddress(own []net.Addr) (netip.Addr, bool) {
	var found []netip.Addr
	for _, a := range own {
		if prefix, err := netip.ParsePrefix(a.String()); err == nil && prefix.Addr().Is4() && prefix.Addr().IsPrivate() {
			found = append(found, prefix.Addr())
		}
	}
	if len(found) != 1 {
		return netip.Addr{}, false
	}
	return found[0], true
}

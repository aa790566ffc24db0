package access

import (
	"net"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/internal/fault"
)

const password = "correct horse"

func TestOnlyLoopbackStartsWithoutAPassword(t *testing.T) {
	for addr, open := range map[string]bool{
		"127.0.0.1:8080": true, "127.8.8.8:0": true, "localhost:80": true, "[::1]:8080": true,
		":8080": false, "0.0.0.0:8080": false, "[::]:8080": false, "192.0.2.7:8080": false,
		"office.example:8080": false, "localhost.example:8080": false,
	} {
		if _, err := NewPolicy(Config{Addr: addr}); (err == nil) != open {
			t.Errorf("%s with no password: %v", addr, err)
		}
		if _, err := NewPolicy(Config{Addr: addr, Password: password}); err != nil {
			t.Errorf("%s with a password: %v", addr, err)
		}
	}
}

func TestBadConfigsAreRefused(t *testing.T) {
	const local = "127.0.0.1:8080"
	for want, config := range map[string]Config{
		"HOST:PORT":            {Addr: "8080"},
		"password is required": {Addr: local, PublicURL: "https://roads.example"},
		"guards nothing":       {Addr: local, Token: strings.Repeat("t", 30)},
		"from 8 characters":    {Addr: local, Password: "short"},
		"to 72 bytes":          {Addr: local, Password: strings.Repeat("p", 73)},
		"at least 20":          {Addr: local, Password: password, Token: "short"},
		"with no path":         {Addr: local, Password: password, PublicURL: "https://example.org/roads"},
		"a scheme and a host":  {Addr: local, Password: password, PublicURL: "roads.example"},
	} {
		if _, err := NewPolicy(config); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func policy(t *testing.T, c Config) *Policy {
	t.Helper()
	p, err := NewPolicy(c)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func request(method, host string, headers ...string) *http.Request {
	r := httptest.NewRequest(method, "/", nil)
	r.Host = host
	for pair := range slices.Chunk(headers, 2) {
		r.Header.Set(pair[0], pair[1])
	}
	return r
}

func TestCheck(t *testing.T) {
	desktop := policy(t, Config{Addr: "127.0.0.1:8080"})
	office := policy(t, Config{Addr: ":8080", Password: password})
	proxied := policy(t, Config{Addr: "127.0.0.1:8080", Password: password, PublicURL: "https://Roads.example:443/"})
	for i, c := range []struct {
		policy  *Policy
		request *http.Request
		allowed bool
	}{
		{desktop, request("GET", "localhost:8080"), true},
		{desktop, request("GET", "[::1]:8080"), true},
		{desktop, request("GET", "other.example:8080"), false},
		{desktop, request("GET", "127.0.0.1.other.example"), false},
		{desktop, request("GET", "192.0.2.7:8080"), false},
		{desktop, request("GET", ""), false},
		{desktop, request("GET", "localhost:8080", "X-Forwarded-For", "192.0.2.9"), false},
		{desktop, request("GET", "localhost:8080", "Sec-Fetch-Site", "cross-site"), true},
		{desktop, request("POST", "localhost:8080"), true},
		{desktop, request("POST", "localhost:8080", "Origin", "http://localhost:8080"), true},
		{desktop, request("POST", "localhost:8080", "Origin", "http://localhost:3000"), false},
		{desktop, request("POST", "localhost:8080", "Origin", "null"), false},
		{desktop, request("DELETE", "localhost:8080", "Sec-Fetch-Site", "same-site"), false},
		{office, request("GET", "192.0.2.7:8080"), true},
		{office, request("GET", "other.example:8080"), false},
		{office, request("GET", ""), false},
		{proxied, request("GET", "roads.example", "X-Forwarded-For", "192.0.2.9"), true},
		{proxied, request("POST", "127.0.0.1:8080", "Origin", "https://roads.example"), true},
		{proxied, request("POST", "roads.example", "Origin", "https://other.example"), false},
		{proxied, request("GET", "other.example"), false},
	} {
		err := c.policy.Check(c.request)
		if (err == nil) != c.allowed || err != nil && fault.CodeOf(err) != fault.Forbidden {
			t.Errorf("case %d, %s %q %v: %v", i, c.request.Method, c.request.Host, c.request.Header, err)
		}
	}
}

func TestAddress(t *testing.T) {
	for _, c := range []struct {
		config     Config
		host, want string
		reachable  bool
	}{
		{Config{Addr: "127.0.0.1:8080"}, "localhost:8080", "http://localhost:8080", false},
		{Config{Addr: ":8443", Password: password, TLS: true}, "192.0.2.7:8443", "https://192.0.2.7:8443", true},
		{Config{Addr: "127.0.0.1:8080", Password: password, PublicURL: "https://roads.example/"}, "localhost:8080", "https://roads.example", true},
	} {
		if got, reachable := policy(t, c.config).Address(request("GET", c.host)); got != c.want || reachable != c.reachable {
			t.Errorf("got %s, %t; want %s, %t", got, reachable, c.want, c.reachable)
		}
	}
}

func TestOnlyASoleLANAddressIsOffered(t *testing.T) {
	own := func(ips ...string) (list []net.Addr) {
		for _, ip := range ips {
			list = append(list, &net.IPNet{IP: net.ParseIP(ip).To4(), Mask: net.CIDRMask(24, 32)})
		}
		return list
	}
	if ip, found := soleLANAddress(own("127.0.0.1", "192.168.1.20")); !found || ip.String() != "192.168.1.20" {
		t.Errorf("got %v, %t", ip, found)
	}
	if ip, found := soleLANAddress(own("172.17.0.1", "192.168.1.20")); found {
		t.Errorf("chose %v of two", ip)
	}
}

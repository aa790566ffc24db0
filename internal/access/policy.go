// Package access decides who may use a server, and under what names it answers.
package access

import (
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"os"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/graderoute/graderoute/internal/fault"
)

// Limits on secrets. bcrypt reads no further than maxPasswordBytes.
const (
	minPasswordLength = 8
	maxPasswordBytes  = 72
	minTokenLength    = 20
)

// Config is what the operator has said about access.
type Config struct {
	Addr      string // HOST:PORT, as listened on
	TLS       bool   // the server itself speaks HTTPS
	PublicURL string // the address that users type, where that is not Addr
	Password  string
	Token     string // for scripts
}

// Policy applies a Config to requests.
type Policy struct {
	config  Config
	exposed bool     // it listens on more than loopback
	public  *url.URL // nil where there is none
	names   []string // the host names that are ours, besides localhost
	origins *http.CrossOriginProtection
}

// NewPolicy checks a Config. It refuses any that lets another machine in without a password.
func NewPolicy(c Config) (*Policy, error) {
	host, _, err := net.SplitHostPort(c.Addr)
	if err != nil {
		return nil, fmt.Errorf("--addr %q is not HOST:PORT, as in 127.0.0.1:8080", c.Addr)
	}
	p := &Policy{config: c, exposed: !isLoopback(host), origins: http.NewCrossOriginProtection()}
	if machine, err := os.Hostname(); err == nil && p.exposed {
		p.names = []string{canonical(host), canonical(machine), canonical(machine) + ".local"}
	}
	if c.PublicURL != "" {
		if err := p.setPublic(c.PublicURL); err != nil {
			return nil, err
		}
	}
	const how = "Set one with --password-file or GRADEROUTE_PASSWORD"
	switch {
	case c.Password == "" && p.exposed:
		return nil, fmt.Errorf("other machines can reach %s, so a password is required. %s, or listen on 127.0.0.1", c.Addr, how)
	case c.Password == "" && p.public != nil && !isLoopback(p.public.Hostname()):
		return nil, fmt.Errorf("other machines can reach %s, so a password is required. %s", c.PublicURL, how)
	case c.Password == "" && c.Token != "":
		return nil, fmt.Errorf("a token guards nothing unless there is a password too. %s", how)
	case c.Password != "" && (utf8.RuneCountInString(c.Password) < minPasswordLength || len(c.Password) > maxPasswordBytes):
		return nil, fmt.Errorf("the password must be from %d characters to %d bytes long", minPasswordLength, maxPasswordBytes)
	case c.Token != "" && len(c.Token) < minTokenLength:
		return nil, fmt.Errorf("the token must be at least %d characters long", minTokenLength)
	}
	return p, nil
}

func (p *Policy) setPublic(address string) error {
	u, err := url.Parse(strings.ToLower(strings.TrimSuffix(address, "/")))
	if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Hostname() == "" || u.Scheme+"://"+u.Host != u.String() {
		return errors.New("--public-url must be a scheme and a host with no path, as in https://roads.example.org")
	}
	// A browser leaves its scheme's usual port out of an origin.
	u.Host = strings.TrimSuffix(u.Host, map[string]string{"http": ":80", "https": ":443"}[u.Scheme])
	p.public = u
	p.names = append(p.names, canonical(u.Hostname()))
	return p.origins.AddTrustedOrigin(u.String())
}

// NeedsLogin reports whether there is a password.
func (p *Policy) NeedsLogin() bool { return p.config.Password != "" }

// HTTPS reports whether users' browsers reach the server over HTTPS.
func (p *Policy) HTTPS() bool { return p.config.TLS || p.public != nil && p.public.Scheme == "https" }

// Check refuses a request for a host that is not ours, which is how a web page would reach
// a loopback server, and a write that another site's page has asked for.
func (p *Policy) Check(r *http.Request) error {
	if !p.isOurs(hostOf(r)) {
		return fault.New(fault.Forbidden, "This server does not answer to that name. To use it, start the server with --public-url and a password.")
	}
	if !p.NeedsLogin() && (r.Header.Get("X-Forwarded-For") != "" || r.Header.Get("Forwarded") != "") {
		return fault.New(fault.Forbidden, "This server has no password, so it does not answer through a proxy. Start it with one.")
	}
	if p.origins.Check(r) != nil {
		return fault.New(fault.Forbidden, "A page of another site may not change anything here.")
	}
	return nil
}

func (p *Policy) isOurs(host string) bool {
	_, err := netip.ParseAddr(host)
	isNumber := err == nil // no other site can have our number as its name
	return isLoopback(host) || p.exposed && isNumber || host != "" && slices.Contains(p.names, host)
}

func hostOf(r *http.Request) string { return canonical((&url.URL{Host: r.Host}).Hostname()) }

func canonical(host string) string { return strings.ToLower(strings.TrimSuffix(host, ".")) }

func isLoopback(host string) bool {
	ip, err := netip.ParseAddr(host)
	return err == nil && ip.IsLoopback() || canonical(host) == "localhost"
}

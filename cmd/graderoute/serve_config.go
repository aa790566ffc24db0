package main

import (
	"cmp"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net"
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/graderoute/graderoute/internal/access"
	"github.com/graderoute/graderoute/web"
)

// config checks the flags, and fills in what they leave out.
func (c *serveCmd) config(con console) (config web.Config, err error) {
	if c.Solves < 1 {
		return config, errors.New("--solves must be at least 1")
	}
	if c.PasswordFile != "" {
		if c.Password, err = readPassword(c.PasswordFile); err != nil {
			return config, err
		}
	}
	config = web.Config{DataDir: c.Data, SolvesAtOnce: c.Solves, Demo: !c.NoDemo, Version: version(), Log: c.logger(con.err)}
	config.Access, err = access.NewPolicy(access.Config{
		Addr: cmp.Or(c.Addr, defaultAddr), TLS: c.TLSCert != "", PublicURL: c.PublicURL, Password: c.Password, Token: c.Token,
	})
	if err != nil {
		return config, err
	}
	for _, proxy := range c.Proxy {
		_, network, err := net.ParseCIDR(proxy)
		if err != nil {
			return config, fmt.Errorf("--proxy %q is not a range of addresses, as in 10.0.0.7/32", proxy)
		}
		config.Proxies = append(config.Proxies, network)
	}
	if config.DataDir == "" {
		config.DataDir, err = defaultDataDir()
	}
	return config, err
}

// readPassword returns a file's text without its line end, however an editor has saved it.
func readPassword(path string) (string, error) {
	content, err := os.ReadFile(path)
	if err == nil {
		content, _, err = transform.Bytes(unicode.BOMOverride(transform.Nop), content)
	}
	if err != nil {
		return "", fmt.Errorf("cannot read the password: %w", err)
	}
	password := strings.TrimRight(string(content), "\r\n")
	if password == "" || strings.ContainsAny(password, "\r\n") {
		return "", fmt.Errorf("%s must hold the password, on one line", path)
	}
	return password, nil
}

func (c *serveCmd) logger(w io.Writer) *slog.Logger {
	options := &slog.HandlerOptions{Level: c.LogLevel}
	if c.LogFormat == "json" {
		return slog.New(slog.NewJSONHandler(w, options))
	}
	return slog.New(slog.NewTextHandler(w, options))
}

func defaultDataDir() (string, error) {
	var parent string
	var err error
	switch runtime.GOOS {
	case "windows":
		parent, err = os.UserCacheDir() // %LocalAppData%: elevation models are too large to roam
	case "darwin":
		parent, err = os.UserConfigDir()
	default:
		if parent = os.Getenv("XDG_DATA_HOME"); parent == "" {
			parent, err = os.UserHomeDir()
			parent = filepath.Join(parent, ".local", "share")
		}
	}
	if err != nil {
		return "", fmt.Errorf("cannot find a folder for the projects (%w). Name one with --data", err)
	}
	return filepath.Join(parent, "graderoute"), nil
}

// listen opens the server's port, and returns the address to show the user.
// With mayMove it takes any free port where the usual one is taken and none was asked for.
func (c *serveCmd) listen(mayMove bool) (net.Listener, string, error) {
	addr := cmp.Or(c.Addr, defaultAddr)
	listener, err := listenOn(addr, mayMove && c.Addr == "")
	if err != nil {
		return nil, "", fmt.Errorf("%w. Choose another address with --addr", err)
	}
	host, _, _ := net.SplitHostPort(addr)
	bound := listener.Addr().(*net.TCPAddr)
	if bound.IP.IsUnspecified() {
		host = "localhost"
	}
	address := url.URL{Scheme: "http", Host: net.JoinHostPort(host, strconv.Itoa(bound.Port))}
	if c.TLSCert != "" {
		certificate, err := tls.LoadX509KeyPair(c.TLSCert, c.TLSKey)
		if err != nil {
			listener.Close()
			return nil, "", fmt.Errorf("cannot use the certificate %s with the key %s: %w", c.TLSCert, c.TLSKey, err)
		}
		address.Scheme = "https"
		listener = tls.NewListener(listener, &tls.Config{Certificates: []tls.Certificate{certificate}, NextProtos: []string{"h2", "http/1.1"}})
	}
	return listener, cmp.Or(c.PublicURL, address.String()), nil
}

func listenOn(addr string, mayMove bool) (net.Listener, error) {
	listener, err := net.Listen("tcp", addr)
	if err != nil && mayMove {
		host, _, _ := net.SplitHostPort(addr)
		return net.Listen("tcp", net.JoinHostPort(host, "0"))
	}
	return listener, err
}

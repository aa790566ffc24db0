// Package servertest starts the real web app for a test, and talks to it as a script would.
package servertest

import (
	"cmp"
	"io"
	"log/slog"
	"net/http/httptest"
	"sync"
	"testing"

	"github.com/graderoute/graderoute/internal/access"
	"github.com/graderoute/graderoute/web"
)

// Server is the web app on a loopback port.
type Server struct {
	*Client
	App     *web.Server
	DataDir string

	front *httptest.Server
	stop  sync.Once
}

// Options change a Server from that of a first start with no flags.
type Options struct {
	DataDir string // an empty one by default
	NoDemo  bool
	Access  access.Config // its Addr is only judged, never listened on
	Log     io.Writer     // gets every level; by default warnings and errors go to the test's output
}

// Start starts a server on an empty data folder, so it has the demo forest. It stops with the test.
func Start(t testing.TB) *Server { return StartWith(t, Options{}) }

// StartWith is Start with options. The Client sends the token, if there is one.
func StartWith(t testing.TB, o Options) *Server {
	t.Helper()
	o.Access.Addr = cmp.Or(o.Access.Addr, "127.0.0.1:0")
	policy, err := access.NewPolicy(o.Access)
	if err != nil {
		t.Fatal(err)
	}
	handler := slog.NewTextHandler(t.Output(), &slog.HandlerOptions{Level: slog.LevelWarn})
	if o.Log != nil {
		handler = slog.NewTextHandler(o.Log, &slog.HandlerOptions{Level: slog.LevelDebug})
	}
	s := &Server{DataDir: cmp.Or(o.DataDir, t.TempDir())}
	s.App, err = web.Open(t.Context(), web.Config{
		DataDir: s.DataDir, Access: policy, SolvesAtOnce: 1, Demo: !o.NoDemo, Version: "test", Log: slog.New(handler),
	})
	if err != nil {
		t.Fatal(err)
	}
	s.front = httptest.NewServer(s.App)
	s.Client = &Client{T: t, URL: s.front.URL, Token: o.Access.Token}
	t.Cleanup(s.Stop)
	return s
}

// Stop shuts the server down as a signal would, and frees its data folder.
func (s *Server) Stop() {
	s.stop.Do(func() {
		s.App.StopJobs()
		s.front.Close()
		if err := s.App.Close(); err != nil {
			s.T.Error(err)
		}
	})
}

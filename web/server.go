// Package web serves the map, its JSON API and the cab pages. Each file holds one user action.
package web

import (
	"context"
	"log/slog"
	"net"
	"net/http"
	"sync"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/access"
	"github.com/graderoute/graderoute/internal/project"
	"github.com/graderoute/graderoute/internal/store"
)

// Config is how a Server is to run.
type Config struct {
	DataDir      string
	Access       *access.Policy
	Proxies      []*net.IPNet // whose X-Forwarded-For is believed, besides loopback
	SolvesAtOnce int
	Demo         bool // make the demo forest at a first start
	Version      string
	Log          *slog.Logger
}

// Server is the web app on one data folder.
type Server struct {
	config   Config
	echo     *echo.Echo
	store    *store.Store
	projects *project.Service
	logins   *access.Logins // nil where there is no password
	printing sync.Mutex     // maps are drawn one at a time, to bound the memory that they take
}

// Open opens a data folder, which no other process may then use until Close.
func Open(ctx context.Context, config Config) (*Server, error) {
	st, err := store.Open(ctx, config.DataDir)
	if err != nil {
		return nil, err
	}
	s := &Server{config: config, echo: echo.New(), store: st}
	if config.Access.NeedsLogin() {
		s.logins, err = access.OpenLogins(ctx, st, config.Access)
	}
	if err == nil {
		s.projects, err = project.Open(ctx, st, config.SolvesAtOnce, config.Log)
	}
	if err != nil {
		st.Close()
		return nil, err
	}
	if config.Demo {
		if err := s.projects.EnsureDemo(ctx); err != nil {
			config.Log.Warn("making the demo forest", "error", err)
		}
	}
	trusted := []echo.TrustOption{echo.TrustLinkLocal(false), echo.TrustPrivateNet(false)}
	for _, proxy := range config.Proxies {
		trusted = append(trusted, echo.TrustIPRange(proxy))
	}
	s.echo.IPExtractor = echo.ExtractIPFromXFFHeader(trusted...)
	s.echo.HTTPErrorHandler = s.showError
	s.echo.Use(s.logRequest, recoverPanic, setHeaders, s.guard)
	s.route()
	return s, nil
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) { s.echo.ServeHTTP(w, r) }

// Routes lists what the server answers.
func (s *Server) Routes() []*echo.Route { return s.echo.Routes() }

// StopJobs ends the imports and solves, and takes no more. A solve keeps its best plan.
func (s *Server) StopJobs() { s.projects.Jobs.Close() }

// Close stops the jobs and closes the data folder. Requests must have ended.
func (s *Server) Close() error {
	s.projects.Close()
	return s.store.Close()
}

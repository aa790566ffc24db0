package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"runtime"
	"time"

	"github.com/alecthomas/kong"

	"github.com/graderoute/graderoute/internal/store"
	"github.com/graderoute/graderoute/web"
)

const (
	defaultAddr = "127.0.0.1:8080"
	// shutdownWait is how long requests under way may take to finish.
	shutdownWait = 15 * time.Second
)

type serveCmd struct {
	Addr         string     `env:"GRADEROUTE_ADDR" placeholder:"127.0.0.1:8080" help:"Address to listen on. Any but loopback needs a password."`
	Data         string     `env:"GRADEROUTE_DATA" placeholder:"DIR" help:"Folder for the projects. By default it is in the user's application data."`
	Password     string     `env:"GRADEROUTE_PASSWORD" xor:"password" help:"Password for logging in. Other users of the machine can see a flag, so prefer the variable or a file."`
	PasswordFile string     `env:"GRADEROUTE_PASSWORD_FILE" xor:"password" placeholder:"FILE" help:"File that holds the password."`
	Token        string     `env:"GRADEROUTE_TOKEN" help:"Token that lets scripts use the API without logging in."`
	TLSCert      string     `env:"GRADEROUTE_TLS_CERT" name:"tls-cert" and:"tls" placeholder:"FILE" help:"PEM certificate chain to serve HTTPS with."`
	TLSKey       string     `env:"GRADEROUTE_TLS_KEY" name:"tls-key" and:"tls" placeholder:"FILE" help:"Its private key."`
	PublicURL    string     `env:"GRADEROUTE_PUBLIC_URL" placeholder:"URL" help:"The address that users type, as behind a proxy. Cab links are made with it."`
	Proxy        []string   `env:"GRADEROUTE_PROXY" placeholder:"CIDR" help:"Proxies on other machines whose X-Forwarded-For is believed."`
	Solves       int        `env:"GRADEROUTE_SOLVES" default:"1" help:"How many plans are searched for at once. The rest queue."`
	NoDemo       bool       `env:"GRADEROUTE_NO_DEMO" help:"Do not make the demo forest at a first start."`
	LogFormat    string     `env:"GRADEROUTE_LOG_FORMAT" default:"text" enum:"text,json" help:"Form of the log on standard error: text or json."`
	LogLevel     slog.Level `env:"GRADEROUTE_LOG_LEVEL" default:"info" help:"Least level logged: debug, info, warn or error."`
}

// Run serves until ctx is cancelled.
func (c *serveCmd) Run(ctx context.Context, con console, line *kong.Context) error {
	bare := len(line.Args) == 0 // as when the program is double-clicked
	err := c.start(ctx, con, bare)
	if err != nil && bare && runtime.GOOS == "windows" {
		fmt.Fprintf(con.err, "%v\nPress Enter to close this window.\n", err) // it would vanish with the message
		_, _ = fmt.Scanln()
	}
	return err
}

func (c *serveCmd) start(ctx context.Context, con console, bare bool) error {
	config, err := c.config(con)
	if err != nil {
		return err
	}
	server, err := web.Open(ctx, config)
	if errors.Is(err, store.ErrInUse) && bare && onDesktop() && showRunning(config.DataDir, con) {
		return nil
	}
	if err != nil {
		return err
	}
	defer server.Close()
	listener, address, err := c.listen(bare)
	if err != nil {
		return err
	}
	defer noteRunning(config.DataDir, address)()
	config.Log.Info("started", "version", config.Version, "address", listener.Addr().String(), "data", config.DataDir)
	fmt.Fprintln(con.out, "graderoute is ready at", address)
	if bare && onDesktop() {
		fmt.Fprintln(con.out, "Keep this window open while you work. Ctrl+C stops graderoute.")
		go openBrowser(address, con)
	}
	return serve(ctx, server, listener, config.Log)
}

func serve(ctx context.Context, server *web.Server, listener net.Listener, log *slog.Logger) error {
	// With threads to spare, the system and not Go's queue decides what runs, and it
	// puts a waking handler ahead of a busy solver.
	runtime.GOMAXPROCS(runtime.GOMAXPROCS(0) + 2)
	front := &http.Server{
		Handler: server, ErrorLog: slog.NewLogLogger(log.Handler(), slog.LevelWarn),
		ReadHeaderTimeout: 20 * time.Second, IdleTimeout: 2 * time.Minute, MaxHeaderBytes: 64 << 10,
	}
	failed := make(chan error, 1)
	go func() { failed <- front.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	log.Info("stopping")
	server.StopJobs() // first, since requests may be waiting for them
	waiting, cancel := context.WithTimeout(context.Background(), shutdownWait)
	defer cancel()
	if err := front.Shutdown(waiting); err != nil {
		log.Warn("breaking off the requests still under way")
	}
	return front.Close()
}

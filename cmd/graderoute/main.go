// Command graderoute plans the daily routes of forest road graders.
package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/alecthomas/kong"

	"github.com/graderoute/graderoute/internal/fault"
)

// cli lists the subcommands. Each has a file of its own, with a Run method.
type cli struct {
	// Keep a blank line between subcommands.

	Plan planCmd `cmd:"" help:"Plan routes from road and elevation files."`

	Version versionFlag `help:"Print the version."`

	Serve serveCmd `cmd:"" default:"withargs" help:"Run the web app. This is what happens with no command."`

	Solve solveCmd `cmd:"" help:"Solve a routing instance given as JSON."`

	Inspect inspectCmd `cmd:"" help:"Describe a road or elevation file, and the repairs that its network needs."`
}

// console is where a subcommand writes: results to out, progress and warnings to err.
type console struct {
	out, err io.Writer
}

// flagHints say how to answer, on the command line, a file that asks a question.
var flagHints = map[fault.Code]string{
	fault.NeedsCRS:   " Give it with --crs EPSG:N.",
	fault.NeedsLayer: " Give it with --layer NAME.",
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	status := run(ctx, os.Args[1:], console{os.Stdout, os.Stderr})
	stop()
	os.Exit(status)
}

// run carries out a command line and returns the exit status.
func run(ctx context.Context, args []string, con console) int {
	parser := kong.Must(&cli{},
		kong.Name("graderoute"),
		kong.Description("Plans the daily routes of forest road graders."),
		kong.Writers(con.out, con.err),
		kong.BindTo(ctx, (*context.Context)(nil)),
		kong.Bind(con),
	)
	command, err := parser.Parse(attachNegatives(args))
	if err == nil {
		err = command.Run()
	}
	if err != nil {
		fmt.Fprintln(con.err, "graderoute:", printable(err.Error())+flagHints[fault.CodeOf(err)])
		return 1
	}
	return 0
}

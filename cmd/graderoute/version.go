package main

import (
	"cmp"
	"fmt"
	"runtime/debug"

	"github.com/alecthomas/kong"
)

// release is set by the release build.
var release string

// version returns the release, or else what the Go tool recorded of the source.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && release == "" && info.Main.Version != "" {
		return info.Main.Version
	}
	return cmp.Or(release, "(devel)")
}

type versionFlag bool

// BeforeReset prints the version and exits, whatever else is on the command line.
func (versionFlag) BeforeReset(app *kong.Kong) error {
	fmt.Fprintln(app.Stdout, "graderoute", version())
	app.Exit(0)
	return nil
}

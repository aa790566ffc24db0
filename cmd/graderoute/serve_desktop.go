package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"runtime"

	"github.com/pkg/browser"
)

// addressFile, in the data folder, says where the server that is using the folder answers.
const addressFile = "graderoute.address"

// onDesktop reports whether a browser could be shown to the user.
func onDesktop() bool {
	if os.Getenv("SSH_CONNECTION") != "" {
		return false
	}
	return runtime.GOOS == "windows" || runtime.GOOS == "darwin" || os.Getenv("DISPLAY") != "" || os.Getenv("WAYLAND_DISPLAY") != ""
}

func openBrowser(address string, con console) {
	browser.Stdout, browser.Stderr = nil, nil
	if err := browser.OpenURL(address); err != nil {
		fmt.Fprintln(con.err, "No browser could be started. Open one, and go to", address)
	}
}

// noteRunning leaves the server's address for showRunning, until forget is called.
func noteRunning(dataDir, address string) (forget func()) {
	path := filepath.Join(dataDir, addressFile)
	_ = os.WriteFile(path, []byte(address), 0o600) // without it a second start only gives a message
	return func() { os.Remove(path) }
}

// showRunning opens a browser on the server that is using a data folder, since that is what
// someone who starts the program twice wants. It reports whether the address was known.
func showRunning(dataDir string, con console) bool {
	address, err := os.ReadFile(filepath.Join(dataDir, addressFile))
	if err != nil || !bytes.HasPrefix(address, []byte("http")) {
		return false
	}
	fmt.Fprintln(con.out, "graderoute is already running at", string(address))
	openBrowser(string(address), con)
	return true
}

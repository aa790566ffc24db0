package main

import (
	"io"
	"net"
	"path/filepath"
	"strings"
	"testing"
)

// The flags are judged before anything listens.
func TestServeRefusesBadFlags(t *testing.T) {
	for want, c := range map[string]serveCmd{
		"password is required":     {Addr: "0.0.0.0:8080", Solves: 1},
		"cannot read the password": {PasswordFile: filepath.Join(t.TempDir(), "absent"), Solves: 1},
		"--proxy":                  {Proxy: []string{"proxy.example"}, Solves: 1},
		"--solves":                 {},
	} {
		if _, err := c.config(console{io.Discard, io.Discard}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestATakenPortIsLeftOnlyWhereAllowed(t *testing.T) {
	taken, err := listenOn("127.0.0.1:0", false)
	if err != nil {
		t.Fatal(err)
	}
	defer taken.Close()
	if _, _, err := (&serveCmd{Addr: taken.Addr().String()}).listen(true); err == nil {
		t.Error("it moved from a port that was asked for")
	}
	other, err := listenOn(taken.Addr().String(), true)
	if err != nil {
		t.Fatal(err)
	}
	defer other.Close()
	if !other.Addr().(*net.TCPAddr).IP.IsLoopback() {
		t.Errorf("it moved to %s", other.Addr())
	}
}

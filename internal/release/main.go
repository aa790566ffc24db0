// Command release builds graderoute for every system, with third-party notices and checksums.
// Run it from the repository's root, after npm ci:
//
//	go run ./internal/release v1.2.3
package main

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/alecthomas/kong"
)

const noticesFile = "THIRD-PARTY-NOTICES.txt"

type release struct {
	Version string   `arg:"" help:"What --version is to print, as v1.2.3."`
	Targets []string `default:"windows/amd64,windows/arm64,darwin/amd64,darwin/arm64,linux/amd64,linux/arm64" help:"Systems to build for."`
	Out     string   `default:"dist" help:"Folder to write into."`
}

func main() {
	var r release
	command := kong.Parse(&r)
	command.FatalIfErrorf(r.run())
}

func (r *release) run() error {
	if !regexp.MustCompile(`^[\w.+-]+$`).MatchString(r.Version) {
		return fmt.Errorf("%q cannot be part of a file's name", r.Version)
	}
	notices, err := gatherNotices(r.Targets) // first, since it fails more quickly
	if err != nil {
		return err
	}
	if err := cmp.Or(os.MkdirAll(r.Out, 0o755), os.WriteFile(filepath.Join(r.Out, noticesFile), notices, 0o644)); err != nil {
		return err
	}
	names := []string{noticesFile}
	for _, target := range r.Targets {
		name := programName(r.Version, target)
		fmt.Println("building", name)
		_, err := goTool(target, "build", "-trimpath", "-ldflags=-s -w -X main.release="+r.Version, "-o", filepath.Join(r.Out, name), "./cmd/graderoute")
		if err != nil {
			return err
		}
		names = append(names, name)
	}
	return writeSums(r.Out, names)
}

func programName(version, target string) string {
	name := "graderoute-" + version + "-" + strings.NewReplacer("/", "-", "darwin", "macos").Replace(target)
	if strings.HasPrefix(target, "windows/") {
		name += ".exe"
	}
	return name
}

// goTool runs the go command for a target, such as linux/arm64, and returns what it prints.
func goTool(target string, args ...string) ([]byte, error) {
	system, processor, _ := strings.Cut(target, "/")
	command := exec.Command("go", args...)
	command.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+processor)
	command.Stderr = os.Stderr
	out, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("go %s for %s: %w", args[0], target, err)
	}
	return out, nil
}

// writeSums writes a file that sha256sum --check reads.
func writeSums(dir string, names []string) error {
	var sums []byte
	for _, name := range names {
		content, err := os.ReadFile(filepath.Join(dir, name))
		if err != nil {
			return err
		}
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(content), name)
	}
	return os.WriteFile(filepath.Join(dir, "SHA256SUMS"), sums, 0o644)
}

//go:build linux

package main

import (
	"bufio"
	"bytes"
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"syscall"
	"testing"

	"github.com/graderoute/graderoute/internal/jobs"
	"github.com/graderoute/graderoute/internal/servertest"
)

// The variables by which a test asks its own program to be graderoute, under some limits in bytes.
const (
	beGraderoute = "TEST_BE_GRADEROUTE"
	maxFileBytes = "TEST_MAX_FILE_BYTES"
	maxMemory    = "TEST_MAX_MEMORY"
)

// init turns the test program into graderoute, so that there is a real process to kill.
func init() {
	if os.Getenv(beGraderoute) == "" {
		return
	}
	for name, resource := range map[string]int{maxFileBytes: syscall.RLIMIT_FSIZE, maxMemory: syscall.RLIMIT_DATA} {
		if limit, err := strconv.ParseUint(os.Getenv(name), 10, 64); err == nil {
			if err := syscall.Setrlimit(resource, &syscall.Rlimit{Cur: limit, Max: limit}); err != nil {
				panic(err)
			}
		}
	}
	main()
}

// process is a running graderoute serve.
type process struct {
	*servertest.Client
	command *exec.Cmd
	log     bytes.Buffer // may be read once it has ended
}

// startProcess serves a data folder on a free loopback port. It is given no arguments: env holds its settings.
func startProcess(t testing.TB, dataDir string, env ...string) *process {
	t.Helper()
	p := &process{command: exec.Command(os.Args[0])}
	p.command.Env = append([]string{beGraderoute + "=1", "GRADEROUTE_ADDR=127.0.0.1:0", "GRADEROUTE_NO_DEMO=true", "GRADEROUTE_DATA=" + dataDir}, env...)
	p.command.Stderr = &p.log
	out, err := p.command.StdoutPipe()
	if err = cmp.Or(err, p.command.Start()); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if p.kill(); t.Failed() {
			t.Logf("the server's log ends:\n%s", p.log.Bytes()[max(p.log.Len()-2000, 0):])
		}
	})
	ready, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		t.Fatal("the server did not start")
	}
	p.Client = &servertest.Client{T: t, URL: regexp.MustCompile(`https?://\S+`).FindString(ready)}
	return p
}

func (p *process) kill() {
	_ = p.command.Process.Kill() // it may have ended already
	_ = p.command.Wait()
}

// terminate asks the process to stop, as a service manager does, and waits for it to do so cleanly.
func (p *process) terminate() {
	p.T.Helper()
	if err := cmp.Or(p.command.Process.Signal(syscall.SIGTERM), p.command.Wait()); err != nil {
		p.T.Fatal(err)
	}
}

// peakMB returns the most memory that the process has had resident.
func (p *process) peakMB() float64 {
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", p.command.Process.Pid))
	if err != nil {
		p.T.Fatal(err)
	}
	kilobytes, _ := strconv.ParseFloat(string(regexp.MustCompile(`VmHWM:\s*(\d+)`).FindSubmatch(status)[1]), 64)
	return kilobytes / 1024
}

// waitUntil polls a job until ready says so or the job has ended.
func waitUntil(p servertest.Project, job jobs.Status, ready func(jobs.Status) bool) {
	for !ready(job) && (job.State == jobs.Queued || job.State == jobs.Running) {
		job = servertest.Call[jobs.Status](p.Client, "GET", "/jobs/"+job.ID+"?wait=0.002", nil)
	}
}

func hasAPlan(job jobs.Status) bool { return job.Improvements > 0 }

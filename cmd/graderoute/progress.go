package main

import (
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

const progressSteps = 200

// progress is a bar on standard error. Where that is not a terminal it does nothing.
type progress struct {
	bar  *progressbar.ProgressBar
	stop func()
}

func newProgress(con console, label string) *progress {
	p := &progress{stop: func() {}}
	if file, ok := con.err.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		p.bar = progressbar.NewOptions(progressSteps,
			progressbar.OptionSetWriter(file), progressbar.OptionSetDescription(label), progressbar.OptionSetWidth(24),
			progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(false), progressbar.OptionClearOnFinish())
	}
	return p
}

func (p *progress) shown() bool { return p.bar != nil }

func (p *progress) say(label string) {
	if p.shown() {
		p.bar.Describe(label)
	}
}

// set moves the bar, which stays short of its end until end is called.
func (p *progress) set(label string, fraction float64) {
	if label != "" {
		p.say(label)
	}
	if p.shown() {
		_ = p.bar.Set(min(int(fraction*progressSteps), progressSteps-1))
	}
}

// runFor fills the bar over a length of time.
func (p *progress) runFor(length time.Duration) {
	began, ticks, ended := time.Now(), time.Tick(100*time.Millisecond), make(chan struct{})
	p.stop = func() { ended <- struct{}{} }
	go func() {
		for {
			select {
			case <-ticks:
				p.set("", time.Since(began).Seconds()/length.Seconds())
			case <-ended:
				return
			}
		}
	}()
}

func (p *progress) end() {
	if p.stop(); p.shown() {
		_ = p.bar.Finish()
	}
}

package browsertest

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/chromedp/chromedp"
)

const pollEvery = 25 * time.Millisecond

// Eval returns the value of a JavaScript expression, awaiting it if it is a promise.
func Eval[T any](p *Page, expression string) T {
	p.t.Helper()
	value, err := evaluate[T](p, expression)
	p.check(err, "evaluating "+expression)
	return value
}

func evaluate[T any](p *Page, expression string) (T, error) {
	ctx, cancel := context.WithTimeout(p.Ctx, patience)
	defer cancel()
	return chromedp.Run(ctx, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
}

// Quote writes text as a JavaScript string.
func Quote(text string) string {
	quoted, _ := json.Marshal(text) // a string always marshals
	return string(quoted)
}

// Wait returns once a JavaScript expression is truthy. It outlasts navigations.
func (p *Page) Wait(expression string) {
	p.t.Helper()
	p.until(expression, func() bool {
		done, err := evaluate[bool](p, "(async () => Boolean(await ("+expression+")))()")
		return err == nil && done
	})
}

// WaitText returns once an element that matches a CSS selector shows text.
func (p *Page) WaitText(selector, text string) {
	p.t.Helper()
	p.Wait(fmt.Sprintf(`[...document.querySelectorAll(%s)].some(e => (e.innerText ?? e.textContent).replace(/\s+/g, " ").includes(%s))`,
		Quote(selector), Quote(text)))
}

// Text waits for an element that matches a CSS selector, and returns what it shows on one line.
func (p *Page) Text(selector string) string {
	p.t.Helper()
	element := "document.querySelector(" + Quote(selector) + ")"
	p.Wait(element)
	return strings.Join(strings.Fields(Eval[string](p, element+".innerText")), " ")
}

// Download waits for a downloaded file whose name matches a glob, and takes it out of the downloads.
func (p *Page) Download(glob string) (name string, content []byte) {
	p.t.Helper()
	var paths []string
	p.until("a download named "+glob, func() bool {
		paths, _ = filepath.Glob(filepath.Join(p.downloads, glob))
		unfinished, _ := filepath.Glob(filepath.Join(p.downloads, "*.crdownload"))
		return len(paths) > 0 && len(unfinished) == 0
	})
	content, err := os.ReadFile(paths[0])
	p.check(err, "reading the download")
	p.check(os.Remove(paths[0]), "removing the download")
	return filepath.Base(paths[0]), content
}

func (p *Page) until(what string, done func() bool) {
	p.t.Helper()
	for deadline := time.Now().Add(patience); !done(); time.Sleep(pollEvery) {
		if time.Now().After(deadline) {
			shown, _ := evaluate[string](p, "document.body.innerText.slice(0, 3000)")
			p.t.Fatalf("gave up waiting for %s\nthe page shows: %s", what, strings.Join(strings.Fields(shown), " "))
		}
	}
}

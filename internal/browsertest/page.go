// Package browsertest drives real Chromium from Go tests, with a real mouse and keyboard.
// A console error, an uncaught exception or a breach of the content security policy fails the test.
package browsertest

import (
	"context"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"

	"github.com/graderoute/graderoute/internal/testenv"
)

// patience is how long any one step may take. It is generous, as the machine may be loaded.
const patience = 90 * time.Second

// Page is a tab in a browser of its own. Its methods end the test when they fail.
type Page struct {
	// Ctx takes any chromedp action or command that Page has no method for.
	Ctx context.Context

	t         testing.TB
	downloads string

	mu       sync.Mutex
	expected []string
}

// Open starts Chromium with a window of 1440 by 900, and closes it when the test ends.
func Open(t testing.TB) *Page {
	t.Helper()
	options := append(slices.Clone(chromedp.DefaultExecAllocatorOptions[:]),
		chromedp.ExecPath(testenv.Program(t, "chromium", "chromium-browser", "google-chrome", "chrome")),
		chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("lang", "en-US"),
		chromedp.WSURLReadTimeout(patience),
	)
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	p := &Page{t: t, downloads: t.TempDir()}
	allocator, closeAllocator := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(closeAllocator)
	ctx, closeBrowser := chromedp.NewContext(allocator)
	p.Ctx = ctx
	if err := chromedp.Do(ctx); err != nil {
		closeBrowser()
		t.Fatalf("starting Chromium: %v", err)
	}

	messages := chromedp.Console(ctx)
	var watching sync.WaitGroup
	watching.Go(func() {
		for message, err := range messages {
			if err != nil {
				return
			}
			p.judge(message)
		}
	})
	t.Cleanup(func() {
		_ = chromedp.Cancel(ctx)
		closeBrowser()
		watching.Wait()
	})

	_, err := chromedp.CallBrowser(ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{
		Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: p.downloads,
	})
	p.check(err, "allowing downloads")
	p.Resize(1440, 900)
	return p
}

// ExpectError lets console errors that contain text pass, such as "status of 422" for a refused upload.
func (p *Page) ExpectError(text string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.expected = append(p.expected, text)
}

func (p *Page) judge(message chromedp.ConsoleMessage) {
	if message.Type != chromedp.ConsoleError && !message.IsException() {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	if !slices.ContainsFunc(p.expected, func(text string) bool { return strings.Contains(message.Text, text) }) {
		p.t.Errorf("console error: %s (%s)", message.Text, message.URL)
	}
}

// Do runs chromedp actions.
func (p *Page) Do(actions ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.Ctx, patience)
	defer cancel()
	p.check(chromedp.Do(ctx, actions...), "driving the browser")
}

// Go loads a page.
func (p *Page) Go(url string) {
	p.t.Helper()
	p.Do(chromedp.Navigate(url))
}

// ClearCache makes the next page load as on a first visit.
func (p *Page) ClearCache() {
	p.t.Helper()
	_, err := chromedp.Call(p.Ctx, network.ClearBrowserCache, cdp.Empty{})
	p.check(err, "clearing the cache")
}

// Resize sets the size of the window, in CSS pixels.
func (p *Page) Resize(width, height int64, options ...chromedp.EmulateViewportOption) {
	p.t.Helper()
	p.Do(chromedp.EmulateViewport(width, height, options...))
}

func (p *Page) check(err error, doing string) {
	p.t.Helper()
	if err != nil {
		p.t.Fatalf("%s: %v", doing, err)
	}
}

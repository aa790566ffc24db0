package browser

import (
	"flag"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"github.com/graderoute/graderoute/internal/browsertest"
	"github.com/graderoute/graderoute/internal/testenv"
)

var pictures = flag.Bool("pictures", false, "take the pictures in docs/images again")

// TestPictures walks through the guide on the demo forest, and takes its pictures:
//
//	go test ./web/browser -run Pictures -pictures
func TestPictures(t *testing.T) {
	if !*pictures {
		t.Skip("it changes docs/images, so it runs only with -pictures")
	}
	a := start(t)
	a.Resize(1320, 825)
	a.project = a.server.Demo()
	a.open("?step=roads")
	a.Press("Fields")
	a.picture("roads")

	a.Press("Work")
	a.Press("By roughness")
	a.WaitText(".rule-result", "segments")
	a.ClickAt(a.pixel(a.placesToClick(1)[0]), chromedp.ButtonRight)
	a.WaitText(".map-card", "Steepest")
	a.picture("work")

	a.plan("Plan routes")
	a.picture("plan")
	a.Press("Day 2")
	a.Press("Drive the route")
	a.picture("day")
	a.Press("Send")
	a.picture("send")
}

func (a *app) picture(name string) {
	a.t.Helper()
	a.MoveTo(browsertest.Point{X: 300, Y: 4})
	a.Wait(`new Promise(done => setTimeout(done, 500, true))`) // the map frames its subject a moment after a step opens
	a.waitForTerrain()
	shot, err := chromedp.Call(a.Ctx, page.CaptureScreenshot, page.CaptureScreenshotParams{Format: "webp", Quality: new(int64(80))})
	if err != nil {
		a.t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(testenv.Root(a.t), "docs", "images", name+".webp"), shot.Data, 0o644); err != nil {
		a.t.Fatal(err)
	}
}

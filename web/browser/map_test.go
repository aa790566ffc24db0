package browser

import (
	"image"
	"image/png"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/security"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/graderoute/graderoute/internal/browsertest"
)

func TestRoadsAreColouredWithALegend(t *testing.T) {
	a := openSmall(t)
	a.Choose("Colour by", "Slope")
	a.wantText(".legend", "Under 4%", "8–12%")
	a.wantColor("roads", cross, "#6fb7c9")
	a.Choose("Colour by", "Class")
	a.wantColor("roads", elkSouth, "#0072b2")
	a.wantColor("roads", bearSouth, "#d55e00")
}

func TestATileAddressOfTheUsersIsShownWithItsCredit(t *testing.T) {
	tiles := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		_ = png.Encode(w, image.NewGray(image.Rect(0, 0, 1, 1)))
	}))
	tiles.Config.ErrorLog = log.New(io.Discard, "", 0) // Chromium drops its first handshakes
	tiles.StartTLS()
	t.Cleanup(tiles.Close)
	a := openSmall(t)
	// The test's own tile server signs its own certificate.
	if _, err := chromedp.Call(a.Ctx, security.SetIgnoreCertificateErrors, security.SetIgnoreCertificateErrorsParams{Ignore: true}); err != nil {
		t.Fatal(err)
	}
	a.Press("Background map")
	a.wantText(".popover", "OpenStreetMap", "USGS topo", "Nothing is fetched from the internet")
	a.Press("Your own tile address")
	a.set("Tile address", tiles.URL+"/{zoom}.png")
	a.WaitText(".popover", "The address needs")
	a.set("Tile address", tiles.URL+"/{z}/{x}/{y}.png")
	a.set("Credit", "<i>County</i> imagery")
	a.Press("Contours")
	a.CheckAccessibility()
	a.Wait(`document.querySelector("img.leaflet-tile-loaded")`)
	a.wantColor("terrain", cross, "#000000") // nothing is left to hide the tiles
	a.WaitText(".attribution", "<i>County</i> imagery")
}

func TestTheAddressBarHoldsThePlanAndTheView(t *testing.T) {
	a := openSmall(t)
	a.click(cross, elkSouth)
	a.plan("Plan routes")
	first := a.project.Plans()[0]
	a.plan("Plan again")
	a.Press("Kept plans")
	a.Press(first.Name)
	a.Press("Day 1")
	a.WaitText(".day-dock", "07:00")
	a.Choose("Colour by", "Slope")
	before := a.pixel(cross)
	a.Drag(before, browsertest.Point{X: before.X + 40, Y: before.Y})
	a.Wait(`!document.querySelector(".leaflet-pan-anim, .leaflet-dragging")`)
	before = a.pixel(cross)
	query := browsertest.Eval[string](a.Page, "location.search")
	if !strings.Contains(query, "plan="+first.ID) {
		t.Errorf("the address ends %s, without plan %s", query, first.ID)
	}

	a.open(query)
	a.WaitText(".day-dock", "07:00")
	a.WaitText(".legend", "Under 4%")
	if after := a.pixel(cross); after.X < before.X-2 || after.X > before.X+2 || after.Y < before.Y-2 || after.Y > before.Y+2 {
		t.Errorf("a place moved from %v to %v", before, after)
	}
	a.Press("Work")
	browsertest.Eval[chromedp.Void](a.Page, "history.back()")
	a.WaitText(".panel", "Cue sheet")
}

// tabTo presses Tab until the focus is on an element whose label or text starts with name.
func (a *app) tabTo(name string) {
	a.t.Helper()
	for range 80 {
		a.Keys(kb.Tab)
		if strings.HasPrefix(browsertest.Eval[string](a.Page, "document.activeElement.ariaLabel ?? document.activeElement.innerText"), name) {
			return
		}
	}
	a.t.Fatalf("Tab never reaches %q", name)
}

func TestAPlanIsMadeByKeyboardAlone(t *testing.T) {
	a := start(t)
	a.loadSmall()
	middle := at(2, 1)
	a.open(viewOf(13, middle))
	a.tabTo("Map.")
	a.WaitText(".tooltip", "Cross Road")
	a.Keys(kb.Enter)
	a.wantWork("2.0 km", 1)
	a.Keys("i" + kb.Enter)
	a.WaitText(".map-card", "Cross Road")
	a.Keys(kb.Escape)
	a.Keys(kb.ArrowDown)
	a.Wait(`!document.querySelector(".tooltip")`)

	a.tabTo("Plan routes")
	a.Keys(kb.Enter)
	a.WaitText(".panel", "Kept plans (1)")
	a.tabTo("Day 1")
	a.Keys(kb.Enter)
	a.tabTo("Drive the route")
	a.Keys(kb.End)
	a.Wait(`document.querySelector(".cues li:last-child [aria-current]")`)
}

func TestATabletWorksByTouch(t *testing.T) {
	a := start(t)
	a.loadSmall()
	a.Resize(820, 1180, chromedp.EmulateTouch)
	a.open("")
	beside := a.pixel(cross)
	a.Do(chromedp.TapXY(beside.X, beside.Y+18))
	a.wantWork("2.0 km", 1)
	a.Wait(`document.querySelector(".panel").getBoundingClientRect().top > 500 && document.documentElement.scrollWidth === 820`)
	a.CheckAccessibility()
	a.Do(chromedp.Tap(chromedp.CSS(".lower")))
	a.Wait(`document.getElementById("map").clientHeight > 1000`)
	a.Do(chromedp.Tap(chromedp.CSS(".lower")))
	a.plan("Plan routes")
}

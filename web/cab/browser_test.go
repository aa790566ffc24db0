package cab

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/emulation"
	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/browsertest"
	"github.com/graderoute/graderoute/internal/export/plantest"
	"github.com/graderoute/graderoute/internal/plan"
)

// phone is a browser whose position the test sets, in metres from the depot.
type phone struct {
	*browsertest.Page
	t      *testing.T
	at     orb.Point
	wander *rand.Rand
}

func openPhone(t *testing.T, location browser.PermissionSetting) *phone {
	p := &phone{Page: browsertest.Open(t), t: t, wander: rand.New(rand.NewPCG(1, 2))}
	p.Resize(390, 760)
	p.must(chromedp.CallBrowser(p.Ctx, browser.SetPermission, browser.SetPermissionParams{
		Permission: &browser.PermissionDescriptor{Name: "geolocation"}, Setting: location,
	}))
	return p
}

func (p *phone) must(_ any, err error) {
	p.t.Helper()
	if err != nil {
		p.t.Fatal(err)
	}
}

// appear gives a position that is up to 6 m out each way, and waits until the page has had it.
func (p *phone) appear(eastM, northM float64) {
	p.t.Helper()
	p.at = orb.Point{eastM, northM}
	at := plantest.At(eastM+12*p.wander.Float64()-6, northM+12*p.wander.Float64()-6)
	p.must(chromedp.Call(p.Ctx, emulation.SetGeolocationOverride, emulation.SetGeolocationOverrideParams{
		Longitude: new(at.Lon()), Latitude: new(at.Lat()), Accuracy: new(8.0),
	}))
	browsertest.Eval[bool](p.Page, fmt.Sprintf(`new Promise(done => {
		const watch = navigator.geolocation.watchPosition(({coords}) => {
			if (coords.longitude === %v) { navigator.geolocation.clearWatch(watch); done(true); }
		}, null, {enableHighAccuracy: true, maximumAge: Infinity});
	})`, at.Lon()))
}

// drive goes straight to a place. Unless leg is empty, the page must show it all the way.
func (p *phone) drive(eastM, northM, everyM float64, leg string) {
	p.t.Helper()
	from := p.at
	steps := math.Ceil(math.Hypot(eastM-from.X(), northM-from.Y()) / everyM)
	for i := 1.0; i <= steps; i++ {
		p.appear(from.X()+(eastM-from.X())*i/steps, from.Y()+(northM-from.Y())*i/steps)
		if got := p.Text("#now-number"); leg != "" && got != leg {
			p.t.Fatalf("at %v the page shows leg %s, want %s", p.at, got, leg)
		}
	}
}

func (p *phone) wantLeg(number, blade string) {
	p.t.Helper()
	p.WaitText("#now-number", number)
	p.WaitText("#blade", blade)
}

func TestPositionStaysOnTheRightPassWithNoSignal(t *testing.T) {
	o := newOffice(t, spurJob("<b>=1+1"))
	p := openPhone(t, browser.PermissionSettingGranted)
	p.ExpectError("net::ERR_")
	p.Go(o.link())
	p.WaitText("#offline-status", "Works with no signal")

	o.change(func() { o.unreachable = true })
	p.Go(o.link() + "/")
	p.wantLeg("1", "BLADE UP")
	p.appear(2000, 800) // on the way to the grader
	p.WaitText("#position-status", "The start is 2.2 km away")
	p.appear(0, 0) // which is also where the day ends
	p.drive(1950, 0, 200, "1")
	p.WaitText("#next", "Lower the blade Grade <b>=1+1")
	p.drive(2000, 0, 25, "")
	p.drive(2000, 50, 25, "")
	p.drive(2000, 600, 50, "2")
	p.wantLeg("2", "BLADE DOWN")
	p.WaitText("#now-cue", "Grade <b>=1+1")
	p.CheckAccessibility()

	t.Log("backs up to go over a pothole again, and stands for a while")
	p.drive(2000, 540, 15, "2")
	for range 10 {
		p.appear(2000, 540)
	}
	p.drive(2000, 960, 30, "2")

	t.Log("turns at the end; a reload on the way back keeps the pass")
	p.drive(2000, 1000, 20, "")
	p.drive(2000, 940, 20, "")
	p.drive(2000, 600, 60, "3")
	p.Do(chromedp.Reload())
	p.wantLeg("3", "BLADE UP")
	p.drive(2000, 50, 60, "3")

	t.Log("looks ahead, which does not move the place")
	p.Press("Next")
	p.wantLeg("4", "BLADE DOWN")
	p.Press("Return to leg 3")
	p.wantLeg("3", "BLADE UP")

	t.Log("turns halfway through the first of two passes")
	p.drive(2000, 0, 25, "")
	p.drive(2050, 0, 25, "")
	p.drive(2500, 0, 50, "4")
	p.WaitText("#now-pass", "Pass 1 of 2")
	p.drive(2250, 0, 25, "4")
	p.WaitText("#now-pass", "Pass 2 of 2")

	t.Log("leaves the route, and comes back to it farther on")
	p.appear(2000, -1500)
	p.WaitText("#position-status", "1.5 km off the route")
	p.appear(1200, 0)
	p.drive(100, 0, 100, "5")
	p.drive(0, 0, 25, "")
	p.WaitText("#now-cue", "The day ends at the depot")
}

func TestOperatorCanNameTheLeg(t *testing.T) {
	p := openPhone(t, browser.PermissionSettingGranted)
	p.Go(newOffice(t, spurJob("Spur")).link())
	p.appear(2000, 700)
	p.WaitText("#position-status", "choose your leg")
	p.Press("All legs")
	p.Click("#leg-list li:nth-child(2) button")
	p.WaitText("#position-status", "Following")
	p.wantLeg("2", "BLADE DOWN")
	p.Press("Next")
	p.Press("I am on this leg")
	p.drive(2000, 500, 25, "3")
}

func TestButtonsAChangedDayAndAWithdrawnLink(t *testing.T) {
	job := spurJob("Spur")
	job.Plan.Settings.Units = plan.US
	o := newOffice(t, job)
	p := openPhone(t, browser.PermissionSettingDenied)
	p.Go(o.link())
	p.WaitText("#position-status", "Location is not allowed")
	p.WaitText("#offline-status", "Works with no signal")
	p.WaitText("#now-distance", "1.2 mi")
	p.Press("Next")
	p.Press("Next")
	p.Press("Back")
	p.wantLeg("2", "BLADE DOWN")
	p.Press("All legs")
	p.CheckAccessibility()
	p.Click("#leg-list li:nth-child(4) button")
	p.WaitText("#next-cue", "Turn around for pass 2 of 2")
	p.Do(chromedp.Reload())
	p.wantLeg("4", "BLADE DOWN")

	const wake = `dispatchEvent(new Event("online"))`
	o.change(func() { o.job = spurJob("New Spur") })
	browsertest.Eval[bool](p.Page, wake)
	p.WaitText("#next-cue", "Grade New Spur")

	p.ExpectError("status of 404")
	o.change(func() { o.revoked = true })
	browsertest.Eval[bool](p.Page, wake)
	p.WaitText("h1", "This link no longer works")
	p.Wait(`(await caches.keys()).length + (await navigator.serviceWorker.getRegistrations()).length + localStorage.length === 0`)
	p.Do(chromedp.Reload())
	p.WaitText("h1", "This link no longer works")
}

func TestPlainHTTPSaysWhatItCosts(t *testing.T) {
	o := newOffice(t, spurJob("Spur"))
	p := openPhone(t, browser.PermissionSettingGranted)
	// Browsers trust loopback, so the page is shown what an address on a plain office network gives.
	p.must(chromedp.Call(p.Ctx, cdppage.AddScriptToEvaluateOnNewDocument, cdppage.AddScriptToEvaluateOnNewDocumentParams{
		Source: `Object.defineProperty(window, "isSecureContext", {value: false});
			delete Navigator.prototype.serviceWorker; delete Navigator.prototype.wakeLock;`,
	}))
	p.Go(o.link())
	p.WaitText("#status", "not HTTPS")
	p.Press("Next")
	p.wantLeg("2", "BLADE DOWN")
}

package browser

import (
	"bytes"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/graderoute/graderoute/internal/access"
	"github.com/graderoute/graderoute/internal/browsertest"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/servertest"
)

func TestAPlanSaysWhatItTakesAndWhenItIsOutOfDate(t *testing.T) {
	a := openSmall(t)
	a.click(elkSouth, elkNorth, lost)
	a.plan("Plan routes")
	// Up with the blade raised, 6 minutes; a turn, 2; down grading, 20. That is $70 at $150 an hour.
	a.wantText(".headline", "day 1", "in all 28 min", "graded 2.0 km", "cost $70", "Grading 20 min", "Travel 6 min")
	a.wantText(".merits", "earest-road-next", "best possible")
	a.Press("Cannot be reached")
	a.WaitText(".fold", "Lost Road")
	a.Press("Rename the plan")
	a.set("Name", "Downhill")
	a.WaitText(".plan-name", "Downhill")

	a.Press("Settings")
	a.Press("Steep roads")
	a.set("Grade one way above", "5")
	a.Press("Uphill")
	a.set("Hourly cost", "300")
	a.Press("Routes")
	a.WaitText(".notice", "out of date")
	a.plan("Plan again")
	a.wantText(".headline", "in all 38 min", "cost $190")

	a.Press("Kept plans")
	a.Press("Compare")
	a.wantText(".comparison", "Downhill", "Cost $70 $190", "Hours in all 28 min 38 min")
	a.CheckAccessibility()
	a.Keys(kb.Escape)
	a.Press("More for Downhill")
	a.Press("Delete")
	a.Press("Delete the plan")
	a.WaitText(".panel", "Kept plans (1)")
}

func TestSpeedsAndUnitsReachThePlanAndItsExports(t *testing.T) {
	a := openSmall(t)
	a.click(cross)
	a.Press("Plan")
	a.Press("Speeds")
	const chart = `document.querySelector(".chart polyline").getAttribute("points")`
	a.Wait(chart)
	before := browsertest.Eval[string](a.Page, chart)
	a.Click(".speed-table > div:nth-of-type(3) .field:nth-child(2) input")
	a.Keys(kb.End + kb.Backspace + "3" + kb.Enter)
	a.Wait(chart + " !== " + browsertest.Quote(before))
	a.WaitText(".totals", "blade down 40 min")
	a.CheckAccessibility()

	a.Press("US")
	a.wantText(".project-page", "1.2 mi", "1.9 mph")
	a.set("Length of a day", "7:30")
	a.plan("Plan routes")
	if day := a.project.State().Settings.Graders[0].DayS; day != 27000 {
		t.Errorf("the day is %g s, want 27000", day)
	}
	a.Press("Send")
	a.Press("CSV")
	if _, content := a.Download("*.csv"); !bytes.Contains(content, []byte("(mi)")) {
		t.Errorf("the CSV is not in miles: %.300s", content)
	}
}

func TestADayCanBeFollowed(t *testing.T) {
	a := openSmall(t)
	a.click(elkSouth, elkNorth)
	a.plan("Plan routes")
	a.wantColor("work", at(1, 1.7), "#0062b1")
	a.click(elkNorth)
	a.wantText(".cues", "travel along Elk Road", "2 Turn around and grade Elk Road", "07:06")

	// The road is driven twice, so grading keeps to the driver's right: the west, going south.
	lane := a.pixel(at(1, 0.98))
	lane.X -= 3.5
	a.Wait(colorAt("work", lane) + ` === "#0062b1"`)
	lane.X += 3.5
	a.Wait(colorAt("work", lane) + ` !== "#0062b1"`)

	a.Press("Drive the route") // its middle, 14 of 28 minutes
	a.wantText(".day-dock", "07:14", "Blade down")
	a.WaitText(".cues [aria-current]", "grade Elk Road")
	a.Wait(`document.querySelector(".pin.grader") && document.querySelector(".relief polyline")`)
	a.Press("1 Head")
	a.wantText(".day-dock", "07:00", "Blade up")
	a.Press("Play the day")
	a.Wait(`!document.querySelector(".day-dock .time").innerText.includes("07:00")`)
}

func TestEveryFormatIsSentAndAPhoneLinkCanBeRevoked(t *testing.T) {
	a := start(t)
	a.loadSmall()
	a.open("")
	a.click(cross)
	a.plan("Plan routes")
	a.Press("Send")
	for button, file := range map[string]string{
		"Every day's GPX": "*.zip", "Excel": "*.xlsx", "KML": "*.kml", "GeoJSON": "*.geojson",
	} {
		a.Press(button)
		if name, content := a.Download(file); len(content) < 500 {
			t.Errorf("%s has only %d bytes", name, len(content))
		}
	}
	a.Choose("Device", "Any other (plain GPX)")
	a.Press("GPX of day 1")
	if _, content := a.Download("*.gpx"); bytes.Contains(content, []byte("<extensions")) {
		t.Error("the plain GPX has extensions")
	}
	a.Press("A4")
	a.Press("PDF of day 1")
	if _, content := a.Download("*.pdf"); !bytes.Contains(content, []byte("841.89")) {
		t.Error("the PDF has no page of A4's 841.89 points")
	}

	a.Press("Phone link for day 1")
	a.wantText(".dialog", "A phone cannot reach", "HTTPS", "Revoke")
	a.CheckAccessibility()
	link := browsertest.Eval[string](a.Page, `new URL(document.querySelector(".dialog input").value).pathname`)
	a.server.Do("GET", link, nil)
	a.Press("Revoke")
	a.WaitText(".toast", "no longer opens")
	if status := a.server.Send(a.server.NewRequest("GET", link, nil)).Status; status != 404 {
		t.Errorf("the revoked link answers %d", status)
	}
}

// lastPlan returns the newest plan, as the server holds it.
func (a *app) lastPlan() plan.Plan {
	return servertest.Call[plan.Plan](a.project.Client, "GET", "/plans/"+a.project.Plans()[0].ID, nil)
}

func TestAServerThatPhonesCanReachAsksForItsPasswordAndShowsQRCodes(t *testing.T) {
	const password = "a long enough password"
	config := access.Config{PublicURL: "http://roads.example", Password: password, Token: strings.Repeat("t0k3n", 8)}
	a := startWith(t, servertest.Options{Access: config})
	a.loadSmall()
	a.Go(a.server.URL + "/projects/" + a.project.ID)
	a.CheckAccessibility()
	a.set("Password", password)
	a.waitForMap()
	a.click(cross)
	a.plan("Plan routes")
	a.Press("Send")
	a.Press("Phone link for day 1")
	a.Wait(`document.querySelector(".qr").naturalWidth > 0`)
	a.WaitText(".dialog", "only when the address uses HTTPS")
}

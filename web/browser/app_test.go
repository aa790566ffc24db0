package browser

import (
	"fmt"
	"math"
	"path"
	"testing"

	"github.com/chromedp/chromedp/kb"
	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"

	"github.com/graderoute/graderoute/internal/browsertest"
	"github.com/graderoute/graderoute/internal/servertest"
)

// app is the page as a manager sees it, with the server behind it to check what was saved.
type app struct {
	*browsertest.Page
	t       testing.TB
	server  *servertest.Server
	project servertest.Project
}

func start(t testing.TB) *app { return startWith(t, servertest.Options{}) }

func startWith(t testing.TB, options servertest.Options) *app {
	server := servertest.StartWith(t, options)
	return &app{Page: browsertest.Open(t), t: t, server: server}
}

// load makes a project of some files, as a script would.
func (a *app) load(paths ...string) {
	a.project = a.server.NewProject("Test forest")
	a.project.Run("POST", "/files", servertest.ReadFiles(a.t, paths...))
	a.searchFor(0.3)
}

// loadSmall makes a project of the small forest, with its depot at the foot of Elk Road.
func (a *app) loadSmall() {
	a.load(smallForest(a.t)...)
	a.project.Do("PUT", "/depot", map[string]any{"at": at(1, 0)})
}

func openSmall(t testing.TB) *app {
	a := start(t)
	a.loadSmall()
	a.open("")
	return a
}

func (a *app) searchFor(seconds float64) {
	state := a.project.State()
	state.Preferences.SearchS = seconds
	a.project.Do("PUT", "/settings", map[string]any{"revision": state.Revisions.Settings, "preferences": state.Preferences})
}

func (a *app) open(query string) {
	a.t.Helper()
	a.Go(a.server.URL + "/projects/" + a.project.ID + query)
	a.waitForMap()
}

// waitForMap waits for the roads, and follows the page to whichever project it shows.
func (a *app) waitForMap() {
	a.t.Helper()
	a.Wait(`performance.getEntriesByName("roads drawn").length`)
	a.project = a.server.Project(path.Base(browsertest.Eval[string](a.Page, "location.pathname")))
}

// waitForTerrain waits until the hillshade and contours in view have come.
func (a *app) waitForTerrain() {
	a.t.Helper()
	a.Wait(`new Promise(done => requestAnimationFrame(() => done(!document.querySelector("#map[data-loading]"))))`)
}

// pixel returns where a place is in the window, from the view in the address bar.
func (a *app) pixel(place orb.Point) browsertest.Point {
	a.t.Helper()
	view := browsertest.Eval[[]float64](a.Page, `new Promise(done => requestAnimationFrame(() => requestAnimationFrame(() => {
		const box = document.getElementById("map").getBoundingClientRect();
		const view = new URLSearchParams(location.search).get("view").split(",").map(Number);
		done([...view, box.x + box.width / 2, box.y + box.height / 2]);
	})))`)
	size := 256 * math.Exp2(view[0])
	wanted, middle := maptile.Fraction(place, 0), maptile.Fraction(orb.Point{view[2], view[1]}, 0)
	return browsertest.Point{X: view[3] + (wanted.X()-middle.X())*size, Y: view[4] + (wanted.Y()-middle.Y())*size}
}

func (a *app) click(places ...orb.Point) {
	a.t.Helper()
	for _, place := range places {
		a.ClickAt(a.pixel(place))
	}
}

func (a *app) drag(places ...orb.Point) {
	a.t.Helper()
	var pixels []browsertest.Point
	for _, place := range places {
		pixels = append(pixels, a.pixel(place))
	}
	a.Drag(pixels...)
}

// colorAt is a JavaScript expression for the colour, as "#ea6a0c", of a pane's canvas at a pixel.
func colorAt(pane string, pixel browsertest.Point) string {
	return fmt.Sprintf(`(() => {
		const canvas = document.querySelector(".leaflet-%s-pane canvas"), box = canvas.getBoundingClientRect();
		const copy = new OffscreenCanvas(1, 1).getContext("2d");
		copy.drawImage(canvas, Math.ceil(box.x - %f), Math.ceil(box.y - %f));
		return "#" + [...copy.getImageData(0, 0, 1, 1).data.slice(0, 3)].map(c => c.toString(16).padStart(2, "0")).join("");
	})()`, pane, pixel.X, pixel.Y)
}

func (a *app) wantColor(pane string, place orb.Point, color string) {
	a.t.Helper()
	a.Wait(colorAt(pane, a.pixel(place)) + " === " + browsertest.Quote(color))
}

// set types a value into a field and confirms it.
func (a *app) set(label, value string) {
	a.t.Helper()
	a.Fill(label, value+kb.Enter)
}

func (a *app) saved() {
	a.t.Helper()
	a.WaitText(".save-state", "All changes saved")
}

// wantWork waits for the running totals, then checks that the server holds as many segments.
func (a *app) wantWork(distance string, segments int) {
	a.t.Helper()
	a.WaitText(".totals", fmt.Sprintf("to grade %s segment", distance))
	a.saved()
	selected := 0
	for _, mark := range a.project.Marks() {
		if mark.Selected {
			selected++
		}
	}
	if selected != segments {
		a.t.Fatalf("the server holds %d segments to grade, want %d", selected, segments)
	}
}

// plan presses a button that plans, and waits for the plan that it makes.
func (a *app) plan(button string) {
	a.t.Helper()
	kept := len(a.project.Plans())
	a.Press(button)
	a.WaitText(".segmented", fmt.Sprintf("Kept plans (%d)", kept+1))
	a.WaitText(".plan-name", a.project.Plans()[0].Name)
}

func (a *app) wantText(selector string, texts ...string) {
	a.t.Helper()
	for _, text := range texts {
		a.WaitText(selector, text)
	}
}

// viewOf is the query that opens the map on a place.
func viewOf(zoom int, middle orb.Point) string {
	return fmt.Sprintf("?view=%d,%f,%f", zoom, middle.Lat(), middle.Lon())
}

package browser

import (
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/graderoute/graderoute/internal/browsertest"
	"github.com/graderoute/graderoute/internal/testenv"
)

func TestFilesThatNeedAnAnswerAskForIt(t *testing.T) {
	a := start(t)
	a.project = a.server.NewProject("Questions")
	a.Go(a.server.URL + "/projects/" + a.project.ID)

	a.Upload("[name=first-files]", writeFile(t, "wells.geojson", `{"type": "Point", "coordinates": [-103.5, 44.5]}`))
	a.WaitText(".notice.error", "wells.geojson")

	a.Upload("[name=first-files]", writeFile(t, "utm.geojson", `{"type": "LineString", "coordinates": [[600000, 4920000], [602000, 4920000]]}`))
	a.Press("Choose a coordinate system")
	a.Fill("Search coordinate systems", "26913")
	a.WaitText(".dialog", "EPSG:26913")
	a.CheckAccessibility()
	a.Press("NAD83 / UTM zone 13N")
	a.waitForMap()
	a.wantText(".panel", "2.0 km", "level")
	a.Wait(`location.search.includes(",44.42") && location.search.includes(",-103.73")`)

	a.Drop(browsertest.Point{X: 900, Y: 400}, testenv.Shared(t, "formats", "gpkg", "quebec_forest_3layers.gpkg"))
	a.Press("A newer utm.geojson")
	a.Click(".files .notice .button")
	a.Wait(`!document.querySelector(".files").innerText.includes("utm.geojson") && !document.querySelector(".files .notice")`)
	a.Wait(`!location.search.includes(",-103.73")`)
}

func TestGuessedFieldsShowSamplesAndCanBeChanged(t *testing.T) {
	a := openSmall(t)
	a.Press("Roads")
	a.Press("Fields")
	a.wantText(".samples", "Elk Road", "gravel")
	a.CheckAccessibility()
	a.Choose("Class", "district")
	a.WaitText(".samples", "D3")
	a.Choose("Colour by", "Class")
	a.wantText(".legend", "D1", "D5")
}

func TestTheNetworkIsRepairedFromTheMap(t *testing.T) {
	const cutOff, unpaved = "#c48fc0", "#8c7b64"
	a := openSmall(t)
	a.Press("Roads")
	a.wantText(".panel", "segments 10", "1.0 km of road cannot be reached", "Gaps between roads 1")
	a.wantColor("roads", lost, cutOff)

	a.click(at(1, 2.01))
	a.WaitText(".map-card", "20 m")
	a.Press("Join these roads")
	a.WaitText(".toast", "Joined a gap")
	a.wantColor("roads", lost, unpaved)
	a.Keys("z", chromedp.ModifierCtrl)
	a.wantColor("roads", lost, cutOff)

	a.Press("Draw link")
	a.click(at(1, 3.02), at(3, 3.02), at(3, 2))
	a.WaitText(".toast", "Drew a link")
	a.wantColor("roads", lost, unpaved)
	a.WaitText(".panel", "segments 11")

	a.Press("Split")
	a.click(cross)
	a.wantText(".panel", "segments 12", "Your edits 2")
	a.Press("Your edits")
	a.Click(`li:last-child > [aria-label="Undo this edit"]`)
	a.wantText(".panel", "segments 11", "Your edits 1", "Split a segment", "cannot be reached")
}

func TestTheImportsReportAndADepotOffTheMapAreToldInUSUnits(t *testing.T) {
	a := openSmall(t)
	a.ExpectError("status of 4")
	a.open(viewOf(12, at(2, 1)) + "&step=roads")
	a.Press("Project menu")
	a.Press("Use miles and feet")
	a.Press("Gaps between roads")
	a.WaitText(".fold", "66 ft") // 20 m
	a.Press("Depot")
	a.click(at(2, -4.828))
	a.WaitText(".toast.error", "3.0 mi")
	a.WaitText(".prompt", "Click the road")
}

func TestNextYearsFileKeepsTheWork(t *testing.T) {
	a := openSmall(t)
	a.click(cross, spur)
	a.wantWork("3.0 km", 2)
	roads := smallRoads()
	roads[4] = road("New Road", "512", "3", "dirt", at(1, 1), at(-0.5, 1))
	a.Drop(browsertest.Point{X: 900, Y: 400}, writeRoads(t, "roads-2027.geojson", roads))
	a.Press("A newer roads.geojson")
	a.wantText(".notice.info", "1.5 km", "1.0 km")
	a.Press("Work")
	a.wantWork("2.0 km", 1)
	a.WaitText(".panel", "Cross Road")
}

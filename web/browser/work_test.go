package browser

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/worklist"
)

const workColor = "#ea6a0c"

func (a *app) clearWork() {
	a.t.Helper()
	a.Press("Clear")
	a.wantWork("0 km", 0)
}

func TestWorkIsChosenOnTheMap(t *testing.T) {
	a := openSmall(t)
	a.MoveTo(a.pixel(spur))
	a.wantText(".tooltip", spurName, "1.0 km")

	beside := a.pixel(cross)
	beside.Y += 11
	a.ClickAt(beside)
	a.wantColor("work", at(1.5, 1), workColor)
	a.click(elkSouth)
	a.wantWork("3.0 km", 2)
	a.WaitText(".totals", "blade down 33 min") // 20 minutes, and the mean of 15 and 10
	a.click(cross)
	a.wantWork("1.0 km", 1)
	a.Keys("z", chromedp.ModifierCtrl)
	a.wantWork("3.0 km", 2)
	a.Press("Undo")
	a.wantWork("2.0 km", 1)
	a.Press("Redo")
	a.wantWork("3.0 km", 2)

	a.click(highway)
	a.WaitText(".toast", "is paved")
	a.Press("Grade it anyway")
	a.wantWork("5.0 km", 3)
	a.clearWork()

	a.Press("Whole road")
	a.click(bearNorth)
	a.wantWork("2.0 km", 2)
	a.clearWork()

	a.Press("Between")
	a.click(elkNorth, spur)
	a.wantWork("4.0 km", 3)
	a.clearWork()

	a.Press("Box")
	a.drag(at(0.5, 1.9), at(2, 1), at(3.2, -0.05))
	a.WaitText(".toast", "2 paved segments left out")
	a.wantWork("6.0 km", 5)

	a.Press("Lasso")
	a.Press("Remove")
	a.drag(at(2.8, 2.1), at(3.3, 2.1), at(3.3, 0.1), at(2.8, 0.1))
	a.wantWork("4.0 km", 3)

	a.open("")
	a.wantWork("4.0 km", 3)
}

func TestWorkIsChosenByNameAttributeAndList(t *testing.T) {
	a := openSmall(t)
	a.Fill("Find a road", "bear")
	a.Press("Add Bear Road")
	a.wantWork("2.0 km", 2)
	a.clearWork()

	a.Press("By attribute")
	a.Choose("Attribute", "surface")
	a.Press("dirt")
	a.WaitText(".rule-result", "2.0 km 2 segments")
	a.CheckAccessibility()
	a.Press("Add to the work")
	a.wantWork("2.0 km", 2)
	a.WaitText(".panel", "1.0 km of this cannot be reached")
	a.Press("By attribute")
	a.clearWork()

	a.Press("From a list")
	a.Fill("Road numbers or names", "507, 509, 999")
	a.wantText(".rule-result", "4.0 km", "999")
	a.Press("Add to the work")
	a.wantWork("4.0 km", 3)
	a.Upload("[name=list]", writeFile(t, "list.csv", "Road\r\n508\r\n"))
	a.wantWork("6.0 km", 5)
}

func TestRoughnessReadingsChooseTheWork(t *testing.T) {
	var readings strings.Builder
	readings.WriteString("latitude,longitude,roughness\n")
	for place, roughness := range map[orb.Point]float64{
		elkSouth: 2.5, elkNorth: 1.5, bearSouth: 2.5, bearNorth: 3.5, cross: 3.5, spur: 4.5, at(2, 2.5): 5,
	} {
		fmt.Fprintf(&readings, "%f,%f,%g\n", place.Lat(), place.Lon(), roughness)
	}
	a := openSmall(t)
	a.Drop(a.pixel(cross), writeFile(t, "survey.csv", readings.String()))
	a.Press("Roughness readings")
	a.wantText(".panel", "6 segments", "Not matched to a road 1")
	a.wantText(".legend", "No reading", "From")
	a.WaitText(".rule-result", "3.0 km 3 segments") // the paper's rule: Elk's south, Bear's north and the spur
	a.Press("Add to the work")
	a.wantWork("3.0 km", 3)

	a.Choose("Rule", "IRI above 7.8 m/km")
	a.WaitText(".rule-result", "0 segments")
	a.Choose("Rule", "Your own thresholds")
	a.set("Class 3 above", "3,2")
	a.WaitText(".rule-result", "3.0 km 2 segments")
}

func TestASegmentsCardShowsItAndSetsItsRules(t *testing.T) {
	a := openSmall(t)
	a.ClickAt(a.pixel(elkSouth), chromedp.ButtonRight)
	a.wantText(".map-card", "Elk Road (507)", "north 8% up 15 min 3 min", "south 8% down 10 min")
	a.Wait(`document.querySelector(".map-card .chart polyline")`)
	a.Press("Add to the work list")
	a.set("Passes", "99")
	a.WaitText(".map-card", "Enter a whole number from 1 to 20")
	a.set("Passes", "2")
	a.Choose("Traffic", "Only going north")
	a.Choose("Grade", "Only going north")
	a.set("Own time going north", "20")
	a.WaitText(".totals", "blade down 40 min")
	a.Press("Must")
	a.Press("Closed")
	a.Press("Attributes")
	a.WaitText(".map-card", "district D1")
	a.CheckAccessibility()
	a.saved()

	want := worklist.Mark{
		Selected: true, Passes: 2, OneWay: forest.Forward, GradeOnly: forest.Forward,
		PassS: [2]float64{1200, 0}, Priority: worklist.Must, Closed: true,
	}
	if got := a.project.Marks()[a.segmentsOf("Elk Road")[0]]; fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("the mark is %+v, want %+v", got, want)
	}
	a.Keys(kb.Escape)
	a.Wait(`!document.querySelector(".map-card")`)
}

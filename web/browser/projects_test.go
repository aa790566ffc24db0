package browser

import (
	"os"
	"testing"

	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"

	"github.com/graderoute/graderoute/internal/servertest"
)

func TestProjectsAreRenamedCopiedDeletedAndMoved(t *testing.T) {
	elsewhere := servertest.Start(t) // started first, so that it outlasts the browser
	a := openSmall(t)
	a.click(cross)
	a.Press("Project menu")
	a.Press("Rename")
	a.set("Name", "<b>North</b>")
	a.WaitText("h1", "<b>North</b>")
	a.Press("Project menu")
	a.Press("Export to a file")
	name, content := a.Download("*.graderoute")

	a.Press("All projects")
	a.Press("More for <b>North</b>")
	a.Press("Duplicate")
	a.Wait(`document.querySelectorAll(".projects > li").length === 3`)
	a.CheckAccessibility()

	a.Press("More for Demo")
	a.Press("Delete")
	a.Wait(`document.querySelectorAll(".projects > li").length === 2`)
	a.Press("Undo")
	a.WaitText(".projects", "Demo")
	a.Press("More for Demo")
	a.Press("Delete")
	a.Press("Recently deleted")
	a.Press("Bring back")
	a.WaitText(".projects", "Demo")

	a.server = elsewhere
	a.Go(elsewhere.URL + "/projects")
	a.Upload("[name=archive]", writeFile(t, name, string(content)))
	a.waitForMap()
	a.WaitText("h1", "<b>North</b>")
	a.wantWork("2.0 km", 1)
}

// block makes the requests to a path under the project fail, or with no path lets all through again.
func (a *app) block(paths ...string) {
	patterns := []*network.BlockPattern{}
	for _, path := range paths {
		patterns = append(patterns, &network.BlockPattern{URLPattern: a.project.URL + path, Block: true})
	}
	if _, err := chromedp.Call(a.Ctx, network.SetBlockedURLs, network.SetBlockedURLsParams{URLPatterns: patterns}); err != nil {
		a.t.Fatal(err)
	}
}

func TestAFailedSaveIsShownAndSentAgain(t *testing.T) {
	a := openSmall(t)
	a.ExpectError("ERR_BLOCKED_BY_CLIENT")
	a.block("/marks")
	a.click(cross, spur)
	a.wantText(".panel", "Not saved", "Your last changes are not saved", "to grade 3.0 km")
	if held := len(a.project.Marks()); held != 0 {
		t.Fatalf("the server holds %d marks before any got through", held)
	}
	a.block()
	a.wantWork("3.0 km", 2)
}

func TestTwoPeopleKeepEachOthersChanges(t *testing.T) {
	a := openSmall(t)
	a.ExpectError("status of 409")
	a.click(cross)
	a.wantWork("2.0 km", 1)
	a.project.Mark(map[string]any{"selected": true}, a.segmentsOf("Elk Road")...)
	a.wantWork("4.0 km", 3)

	// The save is held back until the other person's has gone in, so it meets a stale revision.
	a.Press("Plan")
	a.ExpectError("ERR_BLOCKED_BY_CLIENT")
	a.block("/settings")
	a.set("Length of a day", "6")
	a.WaitText(".panel", "Not saved")
	state := a.project.State()
	state.Settings.Graders[0].HourlyCost = 99
	a.project.Do("PUT", "/settings", map[string]any{"revision": state.Revisions.Settings, "settings": state.Settings})
	a.block()
	a.WaitText(".toast", "Someone else has just changed the settings")
	a.saved()
	if grader := a.project.State().Settings.Graders[0]; grader.DayS != 6*3600 || grader.HourlyCost != 99 {
		t.Errorf("a change was lost: the day is %g s and the hourly cost %g", grader.DayS, grader.HourlyCost)
	}
}

func (a *app) segmentsOf(road string) []int {
	rule := map[string]any{"kind": "roads", "text": road}
	return servertest.Call[struct{ Segments []int }](a.project.Client, "POST", "/select", rule).Segments
}

func TestInterruptedWorkIsShownAsSuch(t *testing.T) {
	first := servertest.Start(t)
	demo := first.Demo()
	job := demo.Start("POST", "/plans", map[string]any{"search_s": 120})
	// A copy of the data folder taken during the solve is what a power cut would leave.
	remains := t.TempDir()
	if err := os.CopyFS(remains, os.DirFS(first.DataDir)); err != nil {
		t.Fatal(err)
	}
	demo.Do("POST", "/jobs/"+job.ID+"/stop", nil)

	a := startWith(t, servertest.Options{DataDir: remains})
	a.project = a.server.Demo()
	a.open("")
	a.WaitText(".panel-status", "Interrupted: "+job.Title)
	a.Press("Dismiss")
	a.Wait(`!document.querySelector(".panel-status .notice")`)
}

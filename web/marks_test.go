package web_test

import (
	"net/http"
	"sync"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/project"
	"github.com/graderoute/graderoute/internal/servertest"
	"github.com/graderoute/graderoute/internal/worklist"
)

func TestTwoTabsMergeTheirMarks(t *testing.T) {
	p := start(t).NewSmallForest("Ours")
	var tabs sync.WaitGroup
	for _, set := range []object{{"selected": true}, {"passes": 2}, {"closed": true}, {"priority": "must"}} {
		for segment := range 5 {
			r := p.NewRequest("PATCH", "/marks", object{"network_version": 1, "changes": []object{{"segments": []int{segment}, "set": set}}})
			tabs.Go(func() {
				if got, err := p.Try(r); err != nil || got.Status != http.StatusOK {
					t.Errorf("%d %s, %v", got.Status, got.Body, err)
				}
			})
		}
	}
	tabs.Wait()
	all := worklist.Mark{Selected: true, Passes: 2, Closed: true, Priority: worklist.Must}
	equal(t, "marks", p.Marks(), worklist.List{0: all, 1: all, 2: all, 3: all, 4: all})
}

func TestUndoTakesBackOnlyItsOwnChange(t *testing.T) {
	p := start(t).NewSmallForest("Ours")
	p.Mark(object{"passes": 3, "selected": true}, 0)
	changed := p.Mark(object{"passes": 2, "selected": false, "roughness": 0}, 0, 1)
	p.Mark(object{"closed": true}, 1)
	p.Change(changed.Undo)
	equal(t, "undone", p.Marks(), worklist.List{0: {Passes: 3, Selected: true}, 1: {Closed: true}})
	p.Change(changed.Applied)
	equal(t, "redone", p.Marks(), worklist.List{0: {Passes: 2, Roughness: new(0.0)}, 1: {Passes: 2, Closed: true, Roughness: new(0.0)}})
	p.Change([]object{{"segments": []int{0}, "clear": []string{"passes", "roughness"}}})
	equal(t, "marks left", len(p.Marks()), 1)
}

func TestBadOrStaleMarksChangeNothing(t *testing.T) {
	p := start(t).NewSmallForest("Ours")
	p.Run("POST", "/edits", object{"kind": "split", "points": []orb.Point{{-103.74, 44.435}}})
	good := object{"segments": []int{0}, "set": object{"selected": true}}
	p.Refused(http.StatusConflict, "PATCH", "/marks", object{"network_version": 1, "changes": []object{good}})
	p.Refused(http.StatusBadRequest, "PATCH", "/marks", object{"changes": []object{good}})
	for _, bad := range []object{
		{"segments": []int{6}}, {"segments": []int{-1}}, {"segments": []int{1}, "set": object{"passes": -1}},
		{"segments": []int{1}, "set": object{"Selected": true}}, {"segments": []int{1}, "set": []int{}}, {"segments": []int{1}, "clear": []string{"all"}},
	} {
		p.Refused(http.StatusBadRequest, "PATCH", "/marks", object{"network_version": 2, "changes": []object{good, bad}})
	}
	equal(t, "marks", p.Marks(), worklist.List{})
}

func TestChoosingWork(t *testing.T) {
	p := start(t).NewSmallForest("Ours")
	chosen := func(path string, body any) []int {
		return servertest.Call[project.Selection](p.Client, "POST", path, body).Segments
	}
	equal(t, "by field", chosen("/select", object{"kind": "field", "field": "class", "values": []string{"2"}}), p.Named("North Spur", "South Spur"))
	equal(t, "by list", chosen("/select/list", files{{Name: "list.txt", Content: []byte("100\r\n103\r\n")}}), p.Named("Main Road", "Island Road"))

	readings := files{{Name: "iri.csv", Content: []byte("lat,lon,iri\n44.435,-103.74,9\n44.425,-103.73,2\n45,-103,5\n")}}
	report := servertest.Call[project.ReadingsReport](p.Client, "POST", "/readings?column=iri", readings)
	equal(t, "report", []int{report.Readings, report.Segments, report.Unmatched[0].Row}, []int{3, 2, 4})
	equal(t, "by roughness", chosen("/select", object{"kind": "roughness", "preset": "paper"}), p.Named("North Spur"))
	p.Change(report.Marks.Undo)
	equal(t, "undone", p.Marks(), worklist.List{})
}

func TestAStaleTabDoesNotOverwriteSettings(t *testing.T) {
	p := start(t).NewSmallForest("Ours")
	stale := p.State()
	p.Adjust(func(s *plan.Settings) { s.Passes = 2 })
	p.Refused(http.StatusConflict, "PUT", "/settings", object{"revision": stale.Revisions.Settings, "settings": stale.Settings})

	now := p.State()
	stale.Settings.Graders = nil
	p.Refused(http.StatusBadRequest, "PUT", "/settings", object{"revision": now.Revisions.Settings, "settings": stale.Settings})
	stale.Preferences.TileURL = "javascript:alert(1)//{z}/{x}/{y}"
	p.Refused(http.StatusBadRequest, "PUT", "/settings", object{"revision": now.Revisions.Settings, "preferences": stale.Preferences})
	mentions(t, p.Refused(http.StatusBadRequest, "PUT", "/depot", object{"at": orb.Point{-103.75, 44.5}}).Message, "km")
	p.Refused(http.StatusBadRequest, "PUT", "/depot", object{"at": servertest.Depot, "grader": 1})
	equal(t, "the project", p.State(), now)

	p.Do("PUT", "/depot", object{"at": orb.Point{-103.745, 44.431}})
	near(t, "the depot's latitude", p.State().Settings.Graders[0].Depot.Lat(), 44.43, 1e-6)
}

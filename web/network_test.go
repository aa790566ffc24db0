package web_test

import (
	"bytes"
	"fmt"
	"image/png"
	"maps"
	"net/http"
	"slices"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"

	"github.com/graderoute/graderoute/geo/dem"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/jobs"
	"github.com/graderoute/graderoute/internal/mapview"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/servertest"
)

func TestTheNetworkForTheMap(t *testing.T) {
	p := start(t).NewSmallForest("Ours")
	n, spur := p.Network(), p.Named("North Spur")[0]
	var lines []orb.LineString
	var x, y int32
	for _, count := range n.PointCounts {
		var line orb.LineString
		for range count {
			x, y, n.Points = x+n.Points[0], y+n.Points[1], n.Points[2:]
			line = append(line, orb.Point{float64(x) / 1e6, float64(y) / 1e6})
		}
		lines = append(lines, line)
	}
	equal(t, "line", lines[spur], servertest.SmallForest[1].Line)
	near(t, "length", n.LengthM[spur], 1111.2, 0.2)
	near(t, "slope", n.SlopePercent[spur], 8, 0.1)

	// 1,111 m at 8% is graded at 4 km/h up and 6 down, and travelled at 20.
	times := get[mapview.Times](p, "/times")
	near(t, "up", times.ForwardS[spur], 1000, 3)
	near(t, "down", times.BackwardS[spur], 667, 2)
	card := get[mapview.Card](p, fmt.Sprint("/segments/", spur))
	near(t, "travel", card.TravelS, 200, 0.1)
	equal(t, "attributes", card.Attributes, map[string]string{"name": "North Spur", "number": "101", "class": "2"})
	p.Refused(http.StatusNotFound, "GET", "/segments/5", nil)
	p.Adjust(func(s *plan.Settings) { s.Graders[0].Speeds = plan.Speeds{{KMH: 10}} })
	near(t, "at another speed", get[mapview.Times](p, "/times").ForwardS[spur], 400, 1)

	values := get[[]mapview.Value](p, "/values?field=class")
	equal(t, "the commonest class", []any{values[0].Value, values[0].Segments, len(values)}, []any{"2", 2, 3})
	plain := p.NewRequest("GET", "/network", nil)
	plain.Header.Set("Accept-Encoding", "identity")
	equal(t, "without gzip", p.Send(plain).Body, p.Do("GET", "/network", nil).Body)
}

func TestFieldsCanBeMappedOtherwise(t *testing.T) {
	p := start(t).NewSmallForest("Ours")
	equal(t, "the guess", get[mapview.Fields](p, "/fields").Mapping[forest.RoleName], []string{"name"})
	p.Run("PATCH", "/options", object{"mapping": object{"name": []string{"number"}, "class": []string{}}})
	equal(t, "class", p.Network().Class[p.Named("101")[0]], "")
	p.Refused(http.StatusBadRequest, "PATCH", "/options", object{"mapping": object{"colour": []string{"class"}}})
	p.Refused(http.StatusBadRequest, "PATCH", "/options", object{"snap_m": -1})
}

func TestAGapIsJoinedAndTheJoinUndone(t *testing.T) {
	p := start(t).NewSmallForest("Ours")
	p.Select("North Spur")
	unreachable := func() []int {
		return get[struct{ Obstacles map[plan.Obstacle][]int }](p, "/reach").Obstacles[plan.Unreachable]
	}
	equal(t, "unreachable", unreachable(), p.Named("Island Road"))
	findings := get[struct{ Findings []forest.Finding }](p, "/findings").Findings
	gap := findings[slices.IndexFunc(findings, func(f forest.Finding) bool { return f.Kind == forest.FindingNearMiss })]
	join := p.Run("POST", "/edits", object{"kind": "join", "points": []orb.Point{gap.At, *gap.To}})
	p.Run("POST", "/edits", object{"kind": "split", "points": []orb.Point{{-103.74, 44.435}}})
	equal(t, "unreachable once joined", len(unreachable()), 0)

	p.Run("DELETE", "/edits/"+join.Edit, nil)
	p.Refused(http.StatusNotFound, "DELETE", "/edits/"+join.Edit, nil)
	equal(t, "unreachable once undone", unreachable(), p.Named("Island Road"))
	equal(t, "selected", slices.Sorted(maps.Keys(p.Marks())), p.Named("North Spur"))
	equal(t, "halves", len(p.Marks()), 2)

	equal(t, "an edit off the roads", p.Wait(p.Start("POST", "/edits", object{"kind": "split", "points": []orb.Point{{-103, 44}}})).State, jobs.Failed)
	p.Refused(http.StatusBadRequest, "POST", "/edits", object{"kind": "link", "points": []orb.Point{{-103, 44}}})
	equal(t, "edits", len(p.State().Edits), 1)
	p.Mark(object{"closed": true}, p.Named("Main Road")[1])
	equal(t, "cut off by a closure", slices.Contains(unreachable(), p.Named("South Spur")[0]), true)
}

func TestTiles(t *testing.T) {
	s := start(t)
	p := s.NewSmallForest("Ours")
	tile := maptile.At(orb.Point{-103.74, 44.43}, 15)
	at := fmt.Sprintf("/15/%d/%d", tile.X, tile.Y)
	shade := p.Do("GET", "/hillshade"+at+"?v="+p.State().Network.Terrain.Version, nil)
	mentions(t, shade.Header.Get("Cache-Control"), "max-age")
	picture, err := png.Decode(bytes.NewReader(shade.Body))
	if err != nil {
		t.Fatal(err)
	}
	if grey, _, _, _ := picture.At(128, 128).RGBA(); uint8(grey>>8) >= dem.LevelGrey {
		t.Errorf("ground that faces away from the light has the grey %d", grey>>8)
	}
	for units, unitM := range map[string]float64{"metric": 1, "us": 0.3048} {
		traced := get[mapview.Contours](p, "/contours"+at+"?units="+units)
		if len(traced.Contours) < 3 {
			t.Fatalf("%d contours", len(traced.Contours))
		}
		for _, c := range traced.Contours {
			near(t, "height in "+units, c.Height*unitM, 1000+0.08*(c.Line[0].Lat()-44.4095)*111_120, 0.5)
		}
	}
	p.Refused(http.StatusNotFound, "GET", "/hillshade/2/4/0", nil)
	s.NewProject("Empty").Refused(http.StatusNotFound, "GET", "/hillshade"+at, nil)
}

package export

import (
	"archive/zip"
	"bytes"
	"encoding/csv"
	"encoding/xml"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/export/plantest"
	"github.com/graderoute/graderoute/internal/ground"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/testenv"
)

// columns reads CSV into its columns by title.
func columns(t *testing.T, text string) map[string][]string {
	t.Helper()
	records, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(text, "\uFEFF"))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	byTitle := map[string][]string{}
	for _, record := range records[1:] {
		for i, title := range records[0] {
			byTitle[title] = append(byTitle[title], record[i])
		}
	}
	return byTitle
}

func wantColumn(t *testing.T, table map[string][]string, title string, want ...string) {
	t.Helper()
	if !slices.Equal(table[title], want) {
		t.Errorf("%s = %q, want %q", title, table[title], want)
	}
}

func TestGPXIsValidAndReadsBack(t *testing.T) {
	name := strings.Join(awkwardNames, " ")
	for _, profile := range []GPXProfile{Standard, Plain, Garmin500} {
		t.Run(string(profile), func(t *testing.T) {
			job := spurJob(name)
			job.Title, job.GPXProfile = "Elk\x00<Creek>", profile
			path := saved(t, "day.gpx", firstDayGPX, job)
			run(t, "xmllint", "--noout", "--schema", testenv.Shared(t, "formats", "gpx", "gpx-1.1.xsd"), path)

			marks := columns(t, run(t, "ogr2ogr", "-f", "CSV", "/vsistdout/", path, "waypoints"))
			wantColumn(t, marks, "name", "START", "2 DOWN", "3 T+UP", "4 DOWN", "4 T2", "5 UP", "END")
			if marks["cmt"][1] != "Grade "+name {
				t.Errorf("the cue reads %q", marks["cmt"][1])
			}
			tracks := columns(t, run(t, "ogr2ogr", "-f", "CSV", "/vsistdout/", path, "tracks"))
			if len(tracks["name"]) != 1 || !strings.HasPrefix(tracks["name"][0], "Day 01") {
				t.Errorf("tracks = %q, want one named for the day", tracks["name"])
			}
			points := columns(t, run(t, "gpsbabel", "-t", "-i", "gpx", "-f", path, "-o", "unicsv", "-F", "-"))
			// The spur's 500 m are 0.0045° of latitude.
			wantColumn(t, points, "Altitude", "1500.0", "1500.0", "1500.0", "1504.5", "1509.0", "1504.5", "1500.0", "1500.0", "1500.0", "1500.0", "1500.0")

			text := string(written(t, firstDayGPX, job))
			if strings.Count(text, "<trkseg>") != 1 || strings.Contains(text, "<rte") {
				t.Error("want one track segment and no route")
			}
			if profile == Standard {
				wantAll(t, text, "<gpxx:DisplayColor>Blue<", "<osmand:color>#0062b1<")
			} else if strings.Contains(text, "<extensions") {
				t.Error("has extensions")
			}
		})
	}
}

// winding is a road that runs east in bends, with a point every 5 m.
func winding(lengthM, swingM float64) orb.LineString {
	var line orb.LineString
	for x := 0.0; x <= lengthM; x += 5 {
		line = append(line, plantest.At(x, swingM*math.Sin(x/30)))
	}
	return line
}

func TestGarminTracksStayShortAndOnTheRoad(t *testing.T) {
	for name, c := range map[string]struct {
		road  orb.LineString
		split bool
	}{"gentle": {winding(8000, 3), false}, "hairpins": {winding(30000, 60), true}} {
		t.Run(name, func(t *testing.T) {
			job := Job{GPXProfile: Garmin500, Plan: plantest.Plan([]plan.Leg{
				plantest.Leg(plan.Start, "Long", 3, c.road), plantest.Leg(plan.TurnAround, "Long", 0, plantest.Back(c.road)),
			})}
			var file struct {
				Tracks []struct {
					Name   string `xml:"name"`
					Points []struct {
						Lat float64 `xml:"lat,attr"`
						Lon float64 `xml:"lon,attr"`
					} `xml:"trkseg>trkpt"`
				} `xml:"trk"`
			}
			if err := xml.Unmarshal(written(t, firstDayGPX, job), &file); err != nil {
				t.Fatal(err)
			}
			if len(file.Tracks) > 1 != c.split {
				t.Errorf("%d tracks", len(file.Tracks))
			}
			var whole orb.LineString
			for _, track := range file.Tracks {
				if len(track.Points) > 500 || len(track.Name) > 13 {
					t.Errorf("%q has %d points", track.Name, len(track.Points))
				}
				for i, p := range track.Points {
					if at := (orb.Point{p.Lon, p.Lat}); i > 0 || whole == nil {
						whole = append(whole, at)
					} else if at != whole[len(whole)-1] {
						t.Errorf("%q does not start where the part before it ends", track.Name)
					}
				}
			}
			index := ground.NewIndex([]orb.LineString{whole})
			for _, p := range c.road {
				if offM := index.Nearest(p).DistanceM; offM > 7.2 {
					t.Fatalf("the track is %.1f m off the road at %v", offM, p)
				}
			}
			atTip := slices.DeleteFunc(whole, func(p orb.Point) bool { return ground.Distance(p, c.road[len(c.road)-1]) > 0.2 })
			if len(atTip) != 2 {
				t.Errorf("the track reaches the road's end %d times, want 2", len(atTip))
			}
		})
	}
}

func TestZipHoldsTheChosenDays(t *testing.T) {
	day := plantest.Spur("Spur")
	content := written(t, GPXZip, Job{Plan: plantest.Plan(day, day, day), Days: []int{3, 1}})
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		t.Fatal(err)
	}
	if len(archive.File) != 2 || archive.File[0].Name != "day-01.gpx" || archive.File[1].Name != "day-03.gpx" {
		t.Errorf("files = %+v", archive.File)
	}
}

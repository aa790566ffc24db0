package worklist_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/geo/crs"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/worklist"
)

func latLon(x, y float64) string { return fmt.Sprintf("%.6f,%.6f", at(x, y)[1], at(x, y)[0]) }
func lonLat(x, y float64) string { return fmt.Sprintf("[%.7f,%.7f]", at(x, y)[0], at(x, y)[1]) }

func match(t testing.TB, path string, o worklist.ReadingOptions) worklist.MatchedReadings {
	t.Helper()
	r, err := worklist.ReadReadings(path, o)
	check(t, err)
	return worklist.MatchReadings(sample(), r)
}

func TestReadingsAsPeopleSaveThem(t *testing.T) {
	rows := latLon(200, 8) + ",3.5\n" + latLon(700, -8) + ",4.5\n" + latLon(1010, 500) + ",9\n"
	clean := "lat,lon,iri\n" + rows
	european := strings.NewReplacer(",", ";", ".", ",").Replace(clean)
	var utf16 string
	for _, c := range "\ufeff" + strings.ReplaceAll(clean, ",", "\t") {
		utf16 += string([]byte{byte(c), byte(c >> 8)})
	}
	point := func(x, y, value float64) string {
		return fmt.Sprintf(`{"type":"Feature","properties":{"n":1,"IRI_avg":%g},"geometry":{"type":"Point","coordinates":%s}}`,
			value, lonLat(x, y))
	}
	for name, path := range map[string]string{
		"clean":      write(t, "r.csv", clean),
		"no newline": write(t, "r.csv", strings.TrimSpace(clean)),
		"European":   write(t, "r.CSV", "\ufeffsep=;\r\n"+strings.ReplaceAll(european, "\n", "\r\n")),
		"UTF-16":     write(t, "r.txt", utf16),
		"titled":     write(t, "r.csv", "Roughness survey, May\nRoad,all\n,,\n Latitude (\xb0) ,LONGITUDE,\"IRI\n[m/km]\"\n\n"+rows+",,\n"),
		"joined":     write(t, "r.csv", clean+clean),
		"one cell":   write(t, "r.csv", "GPS;Bumps\n"+strings.NewReplacer(",3.", ";3.", ",4.", ";4.", ",9", ";9").Replace(rows)),
		"degrees":    write(t, "r.csv", "lat,lon,iri\nN40 00.000,105°29'50\"W,4\n40° 0' 16.2\" N,W105.4883°,9\n"),
		"GeoJSON":    write(t, "r.geojson", point(200, 8, 3.5)+point(700, -8, 4.5)+point(1010, 500, 9)),
		"workbook": workbook(t, [][]any{{"Notes"}, {"Driven in May"}}, [][]any{{"Survey"}, {}, {"Longitude", "Latitude", "Roughness"},
			{at(200, 8)[0], at(200, 8)[1], 4}, {at(1010, 500)[0], at(1010, 500)[1], "9,0"}}),
	} {
		t.Run(name, func(t *testing.T) {
			m := match(t, path, worklist.ReadingOptions{})
			equal(t, "roughness", m.Roughness, map[int]float64{0: 4, 2: 9})
			equal(t, "unmatched", m.Unmatched, []worklist.Unmatched{})
		})
	}
}

func TestReadingsByRoad(t *testing.T) {
	m := match(t, write(t, "r.csv", "Road No;Name;RI\nFR 507,1;;2,5\n;Pe\xf1a Blanca;4\n999;;1\n"), worklist.ReadingOptions{})
	equal(t, "roughness", m.Roughness, map[int]float64{0: 2.5, 1: 2.5, 2: 4})
	equal(t, "unmatched", m.Unmatched, []worklist.Unmatched{{Row: 4, Reason: `no road has the number or name "999"`}})
}

func TestRoadLabStretchesFollowTheRoad(t *testing.T) {
	text := "time, speed, category, start_lat, start_lon, end_lat, end_lon, is_fixed, iri, distance, suspension\n"
	for _, r := range [][5]float64{{840, 3, 940, 3, 2}, {940, 3, 1003, 40, 10}, {1003, 40, 1003, 140, 3}} {
		text += fmt.Sprintf("10:00:00 2025-May-01,40,GOOD,%s,%s,false,%g,100,MEDIUM\n", latLon(r[0], r[1]), latLon(r[2], r[3]), r[4])
	}
	m := match(t, write(t, "roadlab.csv", text), worklist.ReadingOptions{})
	// (100 m × 2 + 60 m × 10) / 160 m, and (40 m × 10 + 100 m × 3) / 140 m
	equal(t, "roughness", fmt.Sprintf("%.1f", m.Roughness[0])+fmt.Sprintf(" %.1f %d", m.Roughness[2], len(m.Roughness)), "5.0 5.0 2")
}

func TestALineOfReadingsLeavesSideRoadsAlone(t *testing.T) {
	text := `{"type":"Feature","properties":{"roughness":6},"geometry":{"type":"LineString","coordinates":[` +
		lonLat(0, 12) + "," + lonLat(2008, 12) + `]}}`
	equal(t, "roughness", match(t, write(t, "r.json", text), worklist.ReadingOptions{}).Roughness, map[int]float64{0: 6, 1: 6})
}

func TestUnmatchedReadingsGiveRowAndReason(t *testing.T) {
	m := match(t, write(t, "r.csv", "Survey\nlat,lon,iri\n"+latLon(500, 0)+",3\n"+latLon(500, -200)+",3\n\n"+latLon(500, 0)+",n/a\n"+
		"0,0,3\n"+latLon(500, 0)+",\n"+latLon(500, 0)+",-9999\n40,105.499,3\n"+latLon(500, 0)+",3,5\n"), worklist.ReadingOptions{})
	var got []string
	for _, u := range m.Unmatched {
		got = append(got, fmt.Sprint(u.Row, " ", u.Reason))
	}
	equal(t, "unmatched", got, []string{
		"4 the nearest road is 200 m away",
		`6 iri is "n/a", which is not a number`,
		"7 the position 0, 0 cannot be used",
		"8 iri is empty",
		"9 iri is -9999, which is no roughness",
		"10 the longitude has the wrong sign; west is negative",
		"11 there are more cells than headings, as when a decimal comma is not quoted",
	})
	equal(t, "roughness", m.Roughness, map[int]float64{0: 3})
	wantNote(t, m.Notes, "7 readings of 8")
}

func TestReadingsAskWhatIsUnclear(t *testing.T) {
	path := write(t, "r.csv", "road,left,right\n105,2,4\n")
	_, err := worklist.ReadReadings(path, worklist.ReadingOptions{})
	equal(t, "columns", wantFault(t, err, fault.Invalid, "r.csv: it is not clear").Choices, []string{"left", "right"})
	equal(t, "chosen", match(t, path, worklist.ReadingOptions{Column: "RIGHT"}).Roughness, map[int]float64{2: 4})

	utm, err := crs.FromEPSG(32613)
	check(t, err)
	p := utm.FromWGS84(at(500, 0))
	path = write(t, "r.csv", fmt.Sprintf("Easting,Northing,IRI\n%.0f,%.0f,5\n", p[0], p[1]))
	_, err = worklist.ReadReadings(path, worklist.ReadingOptions{})
	wantFault(t, err, fault.NeedsCRS, "not longitude and latitude")
	equal(t, "UTM", match(t, path, worklist.ReadingOptions{CRS: "EPSG:32613"}).Roughness, map[int]float64{0: 5})

	path = workbook(t, [][]any{{"May"}, {"Road", "IRI"}, {105, 1}}, [][]any{{"June"}, {"Road", "IRI"}, {105, 2}})
	_, err = worklist.ReadReadings(path, worklist.ReadingOptions{})
	equal(t, "sheets", wantFault(t, err, fault.NeedsLayer, "sheet").Choices, []string{"May", "June"})
	equal(t, "June", match(t, path, worklist.ReadingOptions{Layer: "june"}).Roughness, map[int]float64{2: 2})
}

func TestBadReadingsFiles(t *testing.T) {
	book, err := os.ReadFile(workbook(t, [][]any{{"May"}, {"Road", "IRI"}, {105, 1}}))
	check(t, err)
	for content, words := range map[string]string{
		"":                                       "no row of headings",
		"40,-105.5,3\n":                          "no row of headings",
		"lat,lon,iri\n":                          "no readings",
		"lat,lon,iri\n40,-105.5,3\n40,-10":       "cut off in row 3",
		"road,iri\n105,3\n\"Coney":               "never closed",
		"lat,lon,iri\n-105.5,40,3\n":             "swapped",
		"lat,lon,iri\n40,-105.5,rough\n":         "In row 2",
		"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1":       "Excel 97-2003",
		string(book[:len(book)/2]):               "cut off or damaged",
		"<html><table><tr><td>road</td></table>": "not a table",
	} {
		_, err := worklist.ReadReadings(write(t, "r.csv", content), worklist.ReadingOptions{})
		equal(t, "file", wantFault(t, err, fault.Invalid, words).File, "r.csv")
	}
}

func FuzzReadings(f *testing.F) {
	f.Add("lat,lon,iri\n" + latLon(5, 5) + ",3\n")
	f.Add("title\nRoad;Name;\"RI\"\n507,1;x;2,5\n")
	f.Add("start_lat,start_lon,end_lat,end_lon,iri\n" + latLon(5, 5) + "," + latLon(99, 5) + ",3")
	path := write(f, "r.csv", "")
	f.Fuzz(func(t *testing.T, content string) {
		check(t, os.WriteFile(path, []byte(content), 0o600))
		r, err := worklist.ReadReadings(path, worklist.ReadingOptions{})
		if err != nil {
			wantFault(t, err, fault.CodeOf(err), "r.csv")
			return
		}
		m := worklist.MatchReadings(sample(), r)
		equal(t, "rows accounted for", m.Matched+len(m.Unmatched), len(r.Items)+len(r.Skipped))
	})
}

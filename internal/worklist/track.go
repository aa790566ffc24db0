package worklist

import (
	"cmp"
	"maps"
	"math"
	"path/filepath"
	"slices"
	"time"

	"github.com/graderoute/graderoute/geo/roads"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/ground"
	"github.com/graderoute/graderoute/internal/table"
)

const (
	// DefaultGradingKmh lies between the default speeds of grading, 6 km/h, and of travel, 20.
	DefaultGradingKmh = 11
	// MaxFixes bounds a recording once it is thinned: about 10,000 km.
	MaxFixes = 500_000

	fixSpacingM = 20
	endSlackM   = 30 // a stretch that stops this near the end of its segment is taken to reach it
	leastRunM   = 60 // a shorter part of a segment is noise at a junction or at a halt
)

// recorded is the accuracy of a GPS under trees, against roads that were digitised from a map.
var recorded = accuracy{typicalM: 10, worstM: 50}

// TrackOptions tune MatchTrack.
type TrackOptions struct {
	GradingKmh float64 `json:"grading_kmh,omitempty"` // slower is grading; 0 for DefaultGradingKmh
}

// Track is what a recording shows, for the user to confirm.
type Track struct {
	Driven   []Driven `json:"driven"`         // in order of segment; no two overlap
	Date     string   `json:"date,omitempty"` // its last day, where it has times
	GradedM  float64  `json:"graded_m"`
	TravelM  float64  `json:"travel_m"`   // driven and never graded, each road once
	OffRoadM float64  `json:"off_road_m"` // of the recording, away from every road
	Notes    []string `json:"notes,omitempty"`
}

// Driven is a stretch that the recording ran along.
type Driven struct {
	Stretch
	// Grading says that it was driven at a grading speed at least once, and is not paved unless it
	// is selected. Where the recording has no times it says that the segment is selected.
	Grading  bool    `json:"grading"`
	SpeedKmh float64 `json:"speed_kmh,omitempty"`
}

// Graded returns the stretches that look graded, for MarkGraded.
func (t *Track) Graded() (stretches []Stretch) {
	for _, d := range t.Driven {
		if d.Grading {
			stretches = append(stretches, d.Stretch)
		}
	}
	return stretches
}

// MatchTrack finds the roads that a recorded GPX or KML track drove along.
func MatchTrack(f *forest.Forest, list List, path string, o TrackOptions) (*Track, error) {
	layer, err := roads.Read(path, roads.Options{KeepPoints: true}) // so that waypoints pass without a warning
	if err != nil {
		return nil, err
	}
	runs, err := runsOf(layer)
	if err != nil {
		return nil, table.InFile(path, err)
	}
	t := &Track{Notes: layer.Warnings}
	w := newFollower(f)
	visits, untimed := map[int][]visit{}, false
	for _, fixes := range runs {
		steps := w.follow(fixes, recorded)
		t.OffRoadM += offRoadM(fixes, steps)
		for i, kmh := range speeds(steps) {
			untimed = untimed || kmh == 0
			for _, s := range steps[i].stretches {
				v := visit{s.Span, kmh, localDate(steps[i].to), list[s.Segment].Selected}
				if kmh > 0 {
					v.grading = kmh < cmp.Or(o.GradingKmh, DefaultGradingKmh) && (v.grading || !f.Segments[s.Segment].Paved)
				}
				visits[s.Segment] = append(visits[s.Segment], v)
			}
		}
	}
	for _, id := range slices.Sorted(maps.Keys(visits)) {
		t.add(id, f.Segments[id].LengthM, visits[id])
	}
	if len(t.Driven) == 0 {
		return nil, table.InFile(path, fault.New(fault.Invalid, "the track follows none of the roads; it starts %.1f km "+
			"from the nearest. Check that it is a recording from this forest.", w.edges.Nearest(runs[0][0].at).DistanceM/1000))
	}
	t.explain(filepath.Base(path), untimed)
	return t, nil
}

func (t *Track) explain(file string, untimed bool) {
	const worthNotingM = 200
	t.OffRoadM = math.Round(t.OffRoadM)
	switch {
	case untimed:
		t.Notes = append(t.Notes, file+" has no times to tell grading from travel by, "+
			"so the selected roads that it ran along are taken as graded.")
	case t.GradedM == 0:
		t.Notes = append(t.Notes, file+" never moves slowly enough to have been grading.")
	}
	if t.OffRoadM > worthNotingM {
		t.Notes = append(t.Notes, "Part of "+file+" runs where there is no road on the map, and was left out.")
	}
}

// visit is one step's pass over part of a segment.
type visit struct {
	Span
	kmh     float64
	date    string
	grading bool
}

// add sums up the visits to a segment.
func (t *Track) add(segment int, lengthM float64, visits []visit) {
	var all, slow []Span
	for _, v := range visits {
		if all = append(all, v.Span); v.grading {
			slow = append(slow, v.Span)
		}
	}
	tidy := func(spans []Span) []Span {
		if totalM(merge(spans, lengthM, 0)) < min(leastRunM, lengthM*0.7) {
			return nil
		}
		return slices.DeleteFunc(merge(spans, lengthM, endSlackM), shorterThan(min(leastRunM, lengthM)))
	}
	graded := tidy(slow)
	if !covers(graded, lengthM) && len(slow)-count(slow, shorterThan(fixSpacingM/2)) < 2 {
		graded = nil // a single step, in which the pace changed
	}
	travelled := subtract(tidy(all), graded)
	first := len(t.Driven)
	for i, span := range slices.Concat(graded, travelled) {
		d := Driven{Stretch: Stretch{Segment: segment, Span: span}, Grading: i < len(graded)}
		var kmh []float64
		for _, v := range visits {
			if v.FromM <= span.ToM && v.ToM >= span.FromM && (v.grading || !d.Grading) {
				kmh, d.Date = append(kmh, v.kmh), max(d.Date, v.date)
			}
		}
		d.SpeedKmh = math.Round(median(kmh)*10) / 10
		t.Driven, t.Date = append(t.Driven, d), max(t.Date, d.Date)
	}
	slices.SortFunc(t.Driven[first:], func(a, b Driven) int { return cmp.Compare(a.FromM, b.FromM) })
	t.GradedM, t.TravelM = t.GradedM+totalM(graded), t.TravelM+totalM(travelled)
}

// localDate goes by the sun, because a GPX file gives UTC and the server may be elsewhere.
func localDate(f fix) string {
	if f.time.IsZero() {
		return ""
	}
	return f.time.UTC().Add(time.Duration(f.at[0] / 15 * float64(time.Hour))).Format(time.DateOnly)
}

func offRoadM(fixes []fix, steps []step) (metres float64) {
	for i := 1; i < len(fixes); i++ {
		metres += ground.Distance(fixes[i-1].at, fixes[i].at)
	}
	for _, s := range steps {
		metres -= ground.Distance(s.from.at, s.to.at)
	}
	return max(metres, 0)
}

package worklist_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/ground"
	"github.com/graderoute/graderoute/internal/worklist"
)

// recorder writes a GPX track whose error drifts, as a receiver's does, and scatters.
type recorder struct {
	every  time.Duration
	noiseM float64
	random *rand.Rand

	now    time.Time
	drift  [2]float64
	points strings.Builder
}

func newRecorder(seed uint64, every time.Duration, noiseM float64) *recorder {
	// An afternoon in Colorado, so the work runs into 2 May by UTC.
	return &recorder{every: every, noiseM: noiseM, random: rand.New(rand.NewPCG(seed, 0)), now: time.Date(2025, 5, 1, 23, 30, 0, 0, time.UTC)}
}

func (r *recorder) record(p orb.Point) {
	kept := math.Exp(-r.every.Seconds() / 60)
	var off [2]float64
	for i := range off {
		r.drift[i] = kept*r.drift[i] + math.Sqrt(1-kept*kept)*r.noiseM*r.random.NormFloat64()
		off[i] = r.drift[i] + r.noiseM/2*r.random.NormFloat64()
	}
	p, r.now = ground.ScaleAt(p[1]).Move(p, off[0], off[1]), r.now.Add(r.every)
	fmt.Fprintf(&r.points, `<trkpt lat="%.7f" lon="%.7f"><time>%s</time></trkpt>`, p[1], p[0], r.now.Format(time.RFC3339))
}

func (r *recorder) drive(way orb.LineString, kmh float64) {
	for m, lengthM := 0.0, ground.Length(way); m < lengthM; m += kmh / 3.6 * r.every.Seconds() {
		r.record(ground.Along(way, m))
	}
}

func (r *recorder) halt(p orb.Point, pause time.Duration) {
	for range pause / r.every {
		r.record(p)
	}
}

func (r *recorder) gpx() string {
	return "<gpx><trk><trkseg>" + r.points.String() + "</trkseg></trk></gpx>"
}

// aDay travels along 0 with a long halt, grades 2 and 600 m of 4, and travels back and along 1.
func aDay(r *recorder) string {
	r.drive(line(0, 0, 500, 0), 20)
	r.halt(at(500, 0), 20*time.Minute)
	r.drive(line(500, 0, 1000, 0), 20)
	r.drive(line(1000, 0, 1000, 1000, 400, 1000), 5)
	r.halt(at(400, 1000), 2*time.Minute)
	r.drive(line(400, 1000, 1000, 1000, 1000, 0, 2000, 0), 20)
	r.halt(at(2000, 0), 10*time.Minute)
	return r.gpx()
}

func TestMatchTrackTellsGradingFromTravel(t *testing.T) {
	for seed := range uint64(8) {
		for _, every := range []time.Duration{time.Second, 5 * time.Second, 20 * time.Second} {
			t.Run(fmt.Sprint(seed, "/", every), func(t *testing.T) {
				path := write(t, "day.gpx", aDay(newRecorder(seed, every, 6)))
				track, err := worklist.MatchTrack(sample(), nil, path, worklist.TrackOptions{})
				check(t, err)
				wantStretches(t, track.Graded(), 30, stretch(2, 0, 1000), stretch(4, 400, 1000))
				equal(t, "date, stretches and metres of travel", []any{track.Date, len(track.Driven), track.TravelM}, []any{"2025-05-01", 4, 2000.0})
				list, err := worklist.List{2: {Selected: true}}.MarkGraded(sample(), track.Graded(), "")
				check(t, err)
				equal(t, "list", list, worklist.List{2: {LastGraded: "2025-05-01"}})
			})
		}
	}
}

func TestATrackWithoutTimesGradesWhatIsSelected(t *testing.T) {
	text := regexp.MustCompile(`<time>.*?</time>`).ReplaceAllString(aDay(newRecorder(1, 5*time.Second, 5)), "")
	list := worklist.List{1: {Selected: true}, 3: {Selected: true}}
	track, err := worklist.MatchTrack(sample(), list, write(t, "day.gpx", text), worklist.TrackOptions{})
	check(t, err)
	wantStretches(t, track.Graded(), 0, stretch(1, 0, 1000))
	wantNote(t, track.Notes, "no times")
}

func TestATrackStaysOnItsOwnRoad(t *testing.T) {
	hairpins := line(0, 0, 400, 0, 400, 25, 0, 25, 0, 50, 400, 50)
	f := forestOf(road{line: hairpins}, road{line: line(0, 0, 0, -20, 400, -20)})
	r := newRecorder(1, 2*time.Second, 5)
	r.drive(ground.Cut(hairpins, 0, 700), 5)
	track, err := worklist.MatchTrack(f, nil, write(t, "day.gpx", r.gpx()), worklist.TrackOptions{})
	check(t, err)
	wantStretches(t, track.Graded(), 30, stretch(0, 0, 700))
}

func TestATrackOffTheRoads(t *testing.T) {
	r := newRecorder(1, 10*time.Second, 2)
	r.drive(line(0, -5000, 1000, -5000), 20)
	_, err := worklist.MatchTrack(sample(), nil, write(t, "day.gpx", r.gpx()), worklist.TrackOptions{})
	wantFault(t, err, fault.Invalid, "day.gpx: the track follows none of the roads; it starts 5.0 km")

	r.drive(line(1000, -5000, 1000, 0), 20)
	r.drive(line(1000, 0, 1000, 1000), 5)
	track, err := worklist.MatchTrack(sample(), nil, write(t, "day.gpx", r.gpx()), worklist.TrackOptions{})
	check(t, err)
	wantStretches(t, track.Graded(), 0, stretch(2, 0, 1000))
	if math.Abs(track.OffRoadM-6000) > 200 {
		t.Errorf("%.0f m off the roads, want 6000", track.OffRoadM)
	}
}

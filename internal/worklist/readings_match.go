package worklist

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/ground"
)

const (
	// pointWeightM is the length of road that a reading at one place counts for in a mean.
	pointWeightM = 100
	// overrunM is the most that a line is taken to run into the next segment by mistake.
	overrunM = 20
	// maxSamples bounds the work on one file's lines; beyond it they are sampled further apart.
	maxSamples = 2_000_000
)

// MatchedReadings is the roughness that a file of readings gives to the segments.
type MatchedReadings struct {
	Roughness map[int]float64 `json:"roughness"` // by segment: the mean of its readings, weighted by length
	Matched   int             `json:"matched"`   // readings that were used
	Unmatched []Unmatched     `json:"unmatched"` // the others, in order of row
	Column    string          `json:"column"`
	Columns   []string        `json:"columns"`
	Notes     []string        `json:"notes,omitempty"`
}

// MatchReadings lays readings on the segments.
func MatchReadings(f *forest.Forest, r *Readings) MatchedReadings {
	m := MatchedReadings{Roughness: map[int]float64{}, Unmatched: append([]Unmatched{}, r.Skipped...),
		Column: r.Column, Columns: r.Columns, Notes: slices.Clone(r.Notes)}
	w, d := newFollower(f), newDirectory(f)
	sampleM := max(fixSpacingM, r.lengthM()/maxSamples)
	sums, weights := map[int]float64{}, map[int]float64{}
	for _, reading := range r.Items {
		shares := reading.shares(w, d, sampleM)
		if len(shares) == 0 {
			m.Unmatched = append(m.Unmatched, reading.explain(w))
			continue
		}
		m.Matched++
		for id, metres := range shares {
			sums[id], weights[id] = sums[id]+reading.Value*metres, weights[id]+metres
		}
	}
	for id, sum := range sums {
		m.Roughness[id] = math.Round(sum/weights[id]*1000) / 1000
	}
	slices.SortStableFunc(m.Unmatched, func(a, b Unmatched) int { return cmp.Compare(a.Row, b.Row) })
	if n := len(m.Unmatched); n > 0 {
		m.Notes = append(m.Notes, fmt.Sprintf("Not used from %s: %s of %d. In row %d, %s.",
			r.File, plural(n, "reading"), n+m.Matched, m.Unmatched[0].Row, m.Unmatched[0].Reason))
	}
	return m
}

// WithRoughness returns a copy of l with new roughness for the given segments.
func (l List) WithRoughness(roughness map[int]float64) List {
	next := l.clone()
	for id, value := range roughness {
		m := next[id]
		m.Roughness, m.Smoothed = &value, false
		next[id] = m
	}
	return next
}

func (r *Readings) lengthM() (total float64) {
	for _, reading := range r.Items {
		for _, line := range reading.Lines {
			total += ground.Length(line)
		}
	}
	return total
}

// shares returns the metres of each segment that a reading stands for.
func (r Reading) shares(w *follower, d *directory, sampleM float64) map[int]float64 {
	shares := map[int]float64{}
	for _, road := range r.Roads {
		for _, id := range d.find(road) {
			shares[id] = pointWeightM
		}
		if len(shares) > 0 {
			return shares
		}
	}
	for _, line := range r.Lines {
		fixes := []fix{{at: line[0]}, {at: line[len(line)-1]}}
		if !r.Ends {
			fixes = thinned(along(line, sampleM))
		}
		for _, step := range w.follow(fixes, recorded) {
			for _, s := range step.stretches {
				shares[s.Segment] += s.LengthM()
			}
		}
	}
	for id, metres := range shares {
		if metres <= min(overrunM, w.segments[id].LengthM/2) {
			delete(shares, id)
		}
	}
	if len(shares) == 0 && len(r.Lines) > 0 { // a place, or a line that is too short to follow
		line := r.Lines[0]
		metres := ground.Length(line)
		middle := ground.Between(line[(len(line)-1)/2], line[len(line)/2], 0.5)
		if hit := w.edges.Nearest(middle); hit.DistanceM <= recorded.worstM && metres <= 2*recorded.worstM {
			shares[hit.Line] = cmp.Or(metres, pointWeightM)
		}
	}
	return shares
}

func (r Reading) explain(w *follower) Unmatched {
	if len(r.Lines) == 0 {
		return r.unmatched("no road has the number or name %.60q", r.Roads[0])
	}
	p := r.Lines[0][0]
	swapped := orb.Point{p[1], p[0]}
	switch metres := w.edges.Nearest(p).DistanceM; {
	case metres <= recorded.worstM:
		return r.unmatched("the line does not run along a road")
	case inDegrees(swapped) && w.edges.Nearest(swapped).DistanceM <= recorded.worstM:
		return r.unmatched("latitude and longitude are swapped")
	case w.edges.Nearest(orb.Point{-p[0], p[1]}).DistanceM <= recorded.worstM:
		return r.unmatched("the longitude has the wrong sign; west is negative")
	case metres < 1000:
		return r.unmatched("the nearest road is %.0f m away", metres)
	default:
		return r.unmatched("the nearest road is %.1f km away", metres/1000)
	}
}

package worklist

import (
	"slices"
	"time"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/roads"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/ground"
)

// runsOf returns the fixes of each line of a recording, evened out and thinned. Lines are one run
// where the next starts as the last ends, as when a receiver loses its signal for a moment.
func runsOf(layer *roads.Layer) (runs [][]fix, err error) {
	const pause = 2 * time.Minute
	for _, road := range layer.Roads {
		for _, line := range road.Lines {
			fixes := averaged(line)
			if n := len(runs); n > 0 && !fixes[0].time.IsZero() &&
				fixes[0].time.Sub(runs[n-1][len(runs[n-1])-1].time).Abs() < pause {
				runs[n-1] = append(runs[n-1], fixes...)
			} else {
				runs = append(runs, fixes)
			}
		}
	}
	if len(runs) == 0 {
		return nil, fault.New(fault.Invalid, "it holds waypoints but no track. Save the recorded track from the GPS as GPX.")
	}
	total := 0
	for i := range runs {
		runs[i] = thinned(withoutHalts(runs[i]))
		if total += len(runs[i]); total > MaxFixes {
			return nil, fault.New(fault.TooLarge, "the recording is longer than the limit of %d points %d m apart. "+
				"Split it by week or month.", MaxFixes, fixSpacingM)
		}
	}
	return runs, nil
}

// averaged takes the mean of the points of every few seconds, which evens out their scatter.
func averaged(line roads.Line) (fixes []fix) {
	const window = 5 * time.Second
	if line.Times == nil || !line.Times[len(line.Times)-1].After(line.Times[0]) {
		for _, p := range line.Points {
			fixes = append(fixes, fix{at: p})
		}
		return fixes
	}
	for from, to := 0, 0; from < len(line.Points); from = to {
		var sum orb.Point
		var elapsed time.Duration
		for ; to < len(line.Points) && line.Times[to].Sub(line.Times[from]).Abs() < window &&
			ground.ScaleAt(line.Points[to][1]).Distance(line.Points[from], line.Points[to]) < recorded.worstM || to == from; to++ {
			sum = orb.Point{sum[0] + line.Points[to][0], sum[1] + line.Points[to][1]}
			elapsed += line.Times[to].Sub(line.Times[from])
		}
		n := to - from
		fixes = append(fixes, fix{at: orb.Point{sum[0] / float64(n), sum[1] / float64(n)},
			time: line.Times[from].Add(elapsed / time.Duration(n))})
	}
	return fixes
}

// withoutHalts puts one fix in place of each halt, whose wandering positions would pass for slow work.
func withoutHalts(fixes []fix) (kept []fix) {
	const (
		radiusM = 35
		least   = 3 * time.Minute // the slowest grader crosses the circle in under two
		most    = 1000            // fixes to look at before least has passed
	)
	for from := 0; from < len(fixes); from++ {
		centre, last := fixes[from].at, from
		for ; last+1 < len(fixes) && !fixes[from].time.IsZero(); last++ {
			next := fixes[last+1]
			if ground.ScaleAt(centre[1]).Distance(centre, next.at) > radiusM ||
				last-from > most && next.time.Sub(fixes[from].time) < least {
				break
			}
			centre = ground.Between(centre, next.at, 1/float64(last-from+2))
		}
		f := fixes[from]
		if stay := fixes[last].time.Sub(f.time); stay >= least {
			var lons, lats []float64
			for _, halted := range fixes[from : last+1] {
				lons, lats = append(lons, halted.at[0]), append(lats, halted.at[1])
			}
			f.at, f.stay, from = orb.Point{median(lons), median(lats)}, stay, last
		}
		kept = append(kept, f)
	}
	return kept
}

// thinned keeps the ends and the halts, and between them the fixes that are fixSpacingM from the last one kept.
func thinned(fixes []fix) (kept []fix) {
	for i, f := range fixes {
		if i == 0 || i == len(fixes)-1 || f.stay > 0 || ground.ScaleAt(f.at[1]).Distance(kept[len(kept)-1].at, f.at) >= fixSpacingM {
			kept = append(kept, f)
		}
	}
	return kept
}

// speeds returns each step's km/h as the median of the steps around it, which keeps a change of
// pace sharp and ignores a short stop. It is 0 where there are no times.
func speeds(steps []step) (kmh []float64) {
	from := 0
	for i, s := range steps {
		if s.to.stay > 0 || i == len(steps)-1 { // the pace may change at a halt
			kmh, from = append(kmh, speedsBetweenHalts(steps[from:i+1])...), i+1
		}
	}
	return kmh
}

func speedsBetweenHalts(steps []step) []float64 {
	const (
		reach  = 3 // steps on either side
		reachM = 150
	)
	own := make([]float64, len(steps))
	for i, s := range steps {
		if seconds := (s.to.time.Sub(s.from.time) - s.from.stay).Seconds(); !s.from.time.IsZero() {
			own[i] = max(3.6*s.metres/max(seconds, 1), 0.1)
		}
	}
	if last := len(steps) - 1; last > 1 { // a halt's stay takes in some of the time of the steps beside it
		if steps[0].from.stay > 0 {
			own[0] = own[1]
		}
		if steps[last].to.stay > 0 {
			own[last] = own[last-1]
		}
	}
	smoothed := make([]float64, len(steps))
	for i := range steps {
		n := min(reach, max(1, int(reachM/max(steps[i].metres, 1))))
		smoothed[i] = median(own[max(0, i-n):min(len(own), i+n+1)])
	}
	return smoothed
}

func median(values []float64) float64 {
	if len(values) == 0 {
		return 0
	}
	return slices.Sorted(slices.Values(values))[len(values)/2]
}

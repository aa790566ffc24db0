package forest

import (
	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/ground"
)

// commonShift returns the degrees that bring most new vertices onto old ones, as after a change
// of datum. It is zero where they do not agree.
func commonShift(old, next *Forest) orb.Point {
	const (
		mostM      = 250.0 // about the most that an old datum differs from WGS84
		agreeM     = 2.0
		samples    = 500
		leastVotes = 8 // fewer vertices may agree by chance, or be another road altogether
	)
	points := make([]orb.LineString, len(old.Vertices))
	for i, v := range old.Vertices {
		points[i] = orb.LineString{v, v}
	}
	index := ground.NewIndex(points)
	var shifts []orb.Point
	asked := 0
	for i := 0; i < len(next.Vertices); i += len(next.Vertices)/samples + 1 {
		asked++
		v := next.Vertices[i]
		for _, h := range index.Around(v, mostM, nil) {
			if len(shifts) < 8*asked {
				shifts = append(shifts, orb.Point{h.At[0] - v[0], h.At[1] - v[1]})
			}
		}
	}
	var best orb.Point
	bestVotes := max(asked/2, leastVotes-1)
	if len(shifts) == 0 {
		return best
	}
	scale := ground.ScaleAt(next.Vertices[0][1])
	votes := func(shift orb.Point) (n int) {
		for _, other := range shifts {
			if scale.Distance(shift, other) <= agreeM {
				n++
			}
		}
		return n
	}
	if votes(best) > bestVotes {
		return best
	}
	for _, shift := range shifts {
		if n := votes(shift); n > bestVotes {
			best, bestVotes = shift, n
		}
	}
	return best
}

package mapview

import (
	"math"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/plan"
)

// perDegree is the unit of Network.Points: about 11 cm.
const perDegree = 1e6

// Network holds every segment in columns, which parse and compress far better than objects.
// It is stored beside each forest, so a change to it needs a migration that empties forests.drawing.
type Network struct {
	Version     int   `json:"version"`
	PointCounts []int `json:"point_counts"`
	// Points are longitude and latitude in turn, each as the difference from the point before.
	Points       []int32    `json:"points"`
	From         []int      `json:"from"`
	To           []int      `json:"to"`
	LengthM      []float64  `json:"length_m"`
	Name         []string   `json:"name"`
	Number       []string   `json:"number"`
	Class        []string   `json:"class"`
	Paved        []int      `json:"paved"`
	OneWay       []int      `json:"one_way"`
	Passes       []int      `json:"passes"`
	SlopePercent []float64  `json:"slope_percent"`
	Roughness    []*float64 `json:"roughness"`
}

// NewNetwork returns the columns of a forest.
func NewNetwork(f *forest.Forest, version int) *Network {
	signs := map[forest.Direction]int{forest.Forward: 1, forest.Backward: -1}
	bits := map[bool]int{true: 1}
	n := &Network{Version: version}
	var last [2]int32
	for i := range f.Segments {
		s := &f.Segments[i]
		for _, p := range s.Line {
			at := [2]int32{int32(math.Round(p[0] * perDegree)), int32(math.Round(p[1] * perDegree))}
			n.Points = append(n.Points, at[0]-last[0], at[1]-last[1])
			last = at
		}
		n.PointCounts = append(n.PointCounts, len(s.Line))
		n.From, n.To = append(n.From, s.From), append(n.To, s.To)
		n.LengthM = append(n.LengthM, tenths(s.LengthM))
		n.Name, n.Number, n.Class = append(n.Name, s.Name), append(n.Number, s.Number), append(n.Class, s.Class)
		n.Paved, n.OneWay = append(n.Paved, bits[s.Paved]), append(n.OneWay, signs[s.OneWay])
		n.Passes = append(n.Passes, s.Passes)
		n.SlopePercent = append(n.SlopePercent, tenths(s.Profile.Steepest(s.LengthM)))
		n.Roughness = append(n.Roughness, s.Roughness)
	}
	return n
}

// Times holds the seconds for one pass of every segment.
type Times struct {
	NetworkVersion int       `json:"network_version"`
	ForwardS       []float64 `json:"forward_s"`
	BackwardS      []float64 `json:"backward_s"`
}

// NewTimes returns a grader's times on a forest.
func NewTimes(f *forest.Forest, version int, g plan.Grader) *Times {
	t := &Times{NetworkVersion: version}
	for i := range f.Segments {
		seconds := plan.PassTimes(&f.Segments[i], g)
		t.ForwardS, t.BackwardS = append(t.ForwardS, tenths(seconds[0])), append(t.BackwardS, tenths(seconds[1]))
	}
	return t
}

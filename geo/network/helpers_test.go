package network_test

import (
	"math"
	"slices"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/network"
	"github.com/graderoute/graderoute/internal/ground"
)

var origin = orb.Point{-103.75, 44.43}

// at returns the point x metres east and y metres north of the origin.
func at(x, y float64) orb.Point { return ground.ScaleAt(origin[1]).Move(origin, x, y) }

// points reads pairs of metres east and north.
func points(xy ...float64) (line orb.LineString) {
	for pair := range slices.Chunk(xy, 2) {
		line = append(line, at(pair[0], pair[1]))
	}
	return line
}

func road(xy ...float64) network.Line { return network.Line{Points: points(xy...)} }

func oneWay(xy ...float64) network.Line {
	return network.Line{Points: points(xy...), Direction: network.Forward}
}

func bridge(xy ...float64) network.Line { return network.Line{Points: points(xy...), Bridge: true} }

func county(xy ...float64) network.Line { return network.Line{Points: points(xy...), Source: 1} }

func lines(list ...network.Line) []network.Line { return list }

// failer is what testing.T and rapid.T share.
type failer interface {
	Helper()
	Fatalf(string, ...any)
}

// build builds a network and checks what must hold of every one.
func build(t *testing.T, in []network.Line, o network.Options) *network.Network {
	t.Helper()
	n, err := network.Build(t.Context(), in, o)
	if err != nil {
		t.Fatal(err)
	}
	checkSound(t, n)
	return n
}

func checkSound(t failer, n *network.Network) {
	t.Helper()
	used := make([]bool, len(n.Vertices))
	for i, s := range n.Segments {
		if len(s.Points) < 2 || s.Points[0] != n.Vertices[s.From] || s.Points[len(s.Points)-1] != n.Vertices[s.To] {
			t.Fatalf("segment %d does not run from its From to its To: %+v", i, s)
		}
		if !(s.LengthM > 0) || math.Abs(s.LengthM-ground.Length(s.Points)) > 1e-6 || len(s.Lines) == 0 {
			t.Fatalf("segment %d has a wrong length or no line: %+v", i, s)
		}
		used[s.From], used[s.To] = true, true
	}
	if slices.Contains(used, false) {
		t.Fatalf("a vertex has no segment")
	}
	for _, f := range n.Findings {
		if slices.ContainsFunc(f.Segments, func(id int) bool { return id < 0 || id >= len(n.Segments) }) || math.IsNaN(f.LengthM) {
			t.Fatalf("bad finding %+v", f)
		}
	}
}

func lengthM(n *network.Network) (total float64) {
	for _, s := range n.Segments {
		total += s.LengthM
	}
	return total
}

func found(n *network.Network, kind network.Kind) []network.Finding {
	return slices.DeleteFunc(slices.Clone(n.Findings), func(f network.Finding) bool { return f.Kind != kind })
}

// kinds counts findings.
type kinds map[network.Kind]int

// scene is some lines and the network that they should make, worked out by hand.
type scene struct {
	name                 string
	lines                []network.Line
	options              network.Options // SnapM is 5 unless set
	segments, components int
	lengthM              float64 // within a metre
	findings             kinds   // the kinds that are named
}

func run(t *testing.T, scenes []scene) {
	for _, s := range scenes {
		t.Run(s.name, func(t *testing.T) {
			if s.options.SnapM == 0 {
				s.options.SnapM = 5
			}
			n := build(t, s.lines, s.options)
			if len(n.Segments) != s.segments || n.Components != s.components || math.Abs(lengthM(n)-s.lengthM) > 1 {
				t.Errorf("%d segments, %d components, %.1f m; want %d, %d, %.1f",
					len(n.Segments), n.Components, lengthM(n), s.segments, s.components, s.lengthM)
			}
			for kind, want := range s.findings {
				if got := found(n, kind); len(got) != want {
					t.Errorf("%s findings: %+v, want %d", kind, got, want)
				}
			}
		})
	}
}

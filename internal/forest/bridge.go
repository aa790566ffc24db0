package forest

import (
	"maps"
	"slices"

	"github.com/graderoute/graderoute/geo/dem"
)

// straightenBridges makes bridges and tunnels run evenly between the places where they meet the ground.
func (f *Forest) straightenBridges() {
	spans := map[int]map[int]float64{} // between vertices: one over the length, summed
	degrees := map[int]int{}
	for i := range f.Segments {
		if s := &f.Segments[i]; s.Bridge {
			degrees[s.From]++
			degrees[s.To]++
			span(spans, s.From, s.To, 1/s.LengthM)
		}
	}
	// The height at an end is that of the road that meets it or, at a dead end, of the ground there.
	heightsM := map[int]float64{}
	for _, bridges := range []bool{true, false} {
		for i := range f.Segments {
			s := &f.Segments[i]
			if h := s.Profile.HeightsM; s.Bridge == bridges && len(h) > 0 {
				for v, heightM := range map[int]float32{s.From: h[0], s.To: h[len(h)-1]} {
					if degrees[v] == 1 || (degrees[v] > 1 && !bridges) {
						heightsM[v] = float64(heightM)
					}
				}
			}
		}
	}
	interpolate(spans, heightsM)
	for i := range f.Segments {
		s := &f.Segments[i]
		if !s.Bridge {
			continue
		}
		fromM, known := heightsM[s.From]
		if !known {
			s.Profile.HeightsM = nil
			continue
		}
		s.Profile = dem.Straight(fromM, heightsM[s.To])
	}
}

func span(spans map[int]map[int]float64, a, b int, weight float64) {
	for _, v := range []int{a, b} {
		if spans[v] == nil {
			spans[v] = map[int]float64{}
		}
	}
	if a != b {
		spans[a][b] += weight
		spans[b][a] += weight
	}
}

// interpolate gives each vertex with no height the weighted mean of its neighbours', which along
// a chain is a straight line. It eliminates them one by one (the star-mesh transform), then fills them in.
func interpolate(spans map[int]map[int]float64, heightsM map[int]float64) {
	const mostWays = 16 // beyond any real tunnel; it keeps a whole town marked as bridges from taking for ever
	neighbours := func(v int) []int { return slices.Sorted(maps.Keys(spans[v])) }
	var eliminated []int
	for _, v := range slices.Sorted(maps.Keys(spans)) {
		if _, known := heightsM[v]; known {
			continue
		}
		around, total := neighbours(v), 0.0
		for _, a := range around {
			total += spans[v][a]
			delete(spans[a], v)
		}
		for i, a := range around {
			for _, b := range around[max(i-mostWays, 0):i] {
				if len(around) <= mostWays || b == around[i-1] {
					span(spans, a, b, spans[v][a]*spans[v][b]/total)
				}
			}
		}
		eliminated = append(eliminated, v)
	}
	for _, v := range slices.Backward(eliminated) {
		sum, total := 0.0, 0.0
		for _, a := range neighbours(v) {
			if heightM, known := heightsM[a]; known {
				sum, total = sum+spans[v][a]*heightM, total+spans[v][a]
			}
		}
		if total > 0 {
			heightsM[v] = sum / total
		}
	}
}

package forest

import (
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/dem"
	"github.com/graderoute/graderoute/internal/ground"
)

// leastWindowM is the shortest run over which any heights give a believable slope.
const leastWindowM = 60

// steadyShortSegments gives each segment that is shorter than its profile's window the slope of the
// road through it. Its own two ends are too close together to be believed.
func (f *Forest) steadyShortSegments() {
	ways, steadied := f.ways(), map[int]dem.Profile{}
	for i := range f.Segments {
		s := &f.Segments[i]
		windowM := float64(leastWindowM)
		for _, id := range slices.Concat(ways[s.From], ways[s.To]) {
			windowM = max(windowM, f.Segments[id].Profile.WindowM)
		}
		if len(s.Profile.HeightsM) == 0 || s.LengthM >= windowM || s.From == s.To {
			continue
		}
		beforeM, startM := f.lookOut(ways, i, s.From, (windowM-s.LengthM)/2)
		afterM, endM := f.lookOut(ways, i, s.To, windowM-s.LengthM-beforeM)
		if lackM := windowM - s.LengthM - beforeM - afterM; lackM > 1 {
			beforeM, startM = f.lookOut(ways, i, s.From, beforeM+lackM)
		}
		runM := beforeM + s.LengthM + afterM
		if runM < windowM-1 {
			continue
		}
		riseM, middleM := (endM-startM)*s.LengthM/runM, s.Profile.At(0.5)
		p := dem.Straight(middleM-riseM/2, middleM+riseM/2)
		p.WindowM, p.Coverage = s.LengthM, s.Profile.Coverage // this rise can be believed as it stands
		steadied[i] = p
	}
	for i, p := range steadied {
		f.Segments[i].Profile = p
	}
}

// lookOut goes up to wantM beyond one end of a segment, straight on at each vertex.
// It returns how far it got, and the height there.
func (f *Forest) lookOut(ways [][]int, id, vertex int, wantM float64) (goneM, heightM float64) {
	const mostSegments = 20
	heightAt := func(s *Segment, vertex int, awayM float64) float64 {
		if s.From != vertex {
			awayM = s.LengthM - awayM
		}
		return s.Profile.At(awayM / s.LengthM)
	}
	beside := func(s *Segment, vertex int) orb.Point {
		if s.From == vertex {
			return s.Line[1]
		}
		return s.Line[len(s.Line)-2]
	}
	heightM = heightAt(&f.Segments[id], vertex, 0)
	for range mostSegments {
		at, next, straightest := f.Vertices[vertex], -1, -0.5 // no sharper than 120°
		for _, other := range ways[vertex] {
			if s := &f.Segments[other]; other != id && len(s.Profile.HeightsM) > 0 {
				if c := ground.ScaleAt(at[1]).Cosine(beside(&f.Segments[id], vertex), at, at, beside(s, vertex)); c > straightest {
					next, straightest = other, c
				}
			}
		}
		if next < 0 || goneM >= wantM {
			break
		}
		s := &f.Segments[next]
		stepM := min(s.LengthM, wantM-goneM)
		goneM, heightM = goneM+stepM, heightAt(s, vertex, stepM)
		id, vertex = next, s.From+s.To-vertex
	}
	return goneM, heightM
}

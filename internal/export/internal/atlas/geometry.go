package atlas

import (
	"math"
	"sort"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
	"github.com/paulmach/orb/simplify"
)

func box(x, y, width, height float64) orb.Bound {
	return orb.Bound{Min: orb.Point{x, y}, Max: orb.Point{x + width, y + height}}
}

func boxAround(centre orb.Point, width, height float64) orb.Bound {
	return box(centre.X()-width/2, centre.Y()-height/2, width, height)
}

func width(b orb.Bound) float64  { return b.Max.X() - b.Min.X() }
func height(b orb.Bound) float64 { return b.Max.Y() - b.Min.Y() }

func holds(outer, inner orb.Bound) bool {
	return outer.Contains(inner.Min) && outer.Contains(inner.Max)
}

// step moves from p on a heading, in radians clockwise from the right.
func step(p orb.Point, heading, distance float64) orb.Point {
	sin, cos := math.Sincos(heading)
	return orb.Point{p.X() + cos*distance, p.Y() + sin*distance}
}

func headingOf(from, to orb.Point) float64 { return math.Atan2(to.Y()-from.Y(), to.X()-from.X()) }

// bend returns the turn from one heading to another, between -π and π.
func bend(from, to float64) float64 { return math.Remainder(to-from, 2*math.Pi) }

// placed scales a figure drawn about the origin, turns it and moves it to a point.
func placed(figure orb.LineString, at orb.Point, heading, scale float64) orb.LineString {
	sin, cos := math.Sincos(heading)
	line := make(orb.LineString, len(figure))
	for i, p := range figure {
		line[i] = orb.Point{at.X() + scale*(p.X()*cos-p.Y()*sin), at.Y() + scale*(p.X()*sin+p.Y()*cos)}
	}
	return line
}

// thinned drops the points that the eye would not miss. It spoils its input,
// and returns a copy so that the longer line can be freed.
func thinned(line orb.LineString) orb.LineString {
	return simplify.DouglasPeucker(0.12).LineString(line).Clone()
}

// path is a line that can be walked by distance.
type path struct {
	line  orb.LineString
	along []float64
}

func newPath(line orb.LineString) path {
	along := make([]float64, len(line))
	for i := 1; i < len(line); i++ {
		along[i] = along[i-1] + planar.Distance(line[i-1], line[i])
	}
	return path{line, along}
}

func (p path) length() float64 { return p.along[len(p.along)-1] }

// at returns the point at a distance along the path, or the nearer end.
func (p path) at(distance float64) orb.Point {
	i := sort.SearchFloat64s(p.along, distance)
	if i == 0 || i == len(p.line) {
		return p.line[min(i, len(p.line)-1)]
	}
	share := (distance - p.along[i-1]) / (p.along[i] - p.along[i-1])
	a, b := p.line[i-1], p.line[i]
	return orb.Point{a.X() + share*(b.X()-a.X()), a.Y() + share*(b.Y()-a.Y())}
}

// heading returns the path's direction, taken over a reach on either side.
func (p path) heading(distance, reach float64) float64 {
	return headingOf(p.at(distance-reach), p.at(distance+reach))
}

// roundUp returns the least of steps, times a power of ten, that is at least value.
func roundUp(value float64, steps ...float64) float64 {
	power := math.Pow10(int(math.Floor(math.Log10(value))))
	for _, s := range steps {
		if s*power >= value {
			return s * power
		}
	}
	return steps[0] * power * 10
}

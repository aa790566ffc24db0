// Package ground measures and indexes WGS84 lines in metres on the ellipsoid.
// An edge, the piece of a line between two of its points, is straight in longitude and latitude.
package ground

import (
	"math"

	"github.com/paulmach/orb"
)

const (
	equatorM      = 6378137.0
	flattening    = 1 / 298.257223563
	eccentricity2 = flattening * (2 - flattening)
	radian        = math.Pi / 180

	// flatDegrees is the span within which a flat earth is right to a few parts in a million.
	flatDegrees = 0.5
)

// Scale is the size in metres of a degree east and of a degree north, at one latitude.
type Scale struct{ X, Y float64 }

// ScaleAt returns the Scale at a latitude.
func ScaleAt(lat float64) Scale {
	cos := max(math.Cos(lat*radian), 1e-9)
	w2 := 1 / (1 - eccentricity2*(1-cos*cos))
	normal := equatorM * radian * math.Sqrt(w2)
	return Scale{normal * cos, normal * w2 * (1 - eccentricity2)}
}

// Offset returns the metres east and north from a to b, which is nearby.
func (s Scale) Offset(a, b orb.Point) (x, y float64) {
	return (b[0] - a[0]) * s.X, (b[1] - a[1]) * s.Y
}

// Distance returns the metres from a to b, which is nearby.
func (s Scale) Distance(a, b orb.Point) float64 {
	x, y := s.Offset(a, b)
	return math.Sqrt(x*x + y*y)
}

// Move returns the point that is x metres east and y metres north of p.
func (s Scale) Move(p orb.Point, x, y float64) orb.Point {
	return orb.Point{p[0] + x/s.X, p[1] + y/s.Y}
}

// Project returns the share of the way from a to b at which that edge is nearest to p.
func (s Scale) Project(p, a, b orb.Point) float64 {
	ex, ey := s.Offset(a, b)
	px, py := s.Offset(a, p)
	length2 := ex*ex + ey*ey
	if length2 == 0 {
		return 0
	}
	return min(max((px*ex+py*ey)/length2, 0), 1)
}

// Cosine returns the cosine of the angle between the edges from a to b and from c to d.
func (s Scale) Cosine(a, b, c, d orb.Point) float64 {
	x1, y1 := s.Offset(a, b)
	x2, y2 := s.Offset(c, d)
	return (x1*x2 + y1*y2) / math.Sqrt((x1*x1+y1*y1)*(x2*x2+y2*y2))
}

// Distance returns the geodesic distance between two points anywhere, in metres.
func Distance(a, b orb.Point) float64 {
	if math.Abs(a[0]-b[0]) < flatDegrees && math.Abs(a[1]-b[1]) < flatDegrees {
		return ScaleAt((a[1]+b[1])/2).Distance(a, b)
	}
	return lambert(a, b)
}

// lambert is Lambert's formula for long lines, good to about ten metres over thousands of kilometres.
func lambert(a, b orb.Point) float64 {
	square := func(x float64) float64 { return x * x }
	reduced := func(lat float64) float64 { return math.Atan((1 - flattening) * math.Tan(lat*radian)) }
	latA, latB := reduced(a[1]), reduced(b[1])
	sinP2, sinQ2 := square(math.Sin((latA+latB)/2)), square(math.Sin((latB-latA)/2))
	haversine := min(sinQ2+math.Cos(latA)*math.Cos(latB)*square(math.Sin((b[0]-a[0])*radian/2)), 1)
	angle := 2 * math.Asin(math.Sqrt(haversine))
	if haversine == 0 || haversine > 1-1e-9 {
		return equatorM * (1 - flattening/2) * angle
	}
	x := (angle - math.Sin(angle)) * sinP2 * (1 - sinQ2) / (1 - haversine)
	y := (angle + math.Sin(angle)) * (1 - sinP2) * sinQ2 / haversine
	return equatorM * (angle - flattening/2*(x+y))
}

// Between returns the point at share t of the way from a to b: exactly a at 0 and b at 1.
func Between(a, b orb.Point, t float64) orb.Point {
	if t == 1 {
		return b
	}
	return orb.Point{a[0] + t*(b[0]-a[0]), a[1] + t*(b[1]-a[1])}
}

// Round rounds a position to seven decimals, about a centimetre.
func Round(p orb.Point) orb.Point {
	return orb.Point{math.Round(p[0]*1e7) / 1e7, math.Round(p[1]*1e7) / 1e7}
}

// Pad returns b grown by the given metres on every side.
func Pad(b orb.Bound, metres float64) orb.Bound {
	dy := metres / 110_000 // a degree of latitude is never shorter
	dx := metres / ScaleAt(min(max(-b.Min[1], b.Max[1])+dy, 90)).X
	return orb.Bound{Min: orb.Point{b.Min[0] - dx, b.Min[1] - dy}, Max: orb.Point{b.Max[0] + dx, b.Max[1] + dy}}
}

// ToBound returns the distance from p to the nearest point of b, in metres.
func ToBound(p orb.Point, b orb.Bound) float64 {
	nearest := p
	if p[0] < b.Min[0] || p[0] > b.Max[0] {
		apart := func(lon float64) float64 { d := math.Abs(lon - p[0]); return min(d, math.Abs(360-d)) }
		nearest[0] = b.Min[0]
		if apart(b.Max[0]) < apart(b.Min[0]) {
			nearest[0] = b.Max[0]
		}
		// A distant meridian is nearest on the poleward side of p.
		if d := apart(nearest[0]); d > flatDegrees {
			nearest[1] = math.Atan2(math.Tan(p[1]*radian), math.Cos(d*radian)) / radian
		}
	}
	nearest[1] = min(max(nearest[1], b.Min[1]), b.Max[1])
	return Distance(p, nearest)
}

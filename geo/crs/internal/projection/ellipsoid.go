package projection

import "math"

// Ellipsoid is a figure of the earth.
type Ellipsoid struct {
	RadiusM           float64 // at the equator
	InverseFlattening float64 // 0 for a sphere
}

// WGS84 is the ellipsoid of GPS.
var WGS84 = Ellipsoid{6378137, 298.257223563}

// FromAxes returns the ellipsoid that has the given semi-axes.
func FromAxes(majorM, minorM float64) Ellipsoid {
	if majorM == minorM {
		return Ellipsoid{RadiusM: majorM}
	}
	return Ellipsoid{majorM, majorM / (majorM - minorM)}
}

func (e Ellipsoid) flattening() float64 {
	if e.InverseFlattening == 0 {
		return 0
	}
	return 1 / e.InverseFlattening
}

// SquaredEccentricity is e² of the geodetic formulas.
func (e Ellipsoid) SquaredEccentricity() float64 { return e.flattening() * (2 - e.flattening()) }

// Near reports whether both semi-axes are within the given distance of the other's.
func (e Ellipsoid) Near(o Ellipsoid, withinM float64) bool {
	return math.Abs(e.RadiusM-o.RadiusM) <= withinM &&
		math.Abs(e.RadiusM*(1-e.flattening())-o.RadiusM*(1-o.flattening())) <= withinM
}

// spheroid holds the constants that the formulas share: semi-major axis, eccentricity and its square.
type spheroid struct{ a, e, e2 float64 }

func newSpheroid(e Ellipsoid) spheroid {
	e2 := e.SquaredEccentricity()
	return spheroid{e.RadiusM, math.Sqrt(e2), e2}
}

// normalRadius is the radius of curvature across the meridian, ν.
func (s spheroid) normalRadius(lat float64) float64 {
	sin := math.Sin(lat)
	return s.a / math.Sqrt(1-s.e2*sin*sin)
}

// meridianRadius is the radius of curvature along the meridian, ρ.
func (s spheroid) meridianRadius(lat float64) float64 {
	nu := s.normalRadius(lat)
	return nu * nu * nu * (1 - s.e2) / (s.a * s.a)
}

func (s spheroid) parallelRadius(lat float64) float64 { return s.normalRadius(lat) * math.Cos(lat) }

// isometric is the isometric latitude, on which every conformal method is built.
func (s spheroid) isometric(lat float64) float64 {
	return math.Asinh(math.Tan(lat)) - s.e*math.Atanh(s.e*math.Sin(lat))
}

func (s spheroid) fromIsometric(psi float64) float64 {
	q := psi
	for range 3 { // Newton's method; the first guess is within e² of the answer
		sin := math.Tanh(q)
		q -= (q - s.e*math.Atanh(s.e*sin) - psi) * (1 - s.e2*sin*sin) / (1 - s.e2)
	}
	return math.Atan(math.Sinh(q))
}

// zoneArea is q of the equal-area methods: the area from the equator to a latitude, over πa².
func (s spheroid) zoneArea(lat float64) float64 {
	sin := math.Sin(lat)
	if s.e == 0 {
		return 2 * sin
	}
	return (1 - s.e2) * (sin/(1-s.e2*sin*sin) + math.Atanh(s.e*sin)/s.e)
}

func (s spheroid) fromZoneArea(q float64) float64 {
	beta := math.Asin(q / s.zoneArea(math.Pi/2))
	e4, e6 := s.e2*s.e2, s.e2*s.e2*s.e2
	return beta + (s.e2/3+31*e4/180+517*e6/5040)*math.Sin(2*beta) +
		(23*e4/360+251*e6/3780)*math.Sin(4*beta) + 761*e6/45360*math.Sin(6*beta)
}

func (s spheroid) authalicRadius() float64 { return s.a * math.Sqrt(s.zoneArea(math.Pi/2)/2) }

// thirdFlattening is n, in which the series converge fastest.
func (s spheroid) thirdFlattening() float64 {
	ratio := math.Sqrt(1 - s.e2)
	return (1 - ratio) / (1 + ratio)
}

// meridianArc is the distance from the equator in metres.
func (s spheroid) meridianArc(lat float64) float64 {
	n := s.thirdFlattening()
	n2 := n * n
	return s.a / (1 + n) * ((1+n2/4+n2*n2/64)*lat - 1.5*n*(1-n2/8)*math.Sin(2*lat) +
		15./16*n2*(1-n2/4)*math.Sin(4*lat) - 35./48*n*n2*math.Sin(6*lat) + 315./512*n2*n2*math.Sin(8*lat))
}

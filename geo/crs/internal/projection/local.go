package projection

import "math"

// local is a projection of a small area given by its forward formula, and inverted by Newton's method.
type local struct {
	forward   func(lon, lat float64) (east, north float64)
	originLat float64
}

func (l local) Forward(lon, lat float64) (east, north float64) { return l.forward(lon, lat) }

func (l local) Inverse(east, north float64) (lon, lat float64) {
	const step, closeM = 1e-7, 1e-5
	lat = l.originLat
	for range 20 {
		x, y := l.forward(lon, lat)
		dx, dy := east-x, north-y
		if math.Hypot(dx, dy) < closeM {
			return lon, lat
		}
		x1, y1 := l.forward(lon+step, lat)
		x2, y2 := l.forward(lon, lat+step)
		k := step / ((x1-x)*(y2-y) - (x2-x)*(y1-y))
		lon += k * (dx*(y2-y) - dy*(x2-x))
		lat += k * (dy*(x1-x) - dx*(y1-y))
	}
	return math.NaN(), math.NaN()
}

func newCassini(s spheroid, originLat float64) local {
	originArc := s.meridianArc(originLat)
	return local{func(lon, lat float64) (east, north float64) {
		sin, cos := math.Sincos(lat)
		tan, nu := sin/cos, s.normalRadius(lat)
		a, t, c := lon*cos, tan*tan, s.e2*cos*cos/(1-s.e2)
		a2 := a * a
		return nu * a * (1 - t*a2/6 - (8-t+8*c)*t*a2*a2/120),
			s.meridianArc(lat) - originArc + nu*tan*a2*(0.5+(5-t+6*c)*a2/24)
	}, originLat}
}

func newPolyconic(s spheroid, originLat float64) local {
	originArc := s.meridianArc(originLat)
	return local{func(lon, lat float64) (east, north float64) {
		if lat == 0 {
			return s.a * lon, -originArc
		}
		radius, angle := s.normalRadius(lat)/math.Tan(lat), lon*math.Sin(lat)
		half := math.Sin(angle / 2)
		return radius * math.Sin(angle), s.meridianArc(lat) - originArc + 2*radius*half*half
	}, originLat}
}

func newColombiaUrban(s spheroid, originLat, heightM float64) local {
	rho, nu := s.meridianRadius(originLat), s.normalRadius(originLat)
	bend := math.Tan(originLat) / (2 * rho * nu)
	return local{func(lon, lat float64) (east, north float64) {
		along := s.parallelRadius(lat) * lon
		lift := 1 + heightM/s.meridianRadius((lat+originLat)/2)
		return (1 + heightM/nu) * along, lift * rho * (lat - originLat + bend*along*along)
	}, originLat}
}

// newZealand is the New Zealand Map Grid, a complex polynomial with constants from Land Information New Zealand.
func newZealand(s spheroid, originLat float64) local {
	toIsometric := []float64{-0.00034, 0.00067, -0.001333, 0.0026906, -0.0055161, 0.0117879, -0.02526853,
		0.063294409, -0.1358797613, 0.6399175073}
	toGrid := []complex128{-0.6870983 - 1.1651967i, -0.26623489 - 0.36249218i, -0.10162907 + 0.01727609i,
		-0.001541739 + 0.04105856i, 0.249204646 + 0.003371507i, 0.7557853228}
	return local{func(lon, lat float64) (east, north float64) {
		var psi float64
		for _, c := range toIsometric {
			psi = (psi + c) * (lat - originLat) / Degree * 3600e-5
		}
		var z complex128
		for _, c := range toGrid {
			z = (z + c) * complex(psi, lon)
		}
		return s.a * imag(z), s.a * real(z)
	}, originLat}
}

package projection

import (
	"math"
	"math/cmplx"
)

// transverse is transverse Mercator by Krüger's series, which holds far outside a zone.
type transverse struct {
	spheroid
	radius, originNorth float64
	to, from            [4]float64
}

func newTransverse(s spheroid, lat, scale float64) *transverse {
	n := s.thirdFlattening()
	n2, n3, n4 := n*n, n*n*n, n*n*n*n
	return &transverse{
		spheroid:    s,
		radius:      scale * s.a / (1 + n) * (1 + n2/4 + n4/64),
		originNorth: scale * s.meridianArc(lat),
		to: [4]float64{n/2 - 2*n2/3 + 5*n3/16 + 41*n4/180, 13*n2/48 - 3*n3/5 + 557*n4/1440,
			61*n3/240 - 103*n4/140, 49561 * n4 / 161280},
		from: [4]float64{n/2 - 2*n2/3 + 37*n3/96 - n4/360, n2/48 + n3/15 - 437*n4/1440,
			17*n3/480 - 37*n4/840, 4397 * n4 / 161280},
	}
}

// sineSeries sums c[k]·sin(2(k+1)z) by Clenshaw's recurrence.
func sineSeries(c *[4]float64, z complex128) complex128 {
	sin, cos := math.Sincos(2 * real(z))
	exp := math.Exp(2 * imag(z))
	sinh, cosh := (exp-1/exp)/2, (exp+1/exp)/2
	twiceCos := complex(2*cos*cosh, -2*sin*sinh)
	var b1, b2 complex128
	for k := len(c) - 1; k >= 0; k-- {
		b1, b2 = twiceCos*b1-b2+complex(c[k], 0), b1
	}
	return b1 * complex(sin*cosh, cos*sinh)
}

func (t *transverse) Forward(lon, lat float64) (east, north float64) {
	tan := math.Sinh(t.isometric(lat))
	sin, cos := math.Sincos(lon)
	z := complex(math.Atan2(tan, cos), math.Asinh(sin/math.Hypot(tan, cos)))
	z += sineSeries(&t.to, z)
	return t.radius * imag(z), t.radius*real(z) - t.originNorth
}

func (t *transverse) Inverse(east, north float64) (lon, lat float64) {
	z := complex((north+t.originNorth)/t.radius, east/t.radius)
	if cmplx.IsNaN(z) || math.Abs(imag(z)) > 2 || math.Abs(real(z)) > math.Pi {
		return math.NaN(), math.NaN() // the series diverges, or the point has gone round the earth
	}
	z -= sineSeries(&t.from, z)
	sin, cos := math.Sincos(real(z))
	sinh := math.Sinh(imag(z))
	return math.Atan2(sinh, cos), t.fromIsometric(math.Asinh(sin / math.Hypot(sinh, cos)))
}

type mercator struct {
	spheroid
	radius float64
}

func (m mercator) Forward(lon, lat float64) (east, north float64) {
	return m.radius * lon, m.radius * m.isometric(lat)
}

func (m mercator) Inverse(east, north float64) (lon, lat float64) {
	return east / m.radius, m.fromIsometric(north / m.radius)
}

// equidistant is the spherical form, which is what PROJ and GDAL write under this name.
type equidistant struct{ eastRadius, northRadius float64 }

func (c equidistant) Forward(lon, lat float64) (east, north float64) {
	return c.eastRadius * lon, c.northRadius * lat
}

func (c equidistant) Inverse(east, north float64) (lon, lat float64) {
	return east / c.eastRadius, north / c.northRadius
}

type cylindricalEqualArea struct {
	spheroid
	radius float64
}

func (c cylindricalEqualArea) Forward(lon, lat float64) (east, north float64) {
	return c.radius * lon, c.a * c.a * c.zoneArea(lat) / (2 * c.radius)
}

func (c cylindricalEqualArea) Inverse(east, north float64) (lon, lat float64) {
	return east / c.radius, c.fromZoneArea(2 * c.radius * north / (c.a * c.a))
}

package projection

import "math"

// cone unrolls to a plane. Radii carry the sign of n, which is negative for a southern cone.
type cone struct {
	n            float64 // angle on the map per angle of longitude
	originRadius float64
	turn         float64
}

func (c cone) place(lon, radius float64) (east, north float64) {
	sin, cos := math.Sincos(c.n*lon - c.turn)
	return radius * sin, c.originRadius - radius*cos
}

func (c cone) locate(east, north float64) (lon, radius float64) {
	sign := math.Copysign(1, c.n)
	south := c.originRadius - north
	return (math.Atan2(sign*east, sign*south) + c.turn) / c.n, sign * math.Hypot(east, south)
}

const sameParallel = 1e-10 // radians

type lambert struct {
	spheroid
	cone
	equatorRadius float64
}

func newLambert(s spheroid, lat, first, second, scale float64) *lambert {
	l := &lambert{spheroid: s, cone: cone{n: math.Sin(first)}}
	if math.Abs(first-second) > sameParallel {
		l.n = math.Log(s.parallelRadius(first)/s.parallelRadius(second)) / (s.isometric(second) - s.isometric(first))
	}
	l.equatorRadius = scale * s.parallelRadius(first) / l.n * math.Exp(l.n*s.isometric(first))
	if math.Pi/2-math.Abs(lat) > sameParallel {
		l.originRadius = l.radius(lat)
	}
	return l
}

func (l *lambert) radius(lat float64) float64 {
	return l.equatorRadius * math.Exp(-l.n*l.isometric(lat))
}

func (l *lambert) Forward(lon, lat float64) (east, north float64) {
	return l.place(lon, l.radius(lat))
}

func (l *lambert) Inverse(east, north float64) (lon, lat float64) {
	lon, radius := l.locate(east, north)
	return lon, l.fromIsometric(-math.Log(radius/l.equatorRadius) / l.n)
}

// newPolar returns polar stereographic, the Lambert cone that lies flat, true to scale at a latitude.
func newPolar(s spheroid, trueAt, scale float64) *lambert {
	l := &lambert{spheroid: s, cone: cone{n: math.Copysign(1, trueAt)}}
	if math.Pi/2-math.Abs(trueAt) > sameParallel {
		l.equatorRadius = l.n * scale * s.parallelRadius(trueAt) * math.Exp(l.n*s.isometric(trueAt))
	} else {
		l.equatorRadius = l.n * scale * 2 * s.a / math.Sqrt(math.Pow(1+s.e, 1+s.e)*math.Pow(1-s.e, 1-s.e))
	}
	return l
}

type albers struct {
	spheroid
	cone
	c float64
}

func newAlbers(s spheroid, lat, first, second float64) *albers {
	p := &albers{spheroid: s, cone: cone{n: math.Sin(first)}}
	m1, m2 := s.parallelRadius(first)/s.a, s.parallelRadius(second)/s.a
	if math.Abs(first-second) > sameParallel {
		p.n = (m1*m1 - m2*m2) / (s.zoneArea(second) - s.zoneArea(first))
	}
	p.c = m1*m1 + p.n*s.zoneArea(first)
	p.originRadius = p.radius(lat)
	return p
}

func (p *albers) radius(lat float64) float64 { return p.a * math.Sqrt(p.c-p.n*p.zoneArea(lat)) / p.n }

func (p *albers) Forward(lon, lat float64) (east, north float64) { return p.place(lon, p.radius(lat)) }

func (p *albers) Inverse(east, north float64) (lon, lat float64) {
	lon, radius := p.locate(east, north)
	r := radius * p.n / p.a
	return lon, p.fromZoneArea((p.c - r*r) / p.n)
}

package projection

import "math"

// view turns a unit sphere so that a point on the zero meridian faces the viewer.
type view struct{ sin, cos float64 } // of that point's latitude

func (v view) see(lon, sinLat, cosLat float64) (right, up, toward float64) {
	sin, cos := math.Sincos(lon)
	return cosLat * sin, sinLat*v.cos - cosLat*cos*v.sin, sinLat*v.sin + cosLat*cos*v.cos
}

func (v view) unsee(right, up, toward float64) (lon, sinLat, cosLat float64) {
	x := toward*v.cos - up*v.sin
	return math.Atan2(right, x), toward*v.sin + up*v.cos, math.Hypot(right, x)
}

// gaussSphere is the conformal sphere that fits the ellipsoid best at one latitude.
// The oblique conformal methods are their spherical forms drawn from it.
type gaussSphere struct {
	spheroid
	view
	n, offset, radius float64
}

func newGaussSphere(s spheroid, lat float64) gaussSphere {
	sin, cos := math.Sincos(lat)
	g := gaussSphere{spheroid: s, n: math.Sqrt(1 + s.e2*cos*cos*cos*cos/(1-s.e2))}
	g.sin = sin / g.n
	g.cos = math.Sqrt(1 - g.sin*g.sin)
	g.offset = math.Atanh(g.sin) - g.n*s.isometric(lat)
	g.radius = math.Sqrt(s.meridianRadius(lat) * s.normalRadius(lat))
	return g
}

func (g gaussSphere) toSphere(lon, lat float64) (right, up, toward float64) {
	psi := g.n*g.isometric(lat) + g.offset
	return g.see(g.n*lon, math.Tanh(psi), 1/math.Cosh(psi))
}

func (g gaussSphere) fromSphere(right, up, toward float64) (lon, lat float64) {
	lon, sin, cos := g.unsee(right, up, toward)
	return lon / g.n, g.fromIsometric((math.Asinh(sin/cos) - g.offset) / g.n)
}

type stereographic struct {
	gaussSphere
	scale float64
}

func (s stereographic) Forward(lon, lat float64) (east, north float64) {
	right, up, toward := s.toSphere(lon, lat)
	k := 2 * s.radius * s.scale / (1 + toward)
	return k * right, k * up
}

func (s stereographic) Inverse(east, north float64) (lon, lat float64) {
	x, y := east/(2*s.radius*s.scale), north/(2*s.radius*s.scale)
	k := 2 / (1 + x*x + y*y)
	return s.fromSphere(k*x, k*y, k-1)
}

// hotine is oblique Mercator. Its u runs along the centre line and its v to the right of it.
type hotine struct {
	gaussSphere
	azimuth, skew float64
	scaled        float64 // the sphere's radius on the map
	centreU       float64 // radians from the origin of the false coordinates to the centre
}

func newHotine(g gaussSphere, p Parameters, naturalOrigin bool) *hotine {
	// The published formulas take the centre line as heading north, whichever way is given.
	h := &hotine{gaussSphere: g, azimuth: math.Asin(math.Sin(p.Azimuth * Degree)), skew: p.Skew * Degree, scaled: g.radius * p.Scale}
	if naturalOrigin {
		h.centreU = math.Atan2(g.sin, g.cos*math.Cos(h.azimuth))
	}
	return h
}

// rotate turns a vector anticlockwise.
func rotate(x, y, angle float64) (float64, float64) {
	sin, cos := math.Sincos(angle)
	return x*cos - y*sin, x*sin + y*cos
}

func (h *hotine) Forward(lon, lat float64) (east, north float64) {
	right, up, toward := h.toSphere(lon, lat)
	across, along := rotate(right, up, h.azimuth)
	return rotate(h.scaled*math.Atanh(across), h.scaled*(math.Atan2(along, toward)+h.centreU), -h.skew)
}

func (h *hotine) Inverse(east, north float64) (lon, lat float64) {
	v, u := rotate(east/h.scaled, north/h.scaled, h.skew)
	sin, cos := math.Sincos(u - h.centreU)
	right, up := rotate(math.Tanh(v), sin/math.Cosh(v), -h.azimuth)
	return h.fromSphere(right, up, cos/math.Cosh(v))
}

// krovak is a Lambert cone whose axis leans away from the pole.
type krovak struct {
	gaussSphere
	cone          cone
	equatorRadius float64
}

func newKrovak(g gaussSphere, p Parameters) *krovak {
	g.view = view{sin: math.Cos(p.Azimuth * Degree), cos: math.Sin(p.Azimuth * Degree)} // face the cone's axis
	sin, cos := math.Sincos(p.Parallel1 * Degree)
	return &krovak{g, cone{n: sin}, p.Scale * g.radius * cos / sin * math.Exp(sin*math.Atanh(sin))}
}

func (k *krovak) Forward(lon, lat float64) (east, north float64) {
	right, up, toward := k.toSphere(lon, lat)
	return k.cone.place(math.Atan2(right, -up), k.equatorRadius*math.Exp(-k.cone.n*math.Atanh(toward)))
}

func (k *krovak) Inverse(east, north float64) (lon, lat float64) {
	angle, radius := k.cone.locate(east, north)
	psi := -math.Log(radius/k.equatorRadius) / k.cone.n
	sin, cos := math.Sincos(angle)
	return k.fromSphere(sin/math.Cosh(psi), -cos/math.Cosh(psi), math.Tanh(psi))
}

// azimuthal is Lambert's azimuthal equal area, drawn from the sphere of the same area.
type azimuthal struct {
	spheroid
	view
	poleArea, radius, stretch float64
}

func newAzimuthal(s spheroid, lat float64) *azimuthal {
	z := &azimuthal{spheroid: s, poleArea: s.zoneArea(math.Pi / 2), radius: s.authalicRadius(), stretch: 1}
	z.sin, z.cos = z.authalic(lat)
	if math.Pi/2-math.Abs(lat) > sameParallel {
		z.stretch = s.parallelRadius(lat) / (z.radius * z.cos)
	}
	return z
}

func (z *azimuthal) authalic(lat float64) (sin, cos float64) {
	sin = z.zoneArea(lat) / z.poleArea
	return sin, math.Sqrt(max(0, 1-sin*sin))
}

func (z *azimuthal) Forward(lon, lat float64) (east, north float64) {
	sin, cos := z.authalic(lat)
	right, up, toward := z.see(lon, sin, cos)
	k := z.radius * math.Sqrt(2/(1+toward))
	return k * right * z.stretch, k * up / z.stretch
}

func (z *azimuthal) Inverse(east, north float64) (lon, lat float64) {
	x, y := east/z.stretch/z.radius, north*z.stretch/z.radius
	k := math.Sqrt(1 - (x*x+y*y)/4)
	lon, sin, _ := z.unsee(k*x, k*y, 2*k*k-1)
	return lon, z.fromZoneArea(max(-1, min(1, sin)) * z.poleArea)
}

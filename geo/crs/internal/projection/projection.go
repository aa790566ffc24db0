// Package projection maps an ellipsoid to a plane by the methods of IOGP Guidance Note 7-2.
package projection

import "math"

// Method is the EPSG code of a projection method.
type Method int

// The methods that New knows.
const (
	PseudoMercator             Method = 1024
	AzimuthalEqualAreaSphere   Method = 1027
	EquidistantCylindrical     Method = 1028
	KrovakNorth                Method = 1041
	LambertMichigan            Method = 1051
	ColombiaUrban              Method = 1052
	Lambert1SPVariantB         Method = 1102
	TransverseMercator3D       Method = 1111
	Lambert1SP                 Method = 9801
	Lambert2SP                 Method = 9802
	LambertBelgium             Method = 9803
	MercatorA                  Method = 9804
	MercatorB                  Method = 9805
	Cassini                    Method = 9806
	TransverseMercator         Method = 9807
	TransverseMercatorSouth    Method = 9808
	ObliqueStereographic       Method = 9809
	PolarStereographicA        Method = 9810
	NewZealandMapGrid          Method = 9811
	HotineA                    Method = 9812
	HotineB                    Method = 9815
	Polyconic                  Method = 9818
	Krovak                     Method = 9819
	AzimuthalEqualArea         Method = 9820
	Albers                     Method = 9822
	LambertWest                Method = 9826
	PolarStereographicB        Method = 9829
	CylindricalEqualArea       Method = 9835
	EquidistantCylindricalPast Method = 9842 // the code that EPSG replaced by 1028
)

// Parameters are in degrees and metres. Each method reads those it needs.
type Parameters struct {
	Lat, Lon             float64 // of the natural origin, false origin or centre
	Parallel1, Parallel2 float64
	Scale                float64
	Azimuth, Skew        float64 // of the centre line, and from the rectified to the skew grid
	Easting, Northing    float64
	HeightM              float64 // of the projection plane
}

// Set stores the parameter that has the given EPSG code, and reports whether it knows the code.
func (p *Parameters) Set(code int, value float64) bool {
	switch code {
	case 8801, 8811, 8821:
		p.Lat = value
	case 8802, 8812, 8822, 8833:
		p.Lon = value
	case 8818, 8823, 8832:
		p.Parallel1 = value
	case 8824:
		p.Parallel2 = value
	case 1038, 8805, 8815, 8819:
		p.Scale = value
	case 1036, 8813:
		p.Azimuth = value
	case 8814:
		p.Skew = value
	case 8806, 8816, 8826:
		p.Easting = value
	case 8807, 8817, 8827:
		p.Northing = value
	case 1039:
		p.HeightM = value
	default:
		return false
	}
	return true
}

// A Projection maps radians, with longitude counted from Parameters.Lon, to metres east and north
// of the origin. False coordinates, units and axis directions are left to the caller.
type Projection interface {
	Forward(lon, lat float64) (east, north float64)
	Inverse(east, north float64) (lon, lat float64)
}

// Degree is one degree in radians.
const Degree = math.Pi / 180

// New returns the projection, or nil for a method it does not know.
func New(m Method, p Parameters, e Ellipsoid) Projection {
	s := newSpheroid(e)
	lat, first, second := p.Lat*Degree, p.Parallel1*Degree, p.Parallel2*Degree
	switch m {
	case TransverseMercator, TransverseMercatorSouth, TransverseMercator3D:
		return newTransverse(s, lat, p.Scale)
	case Lambert1SP, LambertWest:
		return newLambert(s, lat, lat, lat, p.Scale)
	case Lambert1SPVariantB:
		return newLambert(s, lat, first, first, p.Scale)
	case Lambert2SP, LambertMichigan:
		return newLambert(s, lat, first, second, p.Scale)
	case LambertBelgium:
		l := newLambert(s, lat, first, second, 1)
		l.turn = 29.2985 / 3600 * Degree
		return l
	case Albers:
		return newAlbers(s, lat, first, second)
	case MercatorA:
		return mercator{s, s.a * p.Scale}
	case MercatorB:
		return mercator{s, s.parallelRadius(first)}
	case PseudoMercator:
		return mercator{spheroid{a: s.a}, s.a}
	case EquidistantCylindrical, EquidistantCylindricalPast:
		return equidistant{s.parallelRadius(first), s.a}
	case CylindricalEqualArea:
		return cylindricalEqualArea{s, s.parallelRadius(first)}
	case AzimuthalEqualArea:
		return newAzimuthal(s, lat)
	case AzimuthalEqualAreaSphere:
		return newAzimuthal(spheroid{a: s.authalicRadius()}, lat)
	case PolarStereographicA:
		return newPolar(s, math.Copysign(math.Pi/2, lat), p.Scale)
	case PolarStereographicB:
		return newPolar(s, first, 1)
	case ObliqueStereographic:
		return stereographic{newGaussSphere(s, lat), p.Scale}
	case HotineA, HotineB:
		return newHotine(newGaussSphere(s, lat), p, m == HotineA)
	case Krovak, KrovakNorth:
		return newKrovak(newGaussSphere(s, lat), p)
	case Cassini:
		return newCassini(s, lat)
	case Polyconic:
		return newPolyconic(s, lat)
	case ColombiaUrban:
		return newColombiaUrban(s, lat, p.HeightM)
	case NewZealandMapGrid:
		return newZealand(s, lat)
	}
	return nil
}

package crs

import (
	"math"
	"strings"

	"github.com/graderoute/graderoute/geo/crs/internal/epsg"
	"github.com/graderoute/graderoute/geo/crs/internal/projection"
)

// role is what a projection parameter means, whatever a notation calls it.
type role int

const (
	ignored role = iota
	originLat
	naturalLat
	originLon
	parallel1
	parallel2
	scale
	azimuth
	skew
	easting
	northing
	planeHeight
	xScale
	sphereType
)

// plainStereographic stands for the name that Esri and GeoTIFF give to more than one method.
const plainStereographic projection.Method = 1 << 20

// byName inverts a table of folded names, separated by spaces.
func byName[T comparable](names map[T]string) map[string]T {
	index := map[string]T{}
	for value, list := range names {
		for name := range strings.FieldsSeq(list) {
			index[name] = value
		}
	}
	return index
}

// The names of EPSG, GDAL, GeoTools and Esri.
var (
	methodNames = byName(map[projection.Method]string{
		projection.TransverseMercator:      "transversemercator gausskruger transversemercatorcomplex",
		projection.TransverseMercatorSouth: "transversemercatorsouthorientated transversemercatorsouthoriented",
		projection.Lambert1SP:              "lambertconformalconic1sp lambertconicconformal1sp",
		projection.Lambert1SPVariantB:      "lambertconicconformal1spvariantb",
		projection.Lambert2SP:              "lambertconformalconic lambertconformalconic2sp lambertconicconformal2sp",
		projection.LambertBelgium:          "lambertconformalconic2spbelgium lambertconicconformal2spbelgium",
		projection.LambertMichigan:         "lambertconformalconic2spmichigan lambertconicconformal2spmichigan",
		projection.LambertWest:             "lambertconicconformalwestorientated",
		projection.Albers:                  "albers albersequalarea albersconicequalarea albersconicalequalarea",
		projection.MercatorA:               "mercator mercator1sp mercatorvarianta",
		projection.MercatorB:               "mercator2sp mercatorvariantb",
		projection.PseudoMercator:          "mercatorauxiliarysphere popularvisualisationpseudomercator",
		projection.AzimuthalEqualArea:      "lambertazimuthalequalarea",
		projection.CylindricalEqualArea:    "cylindricalequalarea behrmann lambertcylindricalequalarea",
		projection.EquidistantCylindrical:  "equirectangular equidistantcylindrical platecarree",
		projection.ObliqueStereographic:    "obliquestereographic doublestereographic",
		projection.PolarStereographicA:     "polarstereographic polarstereographicvarianta",
		projection.PolarStereographicB:     "polarstereographicvariantb stereographicnorthpole stereographicsouthpole",
		plainStereographic:                 "stereographic",
		projection.HotineA: "hotineobliquemercator hotineobliquemercatorvarianta hotineobliquemercatorazimuthnaturalorigin " +
			"rectifiedskeworthomorphicnaturalorigin",
		projection.HotineB: "obliquemercator hotineobliquemercatorvariantb hotineobliquemercatorazimuthcenter " +
			"rectifiedskeworthomorphiccenter swissobliquecylindrical",
		projection.KrovakNorth:       "krovak krovaknorthorientated",
		projection.Cassini:           "cassini cassinisoldner",
		projection.Polyconic:         "polyconic americanpolyconic",
		projection.ColombiaUrban:     "colombiaurban igacplanocartesiano",
		projection.NewZealandMapGrid: "newzealandmapgrid",
	})
	parameterNames = byName(map[role]string{
		originLat:  "latitudeoforigin latitudeofcenter latitudeofcentre centralparallel latitudeoffalseorigin latitudeofprojectioncentre",
		naturalLat: "latitudeofnaturalorigin",
		originLon: "centralmeridian longitudeofcenter longitudeofcentre longitudeoforigin longitudeofnaturalorigin " +
			"longitudeoffalseorigin longitudeofprojectioncentre",
		parallel1: "standardparallel1 pseudostandardparallel1 latitudeof1ststandardparallel latitudeofstandardparallel " +
			"latitudeofpseudostandardparallel",
		parallel2: "standardparallel2 latitudeof2ndstandardparallel",
		scale: "scalefactor scalefactoratnaturalorigin scalefactoroninitialline scalefactoratprojectioncentre " +
			"scalefactoronpseudostandardparallel ellipsoidscalingfactor",
		azimuth:     "azimuth azimuthofinitialline azimuthatprojectioncentre colatitudeofconeaxis",
		skew:        "rectifiedgridangle xyplanerotation anglefromrectifiedtoskewgrid",
		easting:     "falseeasting eastingatfalseorigin eastingatprojectioncentre",
		northing:    "falsenorthing northingatfalseorigin northingatprojectioncentre",
		planeHeight: "height projectionplaneoriginheight",
		xScale:      "xscale",
		sphereType:  "auxiliaryspheretype",
		ignored:     "semimajor semiminor yscale",
	})
)

// setParameters stores parameters in degrees and metres, and settles which variant of the method
// they describe, since WKT 1 and GeoTIFF use one name for several.
func (d *definition) setParameters(given map[role]float64) error {
	has := func(r role) bool { _, ok := given[r]; return ok }
	or := func(r role, otherwise float64) float64 {
		if has(r) {
			return given[r]
		}
		return otherwise
	}
	p := &d.parameters
	*p = projection.Parameters{Lat: or(originLat, given[naturalLat]), Lon: given[originLon], Parallel1: given[parallel1],
		Parallel2: or(parallel2, given[parallel1]), Scale: or(scale, 1), Azimuth: given[azimuth],
		Easting: given[easting], Northing: given[northing], HeightM: given[planeHeight]}
	atPole := math.Abs(math.Abs(p.Lat)-90) < 1e-8
	switch d.method {
	case projection.TransverseMercatorSouth:
		d.axes = epsg.WestSouth
	case projection.LambertWest:
		d.axes = epsg.WestNorth
	case projection.Lambert2SP:
		if !has(parallel1) {
			d.method = projection.Lambert1SP
		} else if !has(originLat) && !has(naturalLat) && !has(parallel2) {
			p.Lat = p.Parallel1
		}
	case projection.Lambert1SPVariantB:
		p.Parallel1 = given[naturalLat]
	case projection.MercatorA:
		if p.Parallel1 != 0 {
			d.method = projection.MercatorB
		} else if p.Lat != 0 && p.Scale == 1 {
			d.method, p.Parallel1 = projection.MercatorB, p.Lat
		}
	case projection.PseudoMercator:
		if given[sphereType] != 0 || p.Parallel1 != 0 {
			return unusable(d.name, "its form of spherical Mercator is not supported")
		}
	case projection.EquidistantCylindrical:
		if p.Lat != 0 {
			return unusable(d.name, "its form of the equirectangular projection is not supported")
		}
	case projection.PolarStereographicA:
		if !atPole {
			d.method, p.Parallel1 = projection.PolarStereographicB, or(parallel1, p.Lat)
		}
	case plainStereographic:
		if d.method = projection.PolarStereographicA; !atPole {
			return unusable(d.name, `its projection "Stereographic" is supported only at the poles`)
		}
	case projection.HotineA, projection.HotineB:
		p.Azimuth = or(azimuth, 90)
		p.Skew = or(skew, p.Azimuth)
	case projection.KrovakNorth:
		p.Parallel1, p.Azimuth = or(parallel1, 78.5), or(azimuth, 30.28813975277778)
		if given[xScale] > 0 {
			d.axes = epsg.SouthWest
		}
	}
	return nil
}

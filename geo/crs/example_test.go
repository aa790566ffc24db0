package crs_test

import (
	"fmt"

	"github.com/graderoute/graderoute/geo/crs"
	"github.com/paulmach/orb"
)

func ExampleParse() {
	system, err := crs.Parse("EPSG:26713")
	if err != nil {
		panic(err)
	}
	p := system.ToWGS84(orb.Point{594735, 4923705})
	fmt.Printf("%s: %.5f, %.5f\n", system.Name(), p.Lon(), p.Lat())
	// Output: NAD27 / UTM zone 13N: -103.80971, 44.46234
}

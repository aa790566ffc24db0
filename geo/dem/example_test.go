package dem_test

import (
	"fmt"

	"github.com/graderoute/graderoute/geo/dem"
	"github.com/paulmach/orb"
)

func ExampleModel_Profile() {
	model, err := dem.Open(dem.File{Path: "testdata/degrees.tif"})
	if err != nil {
		panic(err)
	}
	defer model.Close()
	const lengthM = 1112
	road := model.Profile(orb.LineString{{10.01, 50.005}, {10.01, 50.015}})
	fmt.Printf("from %.0f m to %.0f m, at most %.1f%%\n", road.At(0), road.At(1), road.Steepest(lengthM))
	// Output: from 540 m to 620 m, at most 7.2%
}

package roads_test

import (
	"fmt"
	"log"

	"github.com/graderoute/graderoute/geo/roads"
)

func ExampleRead() {
	layer, err := roads.Read("testdata/spur.osm.bz2", roads.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, road := range layer.Roads {
		fmt.Println(road.Attributes["name"], road.Lines[0].Points)
	}
	// Output: Mill Spur [[-105.5 40] [-105.49 40.01]]
}

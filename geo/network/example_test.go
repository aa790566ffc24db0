package network_test

import (
	"context"
	"fmt"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/network"
)

func ExampleBuild() {
	highway := network.Line{Points: orb.LineString{{-103.76, 44.43}, {-103.74, 44.43}}}
	spur := network.Line{Points: orb.LineString{{-103.75, 44.44}, {-103.75, 44.43003}}}
	n, err := network.Build(context.Background(), []network.Line{highway, spur}, network.Options{SnapM: 5})
	if err != nil {
		panic(err)
	}
	fmt.Println(len(n.Segments), "segments")
	for _, f := range n.Findings {
		fmt.Printf("%s of %.1f m at %v\n", f.Kind, f.LengthM, f.At)
	}
	// Output:
	// 3 segments
	// t_junction of 3.3 m at [-103.75 44.43]
}

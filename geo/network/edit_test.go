package network_test

import (
	"math"
	"testing"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/network"
)

func edited(edits ...network.Edit) network.Options { return network.Options{Edits: edits} }

func join(xy ...float64) network.Edit { return network.Edit{Kind: network.Join, Points: points(xy...)} }
func link(xy ...float64) network.Edit { return network.Edit{Kind: network.Link, Points: points(xy...)} }
func split(xy ...float64) network.Edit {
	return network.Edit{Kind: network.Split, Points: points(xy...)}
}

func TestEdits(t *testing.T) {
	main, beside := road(0, 0, 400, 0), road(0, 200, 400, 200)
	done, stale, needless := kinds{network.Edited: 1}, kinds{network.StaleEdit: 1}, kinds{network.NeedlessEdit: 1}
	run(t, []scene{
		{"join a gap", lines(main, road(100, 40, 100, 200)), edited(join(100, 40, 100, 0)), 3, 1, 600, done},
		{"join a gap from its far side", lines(main, road(100, 200, 100, 40)), edited(join(100, 0, 100, 40)), 3, 1, 600, done},
		{"join two dead ends", lines(main, road(430, 0, 600, 0)), edited(join(400, 0, 430, 0)), 2, 1, 600, done},
		{"join two through roads", lines(main, beside), edited(join(100, 0, 100, 200)), 5, 1, 1000, done},
		{"join a gap that has moved", lines(main, road(100, 43, 100, 200)), edited(join(100, 40, 100, 2)), 3, 1, 600, done},
		{"join a gap that has closed", lines(main, road(100, 0, 100, 200)), edited(join(100, 40, 100, 0)), 3, 1, 600, needless},
		{"join a gap twice", lines(main, road(100, 40, 100, 200)), edited(join(100, 40, 100, 0), join(100, 40, 100, 0)), 3, 1, 600, needless},
		{"join a road that has gone", lines(main), edited(join(100, 40, 100, 0)), 1, 1, 400, stale},
		{"join one crossing", lines(main, bridge(100, -50, 100, 50), road(300, -50, 300, 50)), edited(join(102, 1)), 5, 2, 600, done},
		{"join a crossing that has gone", lines(main), edited(join(100, 0)), 1, 1, 400, stale},
		{"link two roads", lines(main, beside), edited(link(100, 8, 100, 100, 100, 193)), 5, 1, 1000, done},
		{"link to a link", lines(main, beside), edited(link(100, 0, 100, 200), link(100, 100, 300, 100)), 7, 1, 1200, kinds{network.Edited: 2}},
		{"link across a narrow gap", lines(main, road(412, 0, 600, 0)), edited(link(400, 0, 412, 0)), 3, 1, 600, done},
		{"draw a short spur", lines(main), edited(link(100, 0, 100, 20)), 3, 1, 420, done},
		{"link nothing", lines(main), edited(link(100, 900, 100, 990)), 1, 1, 400, stale},
		{"split", lines(main), edited(split(150, 6)), 2, 1, 400, done},
		{"split a link", lines(main), edited(link(0, 0, 0, 300), split(0, 150)), 3, 1, 700, kinds{network.Edited: 2}},
		{"split at a vertex", lines(main), edited(split(400, 0)), 1, 1, 400, needless},
		{"split nothing", lines(main), edited(split(150, 90)), 1, 1, 400, stale},
		{"malformed edits", lines(main), edited(split(), link(5, 0), network.Edit{Kind: "erase", Points: points(5, 0)},
			network.Edit{Kind: network.Split, Points: []orb.Point{{math.NaN(), 0}}}), 1, 1, 400, kinds{network.StaleEdit: 4}},
	})
}

func TestJoiningEachNearMissClosesIt(t *testing.T) {
	in := lines(road(0, 0, 400, 0), oneWay(100, 12, 100, 200), road(407, 0, 600, 0), road(300, -200, 310, -60))
	o := network.Options{SnapM: 5}
	for _, miss := range found(build(t, in, o), network.NearMiss) {
		o.Edits = append(o.Edits, network.Edit{Kind: network.Join, Points: []orb.Point{miss.At, miss.To}})
	}
	n := build(t, in, o)
	if len(o.Edits) != 3 || n.Components != 1 || len(found(n, network.NearMiss)) != 0 {
		t.Errorf("%d joins leave %d components and %+v", len(o.Edits), n.Components, n.Findings)
	}
}

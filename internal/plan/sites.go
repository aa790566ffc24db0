package plan

import (
	"fmt"
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
)

// MaxDepotDistanceM is how far from a road a depot or a marked place may be put.
const MaxDepotDistanceM = 2000

// SnapDepot moves a position to the nearest point on a road.
func SnapDepot(x *forest.Index, p orb.Point) (orb.Point, error) {
	spot, err := snap(x, p, "The depot")
	return spot.At, err
}

func snap(x *forest.Index, p orb.Point, what string) (forest.Spot, error) {
	var trouble string
	if !onEarth(p) {
		trouble = "is not a longitude and latitude"
	} else if spot := x.Nearest(p); spot.DistanceM > MaxDepotDistanceM {
		trouble = fmt.Sprintf("is %.1f km from the nearest road", spot.DistanceM/1000)
	} else {
		return spot, nil
	}
	advice := fmt.Sprintf("Put it within %d km of a road.", MaxDepotDistanceM/1000)
	if swapped := (orb.Point{p[1], p[0]}); onEarth(swapped) && x.Nearest(swapped).DistanceM <= MaxDepotDistanceM {
		advice = fmt.Sprintf("Longitude and latitude look swapped: try %.7g,%.7g.", swapped[0], swapped[1])
	}
	return forest.Spot{}, fault.New(fault.Invalid, "%s at %.7g,%.7g %s. %s", what, p[0], p[1], trouble, advice)
}

func onEarth(p orb.Point) bool { return math.Abs(p.Lon()) <= 180 && math.Abs(p.Lat()) <= 90 }

// sites are the spots on the roads where the settings put things.
type sites struct {
	depots []forest.Spot  // by grader
	stands []*forest.Spot // by grader; nil at the depot
	places []forest.Spot  // by place
}

// locate finds the sites, and returns settings in which each has moved onto its road.
func locate(f *forest.Forest, s Settings) (sites, Settings, error) {
	var found sites
	if len(s.Graders) == 0 || s.Graders[0].Depot == nil {
		return found, s, fault.New(fault.Invalid, "There is no depot yet. Place it where the grader starts its day.")
	}
	index := forest.NewIndex(f)
	s.Graders, s.Places = slices.Clone(s.Graders), slices.Clone(s.Places)
	for i := range s.Graders {
		g := &s.Graders[i]
		if g.Depot == nil {
			g.Depot = s.Graders[0].Depot
		}
		depot, err := snap(index, *g.Depot, "The depot")
		if err != nil {
			return found, s, err
		}
		g.Depot = &depot.At
		found.depots, found.stands = append(found.depots, depot), append(found.stands, nil)
		if g.Stands != nil {
			stands, err := snap(index, *g.Stands, "The position of "+g.Name)
			if err != nil {
				return found, s, err
			}
			g.Stands, found.stands[i] = &stands.At, &stands
		}
	}
	for i := range s.Places {
		spot, err := snap(index, s.Places[i].At, "The marked place")
		if err != nil {
			return found, s, err
		}
		s.Places[i].At, found.places = spot.At, append(found.places, spot)
	}
	return found, s, nil
}

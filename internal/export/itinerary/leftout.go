package itinerary

import "github.com/graderoute/graderoute/internal/plan"

// Omission is the part of one road that is left out for one reason.
type Omission struct {
	Road, Reason string
	LengthM      float64
}

// LeftOut sums what a plan does not grade by road and reason, in the plan's order.
func LeftOut(p *plan.Plan) []Omission {
	var omissions []Omission
	indexes := map[Omission]int{}
	for _, unserved := range p.Unserved {
		key := Omission{Road: RoadName(unserved.Road), Reason: unserved.Reason}
		index, seen := indexes[key]
		if !seen {
			index = len(omissions)
			indexes[key] = index
			omissions = append(omissions, key)
		}
		omissions[index].LengthM += unserved.LengthM
	}
	return omissions
}

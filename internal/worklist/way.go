package worklist

import (
	"math"
	"slices"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
)

func checkSegments(f *forest.Forest, r Rule, want int) error {
	if len(r.Segments) != want {
		return fault.New(fault.Invalid, "The rule %s needs %s.", r.Kind, plural(want, "segment"))
	}
	for _, id := range r.Segments {
		if err := checkSegment(f, id); err != nil {
			return err
		}
	}
	return nil
}

// selectRoad goes by the segment's name, or else its number, or else the feature it was cut from.
func selectRoad(f *forest.Forest, r Rule) (Selection, error) {
	if err := checkSegments(f, r, 1); err != nil {
		return Selection{}, err
	}
	clicked := &f.Segments[r.Segments[0]]
	role, label := forest.RoleName, fold(clicked.Name)
	if label == "" {
		role, label = forest.RoleNumber, fold(clicked.Number)
	}
	return Selection{Segments: where(f, func(id int) bool {
		s := &f.Segments[id]
		return slices.Contains(s.Roads(), clicked.Road) ||
			label != "" && slices.ContainsFunc(f.Values(s, role), func(v string) bool { return fold(v) == label })
	})}, nil
}

// selectWay ignores one-ways, since the plan chooses the direction, and goes round closed roads.
func selectWay(f *forest.Forest, list List, r Rule) (Selection, error) {
	if err := checkSegments(f, r, 2); err != nil {
		return Selection{}, err
	}
	middle := func(id int) place { return place{segment: id, alongM: f.Segments[id].LengthM / 2} }
	g := newGraph(f)
	g.closed = func(id int) bool { return list[id].Closed }
	steps, ok := g.from(middle(r.Segments[0]), math.Inf(1)).stepsTo(middle(r.Segments[1]))
	if !ok {
		return Selection{}, fault.New(fault.Invalid, "No open road joins these two segments. "+
			"Look for a gap or a closed road between them.")
	}
	ids := slices.Clone(r.Segments)
	for _, step := range steps {
		ids = append(ids, step.Segment)
	}
	slices.Sort(ids)
	return Selection{Segments: slices.Compact(ids)}, nil
}

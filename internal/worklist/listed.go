package worklist

import (
	"slices"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/table"
)

// MaxListBytes bounds the text of a list of roads.
const MaxListBytes = 2 << 20

// ReadRoadList returns the Rule for a list of road numbers or names in a text file, CSV or workbook.
func ReadRoadList(path string) (Rule, error) {
	text, err := table.ReadText(path)
	return Rule{Kind: KindRoads, Text: text}, err
}

func selectListed(f *forest.Forest, r Rule) (s Selection, err error) {
	if len(r.Text) > MaxListBytes {
		return s, fault.New(fault.TooLarge, "The list is longer than the limit of %d MB. Keep only its column of roads.",
			MaxListBytes>>20)
	}
	d := newDirectory(f)
	if len(d.exact) == 0 {
		return s, fault.New(fault.Invalid, "The roads have no numbers or names to look for. Choose the field that holds them.")
	}
	entries := slices.Concat(r.Values, d.entries(r.Text, &s))
	chosen, seen := make([]bool, len(f.Segments)), map[string]bool{}
	for _, entry := range entries {
		if entry == "" || seen[entry] {
			continue
		}
		seen[entry] = true
		ids := d.find(entry)
		if ids == nil {
			s.Unmatched = append(s.Unmatched, entry)
		}
		for _, id := range ids {
			chosen[id] = true
		}
	}
	s.Segments = where(f, func(id int) bool { return chosen[id] })
	switch {
	case len(seen) == 0:
		return s, fault.New(fault.Invalid, "The list is empty. Give road numbers or names such as %s.", some(d.examples))
	case len(s.Segments) == 0:
		return s, fault.New(fault.Invalid, "None of the listed roads was found (%s). The roads have numbers and names such as %s.",
			some(s.Unmatched), some(d.examples))
	case len(s.Unmatched) > 0:
		s.note("Not found among the roads: %s.", some(s.Unmatched))
	}
	return s, nil
}

package mapview

import (
	"cmp"
	"maps"
	"slices"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
)

// Fields are the roads' attributes, and those of them that fill each role.
type Fields struct {
	Fields  []forest.Field `json:"fields"`
	Mapping forest.Mapping `json:"mapping"`
}

// NewFields returns a forest's Fields, with a list for every role.
func NewFields(f *forest.Forest) Fields {
	fields := Fields{Fields: []forest.Field{}, Mapping: forest.Mapping{}}
	for _, field := range f.Fields {
		field.Samples = List(field.Samples)
		fields.Fields = append(fields.Fields, field)
	}
	for _, role := range forest.Roles {
		fields.Mapping[role] = List(f.Mapping[role])
	}
	return fields
}

// maxValues is how many of a field's values are listed.
const maxValues = 1000

// Value is one value of an attribute, and how much road has it.
type Value struct {
	Value    string  `json:"value"`
	Segments int     `json:"segments"`
	LengthM  float64 `json:"length_m"`
}

// Values returns the values of a field, the one with the most road first.
func Values(f *forest.Forest, field string) ([]Value, error) {
	if !slices.ContainsFunc(f.Fields, func(known forest.Field) bool { return known.Name == field }) {
		return nil, fault.New(fault.NotFound, "The roads have no field called %q.", field)
	}
	sums := map[string]Value{}
	for i := range f.Segments {
		var counted []string
		for _, road := range f.Segments[i].Roads() {
			if text := f.Roads[road].Attributes[field]; text != "" && !slices.Contains(counted, text) {
				counted = append(counted, text)
				sums[text] = Value{text, sums[text].Segments + 1, sums[text].LengthM + f.Segments[i].LengthM}
			}
		}
	}
	values := slices.SortedFunc(maps.Values(sums), func(a, b Value) int {
		return cmp.Or(cmp.Compare(b.LengthM, a.LengthM), cmp.Compare(a.Value, b.Value))
	})
	return List(values[:min(len(values), maxValues)]), nil
}

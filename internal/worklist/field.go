package worklist

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/table"
)

// Op compares an attribute with a value.
type Op string

// The comparisons. Text is compared without regard to case.
const (
	Is       Op = "is"
	IsNot    Op = "is_not" // also met by a road that has no value
	Contains Op = "contains"
	Above    Op = "above"
	AtLeast  Op = "at_least"
	Below    Op = "below"
	AtMost   Op = "at_most"
)

var (
	// coded matches the Forest Service's "2 - HIGH CLEARANCE VEHICLES" and "AGG - CRUSHED AGGREGATE".
	coded         = regexp.MustCompile(`^(\S+) - `)
	leadingNumber = regexp.MustCompile(`^(-?\d+(?:[.,]\d+)?)(?:\s|$)`)
	wholeNumber   = regexp.MustCompile(`^(-?\d+)\.0+$`)
	isoDate       = regexp.MustCompile(`^\d{4}-\d\d-\d\d`)
)

// column maps each value of a field to the segments that have it.
type column map[string][]int

func selectField(f *forest.Forest, list List, r Rule) (Selection, error) {
	name, values, err := columnOf(f, list, r.Field)
	if err != nil {
		return Selection{}, err
	}
	if len(r.Values) == 0 {
		return Selection{}, fault.New(fault.Invalid, "Give a value for %s. It has: %s.", name, values.examples())
	}
	var s Selection
	chosen := map[string]bool{}
	switch op := cmp.Or(r.Op, Is); op {
	case Is, IsNot, Contains:
		find := values.equalTo()
		if op == Contains {
			find = values.containing
		}
		for _, wanted := range rejoined(r.Values, values) {
			found := find(wanted)
			if len(found) == 0 {
				s.Unmatched = append(s.Unmatched, wanted)
			}
			for _, v := range found {
				chosen[v] = true
			}
		}
		if len(s.Unmatched) > 0 {
			s.note("No road has %s in %s. Its values are: %s.", some(s.Unmatched), name, values.examples())
		}
		if len(chosen) == 0 {
			return s, fault.New(fault.Invalid, "%s", s.Notes[0])
		}
	case Above, AtLeast, Below, AtMost:
		if chosen, err = values.compared(name, op, r.Values[0]); err != nil {
			return s, err
		}
	default:
		return s, fault.New(fault.Invalid,
			"The comparison %.40q is not one of is, is_not, contains, above, at_least, below and at_most.", op)
	}
	met := make([]bool, len(f.Segments))
	for v := range chosen {
		for _, id := range values[v] {
			met[id] = true
		}
	}
	s.Segments = where(f, func(id int) bool { return met[id] != (r.Op == IsNot) })
	return s, nil
}

// columnOf finds a field by its name in any case, or else by its role, as in "class".
func columnOf(f *forest.Forest, list List, field string) (name string, c column, err error) {
	var all, same []string
	for _, known := range f.Fields {
		if all = append(all, known.Name); fold(known.Name) == fold(field) {
			same = append(same, known.Name) // two files may spell it differently
		}
	}
	role := forest.Role(fold(field))
	if len(same) == 0 && len(f.Mapping[role]) == 0 && role != forest.RoleRoughness {
		if len(all) == 0 {
			return "", nil, fault.New(fault.Invalid, "The roads have no field %.60q, nor any other attribute.", field)
		}
		return "", nil, fault.New(fault.Invalid, "The roads have no field %.60q. Their fields are: %s.", field, some(all))
	}
	c = column{}
	for id := range f.Segments {
		s := &f.Segments[id]
		var values []string
		if reading := list[id].Roughness; role == forest.RoleRoughness && reading != nil {
			values = []string{strconv.FormatFloat(*reading, 'f', -1, 64)}
		} else if len(same) == 0 {
			values = f.Values(s, role)
		} else {
			for _, road := range s.Roads() {
				for _, name := range same {
					values = append(values, f.Roads[road].Attributes[name])
				}
			}
		}
		for _, v := range values {
			if v != "" {
				c[v] = append(c[v], id)
			}
		}
	}
	return append(same, string(role))[0], c, nil
}

// rejoined undoes the splitting of one value that has commas in it.
func rejoined(values []string, c column) []string {
	whole := strings.ReplaceAll(fold(strings.Join(values, ",")), ", ", ",")
	for v := range c {
		if len(values) > 1 && strings.ReplaceAll(fold(v), ", ", ",") == whole {
			return []string{v}
		}
	}
	return values
}

// equalTo returns a search for the values that equal a text: as text, with 4.0 as 4; failing that
// as a number, so that 507.10 is 507.1 only where no road is called so; failing that by their code.
func (c column) equalTo() func(string) []string {
	asText := func(v string) string { return wholeNumber.ReplaceAllString(fold(v), "$1") }
	asNumber := func(v string) string {
		if n, ok := table.Number(v); ok {
			return strconv.FormatFloat(n, 'g', -1, 64)
		}
		return ""
	}
	byText, byNumber, byCode := map[string][]string{}, map[string][]string{}, map[string][]string{}
	for v := range c {
		byText[asText(v)] = append(byText[asText(v)], v)
		if n := asNumber(v); n != "" {
			byNumber[n] = append(byNumber[n], v)
		}
		if m := coded.FindStringSubmatch(v); m != nil {
			byCode[asText(m[1])] = append(byCode[asText(m[1])], v)
		}
	}
	return func(wanted string) []string {
		for _, found := range [][]string{byText[asText(wanted)], byNumber[asNumber(wanted)], byCode[asText(wanted)]} {
			if len(found) > 0 {
				return found
			}
		}
		return nil
	}
}

func (c column) containing(part string) (found []string) {
	part = fold(part)
	for v := range c {
		if strings.Contains(fold(v), part) {
			found = append(found, v)
		}
	}
	return found
}

// compared orders numbers, values that start with one ("3.5 m"), and dates written YYYY-MM-DD.
func (c column) compared(name string, op Op, limit string) (map[string]bool, error) {
	order := func(v string) (int, bool) {
		return strings.Compare(isoDate.FindString(v), isoDate.FindString(limit)), isoDate.MatchString(v)
	}
	if !isoDate.MatchString(limit) {
		bound, ok := table.Number(limit)
		if !ok {
			return nil, fault.New(fault.Invalid, "%s can be compared with a number or a date, not with %.40q.", name, limit)
		}
		order = func(v string) (int, bool) {
			if m := leadingNumber.FindStringSubmatch(v); m != nil {
				v = m[1]
			}
			n, ok := table.Number(v)
			return cmp.Compare(n, bound), ok
		}
	}
	met := map[Op][3]bool{Below: {0: true}, AtMost: {0: true, 1: true}, AtLeast: {1: true, 2: true}, Above: {2: true}}[op]
	chosen, ordered := map[string]bool{}, false
	for v := range c {
		sign, ok := order(v)
		if ordered = ordered || ok; ok && met[sign+1] {
			chosen[v] = true
		}
	}
	if !ordered {
		return nil, fault.New(fault.Invalid, "%s has no values to compare with %.40s. It has: %s.", name, limit, c.examples())
	}
	return chosen, nil
}

// examples lists the values, the commonest first.
func (c column) examples() string {
	if len(c) == 0 {
		return "none"
	}
	return some(slices.SortedFunc(maps.Keys(c), func(a, b string) int {
		return cmp.Or(cmp.Compare(len(c[b]), len(c[a])), cmp.Compare(a, b))
	}))
}

package project

import (
	"encoding/json"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/worklist"
)

// MarkChange sets some fields of some segments' marks. It says nothing of the other fields,
// so changes from two people merge.
type MarkChange struct {
	Segments []int           `json:"segments"`
	Set      json.RawMessage `json:"set,omitempty"`   // part of a worklist.Mark
	Clear    []string        `json:"clear,omitempty"` // fields to empty first
}

// maxChangeBytes bounds what one change writes, over all its segments.
const maxChangeBytes = 64 << 20

// markFields has the JSON name of each field of a worklist.Mark, so that a new field needs no code here.
var markFields = func() (names []string) {
	for field := range reflect.TypeFor[worklist.Mark]().Fields() {
		name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		names = append(names, name)
	}
	return names
}()

// apply makes the change in list. A mark that becomes zero stays, for Tx.SaveMarks to remove.
func (c MarkChange) apply(list worklist.List, f *forest.Forest) error {
	if len(c.Set)*len(c.Segments) > maxChangeBytes {
		return fault.New(fault.TooLarge, "This change sets too much on too many segments. Make it in parts.")
	}
	var values worklist.Mark
	var given map[string]any
	if c.Set != nil && (json.Unmarshal(c.Set, &values) != nil || json.Unmarshal(c.Set, &given) != nil) {
		return fault.New(fault.Invalid, "A change's set must be a mark, as in {\"selected\": true, \"passes\": 2}.")
	}
	var fields []int
	for _, name := range slices.AppendSeq(slices.Clone(c.Clear), maps.Keys(given)) {
		i := slices.Index(markFields, name)
		if i < 0 {
			return fault.New(fault.Invalid, "A mark has no field %q. It has %s.", name, strings.Join(markFields, ", "))
		}
		fields = append(fields, i)
	}
	slices.Sort(fields)
	fields = slices.Compact(fields)
	var mark worklist.Mark
	to, from := reflect.ValueOf(&mark).Elem(), reflect.ValueOf(values)
	for _, segment := range c.Segments {
		if err := values.Validate(&f.Segments[segment]); err != nil {
			return err
		}
		mark = list[segment]
		for _, i := range fields {
			to.Field(i).Set(from.Field(i))
		}
		if len(mark.Done) == 0 {
			mark.Done = nil
		}
		list[segment] = mark
	}
	return nil
}

// changesBetween returns the fewest changes that take the given segments from one list to the other.
func changesBetween(from, to worklist.List, segments []int) ([]MarkChange, error) {
	changes, places := []MarkChange{}, map[string]int{}
	for _, segment := range segments {
		c, err := changeBetween(from[segment], to[segment])
		if err != nil {
			return nil, err
		}
		key := string(c.Set) + strings.Join(c.Clear, ",")
		if key == "" {
			continue
		}
		if _, known := places[key]; !known {
			places[key], changes = len(changes), append(changes, c)
		}
		changes[places[key]].Segments = append(changes[places[key]].Segments, segment)
	}
	return changes, nil
}

func changeBetween(from, to worklist.Mark) (c MarkChange, err error) {
	var set worklist.Mark
	was, is, differing := reflect.ValueOf(from), reflect.ValueOf(to), reflect.ValueOf(&set).Elem()
	for i, name := range markFields {
		switch {
		case was.Field(i).IsZero() && is.Field(i).IsZero():
		case is.Field(i).IsZero():
			c.Clear = append(c.Clear, name)
		case !reflect.DeepEqual(was.Field(i).Interface(), is.Field(i).Interface()):
			differing.Field(i).Set(is.Field(i))
		}
	}
	if !differing.IsZero() {
		c.Set, err = json.Marshal(set)
	}
	return c, err
}

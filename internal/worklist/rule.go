package worklist

import (
	"fmt"
	"slices"
	"strings"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
)

// Rule is a way to choose segments. Its Kind says which of the other fields count.
type Rule struct {
	Kind Kind `json:"kind"`
	// IncludePaved is by default false for KindAll, KindRoughness and KindNotGraded, and true for
	// the kinds in which the user names the roads.
	IncludePaved *bool `json:"include_paved,omitempty"`

	Field  string   `json:"field,omitempty"`
	Op     Op       `json:"op,omitempty"` // empty counts as Is
	Values []string `json:"values,omitempty"`

	Text     string `json:"text,omitempty"`     // road numbers or names, as typed or pasted
	Segments []int  `json:"segments,omitempty"` // one for KindRoad, two for KindWay

	Preset     string             `json:"preset,omitempty"`     // "paper" or "iri"; the next two override it
	Thresholds map[string]float64 `json:"thresholds,omitempty"` // by road class
	Default    *float64           `json:"default,omitempty"`    // the threshold of every other class

	Days  int    `json:"days,omitempty"`
	Today string `json:"today,omitempty"` // YYYY-MM-DD; by default the computer's date
}

// Kind names a way to choose segments.
type Kind string

// The kinds of Rule.
const (
	KindAll       Kind = "all"
	KindField     Kind = "field"      // Field compares by Op with any of Values
	KindRoads     Kind = "roads"      // the roads that Text or Values list
	KindRoad      Kind = "road"       // the whole road that a segment is part of
	KindWay       Kind = "way"        // two segments and the shortest way between them
	KindRoughness Kind = "roughness"  // rougher than the threshold of their class
	KindNotGraded Kind = "not_graded" // last graded Days ago or more, or never
)

// Selection is what a Rule chose.
type Selection struct {
	Segments  []int    `json:"segments"`            // in order of id
	Notes     []string `json:"notes,omitempty"`     // whole sentences
	Unmatched []string `json:"unmatched,omitempty"` // listed roads or values that were not found; Notes name them too
}

// Select returns the segments that r chooses. A field, value or list that matches nothing in the
// roads is an error; a sound rule that no segment meets gives an empty Selection with a note.
func Select(f *forest.Forest, list List, r Rule) (s Selection, err error) {
	named := true
	switch r.Kind {
	case KindField:
		s, err = selectField(f, list, r)
	case KindRoads:
		s, err = selectListed(f, r)
	case KindRoad:
		s, err = selectRoad(f, r)
	case KindWay:
		s, err = selectWay(f, list, r)
	case KindAll:
		s, named = Selection{Segments: where(f, func(int) bool { return true })}, false
	case KindRoughness:
		s, err = selectRough(f, list, r)
		named = false
	case KindNotGraded:
		s, err = selectNotGraded(f, list, r)
		named = false
	default:
		err = fault.New(fault.Invalid,
			"The rule %.40q is not one of all, field, roads, road, way, roughness and not_graded.", r.Kind)
	}
	if err != nil {
		return Selection{}, err
	}
	isPaved := func(id int) bool { return f.Segments[id].Paved }
	if includePaved := r.IncludePaved; includePaved == nil && !named || includePaved != nil && !*includePaved {
		s.leaveOut("paved", isPaved)
	} else if paved := count(s.Segments, isPaved); paved > 0 && includePaved == nil {
		s.note("The choice includes %s.", plural(paved, "paved segment"))
	}
	if !named {
		s.leaveOut("closed", func(id int) bool { return list[id].Closed })
	}
	if len(s.Segments) == 0 {
		s.Segments = []int{}
		s.note("No segment meets the rule.")
	}
	return s, nil
}

func (s *Selection) note(format string, args ...any) {
	s.Notes = append(s.Notes, fmt.Sprintf(format, args...))
}

func (s *Selection) leaveOut(why string, drop func(id int) bool) {
	if n := count(s.Segments, drop); n > 0 {
		s.Segments = slices.DeleteFunc(s.Segments, drop)
		s.note("Left out as %s: %s.", why, plural(n, "segment"))
	}
}

func where(f *forest.Forest, keep func(id int) bool) (ids []int) {
	for id := range f.Segments {
		if keep(id) {
			ids = append(ids, id)
		}
	}
	return ids
}

func count[T any](items []T, is func(T) bool) (n int) {
	for _, item := range items {
		if is(item) {
			n++
		}
	}
	return n
}

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// some lists the first few items for a message.
func some(items []string) string {
	const most = 20
	var shown []string
	for _, item := range items[:min(len(items), most)] {
		shown = append(shown, fmt.Sprintf("%.60s", item))
	}
	if len(items) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(shown, ", "), len(items)-most)
	}
	return strings.Join(shown, ", ")
}

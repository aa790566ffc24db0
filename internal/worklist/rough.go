package worklist

import (
	"maps"
	"regexp"
	"slices"
	"time"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
)

// presets are the paper's grading rules, on its index from 1 to 5, and the IRI in m/km above which
// a Wyoming study (doi 10.4236/ojce.2024.144038) calls a gravel road rough.
var presets = map[string]Rule{
	"paper": {Thresholds: map[string]float64{"1": 2, "2": 3, "3": 4}},
	"iri":   {Default: new(7.8)},
}

// wordAndNumber matches a class written as "Class 2".
var wordAndNumber = regexp.MustCompile(`^\pL+\.? ?(\d+)$`)

func selectRough(f *forest.Forest, list List, r Rule) (s Selection, err error) {
	preset, known := presets[fold(r.Preset)]
	if !known && (r.Preset != "" || len(r.Thresholds) == 0 && r.Default == nil) {
		return s, fault.New(fault.Invalid, "Give a roughness threshold, or one of the presets paper and iri.")
	}
	classes := column{}
	for id := range f.Segments {
		if class := f.Segments[id].Class; class != "" {
			classes[class] = append(classes[class], id)
		}
	}
	byClass := map[string]float64{}
	classes.assign(byClass, preset.Thresholds)
	if s.Unmatched = classes.assign(byClass, r.Thresholds); len(s.Unmatched) > 0 {
		s.note("No road is of class %s. The classes are: %s.", some(s.Unmatched), classes.examples())
	}
	if r.Default == nil {
		r.Default = preset.Default
	}
	if len(byClass) == 0 && r.Default == nil {
		return s, fault.New(fault.Invalid, "No road is of a class that has a threshold. The classes are: %s. "+
			"Give thresholds for those, or one for all roads.", classes.examples())
	}
	unread, unruled := 0, 0
	s.Segments = where(f, func(id int) bool {
		roughness := list.RoughnessOf(f, id)
		threshold, ruled := byClass[f.Segments[id].Class]
		if !ruled && r.Default != nil {
			threshold, ruled = *r.Default, true
		}
		switch {
		case roughness == nil:
			unread++
		case !ruled:
			unruled++
		}
		return roughness != nil && ruled && *roughness > threshold
	})
	if unread == len(f.Segments) {
		return s, fault.New(fault.Invalid, "No road has a roughness. Add a file of readings, or choose the field that holds it.")
	}
	if unread > 0 {
		s.note("Left out for want of a roughness: %s.", plural(unread, "segment"))
	}
	if unruled > 0 {
		s.note("Left out for want of a threshold for their class: %s.", plural(unruled, "segment"))
	}
	s.leaveOut("graded since their roughness was read", func(id int) bool { return list[id].Smoothed })
	return s, nil
}

// assign gives each class its threshold, and returns the keys that name no class.
func (c column) assign(byClass, thresholds map[string]float64) (unmatched []string) {
	equalTo := c.equalTo()
	for _, key := range slices.Sorted(maps.Keys(thresholds)) {
		found := slices.Clone(equalTo(key))
		for class := range c {
			if m := wordAndNumber.FindStringSubmatch(class); m != nil && m[1] == key {
				found = append(found, class)
			}
		}
		if len(found) == 0 {
			unmatched = append(unmatched, key)
		}
		for _, class := range found {
			byClass[class] = thresholds[key]
		}
	}
	return unmatched
}

func selectNotGraded(f *forest.Forest, list List, r Rule) (s Selection, err error) {
	const mostDays = 36500
	if r.Days < 0 || r.Days > mostDays {
		return s, fault.New(fault.Invalid, "The number of days must be from 0 to %d, not %d.", mostDays, r.Days)
	}
	today := time.Now()
	if r.Today != "" {
		if today, err = parseDate(r.Today); err != nil {
			return s, err
		}
	}
	latest := today.AddDate(0, 0, -r.Days).Format(time.DateOnly)
	s.Segments = where(f, func(id int) bool { return list[id].LastGraded <= latest })
	if count(s.Segments, func(id int) bool { return list[id].LastGraded == "" }) > 0 {
		s.note("Segments with no record of grading count as not graded.")
	}
	return s, nil
}

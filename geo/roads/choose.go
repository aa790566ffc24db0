package roads

import (
	"strings"

	"github.com/graderoute/graderoute/geo/internal/archive"
	"github.com/graderoute/graderoute/geo/roads/internal/feature"
	"github.com/graderoute/graderoute/internal/fault"
)

// choose returns the layer that the user named, or else the only one that holds what is wanted.
func choose(file *archive.File, sources []feature.Source, o Options, layered bool) (feature.Source, error) {
	if len(sources) == 1 && (o.Layer == "" || !layered) {
		return sources[0], nil
	}
	if source, ok := named(sources, o.Layer); ok {
		return source, nil
	}
	var fitting []feature.Source
	var names []string
	var holds feature.Kind
	for _, source := range sources {
		if source.Holds == 0 {
			source.Holds = o.wanted() // a layer that cannot be read stays a choice, so that its error is seen
			if table, err := source.Read(); err == nil {
				source.Holds = table.Holds
			}
		}
		if holds |= source.Holds; source.Holds&o.wanted() != 0 {
			fitting, names = append(fitting, source), append(names, source.Name)
		}
	}
	var e *fault.Error
	switch {
	case len(fitting) == 0:
		return feature.Source{}, noLines(file, holds, o)
	case o.Layer != "":
		e = file.Fault(fault.NeedsLayer, "it has no layer named %q. Choose one of these: %s.", o.Layer, list(names))
	case len(fitting) > 1:
		e = file.Fault(fault.NeedsLayer, "it has %d layers that could be meant. Choose one: %s.", len(names), list(names))
	default:
		return fitting[0], nil
	}
	e.Choices = names
	return feature.Source{}, e
}

func named(sources []feature.Source, name string) (found feature.Source, ok bool) {
	for _, source := range sources {
		if source.Name == name {
			return source, name != ""
		}
		if !ok && strings.EqualFold(source.Name, strings.TrimSpace(name)) {
			found, ok = source, true
		}
	}
	return found, ok
}

func list(names []string) string {
	const most = 20
	if len(names) > most {
		return strings.Join(names[:most], ", ") + " and others"
	}
	return strings.Join(names, ", ")
}

// noLines says what a file holds instead of what is wanted.
func noLines(file *archive.File, holds feature.Kind, o Options) error {
	needed := "Roads must be lines: choose the file or layer that has their centre lines."
	if o.KeepPoints {
		needed = "Choose a file or layer of points or lines."
	}
	switch holds {
	case feature.Points:
		return file.Fault(fault.Invalid, "it holds points and no lines. %s", needed)
	case feature.Polygons:
		return file.Fault(fault.Invalid, "it holds polygons (areas) and no lines. %s", needed)
	case feature.Points | feature.Polygons:
		return file.Fault(fault.Invalid, "it holds points and polygons (areas) but no lines. %s", needed)
	}
	return file.Fault(fault.Invalid, "it holds no lines. Check that the roads were selected when it was exported.")
}

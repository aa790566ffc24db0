package forest

import (
	"fmt"
	"slices"
	"strings"

	"github.com/graderoute/graderoute/geo/network"
)

// report puts the network's findings into words.
func (im *importer) report(findings []network.Finding) {
	f := im.forest
	stale, islandsM := 0, 0.0
	for _, n := range findings {
		found := Finding{Kind: string(n.Kind), Message: im.message(n), At: n.At, Segments: n.Segments, LengthM: round(n.LengthM, 100)}
		switch n.Kind {
		case network.NearMiss:
			found.To = &n.To
		case network.Edited:
			found.Edit = &n.Edit
		case network.NeedlessEdit:
			found.Kind, found.Edit = FindingEdit, &n.Edit
		case network.StaleEdit:
			found.Edit = &n.Edit
			stale++
		case network.Island:
			islandsM += n.LengthM
		}
		f.Findings = append(f.Findings, found)
	}
	if stale > 0 {
		im.warn("%s could not be applied, because the roads there have changed. See the repair report.", count(stale, "edit"))
	}
	// A few stray pieces are usual, and the report lists them.
	if share := islandsM / f.LengthM(); share >= 0.1 {
		im.warn("The roads fall into %s, and %.0f%% of their length is outside the largest. Add a file of the public roads between them, or join the gaps in the repair report.",
			count(f.Components, "separate piece"), 100*share)
	}
}

func (im *importer) message(n network.Finding) string {
	f, length := im.forest, distance(n.LengthM)
	switch n.Kind {
	case network.Snapped:
		return fmt.Sprintf("Closed a gap of %s at %s.", length, f.label(n.Segments...))
	case network.TJunction:
		if n.LengthM < 0.05 {
			return fmt.Sprintf("Made a junction where one road ends on another, at %s.", f.label(n.Segments...))
		}
		return fmt.Sprintf("Made a junction across a gap of %s at %s.", length, f.label(n.Segments...))
	case network.Merged:
		s := &f.Segments[n.Segments[0]]
		return fmt.Sprintf("%s drawn more than once is kept once: %s.", distance(s.LengthM), f.label(n.Segments...))
	case network.Dropped:
		if n.LengthM > 0 {
			return fmt.Sprintf("Left out %s of a track, where it stood still, turned round or cut a corner.", length)
		}
		return fmt.Sprintf("Left out a line of %s that has no length.", f.Roads[im.lines[n.Line].road].File)
	case network.JoinedCrossing:
		return fmt.Sprintf("Joined a crossing of %s.", f.label(n.Segments...))
	case network.Edited:
		done := map[string]string{EditJoin: "Joined", EditLink: "Drew a link of " + length + " to", EditSplit: "Split"}[im.Edits[n.Edit].Kind]
		return fmt.Sprintf("%s %s, by your edit.", done, f.label(im.neighbours(n)...))
	case network.NeedlessEdit:
		return fmt.Sprintf("Your %s is not needed: there is a junction here already.", im.Edits[n.Edit].Kind)
	case network.StaleEdit:
		return fmt.Sprintf("Your %.20s no longer fits the roads here, and was not applied.", im.Edits[n.Edit].Kind)
	case network.NearMiss:
		return fmt.Sprintf("A gap of %s is left open at %s.", length, f.label(n.Segments...))
	case network.Crossing:
		if slices.ContainsFunc(n.Segments, func(id int) bool { return f.Segments[id].Bridge }) {
			return fmt.Sprintf("A bridge or tunnel crosses with no junction at %s.", f.label(n.Segments...))
		}
		return fmt.Sprintf("Roads cross with no junction at %s.", f.label(n.Segments...))
	case network.Island:
		return fmt.Sprintf("An island of %s does not touch the main network: %s.", length, f.label(n.Segments...))
	case network.Pocket:
		return fmt.Sprintf("One-ways leave no way in to %s of road, or no way back: %s.", length, f.label(n.Segments...))
	}
	return string(n.Kind)
}

// neighbours returns the segments of an edit or, for a link, which has no name, those that it joins.
func (im *importer) neighbours(n network.Finding) []int {
	if im.Edits[n.Edit].Kind != EditLink || len(n.Segments) == 0 {
		return n.Segments
	}
	link := &im.forest.Segments[n.Segments[0]]
	var ids []int
	for i := range im.forest.Segments {
		if s := &im.forest.Segments[i]; s != link && (s.From == link.From || s.From == link.To || s.To == link.From || s.To == link.To) {
			ids = append(ids, i)
		}
	}
	return ids
}

// label names the roads along some segments, for a sentence.
func (f *Forest) label(segments ...int) string {
	const most = 2
	var names []string
	for _, id := range segments {
		for _, road := range f.Segments[id].Roads() {
			_, name := f.Roads[road].lookUp(f.Mapping[RoleName])
			switch _, number := f.Roads[road].lookUp(f.Mapping[RoleNumber]); {
			case number != "" && name == "":
				name = "road " + number
			case number != "" && number != name:
				name += " (" + number + ")"
			}
			if name == "" || slices.Contains(names, name) {
				continue
			}
			if len(names) == most {
				return strings.Join(names, ", ") + " and others"
			}
			names = append(names, name)
		}
	}
	if len(names) > 0 {
		return strings.Join(names, " and ")
	}
	if len(segments) == 1 {
		return "an unnamed road"
	}
	return "unnamed roads"
}

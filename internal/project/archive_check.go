package project

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/mapview"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/store"
	"github.com/graderoute/graderoute/internal/worklist"
)

// The checks here hold an exported project to what the rest of the program takes for granted.

func checkManifest(m *manifest) (err error) {
	p := &m.Project
	if p.Name, err = cleanName(p.Name); err != nil {
		return err
	}
	p.Files, p.Edits, p.Settings.Weekdays = mapview.List(p.Files), mapview.List(p.Edits), mapview.List(p.Settings.Weekdays)
	if p.Options.Mapping == nil || p.CreatedAt.IsZero() || len(p.Files) > maxFiles || len(p.Edits) > forest.MaxEdits {
		return errors.New("the project is malformed")
	}
	for _, f := range p.Files {
		if !isSoundFile(f) {
			return fmt.Errorf("the file %q is malformed", f.Name)
		}
	}
	for _, e := range p.Edits {
		if _, err := checkEdit(e.Edit); err != nil {
			return err
		}
	}
	seen := map[string]bool{}
	for _, kept := range m.Plans {
		if !store.IsID(kept.ID) || seen[kept.ID] || kept.Done == nil {
			return fmt.Errorf("the plan %q is malformed", kept.Name)
		}
		seen[kept.ID] = true
	}
	return errors.Join(p.Settings.Validate(), checkPreferences(p.Preferences))
}

// isSoundFile reports, above all, whether a file's names stay inside its folder.
func isSoundFile(f store.File) bool {
	isUnsafe := func(name string) bool {
		safe, err := safeName(name)
		return err != nil || safe != name || isLitter(name)
	}
	knownKind := f.Kind == store.Roads || f.Kind == store.Elevation || f.Kind == store.Both || f.Kind == store.Part && f.Waiting != nil
	return knownKind && store.IsID(f.ID) && slices.Contains(f.Parts, f.Name) && !slices.ContainsFunc(f.Parts, isUnsafe)
}

func checkForest(f *forest.Forest) error {
	if len(f.Segments) == 0 || !isOnEarth(f.Vertices) {
		return errors.New("the network is malformed")
	}
	for i := range f.Segments {
		s := &f.Segments[i]
		if !areIndexes([]int{s.From, s.To}, len(f.Vertices)) || !areIndexes(s.Roads(), len(f.Roads)) || len(s.Line) < 2 || !isOnEarth(s.Line) ||
			s.LengthM < 0 || s.LengthM > longestSegmentM || len(s.Profile.HeightsM) == 1 || s.Profile.WindowM < 0 {
			return fmt.Errorf("segment %d is malformed", i)
		}
	}
	return nil
}

// longestSegmentM is once around the earth.
const longestSegmentM = 4e7

func checkList(list worklist.List, f *forest.Forest) error {
	if !areIndexes(slices.Collect(maps.Keys(list)), len(f.Segments)) {
		return errors.New("a mark is for a segment that is not there")
	}
	for segment, mark := range list {
		if err := mark.Validate(&f.Segments[segment]); err != nil {
			return err
		}
	}
	return nil
}

func checkRoutes(p *plan.Plan) error {
	isMalformed := func(l plan.Leg) bool {
		return len(l.Line) < 2 || !isOnEarth(l.Line) || !areIndexes(l.Reversals, len(l.Line)) || len(l.HeightsM) != 0 && len(l.HeightsM) != len(l.Line)
	}
	for _, day := range p.Days {
		if day.Number < 1 || !areIndexes([]int{day.Grader}, len(p.Settings.Graders)) || slices.ContainsFunc(day.Legs, isMalformed) {
			return fmt.Errorf("day %d of a plan is malformed", day.Number)
		}
	}
	return nil
}

func areIndexes(indexes []int, length int) bool {
	return !slices.ContainsFunc(indexes, func(i int) bool { return i < 0 || i >= length })
}

func isOnEarth(points []orb.Point) bool {
	return !slices.ContainsFunc(points, func(p orb.Point) bool { return math.Abs(p.Lon()) > 180 || math.Abs(p.Lat()) > 90 })
}

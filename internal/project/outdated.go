package project

import (
	"fmt"
	"maps"
	"reflect"
	"slices"

	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/store"
	"github.com/graderoute/graderoute/internal/worklist"
)

// digestWork sums up what a plan depends on in a work list. Digests are stored, so a change
// to what is written here makes every kept plan look out of date.
func digestWork(list worklist.List) store.WorkDigest {
	var selection, rules []byte
	for _, segment := range slices.Sorted(maps.Keys(list)) {
		m := list[segment]
		if m.Selected {
			selection = fmt.Appendln(selection, segment, m.Priority, m.Done)
		}
		if m.Passes != 0 || m.OneWay != "" || m.GradeOnly != "" || m.Closed || m.PassS != [2]float64{} {
			rules = fmt.Appendln(rules, segment, m.Passes, m.OneWay, m.GradeOnly, m.Closed, m.PassS)
		}
	}
	return store.WorkDigest{Selection: digest(selection), Rules: digest(rules)}
}

// outdated returns why a plan no longer fits its project. It compares contents, so
// a change that is undone leaves a plan up to date.
func outdated(b store.Basis, v *View) []string {
	reasons := []string{}
	add := func(differs bool, reason string) {
		if differs {
			reasons = append(reasons, reason)
		}
	}
	sameRoads := v.Network != nil && v.Network.Digest == b.NetworkDigest
	add(!sameRoads, "The roads have changed.")
	add(sameRoads && v.digest().Selection != b.Work.Selection, "The work list has changed.")
	add(sameRoads && v.digest().Rules != b.Work.Rules, "A segment's passes, direction, closure or time has changed.")
	add(!slices.EqualFunc(b.Settings.Graders, v.Settings.Graders, sameDepot) && len(b.Settings.Graders) == len(v.Settings.Graders), "A depot has moved.")
	add(!reflect.DeepEqual(otherRules(b.Settings), otherRules(v.Settings)), "The settings have changed.")
	return reasons
}

func sameDepot(a, b plan.Grader) bool { return reflect.DeepEqual(a.Depot, b.Depot) }

// otherRules returns settings without their depots and without what only bears on how a plan is shown.
func otherRules(s plan.Settings) plan.Settings {
	s.Units, s.Currency, s.Graders = "", "", slices.Clone(s.Graders)
	for i := range s.Graders {
		s.Graders[i].Depot = nil
	}
	return s
}
